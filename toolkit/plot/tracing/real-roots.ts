/**
 * All the real roots of an integer polynomial, by Descartes' rule of signs. Bisection alone would take a step for
 * each bit that close roots share, so Newton's method jumps to a cluster, as in Sagraloff's algorithm.
 */
import { bitLength } from '../../../algebra/integers/integer.js';
import { integerQuotient, primitiveGcd } from '../../../algebra/polynomials/integer-univariate.js';
import { derivativeOfList } from '../../../algebra/polynomials/univariate.js';
import { integers } from '../../../algebra/rings/number-rings.js';
import { dyadic, roundedAt, type Dyadic } from './dyadic.js';

/** Coefficients, from the constant term to a non-zero one. */
export type List = readonly bigint[];

/** The open interval from m·2^e to (m + 2)·2^e. */
interface Interval extends Dyadic {
  /** A multiple of f((m + t)·2^e), so that t runs from 0 to 2. */
  readonly local: List;
  /** How many bits the next jump tries to gain. */
  readonly stride: number;
}

export const squarefree = (f: List): List =>
  f.length < 3 ? f : integerQuotient(f, primitiveGcd(f, derivativeOfList(integers, f)))!;

/** A positive multiple of f((m + t)·2^e). */
export function recentred(f: List, { m, e }: Dyadic): bigint[] {
  const n = f.length - 1;
  const g = f.map((c, i) => c << BigInt(e < 0 ? -e * (n - i) : e * i));
  if (m === 0n) return g;
  for (let i = 0; i < n; i++) for (let j = n - 1; j >= i; j--) g[j] += m === 1n ? g[j + 1] : m * g[j + 1];
  return g;
}

/** At least the number of roots between 0 and 2, and equal to it if it is 0 or 1. */
function signChanges(local: List): number {
  const moved = recentred(local.map((c, i) => c << BigInt(i)).reverse(), { m: 1n, e: 0 });
  const signs = moved.filter((c) => c !== 0n).map((c) => c < 0n);
  return signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length;
}

const valueAt = (f: List, t: bigint): bigint => f.reduceRight((value, c) => value * t + c, 0n);

/** The part from t = k/2^bits to (k + 2)/2^bits. */
const part = ({ m, e, local }: Interval, k: bigint, bits: number, stride: number): Interval => ({
  m: (m << BigInt(bits)) + k,
  e: e - bits,
  local: recentred(local, { m: k, e: -bits }),
  stride,
});

/** A much shorter interval with all the sign changes, and so with all the roots, if a guess finds one. */
function jump(interval: Interval, count: number): Interval | undefined {
  const { local, stride } = interval;
  const last = (2n << BigInt(stride)) - 2n;
  const derivative = derivativeOfList(integers, local);
  const guesses = (count === 1 ? [1n] : [0n, 2n]).map((t) => {
    const slope = valueAt(derivative, t);
    if (slope === 0n) return 0n;
    const k = ((t * slope - BigInt(count) * valueAt(local, t)) << BigInt(stride)) / slope - 1n;
    return k < 0n ? 0n : k > last ? last : k;
  });
  // A cluster that an end of the interval cuts in two misleads Newton's method, so the ends are tried as well.
  for (const k of new Set([...guesses, ...(stride > 2 ? [0n, last] : [])])) {
    const next = part(interval, k, stride, 2 * stride);
    if (signChanges(next.local) === count) return next;
  }
  return undefined;
}

/** Shorter intervals that hold the same roots, in order, each with its number of sign changes. */
function narrowed(interval: Interval, count: number): [Interval, number][] {
  const jumped = interval.stride > 1 ? jump(interval, count) : undefined;
  if (jumped) return [[jumped, count]];
  const parts = [0n, 2n].map((k): [Interval, number] => {
    const half = part(interval, k, 1, Math.max(2, interval.stride >> 1));
    const changes = signChanges(half.local);
    return [changes > 1 && changes < count ? { ...half, stride: 1 } : half, changes];
  });
  if (valueAt(interval.local, 1n) === 0n) {
    for (let bits = 1; parts.length === 2; bits *= 2) {
      const middle = part(interval, (1n << BigInt(bits)) - 1n, bits, 2);
      if (signChanges(middle.local) === 1) parts.splice(1, 0, [middle, 1]);
    }
  }
  return parts.filter(([, changes]) => changes > 0);
}

export class RealRoot {
  constructor(private interval: Interval) {}

  private narrow(wanted: number): void {
    const stride = Math.max(2, Math.min(this.interval.stride, wanted));
    [[this.interval]] = narrowed({ ...this.interval, stride }, 1);
  }

  /** About log₂ of the distance to the nearest other root, real or complex. */
  clearance(): number {
    for (;;) {
      const [, linear, ...higher] = this.interval.local.map((c) => (c === 0n ? -Infinity : bitLength(c)));
      const bits = Math.min(...higher.map((size, i) => (linear - size) / (i + 1)));
      if (bits >= 4) return this.interval.e + Math.floor(bits);
      this.narrow(Infinity);
    }
  }

  /** The root, with an error of at most 2^e. */
  within(e: number): Dyadic {
    while (this.interval.e >= e) this.narrow(this.interval.e - e + 1);
    return roundedAt({ m: this.interval.m + 1n, e: this.interval.e }, e - 1);
  }
}

/** The real roots of a squarefree polynomial, in increasing order. */
export function realRoots(f: List): RealRoot[] {
  const n = f.length - 1;
  if (n < 1) return [];
  // Fujiwara's bound.
  const leading = bitLength(f[n]);
  const sizes = f.slice(0, n).flatMap((c, i) => (c === 0n ? [] : [(bitLength(c) - leading + 1) / (n - i)]));
  const start = dyadic(-1, sizes.length === 0 ? 0 : Math.ceil(Math.max(...sizes)) + 1);
  const whole = { ...start, local: recentred(f, start), stride: 1 };
  const pending: [Interval, number][] = [[whole, signChanges(whole.local)]];
  const roots: RealRoot[] = [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next[1] === 1) roots.push(new RealRoot(next[0]));
    else if (next[1] > 1) pending.push(...narrowed(...next).reverse());
  }
  return roots;
}
