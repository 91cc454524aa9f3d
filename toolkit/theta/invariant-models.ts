/**
 * Problem (ii) of §12: two independent models that a theta group keeps. The determinant is an invariant of the
 * Heisenberg group, and the maps of `commutant` turn it into the others.
 */
import { rank, rowReduce, solve } from '../../algebra/linear/elimination.js';
import type { FactorOptions } from '../../algebra/factoring/factor.js';
import { multisets, permutationSign, range, subsets } from '../../algebra/lists.js';
import { applyMatrix, determinant, multiply, transpose, type Matrix } from '../../algebra/linear/matrix.js';
import { kernelOver } from '../../algebra/linear/modular-kernel.js';
import { dot, times, type Field } from '../../algebra/rings/ring.js';
import { SHAPES, UPPER_ENTRIES, type Degree } from '../../runtime/models/degrees.js';
import { alternatingMatrix } from '../../runtime/models/forms.js';
import { conicPoint } from './conic.js';
import { addMultiple, flatIdentity, rowsOf } from './flat-matrices.js';
import { notAThetaGroup } from './matrices.js';
import { smallBasis } from '../../algebra/lattices/small-basis.js';

/** Starts a walk through a spanning set of the commutant. */
type Maps<T> = () => Iterable<Matrix<T>>;

export const keepsNoPencil = (): Error => notAThetaGroup('they keep no pencil of genus one curves');

/** The coefficients of two models, which span the pencil if the matrices are a theta group. */
export function invariantModels<T>(
  n: Degree,
  field: Field<T>,
  maps: Maps<T>,
  options?: FactorOptions,
): Matrix<T> {
  if (n === 4) return smallBasis(field, invariantQuadricPairs(field, maps, options));
  const copy = n === 5 ? irreducibleCopy(field, maps) : undefined;
  return smallBasis(
    field,
    firstIndependent(field, 2, maps(), (map) => [
      copy ? alternatingForms(field, copy, map) : polygonForm(n, field, map),
    ]),
  );
}

/** The first `count` independent vectors among those that the maps give. */
function firstIndependent<T>(
  field: Field<T>,
  count: number,
  maps: Iterable<Matrix<T>>,
  vectorsOf: (map: Matrix<T>) => Matrix<T>,
): Matrix<T> {
  const found: (readonly T[])[] = [];
  for (const map of maps) {
    for (const vector of vectorsOf(map)) {
      if (rank(field, [...found, vector]) > found.length) found.push(vector);
      if (found.length === count) return found;
    }
  }
  throw keepsNoPencil();
}

/** The permutations of 0 … n − 1, with their signs. */
function signedPermutations(n: number): { indices: number[]; sign: number }[] {
  const all = range(n).reduce(
    (partial: number[][]) =>
      partial.flatMap((p) =>
        range(n)
          .filter((i) => !p.includes(i))
          .map((i) => [...p, i]),
      ),
    [[]],
  );
  return all.map((indices) => ({ indices, sign: permutationSign(indices) }));
}

/** For the map M ⊗ M⁻¹, the syzygetic polygon det(x, Mx)·det(x, M⁻¹x) in degree 2, or det(x, Mx, M⁻¹x) in degree 3. */
function polygonForm<T>(n: Degree, field: Field<T>, map: Matrix<T>): T[] {
  const terms = SHAPES[n].isDoubleCover
    ? range(4).map((row) => ({
        row,
        others: [1 - (row >> 1), 1 - (row & 1)],
        sign: row === 0 || row === 3 ? 1 : -1,
      }))
    : signedPermutations(n).map(({ indices: [i, l, m], sign }) => ({ row: l * n + m, others: [i], sign }));
  const { monomials } = SHAPES[n];
  const form = monomials.map(() => field.zero);
  for (const { row, others, sign } of terms) {
    map[row].forEach((entry, j) => {
      const factors = [...others, Math.floor(j / n), j % n];
      const k = monomials.findIndex((exponents) =>
        exponents.every((e, i) => factors.filter((f) => f === i).length === e),
      );
      form[k] = field.add(form[k], times(field, sign, entry));
    });
  }
  return form;
}

/** The symmetric tensors eᵢ ⊗ eⱼ + eⱼ ⊗ eᵢ: the second derivatives of the monomials xᵢxⱼ. */
const symmetricTensors = <T>(n: number, field: Field<T>): T[][] =>
  multisets(n, 2).map(([i, j]) =>
    range(n * n).map((k) => field.fromInteger(BigInt(Number(k === i * n + j) + Number(k === j * n + i)))),
  );

