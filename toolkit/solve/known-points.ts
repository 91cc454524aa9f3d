/** What can be said of E(Q) when the curve is too large to investigate: only what the points at hand show. */
import type { GenusOneError } from '../../algebra/errors.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import type { Curve, Point } from '../../runtime/elliptic/curve.js';
import { addPoints } from '../../runtime/elliptic/group-law.js';
import { boundByPoints, type RankState } from '../mordell-weil/bounds.js';
import type { MordellWeilGroup } from '../mordell-weil/group.js';

/** The part of E(Q) that solving uses. `torsion` may be incomplete unless there is an upper bound on the rank. */
export type Group = Pick<MordellWeilGroup, 'add' | 'bounds' | 'search' | 'modulo' | 'torsion'>;

/** Mazur's bound on a finite order. */
const MAX_ORDER = 12;

/** On an integral equation, 4x is an integer at every point of finite order (Nagell and Lutz). */
function hasInfiniteOrder(curve: Curve<Rational>, P: Point<Rational>): boolean {
  for (let [k, Q] = [1, P]; Q.length > 0; [k, Q] = [k + 1, addPoints(rationals, curve, Q, P)]) {
    if (k >= MAX_ORDER || !Q[0]!.mul(4).isInteger) return true;
  }
  return false;
}

export class KnownPoints implements Group {
  private readonly generators: Point<Rational>[] = [];

  /** `curve` is integral. `refusal` says why its group is out of reach. */
  constructor(
    private readonly curve: Curve<Rational>,
    private readonly refusal: GenusOneError,
  ) {}

  /** One point of infinite order is kept, since a second might depend on it. */
  add(points: readonly Point<Rational>[]): void {
    const P = this.generators.length === 0 && points.find((Q) => hasInfiniteOrder(this.curve, Q));
    if (P) this.generators.push(P);
  }

  search(): RankState {
    const { generators, refusal } = this;
    const missing = [`The rank was not investigated: ${refusal.message}.`];
    return { lower: boundByPoints(generators.length), generators, missing };
  }

  bounds = this.search;
  modulo = (): undefined => undefined;
  torsion: Group['torsion'] = () => ({ structure: [], generators: [], points: [[]] });
}
