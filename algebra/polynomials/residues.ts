/** Quick arithmetic in (Z/m)[t]/(f), for a monic f, on trimmed lists of residues from 0 to m − 1. */
import { inverseMod, mod } from '../integers/integer.js';
import { integers } from '../rings/number-rings.js';
import { power } from '../rings/ring.js';
import { longDivision, mulLists, trim } from './univariate.js';

type List = readonly bigint[];

/** Up to this modulus, a double holds a residue plus or minus seven products of two residues, and one more modulus. */
export const LARGEST_WORD_MODULUS = 2n ** 25n;

export const reduceList = (f: List, m: bigint): bigint[] =>
  trim(
    integers,
    f.map((c) => mod(c, m)),
  );

const SMALL = Array.from({ length: 256 }, (_, i) => BigInt(i));

function toWords(f: List, length: number): Float64Array {
  const words = new Float64Array(length);
  for (let i = 0; i < f.length; i++) words[i] = Number(f[i]);
  return words;
}

function fromWords(words: Float64Array, length: number): bigint[] {
  while (length > 0 && words[length - 1] === 0) length--;
  const list: bigint[] = [];
  for (let i = 0; i < length; i++) list.push(SMALL[words[i]] ?? BigInt(words[i]));
  return list;
}

/** The residue of an integer x with |x| + m ≤ 2⁵³. The rounded quotient is too large by one at most. */
function residue(x: number, m: number): number {
  const rest = x - m * Math.floor(x / m);
  return rest < 0 ? rest + m : rest;
}

function productInWords(modulus: List, m: number): (a: List, b: List) => bigint[] {
  const degree = modulus.length - 1;
  const tail = toWords(modulus, degree + 1);
  const support = Int32Array.from(tail.keys()).filter((j) => j < degree && tail[j] !== 0);
  // Each row adds one product to an entry, so this many rows may pass between reductions.
  const rowsAtOnce = Math.floor(2 ** 53 / m ** 2) - 1;
  return (a, b) => {
    if (a.length === 0 || b.length === 0) return [];
    const right = toWords(b, b.length);
    const sums = new Float64Array(a.length + b.length - 1);
    let rows = 0;
    const countRow = (from: number, to: number): void => {
      if (++rows < rowsAtOnce) return;
      for (let k = from; k < to; k++) sums[k] = residue(sums[k], m);
      rows = 0;
    };
    for (let i = 0; i < a.length; i++) {
      const c = Number(a[i]);
      if (c === 0) continue;
      for (let j = 0; j < right.length; j++) sums[i + j] += c * right[j];
      countRow(i, i + right.length);
    }
    for (let k = 0; k < sums.length; k++) sums[k] = residue(sums[k], m);
    rows = 0;
    for (let i = sums.length - 1 - degree; i >= 0; i--) {
      const c = residue(sums[i + degree], m);
      if (c === 0) continue;
      for (let k = 0; k < support.length; k++) sums[i + support[k]] -= c * tail[support[k]];
      countRow(i, i + degree);
    }
    const length = Math.min(degree, sums.length);
    for (let k = 0; k < length; k++) sums[k] = residue(sums[k], m);
    return fromWords(sums, length);
  };
}

/** The product modulo m and a monic polynomial. Each coefficient is reduced once, since reductions are most of the cost. */
export function productModulo(modulus: List, m: bigint): (a: List, b: List) => bigint[] {
  if (m <= LARGEST_WORD_MODULUS) return productInWords(modulus, Number(m));
  return (a, b) =>
    reduceList(longDivision(integers, mulLists(integers, a, b), modulus, (c) => c % m).remainder, m);
}

export const powerModulo = (a: List, exponent: bigint, modulus: List, m: bigint): List =>
  power<List>({ one: [1n], mul: productModulo(modulus, m) }, a, exponent);

/** The inverse of a non-zero list modulo a prime p ≤ LARGEST_WORD_MODULUS and a polynomial that is coprime to it. */
export function inverseInWords(a: List, modulus: List, prime: bigint): bigint[] {
  const p = Number(prime);
  const row = (f: List, cofactor: List): { f: Float64Array; u: Float64Array; top: number } => ({
    f: toWords(f, modulus.length),
    u: toWords(cofactor, modulus.length),
    top: f.length - 1,
  });
  // Euclid's algorithm. In each row, f ≡ u·a, and `top` is the degree of f.
  let [high, low] = [row(modulus, []), row(a, [1n])];
  for (;;) {
    const scale = Number(inverseMod(BigInt(low.f[low.top]), prime)!);
    if (low.top === 0)
      return fromWords(
        low.u.map((c) => residue(c * scale, p)),
        modulus.length,
      );
    const cofactorLength = modulus.length - high.top;
    while (high.top >= low.top) {
      const [shift, c] = [high.top - low.top, residue(high.f[high.top] * scale, p)];
      for (let j = 0; j <= low.top; j++) high.f[j + shift] = residue(high.f[j + shift] - c * low.f[j], p);
      for (let j = 0; j < cofactorLength; j++)
        high.u[j + shift] = residue(high.u[j + shift] - c * low.u[j], p);
      while (high.f[high.top] === 0) high.top--;
    }
    [high, low] = [low, high];
  }
}
