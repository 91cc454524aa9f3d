import { inverseMod, mod } from '../../algebra/integer.js';
import { mapMatrix, multiply, type Matrix } from '../../algebra/matrix.js';
import { integers } from '../../algebra/number-rings.js';
import { derivativeOfList } from '../../algebra/univariate.js';

/** Z_p to a fixed precision, on the residues modulo p^digits. */
export class PAdicIntegers {
  readonly modulus: bigint;

  constructor(
    readonly p: bigint,
    digits: number,
  ) {
    this.modulus = p ** BigInt(digits);
  }

  readonly reduce = (n: bigint): bigint => mod(n, this.modulus);

  readonly isUnit = (n: bigint): boolean => n % this.p !== 0n;

  /** The root of f (constant term first) above a simple root mod p, by Newton's method. */
  root(f: readonly bigint[], residue: bigint): bigint {
    const derivative = derivativeOfList(integers, f);
    let [x, modulus] = [residue, this.p];
    const valueAtX = (g: readonly bigint[]): bigint =>
      g.reduceRight((value, c) => (value * x + c) % modulus, 0n);
    let inverseSlope = inverseMod(valueAtX(derivative), modulus)!;
    while (modulus < this.modulus) {
      modulus = modulus ** 2n < this.modulus ? modulus ** 2n : this.modulus;
      x = mod(x - inverseSlope * valueAtX(f), modulus);
      inverseSlope = (inverseSlope * (2n - inverseSlope * valueAtX(derivative))) % modulus;
    }
    return x;
  }

  inverse(unit: bigint): bigint {
    return this.root([-1n, unit], inverseMod(unit, this.p)!);
  }

  fraction({ numerator, denominator }: { numerator: bigint; denominator: bigint }): bigint {
    return this.reduce(numerator * this.inverse(denominator));
  }

  multiply(a: Matrix<bigint>, b: Matrix<bigint>): bigint[][] {
    return mapMatrix(multiply(integers, a, b), this.reduce);
  }
}
