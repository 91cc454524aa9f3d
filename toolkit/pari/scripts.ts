/** What we ask of PARI about the rank. Each script prints lines that begin with a keyword, as soon as it can. */
import type { EngineQuestion } from '../mordell-weil/engine.js';
import { Rational } from '../../algebra/integers/rational.js';

export interface Step {
  /** For progress, and for the note that time ran out. */
  readonly task: string;
  /** The part of the time limit within which it must end, counted from the start of the question. */
  readonly share: number;
  readonly script: (question: EngineQuestion) => string;
}

/** bnfcertify takes about 0.1 s at this discriminant, and its time grows faster than the square root. */
const CERTIFIED_DISCRIMINANT = 10n ** 11n;
/** The number of terms that a Heegner point takes grows like the square root of the conductor. */
const HEEGNER_CONDUCTOR = 10n ** 11n;
const EFFORT = 3;
const SATURATION_BOUND = 50;

/** A descent or a search that has not ended soon seldom ends at all, while a Heegner point only needs its time. */
const SOON = 1 / 5;

/** The one way by which values get into a script. */
const list = (values: readonly (bigint | Rational)[]): string => `[${values.map((x) => Rational.from(x))}]`;

const timesWork = (limit: bigint, work: number): bigint => limit * BigInt(Math.ceil(work)) ** 2n;

/** The whole script of a step. `found` takes in new points, and prints a saturated basis of all that are known. */
export const scriptOf = (step: Step, question: EngineQuestion): string => `
  print("version ", strjoin(version()[1..3], "."));
  E = ellinit(${list(question.curve)}); addprimes(${list(question.primes)});
  known = [${question.points.map(list)}]; most = ${question.upper === null ? 'oo' : BigInt(question.upper)};
  show(points) = print("points ", strjoin(concat(points), " "));
  found(points) = {
    my(before = #known);
    foreach(points, P, my(more = concat(known, [P]));
      if(!ellorder(E, P) && matdet(ellheightmatrix(E, more)) > 1e-9, known = more));
    if(#known > before, show(known); known = ellsaturation(E, known, ${SATURATION_BOUND}); show(known));
  }
  { iferr(${step.script(question)}; print("done"), failure, print("error ", errname(failure))); }`;

/**
 * The lower bound of ellrank assumes that Ш is finite, so only its points and its upper bound are used. That rests
 * on the class group of a cubic field, unless E has a point of order 2. It comes from bnfinit, which assumes the
 * generalised Riemann hypothesis until bnfcertify confirms it.
 */
export const DESCENT: Step = {
  task: 'a 2-descent',
  share: SOON,
  script: ({ work }) => `
    data = ellrankinit(E); result = ellrank(data, 0, known);
    print("upper ", result[2]);
    found(result[4]);
    limit = ${timesWork(CERTIFIED_DISCRIMINANT, work)};
    certain = (K -> poldegree(K.pol) < 3 || (abs(K.disc) < limit && bnfcertify(K)));
    if(iferr(vecmin(apply(certain, data[3])), failure, 0), print("certified"))`,
};

/** Without the tables, or past their end, this finds nothing, and that is no failure. */
const TABLES: Step = {
  task: "a look in Cremona's tables",
  share: SOON,
  script: () => 'found(iferr(ellgenerators(E), failure, []))',
};

/** A point may be far smaller on an isogenous curve. The time grows with the cube of the effort. */
const COVERINGS: Step = {
  task: 'a search on the 2-coverings',
  share: SOON,
  script: ({ work }) => `
    curves = ellisomat(E)[1]; data = [ellrankinit(ellinit(c[1])) | c <- curves];
    for(effort = 0, ${BigInt(Math.ceil(EFFORT * Math.cbrt(work)))}, for(i = 1, #curves,
      if(#known < most, found([ellisogenyapply(curves[i][3], P) | P <- ellrank(data[i], effort)[4]]))))`,
};

const HEEGNER: Step = {
  task: 'a Heegner point',
  share: 1,
  script: ({ work }) => `
    if(!#known && ellrootno(E) == -1 && ellglobalred(E)[1] < ${timesWork(HEEGNER_CONDUCTOR, work)},
      found([ellheegner(E)]))`,
};

/** The ways to find points, the quickest first. */
export const SEARCHES: readonly Step[] = [TABLES, COVERINGS, HEEGNER];