/** The alternating part of each tensor's image, as its entries above the diagonal. */
const alternatingImages = <T>(n: number, field: Field<T>, map: Matrix<T>, tensors: Matrix<T>): T[][] =>
  tensors.map((tensor) => {
    const image = applyMatrix(field, map, tensor);
    return subsets(n, 2).map(([i, j]) => field.sub(image[i * n + j], image[j * n + i]));
  });

/** Degree 5: a basis of one irreducible representation V in ∧²Kⁿ, from the kernel or image of a map π: S² → ∧². */
function irreducibleCopy<T>(field: Field<T>, maps: Maps<T>): Matrix<T> {
  let tensors = symmetricTensors(5, field);
  for (const pass of range(2)) {
    for (const map of maps()) {
      const images = alternatingImages(5, field, map, tensors);
      const relations = kernelOver(field, transpose(images));
      const dimension = tensors.length - relations.length;
      if (dimension === 5) return smallBasis(field, rowReduce(field, images).rows);
      if (dimension === 0) continue;
      if (dimension !== 10 || pass > 0) throw keepsNoPencil();
      tensors = multiply(field, relations, tensors);
      break;
    }
  }
  throw keepsNoPencil();
}

/** Degree 5: the entry (a, b) is det(u_a, map applied to the last two factors of u_b ⊗ x), made alternating in a and b. */
function alternatingForms<T>(field: Field<T>, copy: Matrix<T>, map: Matrix<T>): T[] {
  const position = (i: number, j: number): number => UPPER_ENTRIES.findIndex(([k, l]) => k === i && l === j);
  const permutations = signedPermutations(5).filter(({ indices: [i, j] }) => i < j);
  const duals = copy.map((u) =>
    permutations.map(({ indices: [i, j], sign }) => times(field, sign, u[position(i, j)])),
  );
  const moved = copy.map((u) => {
    const matrix = alternatingMatrix(field, u);
    return range(5).map((x) =>
      permutations.map(({ indices: [, , k, l, m] }) =>
        dot(
          field,
          matrix[k],
          range(5).map((r) => map[l * 5 + m][r * 5 + x]),
        ),
      ),
    );
  });
  return UPPER_ENTRIES.flatMap(([a, b]) =>
    range(5).map((x) => field.sub(dot(field, duals[a], moved[b][x]), dot(field, duals[b], moved[a][x]))),
  );
}

/**
 * Degree 4. The space V of Lemma 12.6 holds the quadrics that every map keeps symmetric. The maps act on it as a
 * quaternion algebra, whose elements of square zero are the conic Γ; the image of one is the pair of quadrics of a curve.
 */
function invariantQuadricPairs<T>(field: Field<T>, maps: Maps<T>, options?: FactorOptions): Matrix<T> {
  const monomials = symmetricTensors(4, field);
  const conditions = firstIndependent(field, 6, maps(), (map) =>
    transpose(alternatingImages(4, field, transpose(map), monomials)),
  );
  const quadrics = smallBasis(field, kernelOver(field, conditions));
  const V = multiply(field, quadrics, monomials);
  const one = flatIdentity(field, 4);
  const pureQuaternion = (map: Matrix<T>): T[][] => {
    const action = solve(field, transpose(V), transpose(multiply(field, V, map)));
    if (!action) throw keepsNoPencil();
    const flat = transpose(action).flat();
    return [addMultiple(field, flat, field.neg(field.divideByInteger(dot(field, one, flat), 4n)), one)];
  };
  const pure = smallBasis(field, firstIndependent(field, 3, maps(), pureQuaternion));
  const traceForm = multiply(field, pure, transpose(pure.map((a) => transpose(rowsOf(4, a)).flat())));
  if (field.isZero(determinant(field, traceForm))) throw keepsNoPencil();
  const point = conicPoint(field, traceForm, options);
  if (!point) throw notAThetaGroup(`they keep no genus one curve that is defined over ${field.name}`);
  const { rows } = rowReduce(field, rowsOf(4, multiply(field, [point], pure)[0]));
  if (rows.length !== 2) throw keepsNoPencil();
  const pair = smallBasis(field, rows);
  return firstIndependent(
    field,
    2,
    [one, ...pure].map((a) => rowsOf(4, a)),
    (a) => [multiply(field, multiply(field, pair, a), quadrics).flat()],
  );
}
