/** Looks for points on the curves F in the pencils of E, and carries them to E as `visible` does. */
import { Rational } from '../../algebra/integers/rational.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import { curveInvariants, mapCurve, type Curve, type Point } from '../../runtime/elliptic/curve.js';
import type { Degree } from '../../runtime/models/degrees.js';
import type { Settings } from '../mordell-weil/options.js';
import { combination } from '../mordell-weil/points/independence.js';
import { quickPoints } from '../mordell-weil/points/quick.js';
import { indirectPencils } from '../pencil/indirect.js';
import { distinctPencils, pencilsOf, type Pencil } from '../pencil/kinds.js';
import { carry } from '../visibility/carry.js';
import { congruentFibres } from '../visibility/congruence.js';
import { KnownPrimes } from '../visibility/known-primes.js';
import { basisModulo } from '../visibility/points.js';
import type { Vector } from '../visibility/subgroup.js';
import { explore } from './explore.js';
import type { FoundSubgroup } from './found-subgroup.js';
import { neighbours, type Neighbour } from './neighbours.js';

/** Each round takes more curves, and searches each of them further. */
const ROUNDS = [
  { curves: 12, work: 0.2 },
  { curves: 48, work: 1 },
  { curves: 150, work: 3 },
];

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

  run(): void {
    const { n, E, found, pencils, settings } = this;
    for (const [round, { curves, work }] of ROUNDS.entries()) {
      if (found.isFinished) return;
      const list = neighbours(n, E, pencils, settings.primes, curves);
      for (const [i, neighbour] of list.entries()) {
        if (found.isFinished) return;
        settings.onProgress(
          `degree ${n}, round ${round + 1}: curve ${i + 1} of ${list.length}`,
          i / list.length,
        );
        this.visit(neighbour, work);
      }
    }
  }

  private visit({ curve, pencil }: Neighbour, work: number): void {
    const { n, found, settings } = this;
    const [F, E] = [curve, this.E].map((own) => mapCurve(own, Rational.from));
    const { generators, torsion } = quickPoints(F, { primes: settings.primes, effort: 0, work });
    const points = basisModulo(n, generators, torsion);
    const key = `${pencil.kind} ${curve}`;
    if (points.length <= (this.tried.get(key) ?? -1)) return;
    this.tried.set(key, points.length);
    if (points.length === 0 && n % 2 === 1) return;

    const curves = [F, E].map((own) => curveInvariants(rationals, own));
    const known = KnownPrimes.ofCurves(settings, curves);
    const pointAt = (multiples: Vector): Point<Rational> =>
      combination(F, points.slice(0, multiples.length), multiples);
    for (const fibre of congruentFibres(n, curves, pencil, settings)) {
      this.models += explore(
        found,
        {
          generators: points.length,
          modelOf: (multiples) => carry(n, F, pointAt(multiples), pencil, fibre),
          originOf: (multiples) => ({ route: 'pencil', F: curve, point: pointAt(multiples), ...fibre }),
        },
        known,
      );
    }
  }
}
