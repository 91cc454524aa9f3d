import { GenusOneError, quote } from '../../algebra/errors.js';
import { Rational } from '../../algebra/integers/rational.js';
import { range } from '../../algebra/lists.js';
import { readFlag } from '../../algebra/options.js';
import type { Progress } from '../../algebra/progress.js';
import type { Point } from '../../runtime/elliptic/curve.js';
import type { Engine, EngineAnswer, EngineBound, EngineQuestion } from '../mordell-weil/engine.js';
import { findGp, INSTALL_GP, runGp, type GpRun } from './gp.js';
import { DESCENT, scriptOf, SEARCHES, type Step } from './scripts.js';

export interface PariOptions {
  /**
   * The time limit on each question, which the option `work` of the caller multiplies. By default 30.
   * All but a Heegner point must be done in a fifth of it.
   */
  readonly seconds?: number;
  /** Whether to ask PARI before the long built-in searches, and not after them. */
  readonly first?: boolean;
}

const DEFAULT_SECONDS = 30;
/** Timers do not go much further. */
const MAX_SECONDS = 2_000_000;

/** What follows the keyword, on each line that has it and is otherwise as `pattern` says. */
const valuesOf = ({ lines }: GpRun, keyword: string, pattern = /^/): string[][] =>
  lines
    .filter(([first, ...rest]) => first === keyword && pattern.test(rest.join(' ')))
    .map((line) => line.slice(1));

/** Each list of points takes in those before it. */
function lastBasis(run: GpRun): Point<Rational>[] | undefined {
  const isNumber = (word: string): boolean => /^-?\d+(?:\/[1-9]\d*)?$/.test(word);
  const coordinates = valuesOf(run, 'points')
    .findLast((words) => words.length % 2 === 0 && words.every(isNumber))
    ?.map(Rational.from);
  return (
    coordinates && range(coordinates.length / 2).map((i) => [coordinates[2 * i], coordinates[2 * i + 1]])
  );
}

function upperBoundOf(run: GpRun): EngineBound | undefined {
  const [line] = valuesOf(run, 'upper', /^\d{1,3}$/);
  return (
    line && {
      value: Number(line[0]),
      reason: 'a 2-descent with the Cassels pairing (ellrank) leaves room for no more',
      conditions: valuesOf(run, 'certified').length > 0 ? [] : ['the generalised Riemann hypothesis'],
    }
  );
}

function failureOf(run: GpRun, { task }: Step, seconds: number): string | undefined {
  if (run.timedOut)
    return `PARI/GP reached its time limit of ${Number(seconds.toPrecision(3))} s during ${task}.`;
  if (valuesOf(run, 'done').length > 0) return undefined;
  const [error] = valuesOf(run, 'error', /^\w+$/).flat();
  if (error === 'e_NOTFUNC') return 'This PARI/GP is too old: install version 2.15 or later.';
  if (error === 'e_STACK' || error === 'e_MEM') return `PARI/GP ran out of memory during ${task}.`;
  return `PARI/GP failed during ${task}${error ? `, with the error ${error}` : ''}.`;
}

class PariEngine implements Engine {
  /** It gains the version when gp first runs. */
  name = 'PARI/GP';

  constructor(
    private readonly gp: string,
    private readonly seconds: number,
    readonly first: boolean,
  ) {}

  rank(question: EngineQuestion, onProgress: Progress): EngineAnswer {
    const seconds = Math.min(this.seconds * question.work, MAX_SECONDS);
    const start = performance.now();
    const notes = new Set<string>();
    let known = question;
    let upper: EngineBound | undefined;
    for (const step of [...(question.lower === question.upper ? [] : [DESCENT]), ...SEARCHES]) {
      const wanted = question.needsPoints ? known.points.length : Math.max(known.lower, known.points.length);
      if (wanted === known.upper) break;
      const allowed = seconds * step.share;
      onProgress(`asking PARI/GP for ${step.task}`);
      const run = runGp(this.gp, scriptOf(step, known), allowed - (performance.now() - start) / 1000);
      for (const [version] of valuesOf(run, 'version', /^[\d.]+$/)) this.name = `PARI/GP ${version}`;
      upper ??= upperBoundOf(run);
      known = { ...known, points: lastBasis(run) ?? known.points, upper: least(known.upper, upper?.value) };
      const failure = failureOf(run, step, allowed);
      if (failure) notes.add(failure);
      // Every later step repeats a part of the descent.
      if (run.timedOut && step === DESCENT) break;
    }
    return { upper, points: known.points, notes: [...notes] };
  }
}

const least = (a: number | null, b: number | undefined): number | null =>
  b === undefined ? a : Math.min(a ?? b, b);

/** Whether gp is on the PATH. */
export const hasPari = (): boolean => findGp() !== undefined;

/**
 * An engine that asks PARI/GP for a general 2-descent and for large points. It runs gp as a subprocess and waits.
 * @example solve('x^3 + y^3 = 382', { engine: pariEngine() })
 * @throws NOT_INSTALLED if gp is not on the PATH; INVALID_ARGUMENT for bad options.
 */
export function pariEngine(options: PariOptions = {}): Engine {
  const first = readFlag(options, 'first', ['seconds']);
  const { seconds = DEFAULT_SECONDS } = options;
  if (typeof seconds !== 'number' || !(seconds > 0)) {
    throw new GenusOneError(
      'INVALID_ARGUMENT',
      `the option seconds is a positive number, not ${quote(seconds)}`,
    );
  }
  const gp = findGp();
  if (!gp) throw new GenusOneError('NOT_INSTALLED', `the engine pari needs the program gp; ${INSTALL_GP}`);
  return new PariEngine(gp, seconds, first);
}
