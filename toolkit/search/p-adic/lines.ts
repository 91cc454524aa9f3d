/**
 * Finds the integer points of a curve on a stretch of a line. The lattice of a small rational point has very long
 * lines, since it holds every multiple of that point. Those are solved, and not walked along.
 */
import { content, exactRoot } from '../../../algebra/integers/integer.js';
import type { LineVisitor } from '../../../algebra/lattices/box.js';
import type { Term } from '../../../algebra/polynomials/polynomial.js';
import { rationalRoots } from '../../../algebra/polynomials/roots.js';
import { addLists, mulLists } from '../../../algebra/polynomials/univariate.js';
import { integers } from '../../../algebra/rings/number-rings.js';
import { exactValue, flatten, lowWordOf, type FlatForm } from './flat-form.js';

/** A line with more vectors than this is first tested for a solution mod 2^TESTED_BITS. */
const LONGEST_UNTESTED = 32;
const TESTED_BITS = 8;
/** Solving on a line costs about as much as trying this many of its vectors. */
const LONGEST_WALK = 512;

/** The form at origin + x·direction, as a polynomial in x. */
function restrict({ coefficients, factors, ends }: FlatForm<bigint[]>, line: readonly bigint[][]): bigint[] {
  let sum: bigint[] = [];
  for (let t = 0, k = 0; t < ends.length; t++) {
    let term = [coefficients[t]];
    for (; k < ends[t]; k++) term = mulLists(integers, term, line[factors[k]]);
    sum = addLists(integers, sum, term);
  }
  return sum;
}

/** A list that holds all the integer roots of a non-zero polynomial. */
function candidateRoots(f: readonly bigint[]): bigint[] {
  if (f.length > 3) return rationalRoots(f).map((root) => root.numerator);
  if (f.length < 3) return f.length === 2 ? [-f[0] / f[1]] : [];
  const discriminant = f[1] * f[1] - 4n * f[0] * f[2];
  const root = discriminant < 0n ? undefined : exactRoot(discriminant, 2);
  return root === undefined ? [] : [root, -root].map((r) => (r - f[1]) / (2n * f[2]));
}

/** Gives a visitor that adds to `found` each vector of a line that is primitive and solves the equations. */
export function lineSolver(
  equations: readonly (readonly Term<bigint>[])[],
  n: number,
  found: bigint[][],
): LineVisitor {
  const exact = equations.map((terms) => flatten(terms, (list) => list));
  const words = equations.map((terms) =>
    flatten(terms, (list) => Int32Array.from(list, (c) => Number(BigInt.asIntN(32, c)))),
  );
  const [start, step, low] = [0, 1, 2].map(() => new Int32Array(n));

  /** Whether the equations hold at x in the bits of `mask`. */
  function holdsAt(x: number, mask: number): boolean {
    for (let i = 0; i < n; i++) low[i] = start[i] + Math.imul(x, step[i]);
    for (let k = 0; k < words.length; k++) if ((lowWordOf(words[k], low) & mask) !== 0) return false;
    return true;
  }

  /** Whether x mod 2^bits is a solution that lifts to one mod 2^TESTED_BITS. */
  const lifts = (x: number, bits: number): boolean =>
    holdsAt(x, (1 << bits) - 1) &&
    (bits === TESTED_BITS || lifts(x, bits + 1) || lifts(x + (1 << bits), bits + 1));

  function check(origin: Float64Array, direction: Float64Array, x: number): void {
    const point = Array.from(origin, (entry, i) => BigInt(entry + x * direction[i]));
    if (content(point) === 1n && exact.every((form) => exactValue(form, point) === 0n)) found.push(point);
  }

  function solve(origin: Float64Array, direction: Float64Array): number[] {
    const line = Array.from(origin, (entry, i) => [BigInt(entry), BigInt(direction[i])]);
    for (const form of exact) {
      const f = restrict(form, line);
      if (f.length > 0) return [...new Set(candidateRoots(f))].map(Number);
    }
    throw new Error('a curve of genus one holds no line');
  }

  return (origin, direction, least, most) => {
    for (let i = 0; i < n; i++) {
      start[i] = origin[i];
      step[i] = direction[i];
    }
    if (most - least > LONGEST_UNTESTED && !lifts(0, 0)) return;
    if (most - least <= LONGEST_WALK) {
      for (let x = least; x <= most; x++) if (holdsAt(x, -1)) check(origin, direction, x);
    } else {
      for (const x of solve(origin, direction)) if (least <= x && x <= most) check(origin, direction, x);
    }
  };
}
