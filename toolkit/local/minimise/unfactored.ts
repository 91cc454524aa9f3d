/**
 * Descent modulo a number m that has no small prime, without factoring it. A step that is valid modulo m
 * lowers the level at all its primes at once, and one that is not splits m.
 */
import { gcd, valuation } from '../../../algebra/integers/integer.js';
import { piecesAsIfPrime } from '../fibre/as-if-prime.js';
import { descend } from './descend.js';
import type { Trail } from './trail.js';

/** The level at each prime is its exponent in `excess`. Returns what is `left` of that. */
export function descendUnfactored(start: Trail, excess: bigint): { trail: Trail; left: bigint } {
  let [trail, left] = [start, excess];
  const moduli = [excess];
  for (let next = moduli.pop(); next !== undefined; next = moduli.pop()) {
    const descents = piecesAsIfPrime([gcd(next, left)], (field) =>
      descend(trail, field, valuation(left, field.modulus)),
    );
    for (const { piece, result } of descents) {
      if (result === trail) continue;
      left /= piece ** BigInt(trail.rise - result.rise);
      trail = result;
      moduli.push(piece);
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
  for (const { result } of piecesAsIfPrime([cofactor], (field) => descend(trail, field, Infinity)))
    trail = result;
  return trail;
}
