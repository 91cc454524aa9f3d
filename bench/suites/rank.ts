/**
 * `rank` with no engine: a census of random curves from Cremona's tables, and its time beside PARI's.
 * RANK_CENSUS sets the number of curves. The suite fails on any false answer.
 */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Rank from '../../entries/rank.js';
import { temporaryBuild } from '../../scripts/compile.js';
import { randomCurves, type TableCurve } from '../support/cremona.js';
import { gp, hasPari } from '../support/pari.js';
import { figure, printHeader, printRow } from '../support/tables.js';
import { median, microsecondsEach } from '../support/timing.js';

const COUNT = Number(process.env.RANK_CENSUS ?? 300);
const SEED = 1;
/** PARI is timed on this many of them. */
const TIMED = 300;

interface Outcome {
  readonly known: TableCurve;
  readonly found: Rank.RankResult;
  readonly milliseconds: number;
}

const list = (points: readonly (readonly unknown[])[]): string =>
  `[${points.map((P) => `[${P.join()}]`).join()}]`;
const hasAllPoints = ({ known, found }: Outcome): boolean =>
  found.generators.length === known.generators.length;
const isProved = ({ found }: Outcome): boolean => found.rank.lower === found.rank.upper;

function isFalse({ known, found }: Outcome): boolean {
  const rank = known.generators.length;
  return (
    `${found.conductor}` !== known.conductor ||
    found.torsion.join() !== known.torsion.join() ||
    found.badPrimes.reduce((product, at) => product * at.tamagawa, 1) !== known.tamagawa ||
    Math.max(found.rank.lower, found.generators.length) > rank ||
    (found.rank.upper ?? Infinity) < rank
  );
}

/** By PARI, the index of our points in the tables' group. It is 0 if they are dependent, or not on the curve. */
const indices = (outcomes: readonly Outcome[]): number[] =>
  gp(`
    regulator(E, v) = if(vecmin(ellisoncurve(E, v)), matdet(ellheightmatrix(E, v)), 0);
    index(c, ours, theirs) = my(E = ellinit(c)); print(round(sqrt(abs(regulator(E, ours) / regulator(E, theirs)))));
    ${outcomes.map(({ known, found }) => `index([${known.curve.join()}], ${list(found.generators)}, ${list(known.generators)})`).join('\n')}
  `).map(Number);

function census(outcomes: readonly Outcome[]): void {
  const complete = outcomes.filter((outcome) => hasAllPoints(outcome) && outcome.known.generators.length > 0);
  const index = indices(complete);
  const wrong = [
    ...outcomes.filter(isFalse),
    ...complete.filter((_, i) => [2, 3, 5].some((p) => index[i] % p === 0)),
  ];
  if (wrong.length > 0)
    throw new Error(`false answers for ${wrong.map(({ known }) => known.label).join(', ')}`);

  printHeader(['rank', 'curves', 'rank proved', 'all points found', 'both']);
  for (const rank of new Set(outcomes.map(({ known }) => known.generators.length).sort())) {
    const rows = outcomes.filter(({ known }) => known.generators.length === rank);
    const proved = rows.filter(isProved);
    printRow([
      rank,
      ...[rows, proved, rows.filter(hasAllPoints), proved.filter(hasAllPoints)].map((r) => r.length),
    ]);
  }
  const bases = index.filter((k) => k === 1).length;
  console.log(
    `\nNo answer is false. Of ${complete.length} full sets of points, ${bases} generate the whole group.`,
  );
  const missed = outcomes.filter((outcome) => !hasAllPoints(outcome));
  console.log(`Points are missing for: ${missed.map(({ known }) => known.label).join(' ') || 'none'}\n`);
}

/** Processor milliseconds of a call on each curve. GP's clock is coarse, so a quick call is repeated. */
const pariTimes = (call: string, curves: readonly (readonly unknown[])[]): number[] =>
  gp(`
    time(c) = my(n = 0); gettime(); my(t = 0); while(t < 20, ${call}(ellinit(c)); n++; t += gettime()); printf("%.3f\\n", t / n);
    ${curves.map((curve) => `time([${curve.join()}])`).join('\n')}
  `).map(Number);

function timings(outcomes: readonly Outcome[]): void {
  const curves = outcomes.map(({ known }) => known.curve);
  printHeader([`on ${curves.length} of them, in one process`, 'median ms', 'mean ms', 'worst ms']);
  for (const [name, times] of [
    ['`rank`', outcomes.map(({ milliseconds }) => milliseconds)],
    ["PARI's `ellrank`", pariTimes('ellrank', curves)],
    ["PARI's `ellanalyticrank`", pariTimes('ellanalyticrank', curves)],
  ] as const) {
    const mean = times.reduce((a, b) => a + b) / times.length;
    printRow([name, ...[median(times), mean, Math.max(...times)].map(figure)]);
  }
}

const digits = (count: number, seed: bigint): string => `${seed ** BigInt(4 * count)}`.slice(0, count);

/** With the calls of PARI that end in seconds. */
const HARD: readonly (readonly [name: string, curve: readonly (number | string)[], ...calls: string[]])[] = [
  ['rank 0, conductor 10¹⁰', [0, 0, 1, -1, 4804], 'ellrank', 'ellanalyticrank'],
  ['rank 0, conductor 10¹²', [0, 0, 1, -1, 48001], 'ellrank'],
  ['y² = x³ + 877x', [877, 0], 'ellrank', 'ellanalyticrank'],
  ['10 digits, with a point of order 2', [0, digits(10, 3n), 0, digits(10, 7n), 0], 'ellrank'],
  ['100 digits', [digits(100, 3n), digits(100, 7n)]],
  ['1,000 digits', [digits(1000, 3n), digits(1000, 7n)]],
];

const USAGE =
  'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';

function wholeCommands(binary: string): void {
  printHeader(['whole command', 'rank', 'CPU s', 'peak MB', '`ellrank`, s', '`ellanalyticrank`, s']);
  for (const [name, curve, ...calls] of HARD) {
    const args = ['--import', USAGE, binary, 'rank', `[${curve.join()}]`, '--engine', 'builtin', '--json'];
    const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    const { rank, error } = JSON.parse(stdout) as Partial<Rank.RankResult> & { error?: { code: string } };
    const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stderr) as NodeJS.ResourceUsage;
    printRow([
      name,
      rank ? [...new Set([rank.lower, rank.upper ?? '∞'])].join(' to ') : error!.code,
      figure((userCPUTime + systemCPUTime) / 1e6),
      Math.round((maxRSS * 1024) / 1e6),
      ...['ellrank', 'ellanalyticrank'].map((call) =>
        hasPari && calls.includes(call) ? figure(pariTimes(call, [curve])[0] / 1000) : '',
      ),
    ]);
  }
}

export async function run(): Promise<void> {
  const { folder, binary, remove } = await temporaryBuild();
  try {
    if (hasPari) {
      const { rank } = (await import(
        pathToFileURL(join(folder, 'dist/entries/rank.js')).href
      )) as typeof Rank;
      const outcomes = randomCurves(COUNT, SEED).map((known) => {
        let found!: Rank.RankResult;
        const milliseconds = microsecondsEach([known.curve], (curve) => (found = rank(curve))) / 1000;
        return { known, found, milliseconds };
      });
      census(outcomes);
      timings(outcomes.slice(0, TIMED));
    } else console.log('The census needs PARI/GP and its package elldata.');
    console.log();
    wholeCommands(binary);
  } finally {
    remove();
  }
}
