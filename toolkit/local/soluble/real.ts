/** Solubility over R: find a rational hyperplane that holds a real point, and solve for that point exactly. */
import { solve } from '../../../algebra/linear/elimination.js';
import { range } from '../../../algebra/lists.js';
import { buildMatrix, transpose } from '../../../algebra/linear/matrix.js';
import { rationals } from '../../../algebra/rings/number-rings.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { primitiveIntegers, Rational } from '../../../algebra/integers/rational.js';
import { dot } from '../../../algebra/rings/ring.js';
import { divideWithRemainder, squarefreePart } from '../../../algebra/polynomials/univariate.js';
import { GenusOneError } from '../../../algebra/errors.js';
import { SHAPES, type Degree } from '../../../runtime/models/degrees.js';
import { equationsOf, formsOf, fourTimesQuartic } from '../../../runtime/models/forms.js';
import { changeRing, type Model } from '../../../runtime/models/model.js';
import type { Transformation } from '../../../runtime/models/transformation.js';
import { minimalPolynomial, powersOf } from '../fibre/finite-algebra.js';
import type { FiniteAlgebra } from '../fibre/groebner.js';
import { section } from '../fibre/locus.js';
import { definiteQuadricOrPlane } from './definite-quadric.js';
import { gramMatrix } from './quadrics.js';
import { isolateRealRoot, signAt } from './real-root.js';
import type { RealPoint, RealWitness, Verdict, WitnessModel } from './verdict.js';

/** A hyperplane with a real point of the curve on it, or why the input has no real point. */
type Finder = (phi: Model, fromInput: Transformation<Rational>) => bigint[] | string;

const MAX_ATTEMPTS = 200;

const anyHyperplane: Finder = ({ degree }) => range(degree).map((i) => BigInt(i === degree - 1));

const whereQuarticIsPositive: Finder = (phi) => {
  const f = fourTimesQuartic(phi).coefficients.toReversed();
  if (f[4] >= 0n) return [0n, 1n];
  const x = isolateRealRoot(f)?.find((end) => signAt(f, end) >= 0);
  return x ? [x.denominator, -x.numerator] : 'with its square completed, the quartic is negative definite';
};

const wherePencilIsIndefinite: Finder = (phi, { A }) => {
  const found = definiteQuadricOrPlane(formsOf(phi).map(gramMatrix));
  if ('plane' in found) return found.plane;
  const [s, t] = primitiveIntegers(
    transpose(A).map((column) => dot(rationals, found.definite.map(Rational.from), column)),
  );
  return `the quadric ${s}*q1 ${t < 0n ? `- ${-t}` : `+ ${t}`}*q2 is positive definite`;
};

/** In odd degree every hyperplane section has a real point. */
const FINDERS: Readonly<Record<Degree, Finder>> = {
  2: whereQuarticIsPositive,
  3: anyHyperplane,
  4: wherePencilIsIndefinite,
  5: anyHyperplane,
};

/** A real point of a finite algebra, if it has one and this combination t of the variables generates it. */
function realPointOf(
  { dimension, multiplications }: FiniteAlgebra<Rational>,
  t: Rational[],
): RealPoint | undefined {
  const matrix = buildMatrix(dimension, dimension, (i, j) =>
    dot(
      rationals,
      t,
      multiplications.map((m) => m[i][j]),
    ),
  );
  const minimal = minimalPolynomial(rationals, matrix);
  if (minimal.length <= dimension) return undefined;
  const squarefree = squarefreePart(rationals, minimal);
  const polynomial = primitiveIntegers(squarefree);
  const interval = isolateRealRoot(polynomial);
  if (!interval) return undefined;
  const coordinates = solve(
    rationals,
    powersOf(rationals, matrix),
    transpose(multiplications.map((m) => m[0])),
  )!;
  const point = transpose(coordinates).map(
    (list) => divideWithRemainder(rationals, list, squarefree).remainder,
  );
  return { polynomial, interval, point };
}

function realPointOn(phi: Model, hyperplane: readonly bigint[]): RealPoint {
  const forms = equationsOf(changeRing(phi, rationals));
  const { ring } = forms[0];
  const curve = { field: rationals, ring, n: phi.degree, forms };
  const random = seededRandom(1);
  // Single coordinates come first, since they give the shortest answer.
  const form = (length: number, attempt: number, offset: number): Rational[] =>
    range(length).map((i) =>
      Rational.of(
        attempt < length ? BigInt(i === (attempt + offset) % length) : random.signed(BigInt(attempt)),
      ),
    );
  // On a double cover, only y tells apart the points of a fibre.
  const firstGenerator = SHAPES[phi.degree].isDoubleCover ? phi.degree : 1;
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const algebra = section(curve, [hyperplane.map(Rational.from)], form(phi.degree, attempt, 0));
    const point =
      algebra?.dimension && realPointOf(algebra, form(ring.variables.length, attempt, firstGenerator));
    if (point) return point;
  }
  throw new GenusOneError('UNDECIDED', 'no real point was found on a hyperplane that should hold one');
}

/** The model should be reduced, since the size of the witness follows its size. */
export function realVerdict(base: WitnessModel): Verdict<'real', RealWitness> {
  const found = FINDERS[base.model.degree](base.model, base.transformation);
  if (typeof found === 'string') return { place: 'real', soluble: false, reason: found };
  return { place: 'real', soluble: true, witness: { ...base, ...realPointOn(base.model, found) } };
}
