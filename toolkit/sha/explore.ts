/** Finds the locally soluble classes in a group of them, without building a model for each. */
import type { Model } from '../../runtime/models/model.js';
import { minimiseWith, testLocally, type TestedModel } from '../visibility/carry.js';
import { combinationsUpToSign, mostPoints } from '../visibility/combinations.js';
import type { KnownPrimes } from '../visibility/known-primes.js';
import { Subgroup, type Vector } from '../visibility/subgroup.js';
import type { Origin } from './element.js';
import type { FoundSubgroup } from './found-subgroup.js';

/** Models whose class in H¹(Q, E[n]) is linear in a combination of generators, but for the shift of §14 at even n. */
export interface Source {
  readonly generators: number;
  modelOf(combination: Vector): Model<unknown>;
  originOf(combination: Vector): Origin;
}

type Place = TestedModel['insolubleAt'][number];

/** What the models tested so far imply. At each place, the classes that have a local point form a subgroup. */
class LocalKnowledge {
  readonly #tested: { v: Vector; insolubleAt: readonly Place[]; isThorough: boolean }[] = [];
  #places: { soluble: Subgroup; insoluble: Vector[] }[] = [];
  everywhere: Subgroup;

  constructor(private readonly zero: Subgroup) {
    this.everywhere = zero;
  }

  /** A thorough test has found every place at which the class has no point. */
  learn(v: Vector, insolubleAt: readonly Place[], isThorough: boolean): void {
    const tested = this.#tested;
    tested.push({ v, insolubleAt, isThorough });
    if (insolubleAt.length === 0) this.everywhere = this.everywhere.with(v);
    this.#places = [...new Set(tested.flatMap((test) => test.insolubleAt))].map((place) => ({
      soluble: this.zero.with(
        ...tested
          .filter((test) => test.isThorough && !test.insolubleAt.includes(place))
          .map((test) => test.v),
      ),
      insoluble: tested.filter((test) => test.insolubleAt.includes(place)).map((test) => test.v),
    }));
  }

  rulesOut(v: Vector): boolean {
    return this.#places.some(({ soluble, insoluble }) => {
      const ifSoluble = soluble.with(v);
      return insoluble.some((w) => ifSoluble.has(w));
    });
  }
}

/** Offers each model of the source that may be soluble and new, and returns how many it built. */
export function explore(found: FoundSubgroup, source: Source, known: KnownPrimes): number {
  const { n } = found.trivial;
  const local = new LocalKnowledge(new Subgroup(n));
  let built = 0;
  for (const combination of combinationsUpToSign(n, Math.min(source.generators, mostPoints(n)))) {
    if (found.isFinished) break;
    // The shift has order 2, and a further coordinate for it makes the classes linear.
    const v = [...combination, n % 2 ? 0 : n / 2];
    if (local.rulesOut(v) || (found.unlisted === 0 && local.everywhere.has(v))) continue;
    const minimal = minimiseWith(source.modelOf(combination), known);
    built++;
    // A model that has a p-adic point has level 0 at p. Most of those that fail, fail there, and the rest is spared.
    const tested = minimal.levels.length === 0 ? testLocally(minimal, known) : undefined;
    local.learn(v, tested?.insolubleAt ?? minimal.levels.map(({ prime }) => prime), tested !== undefined);
    if (tested) found.offer(tested, () => source.originOf(combination));
  }
  return built;
}
