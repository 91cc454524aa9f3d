import { Effort } from '../../algebra/factoring/effort.js';
import { coprimeBase, factorWithin, type FactorOptions } from '../../algebra/factoring/factor.js';
import { ascending, gcd } from '../../algebra/integers/integer.js';
import type { Rational } from '../../algebra/integers/rational.js';

/** The models of one run have much the same bad primes, so they share one effort and all that it has found. */
export class KnownPrimes {
  readonly #primes: bigint[];
  readonly #effort: Effort;
  readonly #related: readonly bigint[];

  /** Gcds with the `related` numbers split a cofactor at no cost. */
  constructor({ primes, effort }: Required<FactorOptions>, related: readonly bigint[]) {
    this.#primes = [...primes];
    this.#effort = new Effort(effort);
    this.#related = related;
  }

  /** For models whose bad primes are those of some curves, given by their invariants. */
  static ofCurves(
    factoring: Required<FactorOptions>,
    curves: readonly Record<'c4' | 'discriminant', Rational>[],
  ): KnownPrimes {
    const related = curves.flatMap(({ c4, discriminant }) => [
      c4.numerator,
      discriminant.numerator,
      discriminant.denominator,
    ]);
    return new KnownPrimes(factoring, related);
  }

  get primes(): readonly bigint[] {
    return this.#primes;
  }

  /** Runs a step with the known primes alone, and again whenever more are found in what it left untreated. */
  run<Result extends { readonly untreatedCofactor?: bigint }>(
    step: (options: FactorOptions) => Result,
  ): Result {
    for (;;) {
      const result = step({ primes: this.#primes, effort: 0 });
      if (result.untreatedCofactor === undefined || !this.#learnFrom(result.untreatedCofactor)) return result;
    }
  }

  #learnFrom(cofactor: bigint): boolean {
    const found = coprimeBase([cofactor, ...this.#related])
      .filter((piece) => gcd(piece, cofactor) > 1n)
      .sort(ascending)
      .flatMap((piece) => factorWithin(piece, this.#primes, this.#effort).factors.map(([p]) => p))
      .filter((p) => !this.#primes.includes(p));
    this.#primes.push(...found);
    return found.length > 0;
  }
}
