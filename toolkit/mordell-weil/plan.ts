/** The order in which the methods are tried, and how much each may do. */
import { consult } from './consult.js';
import { PLACES, type Investigation } from './investigation.js';

/** `bounds`: until the bounds meet. A number: until there are that many generators, or all of them. */
export type Goal = 'bounds' | number;

export type Step = (known: Investigation, goal: Goal) => void;

/** An L-series with this many terms takes about as long as a short search. */
const SHORT_SERIES = 100_000;

const wanted = (goal: Goal): number => (goal === 'bounds' ? Infinity : goal);

/** A limit that shrinks with the caller's work, but does not grow: a later step takes up what is added. */
const short = (known: Investigation, amount: number): number => amount * Math.min(1, known.settings.work);
const long = (known: Investigation, amount: number): number => amount * known.settings.work;

const isSettled = ({ lower, upper }: Investigation): boolean => lower.value === upper?.value;

export const isReached = (known: Investigation, goal: Goal): boolean =>
  goal === 'bounds' ? isSettled(known) : known.found >= Math.min(goal, known.upper?.value ?? Infinity);

/** Whether a long search is worth the default work. Parity proves nothing, but it says when to give up. */
function mayHaveMore(known: Investigation): boolean {
  if (known.upper || known.found < 2 || known.settings.work > 1) return true;
  const term = known.leadingTerm(PLACES.first, SHORT_SERIES);
  return term?.sign !== (known.found % 2 === 0 ? 1 : -1);
}

const unlessSettled =
  (step: Step): Step =>
  (known, goal) =>
    isSettled(known) || step(known, goal);

/** A few milliseconds, with no L-series. */
export const QUICK_STEPS: readonly Step[] = [
  (known, goal) => known.searchCubics(1e4, wanted(goal), 'curve'),
  (known) => known.descend('descent'),
  (known, goal) =>
    known.searchCoverings({ descent: 'first', quartics: 8, area: short(known, 1e6) }, wanted(goal)),
  (known, goal) => known.searchCubics(short(known, 4e7), wanted(goal)),
];

const [glance, firstDescent, ...quickSearches] = QUICK_STEPS;

/** Up to about a tenth of a second. */
export const SHORT_STEPS: readonly Step[] = [
  glance,
  firstDescent,
  unlessSettled((known) => known.sumSeries(SHORT_SERIES / 10)),
  ...quickSearches,
  unlessSettled((known) => known.descend('second-descent')),
  (known) => known.sumSeries(SHORT_SERIES),
  (known) => known.searchByHeight(short(known, 3e4), 2 * SHORT_SERIES),
  (known, goal) =>
    known.searchCoverings({ descent: 'second', quartics: 32, area: short(known, 4e9) }, wanted(goal)),
  (known, goal) => known.searchCubics(short(known, 2e9), wanted(goal)),
];

export const STEPS: readonly Step[] = [
  ...SHORT_STEPS,
  (known, goal) => known.settings.engine?.first && consult(known, goal !== 'bounds'),
  unlessSettled((known) => known.sumSeries(Infinity)),
  (known, goal) =>
    known.searchCoverings(
      { descent: 'second', quartics: 64 * Math.sqrt(known.settings.work), area: long(known, 2e11) },
      wanted(goal),
    ),
  (known) => known.found === 0 && known.sumSeries(Infinity),
  (known) => known.searchByHeight(long(known, 5e6), Infinity),
  (known, goal) => mayHaveMore(known) && known.searchCubics(long(known, 5e10), wanted(goal)),
  (known, goal) => known.settings.engine && !known.settings.engine.first && consult(known, goal !== 'bounds'),
];
