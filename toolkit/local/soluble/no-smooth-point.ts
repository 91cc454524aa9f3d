/** Proofs that a fibre has no smooth point over F_p, for p too large to search. Each needs p > 5. */
import { rowReduce } from '../../../algebra/linear/elimination.js';
import { jacobi } from '../../../algebra/integers/integer.js';
import { range } from '../../../algebra/lists.js';
import { buildMatrix, determinant } from '../../../algebra/linear/matrix.js';
import type { PrimeField } from '../../../algebra/rings/number-rings.js';
import type { Random } from '../../../algebra/integers/random.js';
import { dot, power, sum } from '../../../algebra/rings/ring.js';
import { rootsModP } from '../../../algebra/polynomials/roots.js';
import { mulLists, squarefreePart, monic, subLists, trim } from '../../../algebra/polynomials/univariate.js';
import { omega } from '../../../runtime/evaluate/omega.js';
import type { Degree } from '../../../runtime/models/degrees.js';
import { fourTimesQuartic } from '../../../runtime/models/forms.js';
import type { Model } from '../../../runtime/models/model.js';
import { rationalPoints } from '../fibre/finite-algebra.js';
import { finiteQuotient } from '../fibre/groebner.js';
import { decompose, linearForm, randomForm, type ModularLocus } from '../fibre/locus.js';
import { isSmoothPoint } from '../fibre/special-fibre.js';
import { gramMatrix, pencilDeterminant } from './quadrics.js';

/** True is a proof; false says nothing. The model is over F_p. */
type Proof = (phi: Model, fibre: ModularLocus, random: Random) => boolean;

/** y² = c·g², for a non-residue c or for g = 0: every point over F_p has y = g = 0, and is singular. */
const isNonResidueTimesSquare: Proof = (phi, { field }) => {
  const f = trim(field, fourTimesQuartic(phi).coefficients);
  if (f.length === 0) return true;
  const lists = { one: [1n], mul: (a: bigint[], b: bigint[]) => mulLists(field, a, b) };
  const isPower = (k: number): boolean =>
    subLists(field, monic(field, f), power(lists, squarefreePart(field, f), k)).length === 0;
  return jacobi(f[f.length - 1], field.modulus) === -1 && (isPower(2) || isPower(4));
};

/** Some quadric of the pencil is a pair of conjugate planes, so it is singular at all its points over F_p. */
const liesOnConjugatePlanes: Proof = (_, { field, forms }) => {
  const [G1, G2] = forms.map(gramMatrix);
  const quartic = pencilDeterminant(field, G1, G2);
  if (quartic.length === 0) return false;
  const singular = rootsModP(field, quartic).map((t) =>
    buildMatrix(4, 4, (i, j) => field.add(field.mul(t, G1[i][j]), G2[i][j])),
  );
  return [G1, ...singular].some((G) => isAnisotropicOfRankTwo(field, G));
};

function isAnisotropicOfRankTwo(field: PrimeField, gram: bigint[][]): boolean {
  const { pivots } = rowReduce(field, gram);
  const minor = pivots.map((i) => pivots.map((j) => gram[i][j]));
  return pivots.length === 2 && jacobi(-determinant(field, minor), field.modulus) === -1;
}

/** Whether the tangent at every smooth point meets the hyperplane h in a point of the fibre. */
function tangentsMeetFibre(phi: Model, { field, ring, forms }: ModularLocus, h: readonly bigint[]): boolean {
  // Ω(x) is x ∧ v for a tangent vector v, and zero at a singular point. So Ω(x)·h is where the tangent meets h.
  const meeting = omega(phi).map((row) =>
    sum(
      ring,
      row.map((gram, m) =>
        ring.scale(
          h[m],
          dot(
            ring,
            ring.generators,
            gram.map((r) => linearForm(ring, r)),
          ),
        ),
      ),
    ),
  );
  return forms.every((form) => {
    const value = form.evaluateIn(ring, meeting, (c) => ring.constant(c));
    return finiteQuotient(field, [...forms, ring.sub(value, ring.one)])?.dimension === 0;
  });
}

/**
 * A smooth point over F_p lies on a reduced component defined over F_p. If all tangents meet one finite
 * hyperplane section, that component is a line. At most two of its points are singular, so it gives a smooth
 * point over F_p to one of any three sections that share no point.
 */
const hasNoRationalLine: Proof = (phi, fibre, random) => {
  const hyperplanes = range(3).map(() => randomForm(fibre, random));
  const sections = hyperplanes.map((h) =>
    decompose({ ...fibre, forms: [...fibre.forms, linearForm(fibre.ring, h)] }),
  );
  if (sections.some(({ subspace }) => subspace.length > 0)) return false;
  const points = sections.flatMap(({ finiteParts }) =>
    finiteParts.flatMap((part) => rationalPoints(fibre.field, part)),
  );
  const onOneOnly = (x: bigint[]): boolean =>
    hyperplanes.filter((h) => dot(fibre.field, h, x) === 0n).length === 1;
  return (
    points.every((x) => onOneOnly(x) && !isSmoothPoint(fibre, x)) &&
    tangentsMeetFibre(phi, fibre, hyperplanes[0])
  );
};

/** Between them these cover every curve without a reduced component over F_p: it consists of lines, or of conics. */
export const PROOFS_OF_NO_SMOOTH_POINT: Readonly<Record<Degree, readonly Proof[]>> = {
  2: [isNonResidueTimesSquare],
  3: [hasNoRationalLine],
  4: [liesOnConjugatePlanes, hasNoRationalLine],
  5: [hasNoRationalLine],
};
