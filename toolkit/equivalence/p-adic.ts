import { liftSimpleRoot } from '../../algebra/integers/hensel.js';
import { inverseMod, mod } from '../../algebra/integers/integer.js';
import { mapMatrix, multiply, type Matrix } from '../../algebra/linear/matrix.js';
import { integers } from '../../algebra/rings/number-rings.js';

/** Z_p to a fixed precision, on the residues modulo p^digits. */
export class PAdicIntegers {
  readonly modulus: bigint;

  constructor(
    readonly p: bigint,
    readonly digits: number,
  ) {
    this.modulus = p ** BigInt(digits);
  }

  readonly reduce = (n: bigint): bigint => mod(n, this.modulus);

  readonly isUnit = (n: bigint): boolean => n % this.p !== 0n;

  /** The root of f (constant term first) above a simple root mod p. */
  root(f: readonly bigint[], residue: bigint): bigint {
    return [...liftSimpleRoot(f, residue, this.p, this.digits)].at(-1)!.root;
  }

  inverse(unit: bigint): bigint {
    return inverseMod(unit, this.modulus)!;
  }

  fraction({ numerator, denominator }: { numerator: bigint; denominator: bigint }): bigint {
    return this.reduce(numerator * this.inverse(denominator));
  }

  multiply(a: Matrix<bigint>, b: Matrix<bigint>): bigint[][] {
    return mapMatrix(multiply(integers, a, b), this.reduce);
  }
}
