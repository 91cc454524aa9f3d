/** What is known of the rank of a minimal model, and the steps that can learn more, the cheapest first. */
import type { Rational } from '../../algebra/integers/rational.js';
import type { Curve, Point } from '../../runtime/elliptic/curve.js';
import { boundByDescent, boundByLSeries, boundByPoints, type RankBound } from './bounds.js';
import { isogenyClass } from './curves/isogenies.js';
import { isNonZero, LSeries, MAX_TERMS, termsNeeded, type LeadingTerm } from './l-series/series.js';
import type { Settings } from './options.js';
import { Basis } from './points/basis.js';
import { reductionOf, type CurveReduction } from './reduction/tate.js';
import { Member } from './search/member.js';
import { searchByHeight, searchCoverings, searchCubics, type CoveringSearch } from './search/searches.js';

/** The most terms of the L-series, by default: enough for a conductor of 10¹². */
export const DEFAULT_TERMS = 4_000_000;
/** Decimal places: for a first look at the leading term, for a second, and for a height to be predicted from it. */
export const PLACES = { first: 3, second: 7, all: 15 };
/** A search ends once this many points in a row have added nothing, as on a curve of high rank thousands would. */
const PATIENCE = 300;

export class Investigation {
  readonly basis: Basis;
  upper?: RankBound;
  /** The leading term of the L-series, once it has been summed. */
  term?: LeadingTerm;
  /** What the engine said, or what was wrong with its answer. */
  readonly notes = new Set<string>();
  /** A lower bound that does not come from points. */
  private floor?: RankBound;
  private readonly first: Member;
  private members?: Member[];
  private knownReduction?: CurveReduction;
  private series?: LSeries;

  constructor(
    readonly curve: Curve<bigint>,
    readonly settings: Settings,
  ) {
    this.first = new Member({ curve, back: (P) => P, forth: (P) => P });
    this.basis = new Basis(curve, this.torsion);
  }

  get torsion(): ReturnType<Member['torsion']> {
    return this.first.torsion();
  }

  get found(): number {
    return this.basis.generators.length;
  }

  get lower(): RankBound {
    return this.floor && this.floor.value > this.found ? this.floor : boundByPoints(this.found);
  }

  get hasTwoTorsion(): boolean {
    return this.torsion.points.length % 2 === 0;
  }

  get termLimit(): number {
    return Math.min(MAX_TERMS, DEFAULT_TERMS * this.settings.work);
  }

  isogenyClass(): Member[] {
    return (this.members ??= [
      this.first,
      ...isogenyClass(this.curve)
        .slice(1)
        .map((curve) => new Member(curve)),
    ]);
  }

  reduction(): CurveReduction {
    if (!this.knownReduction) this.settings.onProgress('factoring the discriminant');
    return (this.knownReduction ??= reductionOf(this.curve, this.settings));
  }

  /** All the bad primes, if they are known. */
  primes(): bigint[] | undefined {
    const { conductor, badPrimes } = this.reduction();
    return conductor === undefined ? undefined : badPrimes.map(({ prime }) => prime);
  }

  /** Keeps the better bound: the tighter, or of two equal ones, that with fewer conditions. */
  offer(side: 'lower' | 'upper', bound: RankBound): void {
    const key = side === 'lower' ? 'floor' : 'upper';
    const old = this[key];
    const gain = old ? (bound.value - old.value) * (side === 'lower' ? 1 : -1) : 1;
    if (gain > 0 || (gain === 0 && bound.conditions.length < old!.conditions.length)) this[key] = bound;
  }

  /** Undefined if the conductor is unknown, or if even a first look would take more terms than `limit`. */
  leadingTerm(places: number, limit = this.termLimit): LeadingTerm | undefined {
    const { conductor, badPrimes } = this.reduction();
    if (conductor === undefined || termsNeeded(conductor, PLACES.first) > limit) return undefined;
    this.series ??= new LSeries(this.curve, conductor, badPrimes, this.settings.onProgress);
    return (this.term = this.series.leadingTerm(places, limit));
  }

  /** A non-zero leading term gives the rank. One that cannot be told from zero gives nothing. */
  sumSeries(limit: number): void {
    if (this.found > 1) return;
    for (const places of [PLACES.first, PLACES.second]) {
      const term = this.leadingTerm(places, Math.min(limit, this.termLimit));
      // With a point of infinite order, L(E,1) is zero, however many places are summed.
      if (term?.sign === 1 && this.found > 0 && !isNonZero(term)) return;
      if (!term || !isNonZero(term)) continue;
      const bound = boundByLSeries(term);
      for (const side of ['lower', 'upper'] as const) this.offer(side, bound);
      return;
    }
  }

  descend(method: 'descent' | 'second-descent'): void {
    const primes = this.hasTwoTorsion && this.primes();
    if (!primes) return;
    for (const member of method === 'descent' ? [this.first] : this.isogenyClass()) {
      for (const descent of member.descents(primes)) {
        this.offer('upper', boundByDescent(descent.firstBound(), 'descent'));
        if (method === 'second-descent' && this.upper!.value > this.lower.value)
          this.offer('upper', boundByDescent(descent.secondBound(), method));
        if (this.upper!.value === this.lower.value) return;
      }
    }
  }

  /** Takes points from a search until there are as many as the rank can be. */
  private collect(points: Iterable<Point<Rational>>, wanted: number): void {
    let fruitless = 0;
    for (const P of points) {
      const before = this.found;
      this.basis.add(P);
      fruitless = this.found > before ? 0 : fruitless + 1;
      if (this.found >= Math.min(wanted, this.upper?.value ?? Infinity)) return;
      if (fruitless > PATIENCE * Math.sqrt(this.settings.work)) return;
    }
  }

  searchCubics(area: number, wanted: number, scope: 'curve' | 'class' = 'class'): void {
    const members = scope === 'class' ? this.isogenyClass() : [this.first];
    this.collect(searchCubics(members, area, this.settings.onProgress), wanted);
  }

  searchCoverings(search: CoveringSearch, wanted: number): void {
    const primes = this.hasTwoTorsion && this.primes();
    if (!primes) return;
    const generators = (): Point<Rational>[] => this.basis.generators;
    this.collect(
      searchCoverings(this.isogenyClass(), primes, generators, search, this.settings.onProgress),
      wanted,
    );
  }

  /** L′(E,1), if it shows that the rank is 1. */
  get derivative(): number | undefined {
    return this.term?.sign === -1 && isNonZero(this.term) ? this.term.value : undefined;
  }

  /** For a rank of 1 with no point yet. It needs L′(E,1) to every digit, in at most `terms` terms. */
  searchByHeight(steps: number, terms: number): void {
    const { conductor } = this.reduction();
    if (this.found > 0 || this.derivative === undefined) return;
    if (termsNeeded(conductor!, PLACES.all) > Math.min(terms, this.termLimit)) return;
    const { value } = this.leadingTerm(PLACES.all)!;
    this.collect(
      searchByHeight(this.isogenyClass(), this.primes()!, value, steps, this.settings.onProgress),
      1,
    );
  }
}
