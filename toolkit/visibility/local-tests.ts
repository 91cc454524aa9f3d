/** Local solubility, for models whose class in H¹(Q, E[n]) is linear in a combination of generators. */
import type { Degree } from '../../runtime/models/degrees.js';
import type { Model } from '../../runtime/models/model.js';
import { minimise, type Minimisation } from '../local/minimise/index.js';
import { reduce } from '../local/reduce/index.js';
import { localSolubility } from '../local/soluble/index.js';
import type { KnownPrimes } from './known-primes.js';
import { Subgroup, type Vector } from './subgroup.js';

export interface TestedModel {
  /** Minimised and reduced, with the Jacobian E. Apart from `levels`, it has the invariants of E's minimal model. */
  readonly model: Model<bigint>;
  /** Whether it has points over R and every Q_p. Undefined if only the untreated cofactor could tell. */
  readonly soluble: boolean | undefined;
  /** The places at which it is proved to have no point. */
  readonly insolubleAt: readonly ('real' | bigint)[];
  /** As from `minimise`: where the model is still not of level 0. */
  readonly levels: Minimisation['levels'];
  /** What the effort left unfactored. Nothing is claimed at its primes; pass them as `primes`. */
  readonly untreatedCofactor?: bigint;
}

type Place = TestedModel['insolubleAt'][number];

const minimiseWith = (phi: Model<unknown>, known: KnownPrimes): Minimisation =>
  known.run((options) => minimise(phi, options));

function testMinimal(minimal: Minimisation, known: KnownPrimes): TestedModel {
  const { model } = reduce(minimal.model);
  const {
    soluble,
    places,
    untreatedCofactor = minimal.untreatedCofactor,
  } = known.run((options) => localSolubility(model, options));
  return {
    model,
    soluble,
    insolubleAt: places.filter((found) => !found.soluble).map(({ place }) => place),
    levels: minimal.levels,
    ...(untreatedCofactor !== undefined && { untreatedCofactor }),
  };
}

/** One model on its own, made small, and where it has local points. */
export const testLocally = (phi: Model<unknown>, known: KnownPrimes): TestedModel =>
  testMinimal(minimiseWith(phi, known), known);

/** Tests the models of one family. At each place the classes with a local point form a subgroup, which spares most tests. */
export class LocalTests {
  readonly #tested: { v: Vector; insolubleAt: readonly Place[]; isThorough: boolean }[] = [];
  #places: { soluble: Subgroup; insoluble: Vector[] }[] | undefined;
  #everywhere: Subgroup;

  constructor(
    private readonly n: Degree,
    private readonly known: KnownPrimes,
  ) {
    this.#everywhere = new Subgroup(n);
  }

  /** For even n the classes are shifted by one of order 2 (§14). A further coordinate for it makes them linear. */
  #vectorOf(combination: Vector): Vector {
    return [...combination, this.n % 2 ? 0 : this.n / 2];
  }

  /** Whether the tests so far show that this class is everywhere locally soluble. */
  rulesIn(combination: Vector): boolean {
    return this.#everywhere.has(this.#vectorOf(combination));
  }

  /** Whether they show that it is not. */
  rulesOut(combination: Vector): boolean {
    const tested = this.#tested;
    this.#places ??= [...new Set(tested.flatMap((test) => test.insolubleAt))].map((place) => ({
      soluble: new Subgroup(this.n).with(
        ...tested.filter((test) => test.isThorough && !test.insolubleAt.includes(place)).map(({ v }) => v),
      ),
      insoluble: tested.filter((test) => test.insolubleAt.includes(place)).map(({ v }) => v),
    }));
    return this.#places.some(({ soluble, insoluble }) => {
      const ifSoluble = soluble.with(this.#vectorOf(combination));
      return insoluble.some((w) => ifSoluble.has(w));
    });
  }

  /** The model of a combination made small, with every place at which it has no point. */
  test(combination: Vector, phi: Model<unknown>): TestedModel {
    return this.#test(combination, minimiseWith(phi, this.known));
  }

  /** As `test`, but gives up on a model of positive level at some p, since that has no p-adic point. */
  testIfMinimal(combination: Vector, phi: Model<unknown>): TestedModel | undefined {
    const minimal = minimiseWith(phi, this.known);
    if (minimal.levels.length === 0) return this.#test(combination, minimal);
    const primes = minimal.levels.map(({ prime }) => prime);
    this.#learn(combination, primes, false);
    return undefined;
  }

  #test(combination: Vector, minimal: Minimisation): TestedModel {
    const { levels, untreatedCofactor } = minimal;
    if (this.rulesIn(combination) && levels.length === 0 && untreatedCofactor === undefined)
      return { model: reduce(minimal.model).model, soluble: true, insolubleAt: [], levels };
    const tested = testMinimal(minimal, this.known);
    if (tested.soluble) this.#everywhere = this.#everywhere.with(this.#vectorOf(combination));
    this.#learn(combination, tested.insolubleAt, tested.untreatedCofactor === undefined);
    return tested;
  }

  /** A thorough test has found every place at which the class has no point. */
  #learn(combination: Vector, insolubleAt: readonly Place[], isThorough: boolean): void {
    this.#tested.push({ v: this.#vectorOf(combination), insolubleAt, isThorough });
    this.#places = undefined;
  }
}
