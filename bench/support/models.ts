import { range } from '../../algebra/lists.js';
import { seededRandom } from '../../algebra/integers/random.js';
import type { Ring } from '../../algebra/rings/ring.js';
import { SHAPES, type Degree } from '../../runtime/models/degrees.js';
import type { Model } from '../../runtime/models/model.js';
import { integers, model } from './package.js';

const random = seededRandom(2010);

/** New models with coefficients uniform among the non-zero integers in [−bound, bound]. */
export function denseModels(
  count: number,
  degree: Degree,
  bound: bigint,
  ring: Ring<bigint> = integers,
): Model[] {
  const size =
    bound < 2n ** 31n
      ? (): bigint => BigInt(1 + random.below(Number(bound)))
      : (): bigint => 1n + random.bigBelow(bound);
  const coefficients = (): bigint[] =>
    range(SHAPES[degree].length).map(() => (random.below(2) ? size() : -size()));
  return range(count).map(() => model(degree, coefficients(), ring));
}
