/** The L-series of a curve at s = 1, to as many terms as a question needs. */
import { bitLength, floorRoot } from '../../../algebra/integers/integer.js';
import { primesUpTo } from '../../../algebra/integers/primes.js';
import type { Progress } from '../../../algebra/progress.js';
import type { Curve } from '../../../runtime/elliptic/curve.js';
import { COUNTING_LIMIT, frobeniusTraces } from '../reduction/point-count.js';
import type { BadPrime } from '../reduction/tate.js';
import { centralDerivative, centralValue, decayRate, theta, type Estimate } from './sums.js';

/** L(E,1) if the sign of the functional equation is 1, and L′(E,1) if it is −1, when L(E,1) = 0. */
export interface LeadingTerm extends Estimate {
  readonly sign: 1 | -1;
}

export const MAX_TERMS = COUNTING_LIMIT - 1;
/** The t at which to test θ(1/t) = ±t²·θ(t), in sixteenths, so that t² is exact. θ may vanish at one of them. */
const SIXTEENTHS = [18n, 17n, 21n];
const PRIMES_BETWEEN_REPORTS = 4096;

/** Enough terms for the tail of L(E,1) to be below about 10^−digits, and for the sign to show. */
export const termsNeeded = (conductor: bigint, digits: number): number =>
  Math.ceil(0.18 * Number(floorRoot(conductor, 2) + 1n) * (0.35 * bitLength(conductor) + 2.3 * digits));

export const isNonZero = ({ value, error }: Estimate): boolean => Math.abs(value) > error;

export class LSeries {
  private readonly rate: bigint;
  private readonly traces: number[] = [];
  private sign?: 1 | -1;
  private best?: { terms: number; term?: LeadingTerm };

  /** The curve is minimal. */
  constructor(
    private readonly curve: Curve<bigint>,
    private readonly conductor: bigint,
    private readonly badPrimes: readonly BadPrime[],
    private readonly onProgress: Progress,
  ) {
    this.rate = decayRate(conductor);
  }

  /** aₙ, for n from 1 to `terms`. They fit, since |aₙ| ≤ 2n. */
  coefficients(terms: number): Int32Array {
    const a = new Int32Array(terms + 1).fill(1);
    const bad = new Map(this.badPrimes.map(({ prime, trace }) => [Number(prime), trace]));
    const traceAt = frobeniusTraces(this.curve);
    primesUpTo(terms).forEach((p, i) => {
      if ((i + 1) % PRIMES_BETWEEN_REPORTS === 0 && i >= this.traces.length)
        this.onProgress(`summing ${terms} terms of the L-series`, p / terms);
      const trace = (this.traces[i] ??= bad.get(p) ?? traceAt(p));
      const norm = bad.has(p) ? 0 : p;
      for (let power = p, before = 1, value = trace; power <= terms; power *= p) {
        for (let k = 1; k * power <= terms; k++) if (k % p !== 0) a[k * power] *= value;
        [before, value] = [value, trace * value - norm * before];
      }
    });
    return a;
  }

  /** The sign that is left when the other is ruled out. */
  private findSign(a: Int32Array): 1 | -1 | undefined {
    for (const t of SIXTEENTHS) {
      const [left, right] = [theta(a, (this.rate * 16n) / t), theta(a, (this.rate * t) / 16n)];
      const square = Number(t * t) / 256;
      const error = left.error + square * right.error;
      const possible = ([1, -1] as const).filter(
        (sign) => !isNonZero({ value: left.value - sign * square * right.value, error }),
      );
      if (possible.length === 0)
        throw new Error(`the L-series of [${this.curve}] has no functional equation`);
      if (possible.length === 1) return possible[0];
    }
    return undefined;
  }

  /** To about this many decimal places, or to as many as `limit` terms give. Undefined if the sign does not show. */
  leadingTerm(digits: number, limit: number): LeadingTerm | undefined {
    const terms = Math.floor(Math.min(termsNeeded(this.conductor, digits), limit, MAX_TERMS));
    if (terms > (this.best?.terms ?? 0)) {
      const a = this.coefficients(terms);
      const sign = (this.sign ??= this.findSign(a));
      const sum = sign === 1 ? centralValue : centralDerivative;
      this.best = { terms, term: sign && { sign, ...sum(a, this.rate) } };
    }
    return this.best?.term;
  }
}
