/** Problem (i) of §12 at the torsion points that are not rational, all at once, over their algebra K[t]/(f). */
import { normalised } from '../../algebra/rings/ground-field.js';
import { range } from '../../algebra/lists.js';
import { adjugate, applyMatrix, determinant, transpose, type Matrix } from '../../algebra/linear/matrix.js';
import { kernelOver } from '../../algebra/linear/modular-kernel.js';
import { seededRandom, type Random } from '../../algebra/integers/random.js';
import { divide, dot, times } from '../../algebra/rings/ring.js';
import { trim } from '../../algebra/polynomials/univariate.js';
import type { Degree } from '../../runtime/models/degrees.js';
import type { Invariants } from '../pencil/preconditions.js';
import { addMultiple, flatIdentity, rowsOf } from './flat-matrices.js';
import type { Operators } from './operators.js';
import { divisionPolynomial, ordersDividing, pointsOfOrder } from './torsion.js';
import type { Translation } from './translations.js';

/**
 * A translation whose entries are polynomials in t, as lists with the constant term first. Each root of `modulus`
 * gives one torsion point and its matrix. The modulus is monic and squarefree, and may be reducible.
 */
export interface GenericTranslation<T> extends Translation<readonly T[]> {
  readonly order: number;
  readonly modulus: readonly T[];
}

/** A generic translation for each order of point that the `rational` translations do not exhaust. */
export function genericTranslations<T>(
  operators: Operators<T>,
  invariants: Invariants<T>,
  rational: readonly Translation<T>[],
): GenericTranslation<T>[] {
  const { degree: n, field } = operators;
  const random = seededRandom(12);
  return ordersDividing(n).flatMap((order) => {
    const known = rational.filter(({ point }) => field.isZero(point[1]) === (order === 2));
    const count = pointsOfOrder(order) - known.length;
    if (count === 0) return [];
    const otherOrder = ordersDividing(n).find((other) => other !== order);
    const killOthers = otherOrder ? divisionPolynomial(otherOrder, field, invariants) : [field.one];
    for (let attempt = 0; ; attempt++) {
      const start = randomMatrixWithout(operators, known, random, attempt);
      const found = diagonalise(
        operators,
        primitiveElement(operators, order, random, attempt),
        applyPolynomial(operators, killOthers, start),
        count,
      );
      if (found) return { order, ...found };
    }
  });
}

type Operator<T> = (vector: readonly T[]) => T[];

/** h(x) applied to a flat matrix. */
const applyPolynomial = <T>({ field, x }: Operators<T>, h: readonly T[], vector: readonly T[]): T[] =>
  h.reduceRight(
    (value, c, i) => addMultiple(field, i === h.length - 1 ? value : applyMatrix(field, x, value), c, vector),
    vector.map(() => field.zero),
  );

const ATTEMPTS_PER_DEGREE = 4;

/** The operator of t, which is to separate the points: x in order 2, else y, then y + h(x) for ever larger h. */
function primitiveElement<T>(
  operators: Operators<T>,
  order: Degree,
  random: Random,
  attempt: number,
): Operator<T> {
  const { field, x, y } = operators;
  if (order === 2) return (vector) => applyMatrix(field, x, vector);
  const round = Math.floor(attempt / ATTEMPTS_PER_DEGREE);
  const h = range(Math.min(round + 1, pointsOfOrder(order) / 2)).map((i) =>
    field.fromInteger(i === 0 ? 0n : random.signed(BigInt(round))),
  );
  return (vector) =>
    addMultiple(field, applyMatrix(field, y, vector), field.one, applyPolynomial(operators, h, vector));
}

/** A random flat matrix with no component along the identity or a known M_T, which is M_T·tr(M_T⁻¹X)/n. */
function randomMatrixWithout<T>(
  { degree: n, field }: Operators<T>,
  known: readonly Translation<T>[],
  random: Random,
  attempt: number,
): T[] {
  const start = range(n * n).map(() => field.fromInteger(random.signed(BigInt(2 + attempt))));
  return [rowsOf(n, flatIdentity(field, n)), ...known.map(({ matrix }) => matrix)].reduce(
    (vector: T[], matrix) => {
      const trace = dot(field, transpose(adjugate(field, matrix)).flat(), vector);
      return addMultiple(
        field,
        vector,
        divide(field, trace, times(field, -n, determinant(field, matrix))),
        matrix.flat(),
      );
    },
    start,
  );
}

/**
 * If `start` has a minimal polynomial f of degree `count` under the operator Θ, then (f(Θ) − f(t))/(Θ − t) takes it
 * to an eigenvector over K[t]/(f) that vanishes at no root of f. Nothing is inverted there, so f may be reducible.
 */
function diagonalise<T>(
  { degree: n, field, x, y }: Operators<T>,
  theta: Operator<T>,
  start: readonly T[],
  count: number,
): Omit<GenericTranslation<T>, 'order'> | undefined {
  if (start.every((entry) => field.isZero(entry))) return undefined;
  const orbit = [normalised(field, start)];
  while (orbit.length <= count) orbit.push(theta(orbit[orbit.length - 1]));
  const [modulus, ...more] = kernelOver(field, transpose(orbit));
  if (more.length > 0) return undefined;

  const coefficients: Matrix<T> = range(count - 1).reduce(
    (higher, i) => [addMultiple(field, theta(higher[0]), modulus[count - 1 - i], orbit[0]), ...higher],
    [orbit[0]],
  );
  const entries = rowsOf(count, normalised(field, transpose(coefficients).flat())).map((entry) =>
    trim(field, entry),
  );
  const images = [x, y].map((operator) =>
    applyMatrix(field, operator, orbit[0]).map((entry) => field.neg(entry)),
  );
  const [xOfT, yOfT] = kernelOver(field, transpose([...orbit.slice(0, count), ...images])).map((relation) =>
    trim(field, relation.slice(0, count)),
  );
  return { modulus, point: [xOfT, yOfT], matrix: rowsOf(n, entries) };
}
