/** Finds the locally soluble classes in a group of them, without building a model for each. */
import type { Model } from '../../runtime/models/model.js';
import { combinationsUpToSign, mostPoints } from '../visibility/combinations.js';
import type { KnownPrimes } from '../visibility/known-primes.js';
import { LocalTests } from '../visibility/local-tests.js';
import type { Vector } from '../visibility/subgroup.js';
import type { Origin } from './element.js';
import type { FoundSubgroup } from './found-subgroup.js';

/** Models whose class in H¹(Q, E[n]) is linear in a combination of generators, but for the shift of §14 at even n. */
export interface Source {
  readonly generators: number;
  modelOf(combination: Vector): Model<unknown>;
  originOf(combination: Vector): Origin;
}

/** Offers each model of the source that may be soluble and new, and returns how many it built: at most `most`. */
export function explore(found: FoundSubgroup, source: Source, known: KnownPrimes, most = Infinity): number {
  const { n } = found.trivial;
  const local = new LocalTests(n, known);
  let built = 0;
  for (const combination of combinationsUpToSign(n, Math.min(source.generators, mostPoints(n)))) {
    if (found.isFinished || built >= most) break;
    if (local.rulesIn(combination) ? found.unlisted === 0 : local.rulesOut(combination)) continue;
    const tested = local.testIfMinimal(combination, source.modelOf(combination));
    built++;
    if (tested) found.offer(tested, () => source.originOf(combination));
  }
  return built;
}
