/** Looks for points on the curves F in the pencils of E, and carries them to E as `visible` does. */
import { bitLength, height } from '../../algebra/integers/integer.js';
import { Rational } from '../../algebra/integers/rational.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import { curveInvariants, mapCurve, type Curve, type Point } from '../../runtime/elliptic/curve.js';
import type { Degree } from '../../runtime/models/degrees.js';
import { MordellWeilGroup } from '../mordell-weil/group.js';
import type { Settings } from '../mordell-weil/options.js';
import { combination } from '../mordell-weil/points/independence.js';
import { indirectPencils } from '../pencil/indirect.js';
import { distinctPencils, pencilsOf, type Pencil } from '../pencil/kinds.js';
import { carry } from '../visibility/carry.js';
import { congruentFibres } from '../visibility/congruence.js';
import { KnownPrimes } from '../visibility/known-primes.js';
import { basisModulo } from '../visibility/points.js';
import type { Vector } from '../visibility/subgroup.js';
import { withinLimits } from '../visibility/within-limits.js';
import { explore } from './explore.js';
import type { FoundSubgroup } from './found-subgroup.js';
import { neighbours, type Neighbour } from './neighbours.js';

/** How many curves a round takes, and the work for the points of each: with the quick steps only, or with all. */
interface Round {
  readonly curves: number;
  readonly work: number;
  readonly isQuick: boolean;
}

const QUICK_ROUNDS: readonly Round[] = [
  { curves: 12, work: 0.2, isQuick: true },
  { curves: 48, work: 1, isQuick: true },
];
const LONG_ROUND = { curves: 120, work: 0.004 };
/** Each long round has this many times the work of the one before. */
const GROWTH = 10;
const MAX_CURVES = 10_000;
/** The models that may be built at work 1, which take about ten seconds in all. */
const MODELS: Readonly<Record<Degree, number>> = { 2: 5000, 3: 2000, 4: 250, 5: 200 };
/** Past this size of E, the cost of a model grows about like the square of the size. */
const SMALL_BITS = 40;
/** The part of the effort for factoring that each curve gets. */
const EFFORT_SHARE = 1 / 200;

/** By default there is a long round only if a prediction says that something is left to find. */
function roundsFor(work: number, hasTarget: boolean): Round[] {
  const scales: number[] = [];
  for (let scale = hasTarget ? work : work / GROWTH; scale >= 1; scale /= GROWTH) scales.unshift(scale);
  if (scales.length === 0 && work > 1) scales.push(1);
  const long = scales.map((scale): Round => {
    const curves = Math.min(MAX_CURVES, Math.ceil(LONG_ROUND.curves * Math.sqrt(scale)));
    return { curves, work: (LONG_ROUND.work * scale * LONG_ROUND.curves) / curves, isQuick: false };
  });
  return [...QUICK_ROUNDS.slice(0, work < 1 ? 1 : undefined), ...long];
}

export class PencilSearch {
  readonly pencils: readonly Pencil[];
  /** The number of independent points that were found on each curve. */
  readonly tried = new Map<string, number>();
  models = 0;

  /** `settings.primes` holds those of 30Δ. */
  constructor(
    private readonly n: Degree,
    private readonly E: Curve<bigint>,
    private readonly found: FoundSubgroup,
    private readonly settings: Settings,
  ) {
    this.pencils = distinctPencils(n, pencilsOf(n, { indirect: indirectPencils }));
  }

  private get modelsLeft(): number {
    const cost = Math.max(1, bitLength(height(this.E)) / SMALL_BITS) ** 2;
    return Math.floor((MODELS[this.n] * this.settings.work) / cost) - this.models;
  }

  private get isOver(): boolean {
    return this.found.isFinished || this.modelsLeft <= 0;
  }

  run(): void {
    const { n, E, found, pencils, settings } = this;
    for (const [index, round] of roundsFor(settings.work, found.hasTarget).entries()) {
      if (this.isOver) return;
      const list = neighbours(n, E, pencils, settings.primes, round.curves);
      for (const [i, neighbour] of list.entries()) {
        if (this.isOver) return;
        settings.onProgress(
          `degree ${n}, round ${index + 1}: curve ${i + 1} of ${list.length}`,
          i / list.length,
        );
        withinLimits(() => this.visit(neighbour, round));
      }
    }
  }

  private visit({ curve, pencil }: Neighbour, { work, isQuick }: Round): void {
    const { n, found, settings } = this;
    const [F, E] = [curve, this.E].map((own) => mapCurve(own, Rational.from));
    const group = new MordellWeilGroup(F, { primes: settings.primes, effort: 0, work });
    const points = basisModulo(n, isQuick ? group.quickSearch() : group.search().generators, group.torsion());
    const key = `${pencil.kind} ${curve}`;
    if (points.length <= (this.tried.get(key) ?? -1)) return;
    this.tried.set(key, points.length);
    if (points.length === 0 && n % 2 === 1) return;

    const curves = [F, E].map((own) => curveInvariants(rationals, own));
    const factoring = { primes: settings.primes, effort: settings.effort * EFFORT_SHARE };
    const known = KnownPrimes.ofCurves(factoring, curves);
    const pointAt = (multiples: Vector): Point<Rational> =>
      combination(F, points.slice(0, multiples.length), multiples);
    for (const fibre of congruentFibres(n, curves, pencil, factoring)) {
      this.models += explore(
        found,
        {
          generators: points.length,
          modelOf: (multiples) => carry(n, F, pointAt(multiples), pencil, fibre),
          originOf: (multiples) => ({ route: 'pencil', F: curve, point: pointAt(multiples), ...fibre }),
        },
        known,
        this.modelsLeft,
      );
    }
  }
}
