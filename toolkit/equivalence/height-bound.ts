import { bitLength, height } from '../../algebra/integers/integer.js';
import type { RationalOperators } from '../theta/operators.js';
import { ordersDividing, pointsOfOrder } from '../theta/torsion.js';
import type { Pair } from './pair.js';

/**
 * If the models are equivalent, then B, scaled to coprime integers, has entries of at most this many bits.
 *
 * Let X and Y be a model's operators with their denominators cleared, and |X|, |Y| ≥ 1 bound their row sums.
 * Their eigenvalues x_T and y_T are algebraic integers within those bounds. As in lifting.ts, M_T is a multiple
 * of w = (Y + y_T)·Π(X − x_S)·z, with one factor for each other value x_S, and with z of entries 0 and ±1.
 * So w is integral, and all its conjugates have operator norm at most K = n·2|Y|·Π 2|X|; an n-th root δ of
 * det w is integral and at most K too. Write w′, δ′ and K′ for the other model. The transpose of B is a multiple
 * of an elementary matrix averaged twice, by maps Z ↦ Σ (δ′w)ⁱ·Z·(δw′)ⁿ⁻ⁱ of norm at most n·(KK′)ⁿ. That matrix
 * is integral, so its Weil height, which is the height of B, is at most n²·(KK′)²ⁿ.
 */
export function heightBoundInBits({ degree: n, operators }: Pair): number {
  const valuesOfX = ordersDividing(n).reduce(
    (count, order) => count + pointsOfOrder(order) / (order === 2 ? 1 : 2),
    0,
  );
  const bitsOfN = bitLength(BigInt(n));
  const twiceNorm = ({ numerators }: RationalOperators['x']): number =>
    1 + 2 * bitsOfN + bitLength(height(numerators.flat()));
  const [K, otherK] = operators.map(({ x, y }) => bitsOfN + twiceNorm(y) + (valuesOfX - 1) * twiceNorm(x));
  return 2 * bitsOfN + 2 * n * (K + otherK);
}
