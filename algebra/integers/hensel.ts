import { inverseMod, mod } from './integer.js';
import { integers } from '../rings/number-rings.js';
import { derivativeOfList } from '../polynomials/univariate.js';

/**
 * The root of f (constant term first) above a simple root mod p, by Newton's method. Each step about doubles the
 * precision, from one digit to exactly `digits`.
 */
export function* liftSimpleRoot(
  f: readonly bigint[],
  residue: bigint,
  p: bigint,
  digits: number,
): Generator<{ root: bigint; modulus: bigint; precision: number }> {
  const precisions: number[] = [];
  for (let k = digits; k > 1; k = Math.ceil(k / 2)) precisions.unshift(k);
  const derivative = derivativeOfList(integers, f);
  let [root, modulus] = [residue, p];
  const valueAtRoot = (g: readonly bigint[]): bigint =>
    g.reduceRight((value, c) => (value * root + c) % modulus, 0n);
  let inverseSlope = inverseMod(valueAtRoot(derivative), p)!;
  yield { root, modulus, precision: 1 };
  for (const precision of precisions) {
    inverseSlope = (inverseSlope * (2n - inverseSlope * valueAtRoot(derivative))) % modulus;
    modulus = p ** BigInt(precision);
    root = mod(root - inverseSlope * valueAtRoot(f), modulus);
    yield { root, modulus, precision };
  }
}
