/**
 * Descent modulo a number m that has no small prime, without factoring it. A step that is valid modulo m
 * lowers the level at all its primes at once, and one that is not splits m.
 */
import { coprimeBase, perfectPowerRoot } from '../../algebra/factor.js';
import { gcd, valuation } from '../../algebra/integer.js';
import { asIfPrime } from '../fibre/as-if-prime.js';
import { descend } from './descend.js';
import type { Trail } from './trail.js';

/** The level at each prime is its exponent in `excess`. Returns what is `left` of that. */
export function descendUnfactored(start: Trail, excess: bigint): { trail: Trail; left: bigint } {
  let [trail, left] = [start, excess];
  const moduli = [excess];
  for (let next = moduli.pop(); next !== undefined; next = moduli.pop()) {
    const common = gcd(next, left);
    if (common === 1n) continue;
    const m = perfectPowerRoot(common);
    const outcome = asIfPrime(m, (field) => descend(trail, field, valuation(left, m)));
    if ('factor' in outcome) moduli.push(...coprimeBase([outcome.factor, m]));
    else if (outcome.result !== trail) {
      left /= m ** BigInt(trail.rise - outcome.result.rise);
      trail = outcome.result;
      moduli.push(m);
    }
  }
  return { trail, left };
}

/**
 * For primes at which the level is unknown. The invariants show a large additive prime q and a determinant u
 * only as a product such as qu², but the model's fibres at the two differ, which parts them.
 */
export function descendBlindly(start: Trail, cofactor: bigint): Trail {
  let trail = start;
  const moduli = [cofactor];
  for (let next = moduli.pop(); next !== undefined; next = moduli.pop()) {
    const m = perfectPowerRoot(next);
    const outcome = asIfPrime(m, (field) => descend(trail, field, Infinity));
    if ('factor' in outcome) moduli.push(...coprimeBase([outcome.factor, m]));
    else trail = outcome.result;
  }
  return trail;
}
