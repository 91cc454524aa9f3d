import { coprimeBase, perfectPowerRoot } from '../../../algebra/factoring/factor.js';
import { gcd } from '../../../algebra/integers/integer.js';
import { integersModulo, type PrimeField } from '../../../algebra/rings/number-rings.js';

class FactorFound {
  constructor(readonly factor: bigint) {}
}

/**
 * Runs a computation modulo m as if m were prime, which it need not be. If the computation inverts a zero
 * divisor, the answer is the proper factor of m that this reveals.
 */
function asIfPrime<R>(m: bigint, compute: (field: PrimeField) => R): { result: R } | { factor: bigint } {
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

/**
 * Splits numbers that have no small prime into coprime pieces, modulo each of which the computation runs as if
 * it were prime. Each piece comes with its result before the next is tried.
 */
export function* piecesAsIfPrime<R>(
  numbers: readonly bigint[],
  compute: (field: PrimeField) => R,
): Generator<{ piece: bigint; result: R }> {
  const pending = coprimeBase(numbers);
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const piece = perfectPowerRoot(next);
    const outcome = asIfPrime(piece, compute);
    if ('factor' in outcome) pending.push(...coprimeBase([outcome.factor, piece]));
    else yield { piece, result: outcome.result };
  }
}
