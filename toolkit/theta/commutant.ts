/**
 * The maps of Kⁿ ⊗ Kⁿ that commute with a theta group. They are spanned by the M_T ⊗ M_T⁻¹, which do not depend on
 * how M_T is scaled, and they are defined over K. So problem (ii) becomes linear algebra over K alone.
 */
import { isRationals } from '../../algebra/rings/number-rings.js';
import { range } from '../../algebra/lists.js';
import { buildMatrix, multiply, type Matrix } from '../../algebra/linear/matrix.js';
import { kernelOver } from '../../algebra/linear/modular-kernel.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { dot, type Field } from '../../algebra/rings/ring.js';
import { mayCommute } from './commuting.js';
import { addMultiple, flatIdentity, normalisedMatrix } from './flat-matrices.js';
import { coefficientsOf, notAThetaGroup, type Block, type Blocks } from './matrices.js';

/** Operators on flat matrices, up to scalars: the projection on a block's M_T, and multiplication by t on them. */
export interface BlockOperators<T> {
  readonly projection: Matrix<T>;
  /** Absent for a single matrix. */
  readonly timesT?: Matrix<T>;
  readonly size: number;
}

/** @throws NOT_A_THETA_GROUP unless the matrices have trace zero and, with the identity, are a basis; or by `mayCommute`. */
export function blockOperators<T>({ degree: n, field, given, complete }: Blocks<T>): BlockOperators<T>[] {
  const identity = flatIdentity(field, n);
  const coefficients = complete.map((block) => coefficientsOf(field, block));
  const basis = [identity, ...coefficients.flat()];
  if (basis.slice(1).some((matrix) => !field.isZero(dot(field, identity, matrix)))) {
    throw notAThetaGroup('one of them is not scalar, yet its trace is not zero');
  }
  if (isRationals(field) && !mayCommute(given as readonly Block<unknown>[] as Block<Rational>[]))
    throw notAThetaGroup('they do not commute up to scalars');
  const zero = identity.map(() => field.zero);
  return complete.map(({ modulus }, b) => {
    const own = coefficients[b];
    const withImages = (images: readonly T[][]): T[][] =>
      operatorWithImages(field, basis, [
        zero,
        ...coefficients.flatMap((other) => (other === own ? images : other.map(() => zero))),
      ]);
    const shifted = own.map((_, i) =>
      addMultiple(field, own[i - 1] ?? zero, field.neg(modulus[i]), own[own.length - 1]),
    );
    return {
      size: own.length,
      projection: withImages(own),
      timesT: own.length > 1 ? withImages(shifted) : undefined,
    };
  });
}

/** The linear map that takes each vector of the basis to its image. */
function operatorWithImages<T>(field: Field<T>, basis: Matrix<T>, images: Matrix<T>): T[][] {
  const size = basis.length;
  const rows = kernelOver(
    field,
    basis.map((vector, i) => [...vector, ...images[i]]),
  );
  const solved = rows.length === size && rows.every((row, i) => !field.isZero(row[size + i]));
  if (!solved) throw notAThetaGroup('they are not linearly independent');
  const operator = rows.map((row) => row.slice(0, size));
  if (operator.flat().every((entry) => field.isZero(entry)))
    throw notAThetaGroup('they are not linearly independent');
  return normalisedMatrix(field, operator);
}

/** Matrices that span the commutant, with the identity left out; those with the smallest entries tend to come first. */
export function* commutant<T>(
  n: number,
  field: Field<T>,
  blocks: readonly BlockOperators<T>[],
): Generator<T[][]> {
  // The projection on M_T is X ↦ M_T·tr(M_T⁻¹X)/n: the entries of M_T ⊗ M_T⁻¹ in another order.
  const reorder = (operator: Matrix<T>): T[][] =>
    buildMatrix(n * n, n * n, (i, j) => operator[i - (i % n) + Math.floor(j / n)][(j % n) * n + (i % n)]);
  for (const { projection, timesT, size } of blocks.toSorted((a, b) => b.size - a.size)) {
    let operator = timesT;
    for (const exponent of range(size).slice(1)) {
      if (exponent > 1) operator = multiply(field, operator!, timesT!);
      yield reorder(operator!);
    }
    yield reorder(projection);
  }
}
