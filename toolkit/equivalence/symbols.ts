/** The obstruction to equivalence at one prime. */
import { powerMod } from '../../algebra/integers/integer.js';
import { determinant } from '../../algebra/linear/matrix.js';
import type { ReducedPair, Sign } from './pair.js';

/**
 * M_T is defined up to a scalar and, under an equivalence, up to conjugacy. So det M_T modulo n-th powers is
 * the same for both models, or inverse if the sign is −1. T and M_T lift to Q_p, so a difference proves that
 * there is no equivalence of this sign even over Q_p.
 */
export function signsAllowed({ field, translations }: ReducedPair, signs: readonly Sign[]): Sign[] {
  const p = field.modulus;
  const [first, second] = translations.map((list) =>
    list.map(({ matrix }) => powerMod(determinant(field, matrix), (p - 1n) / BigInt(matrix.length), p)),
  );
  return signs.filter((sign) =>
    first.every((symbol, i) => (sign === 1 ? symbol : field.inv(symbol)) === second[i]),
  );
}
