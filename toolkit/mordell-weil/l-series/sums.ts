/**
 * The series for the sign, L(E,1) and L′(E,1), each with a proved bound on its error. Only the operations that
 * ECMAScript rounds correctly are used: + − × ÷ and the conversion of a bigint. Exponentials come from bigints.
 * Below, x = 2π/√N and q = e⁻ˣ, and a[n] is the n-th coefficient, for n from 1 to M. Tails rest on |aₙ| ≤ 2n.
 */
import { floorRoot } from '../../../algebra/integers/integer.js';

export interface Estimate {
  readonly value: number;
  /** The true value is at most this far away. */
  readonly error: number;
}

/** Bigints stand for multiples of 2⁻¹⁶⁰. Their own errors, below 2⁻¹⁴⁰, vanish in the margins that follow. */
const BITS = 160n;
const ONE = 1n << BITS;
const PI = (314159265358979323846264338327950288419716939937510n << BITS) / 10n ** 50n;
/** One operation has a relative error of at most half of this. */
const { EPSILON } = Number;

const toDouble = (fixed: bigint): number => Number(fixed) / Number(ONE);

/** x, as a bigint. */
export const decayRate = (conductor: bigint): bigint =>
  ((2n * PI) << BITS) / floorRoot(conductor << (2n * BITS), 2);

/** e⁻ʸ and 1 − e⁻ʸ, each rounded once, for 0 < y < 3. */
function decay(y: bigint): [q: number, complement: number] {
  let total = 0n;
  for (let [term, k] = [ONE, 1n]; term !== 0n; term = (-term * y) / (k++ << BITS)) total += term;
  return [toDouble(total), toDouble(ONE - total)];
}

/**
 * In each sum, a term has been through at most 4M + 400 roundings: two for each factor of qⁿ, one for each addition
 * in an inner and an outer sum, and the rest within the term. So that many half-epsilons of `size`, the sum of the
 * absolute values, bound the error to first order. Doubling the whole covers the higher orders and its own rounding.
 */
const errorBound = (terms: number, size: number, tail: number): number =>
  (4 * terms + 400) * EPSILON * size + 2 * tail;

/** Σ aₙ·qⁿ for q = e⁻ʸ. The tail is at most Σ 2n·qⁿ = 2qᴹ⁺¹·((M + 1)/(1 − q) + q/(1 − q)²). */
export function theta(a: Int32Array, y: bigint): Estimate {
  const [q, complement] = decay(y);
  let [value, size, power] = [0, 0, 1];
  for (let n = 1; n < a.length; n++) {
    power *= q;
    value += a[n] * power;
    size += Math.abs(a[n]) * power;
  }
  const tail = (2 * power * (a.length + 1 / complement)) / complement;
  return { value, error: errorBound(a.length, size, tail) };
}

/** 2·Σ (aₙ/n)·qⁿ, which is L(E,1) if the sign is +1. */
export function centralValue(a: Int32Array, x: bigint): Estimate {
  const [q, complement] = decay(x);
  let [value, size, power] = [0, 0, 2];
  for (let n = 1; n < a.length; n++) {
    power *= q;
    const term = (a[n] / n) * power;
    value += term;
    size += Math.abs(term);
  }
  return { value, error: errorBound(a.length, size, (2 * power) / complement) };
}

const MOMENTS = 60;

/** mₖ = ∫ sᵏ·eˣˢ ds over [0, 1], which is Σ xʲ/(j!·(k + j + 1)). They decrease. */
function moments(x: bigint): Float64Array {
  const powers: bigint[] = [];
  for (let term = ONE; term !== 0n; term = (term * x) / (BigInt(powers.length) << BITS)) powers.push(term);
  return new Float64Array(MOMENTS).map((_, k) =>
    toDouble(powers.reduce((total, term, j) => total + term / BigInt(k + j + 1), 0n)),
  );
}

/**
 * 2·Σ (aₙ/n)·E₁(nx), which is L′(E,1) if the sign is −1. Summed by parts it is 2·Σ Sₙ·Iₙ, where Sₙ = Σ aₖ/k up to n and
 * Iₙ = ∫ e⁻ˣᵗ/t dt over [n, n + 1] = qⁿ⁺¹·Σ mₖ/(n + 1)ᵏ⁺¹. That series is positive, and needs no logarithm.
 * For the tail, |Sₙ| ≤ 2n and Iₙ ≤ qⁿ/n.
 */
export function centralDerivative(a: Int32Array, x: bigint): Estimate {
  const [q, complement] = decay(x);
  const m = moments(x);
  let [value, size, partial, partialSize, power] = [0, 0, 0, 0, 2 * q];
  for (let n = 1; n < a.length; n++) {
    power *= q;
    partial += a[n] / n;
    partialSize += Math.abs(a[n]) / n;
    // With (n + 1)ᵏ ≥ 2⁶⁰, what is left out of the series is less than one rounding.
    let series = 0;
    for (let k = Math.ceil(MOMENTS / (31 - Math.clz32(n + 1))); k > 0; k--)
      series = (series + m[k - 1]) / (n + 1);
    value += partial * series * power;
    size += partialSize * series * power;
  }
  return { value, error: errorBound(a.length, size, (2 * power) / complement) };
}
