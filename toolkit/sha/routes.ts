/** The ways to elements of Ш(E)[n], by degree, the cheapest first. */
import { gcd } from '../../algebra/integers/integer.js';
import { integers } from '../../algebra/rings/number-rings.js';
import type { Degree } from '../../runtime/models/degrees.js';
import { hasCrossTerms, Model } from '../../runtime/models/model.js';
import { selmerQuartics } from '../mordell-weil/descent/coverings.js';
import type { MordellWeilGroup } from '../mordell-weil/group.js';
import type { Settings } from '../mordell-weil/options.js';
import type { PencilKind } from '../pencil/kinds.js';
import { MAX_MODELS } from '../visibility/combinations.js';
import { KnownPrimes } from '../visibility/known-primes.js';
import { testLocally } from '../visibility/local-tests.js';
import { TrivialClasses } from '../visibility/trivial-classes.js';
import { explore } from './explore.js';
import { FoundSubgroup } from './found-subgroup.js';
import { isogenyCubics } from './isogeny-cubics.js';
import { PencilSearch } from './pencil-search.js';

/** One search that was made, for models of this degree. `models` counts those that it built and tested. */
export type Searched = { readonly degree: number; readonly models: number } &
  /** If it is `exhaustive`, the models were the whole Selmer group. */
  (
    | { readonly route: 'isogeny'; readonly exhaustive?: boolean }
    /** `curves` congruent curves from these pencils were searched for points, and `withPoints` of them had some. */
    | {
        readonly route: 'pencil';
        readonly pencils: readonly PencilKind[];
        readonly curves: number;
        readonly withPoints: number;
      }
  );

/** What the searches for one curve share. */
export interface Context {
  /** Of a minimal model. */
  readonly group: MordellWeilGroup;
  /** Its `primes` hold those of 30Δ, as far as they are known. */
  readonly settings: Settings;
  /** The order of Ш at which to stop, if there is one. */
  readonly stopAt: number | undefined;
  readonly searched: Searched[];
}

type Route = (found: FoundSubgroup, context: Context) => void;

const byPencils: Route = (found, { group, settings, searched }) => {
  const { n } = found.trivial;
  const search = new PencilSearch(n, group.minimal.curve, found, settings);
  search.run();
  const counts = [...search.tried.values()];
  searched.push({
    route: 'pencil',
    degree: n,
    pencils: search.pencils.map(({ kind }) => kind),
    curves: counts.length,
    withPoints: counts.filter((count) => count > 0).length,
    models: search.models,
  });
};

const byTwoIsogeny: Route = (found, { group, settings, searched }) => {
  const known = new KnownPrimes(settings, []);
  let models = 0;
  for (const quartic of selmerQuartics(group.minimal.curve, { primes: settings.primes, effort: 0 })) {
    settings.onProgress(`descent by a 2-isogeny: quartic ${++models}`);
    found.offer(testLocally(quartic, known), () => ({ route: 'isogeny', degree: 2 }));
    if (found.isFinished || models >= MAX_MODELS) break;
  }
  if (models === 0) return;
  const exhaustive = models < MAX_MODELS && !found.isFinished;
  searched.push({ route: 'isogeny', degree: 2, models, exhaustive });
  if (exhaustive) found.close();
};

const byThreeIsogeny: Route = (found, { group, settings, searched }) => {
  const known = new KnownPrimes(settings, []);
  for (const { generators, cubicOf } of isogenyCubics(group.minimal.curve, settings.primes)) {
    settings.onProgress('descent by a 3-isogeny');
    const source = {
      generators,
      modelOf: cubicOf,
      originOf: () => ({ route: 'isogeny', degree: 3 }) as const,
    };
    searched.push({ route: 'isogeny', degree: 3, models: explore(found, source, known) });
  }
};

/** y² + P(x, z)·y = Q(x, z) in the coordinates (x², xz, z², y), which embed it by twice its divisor class. */
function inDegreeFour(quartic: Model<bigint>): Model<bigint> {
  const [f, g, h, a, b, c, d, e] = [...(hasCrossTerms(quartic) ? [] : [0n, 0n, 0n]), ...quartic.coefficients];
  const conic = [0n, 0n, 1n, 0n, -1n, 0n, 0n, 0n, 0n, 0n];
  return new Model(4, [...conic, -a, -b, 0n, f, -c, -d, g, -e, h, 1n], integers);
}

const byQuartics: Route = (found, context) => {
  const known = new KnownPrimes(context.settings, []);
  // Ш[2] has the order of Ш over that of 2Ш, which is a square if Ш is finite.
  const doubles = 4 ** Math.ceil(Math.log2(found.orderOfDoubles) / 2);
  const stopAt = context.stopAt && Math.max(1, partOf(context.stopAt, 2) / doubles);
  found.adopt(searchDegree(2, { ...context, stopAt }), ({ model: quartic, origin }) => [
    testLocally(inDegreeFour(quartic), known),
    { route: 'quartic', quartic, origin },
  ]);
};

const ROUTES: Readonly<Record<Degree, (target: number, group: MordellWeilGroup) => Route[]>> = {
  2: () => [byTwoIsogeny, byPencils],
  3: () => [byThreeIsogeny, byPencils],
  // A group of square order below 16 has no element of order 4, and a descent by 2-isogeny is quick.
  4: (target, group) =>
    target < 16 || group.torsion().points.length % 2 === 0
      ? [byQuartics, byPencils]
      : [byPencils, byQuartics],
  5: () => [byPencils],
};

/** The greatest divisor of `order` whose primes divide n. */
export const partOf = (order: number, n: number): number => Number(gcd(BigInt(order), BigInt(n) ** 64n));

export function searchDegree(n: Degree, context: Context): FoundSubgroup {
  const target = context.stopAt === undefined ? Infinity : partOf(context.stopAt, n);
  const found = new FoundSubgroup(new TrivialClasses(n, context.group), target);
  for (const route of ROUTES[n](target, context.group)) if (!found.isFinished) route(found, context);
  return found;
}
