/** The searches, each over a whole isogeny class. They are lazy, and give points of its first curve. */
import type { Rational } from '../../../algebra/integers/rational.js';
import type { Progress } from '../../../algebra/progress.js';
import type { Point } from '../../../runtime/elliptic/curve.js';
import { quarticPoints } from '../../search/sieve/quartic.js';
import { isAffine } from '../curves/equation.js';
import { realPeriod } from '../curves/periods.js';
import type { Covering, IsogenyDescent } from '../descent/coverings.js';
import { reductionAt } from '../reduction/tate.js';
import { attemptsAt } from './by-height.js';
import { cubicSearch } from './cubic.js';
import type { Member } from './member.js';

type Points = Generator<Point<Rational>>;

/** The square roots of the orders of Ш that the search by height allows for. */
const SHA_ROOTS = [1, 2, 3, 4, 5, 6, 7, 8];
/** With more generators than this, only one covering is built from each coset of their span. */
const FEW_GENERATORS = 2;
const FIRST_BOUND = 64;
const BOUND_GROWTH = 6;

/** Sieves about `area` values of x in all. */
export function* searchCubics(members: readonly Member[], area: number, onProgress: Progress): Points {
  for (const [i, { isogenous }] of members.entries()) {
    const report = (fraction: number): void =>
      onProgress('searching for points', (i + fraction) / members.length);
    for (const P of cubicSearch(isogenous.curve, area / members.length, report)) yield isogenous.back(P);
  }
}

/** The height of a generator times the order of Ш, as Birch and Swinnerton-Dyer predict it from L′(E,1). */
export function predictedHeight(member: Member, primes: readonly bigint[], derivative: number): number {
  const { curve } = member.isogenous;
  const tamagawa = primes.reduce((product, p) => product * reductionAt(curve, p).tamagawa, 1);
  return (derivative * member.torsion().points.length ** 2) / (realPeriod(curve) * tamagawa);
}

/** Looks for a point of each predicted height, the cheapest first, until `steps` denominators are used up. */
export function* searchByHeight(
  members: readonly Member[],
  primes: readonly bigint[],
  derivative: number,
  steps: number,
  onProgress: Progress,
): Points {
  const attempts = members.flatMap((member) => {
    const { curve, back } = member.isogenous;
    const height = predictedHeight(member, primes, derivative);
    const heights = SHA_ROOTS.map((k) => height / (k * k));
    const badPrimes = primes.map((p) => reductionAt(curve, p));
    return attemptsAt(curve, badPrimes, heights).map((attempt) => ({ ...attempt, back }));
  });
  let spent = 0;
  for (const { cost, run, back } of attempts.sort((a, b) => a.cost - b.cost)) {
    if (spent + cost > steps) return;
    const report = (fraction: number): void =>
      onProgress('searching for a point of the predicted height', (spent + fraction * cost) / steps);
    for (const P of run(report)) yield back(P);
    spent += cost;
  }
}

export interface CoveringSearch {
  readonly descent: 'first' | 'second';
  /** The most quartics to build at a time, and the pairs to sieve on all of them together. */
  readonly quartics: number;
  readonly area: number;
}

interface Candidate {
  readonly member: Member;
  readonly descent: IsogenyDescent;
  readonly covering: Covering;
}

/** The quartics that may hold new points, taken from each descent in turn. */
function candidates(
  members: readonly Member[],
  primes: readonly bigint[],
  generators: readonly Point<Rational>[],
  search: CoveringSearch,
): Candidate[] {
  let sources = members.flatMap((member) => {
    const known = member.pointsFrom(generators);
    const modulo = generators.length > FEW_GENERATORS ? known : member.torsion().generators.filter(isAffine);
    return member.descents(primes).map((descent) => ({
      member,
      descent,
      coverings:
        search.descent === 'first' ? descent.firstCoverings(known) : descent.secondCoverings(modulo, known),
    }));
  });
  const list: Candidate[] = [];
  while (sources.length > 0 && list.length < search.quartics) {
    sources = sources.filter(({ member, descent, coverings }) => {
      const next = coverings.next();
      return !next.done && list.push({ member, descent, covering: next.value }) > 0;
    });
  }
  return list;
}

/** Sieves the quartics of the descents to growing bounds. Each point is new, so after each it starts afresh. */
export function* searchCoverings(
  members: readonly Member[],
  primes: readonly bigint[],
  generators: () => readonly Point<Rational>[],
  search: CoveringSearch,
  onProgress: Progress,
): Points {
  const firstPoint = (list: readonly Candidate[]): Point<Rational> | undefined => {
    const bounds = [Math.ceil(Math.sqrt(search.area / 2 / Math.max(list.length, 1)))];
    while (bounds[0] > FIRST_BOUND * BOUND_GROWTH) bounds.unshift(Math.ceil(bounds[0] / BOUND_GROWTH));
    for (const bound of bounds) {
      for (const [i, { member, descent, covering }] of list.entries()) {
        const report = (_?: string, fraction = 0): void =>
          onProgress(`searching the quartics of a descent to height ${bound}`, (i + fraction) / list.length);
        for (const [l, m] of quarticPoints(covering.quartic, bound, { onProgress: report }))
          return member.isogenous.back(descent.pointBeneath(covering, l, m));
      }
    }
    return undefined;
  };
  for (let count = -1; count < generators().length;) {
    count = generators().length;
    const point = firstPoint(candidates(members, primes, generators(), search));
    if (point) yield point;
  }
}
