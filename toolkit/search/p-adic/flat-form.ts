/** Polynomials laid out for evaluation at very many points. */
import { mod } from '../../../algebra/integers/integer.js';
import type { Term } from '../../../algebra/polynomials/polynomial.js';
import { residueOf } from '../sieve/kernel/arithmetic.js';

/** Term t is coefficients[t] times the variables numbered by `factors`, from ends[t − 1] up to ends[t]. */
export interface FlatForm<List> {
  readonly coefficients: List;
  readonly factors: Uint8Array;
  readonly ends: Uint8Array;
}

export function flatten<List>(
  terms: readonly Term<bigint>[],
  convert: (coefficients: bigint[]) => List,
): FlatForm<List> {
  const factors: number[] = [];
  const ends = terms.map(({ exponents }) =>
    factors.push(...exponents.flatMap((e, i) => Array<number>(e).fill(i))),
  );
  return {
    coefficients: convert(terms.map((term) => term.coefficient)),
    factors: Uint8Array.from(factors),
    ends: Uint8Array.from(ends),
  };
}

export const flattenModP = (terms: readonly Term<bigint>[], p: number): FlatForm<Float64Array> =>
  flatten(terms, (list) => Float64Array.from(list, (c) => Number(mod(c, BigInt(p)))));

/** For p below 2²⁶, and residues mod p. */
export function valueModP(
  { coefficients, factors, ends }: FlatForm<Float64Array>,
  point: Float64Array,
  p: number,
): number {
  let sum = 0;
  for (let t = 0, k = 0; t < ends.length; t++) {
    let term = coefficients[t];
    for (; k < ends[t]; k++) term = residueOf(term * point[factors[k]], p);
    sum += term;
  }
  return residueOf(sum, p);
}

/** The value mod 2³². */
export function lowWordOf({ coefficients, factors, ends }: FlatForm<Int32Array>, point: Int32Array): number {
  let sum = 0;
  for (let t = 0, k = 0; t < ends.length; t++) {
    let term = coefficients[t];
    for (; k < ends[t]; k++) term = Math.imul(term, point[factors[k]]);
    sum = (sum + term) | 0;
  }
  return sum;
}

export function exactValue(
  { coefficients, factors, ends }: FlatForm<bigint[]>,
  point: readonly bigint[],
): bigint {
  let sum = 0n;
  for (let t = 0, k = 0; t < ends.length; t++) {
    let term = coefficients[t];
    for (; k < ends[t]; k++) term *= point[factors[k]];
    sum += term;
  }
  return sum;
}
