/** [0, 1, …, n − 1]. A loop, since Array.from is several times slower and this is called everywhere. */
export function range(n: number): number[] {
  const list: number[] = [];
  for (let i = 0; i + 1 <= n; i++) list.push(i);
  return list;
}

/** The increasing k-tuples from 0 … n − 1, in lexicographic order. */
export const subsets = (n: number, k: number): number[][] =>
  multisets(n, k).filter((tuple) => new Set(tuple).size === k);

/** The non-decreasing k-tuples from 0 … n − 1, in lexicographic order. */
export function multisets(n: number, k: number): number[][] {
  if (k === 0) return [[]];
  // The JSBI entry loads this file, so it keeps to the built-ins of ES2017.
  const tuples: number[][] = [];
  for (const tuple of multisets(n, k - 1)) {
    for (let i = tuple[k - 2] ?? 0; i < n; i++) tuples.push([...tuple, i]);
  }
  return tuples;
}

/** The exponent vectors of the monomials of one degree in n variables: x₁ᵈ, x₁ᵈ⁻¹x₂, …, xₙᵈ. */
export const monomials = (n: number, degree: number): number[][] =>
  multisets(n, degree).map((tuple) => range(n).map((i) => tuple.filter((j) => j === i).length));

/** The sign of the permutation that sorts the indices; 0 if one repeats. */
export function permutationSign(indices: readonly number[]): number {
  let sign = 1;
  for (let i = 0; i < indices.length; i++) {
    for (let j = 0; j < i; j++) sign *= Math.sign(indices[i] - indices[j]);
  }
  return sign + 0;
}
