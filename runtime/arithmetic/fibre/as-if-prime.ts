import { gcd } from '../../algebra/integer.js';
import { integersModulo, type PrimeField } from '../../algebra/number-rings.js';

class FactorFound {
  constructor(readonly factor: bigint) {}
}

/**
 * Runs a computation modulo m as if m were prime, which it need not be. If the computation inverts a zero
 * divisor, the answer is the proper factor of m that this reveals.
 */
export function asIfPrime<R>(
  m: bigint,
  compute: (field: PrimeField) => R,
): { result: R } | { factor: bigint } {
  const ring = integersModulo(m);
  const inv = (a: bigint): bigint => {
    const common = gcd(a, m);
    if (common !== 1n && common !== m) throw new FactorFound(common);
    return ring.inv(a);
  };
  try {
    return { result: compute({ ...ring, inv }) };
  } catch (thrown) {
    if (thrown instanceof FactorFound) return { factor: thrown.factor };
    throw thrown;
  }
}
