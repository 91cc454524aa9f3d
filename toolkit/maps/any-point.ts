/** One point of a model over a field that has no search by height: a finite field, a number field, or one with parameters. */
import { GenusOneError } from '../../algebra/errors.js';
import { isFractionField } from '../../algebra/fields/kinds.js';
import { randomElement, rootsIn } from '../../algebra/fields/roots.js';
import { limitingWork } from '../../algebra/fields/work.js';
import { seededRandom, type Random } from '../../algebra/integers/random.js';
import { kernel, solve } from '../../algebra/linear/elimination.js';
import { applyMatrix, determinant, identity, type Matrix } from '../../algebra/linear/matrix.js';
import { monomials, range } from '../../algebra/lists.js';
import { polynomialRing, type Polynomial } from '../../algebra/polynomials/polynomial.js';
import { power, type Field } from '../../algebra/rings/ring.js';
import { SHAPES } from '../../runtime/models/degrees.js';
import { equationsOf, formOn } from '../../runtime/models/forms.js';
import type { Model } from '../../runtime/models/model.js';
import { normalisePoint, substituteIn } from '../projection/model-point.js';

const SMALL_INTEGERS = [0n, 1n, -1n, 2n, -2n];
/** Over a field of two elements a section finds a point with a chance of about 1/100 at worst; over a large one, of 1/2. */
const MAX_SECTIONS = 5000;

const listOf = <T>(f: Polynomial<T>): T[] => range(f.degree() + 1).map((k) => f.coefficient([k]));

/** The points of a plane equation with these first two coordinates, which are not both zero. */
function pointsOver<T>(field: Field<T>, equation: Polynomial<T>, [a, b]: readonly T[]): T[][] {
  const line = polynomialRing(field, ['w']);
  const [f] = substituteIn([equation], [line.constant(a), line.constant(b), line.generators[0]]);
  return rootsIn(field, listOf(f)).map((w) => [a, b, w]);
}

/**
 * Candidates for the points on a random hyperplane. The linear functions on cubic forms that vanish on the section are
 * spanned by the values at its n points, and those are the eigenvectors of multiplication by a quotient of linear forms.
 */
function pointsOnSection<T>(field: Field<T>, equations: readonly Polynomial<T>[], random: Random): T[][] {
  const { ring } = equations[0];
  const n = ring.variables.length;
  const [plane, below, above] = range(3).map(() =>
    formOn(
      ring,
      monomials(n, 1),
      range(n).map(() => randomElement(field, random)),
    ),
  );
  if (ring.isZero(plane)) return [];
  const cubics = monomials(n, 3);
  const rowOf = (f: Polynomial<T>): T[] => cubics.map((exponents) => f.coefficient(exponents));
  const multiples = (f: Polynomial<T>, degree = f.degree()): T[][] =>
    monomials(n, 3 - degree).map((exponents) => rowOf(ring.mul(ring.monomial(exponents), f)));
  const functions = kernel(
    field,
    [plane, ...equations].flatMap((f) => multiples(f)),
  );
  const values = (rows: Matrix<T>): T[][] => rows.map((row) => applyMatrix(field, functions, row));
  const quotient = solve(field, values(multiples(below, 1)), values(multiples(above, 1)));
  if (!quotient) return [];
  const line = polynomialRing(field, ['c']);
  const shifted = quotient.map((row, i) =>
    row.map((x, j) => line.sub(line.constant(x), i === j ? line.generators[0] : line.zero)),
  );
  const coordinates = values(ring.generators.map((x) => rowOf(ring.mul(x, power(ring, below, 2)))));
  return rootsIn(field, listOf(determinant(line, shifted))).map((c) => {
    const [eigenvector] = kernel(
      field,
      shifted.map((row) => row.map((f) => f.evaluate([c]))),
    );
    return applyMatrix(field, coordinates, eigenvector);
  });
}

function* candidates<T>(field: Field<T>, phi: Model<T>, equations: readonly Polynomial<T>[]): Generator<T[]> {
  const { coordinates, isDoubleCover } = SHAPES[phi.degree];
  const isPlane = equations.length === 1;
  yield* identity(field, coordinates.length);
  if (field.characteristic !== 0n && !isFractionField(field)) {
    const random = seededRandom(1);
    if (isDoubleCover) yield* pointsOver(field, equations[0], [field.one, field.zero]);
    for (let trial = 0; trial < MAX_SECTIONS; trial++) {
      yield* isDoubleCover
        ? pointsOver(field, equations[0], [randomElement(field, random), field.one])
        : pointsOnSection(field, equations, random);
    }
    return;
  }
  const tuples = range(isPlane ? 2 : coordinates.length)
    .reduce((all: bigint[][]) => SMALL_INTEGERS.flatMap((x) => all.map((tuple) => [...tuple, x])), [[]])
    .filter((tuple) => (tuple.findLast((x) => x !== 0n) ?? 0n) > 0n && tuple.some((x) => x * x === 1n))
    .map((tuple) => tuple.map(field.fromInteger))
    .filter((tuple) => !tuple.every(field.isZero));
  if (!isPlane) return yield* tuples;
  for (const tuple of tuples) {
    try {
      yield* pointsOver(field, equations[0], tuple);
    } catch (error) {
      // The roots are past our methods, so only small integers are tried.
      if (!(error instanceof GenusOneError)) throw error;
      yield* SMALL_INTEGERS.map((w) => [...tuple, field.fromInteger(w)]);
    }
  }
}

/**
 * A normalised point of a non-singular model, always the same one. A finite field has one. Elsewhere the coordinates
 * that are tried are the integers from −2 to 2, but the last one of a model of degree 2 or 3 is solved for.
 */
export function anyPoint<T>(field: Field<T>, phi: Model<T>): T[] | undefined {
  const equations = equationsOf(phi);
  return limitingWork('the search for a base point', () => {
    for (const point of candidates(field, phi, equations)) {
      if (!point.every(field.isZero) && equations.every((f) => field.isZero(f.evaluate(point))))
        return normalisePoint(field, phi.degree, point);
    }
    return undefined;
  });
}
