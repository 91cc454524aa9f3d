/**
 * `findPoints` in the built package, beside PARI's `hyperellratpoints` in degree 2. Each case has a new process,
 * so the time of a first call takes in V8's warming up. ONLY=quartics, lattices or integral runs one table.
 */
import { spawnSync } from 'node:child_process';
import { abs } from '../../algebra/integers/integer.js';
import { seededRandom } from '../../algebra/integers/random.js';
import { primesUpTo } from '../../algebra/integers/primes.js';
import { range } from '../../algebra/lists.js';
import { embed } from '../../entries/maps.js';
import { temporaryBuild } from '../../scripts/compile.js';
import { SHAPES, type Degree } from '../../runtime/models/degrees.js';
import { gp, hasPari } from '../support/pari.js';
import { figure, printHeader, printRow, ratio } from '../support/tables.js';
import { median } from '../support/timing.js';

interface Job {
  /** Text, or a degree and coefficients. */
  readonly curve: string | readonly [Degree, string[]];
  readonly bound: number;
  readonly integral?: boolean;
  readonly plain?: boolean;
  readonly calls?: number;
}

interface Measure {
  /** The milliseconds of each call. */
  readonly times: number[];
  readonly megabytes: number;
  readonly count: number;
}

/** The time is elapsed time, or processor time if other work made that less. */
const SCRIPT = `
import { model } from 'genus-one';
import { findPoints } from 'genus-one/maps';
const { curve, plain, calls = 1, ...options } = JSON.parse(process.argv[1]);
if (plain) delete globalThis.WebAssembly;
let count;
const times = Array.from({ length: calls }, () => {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  count = findPoints(typeof curve === 'string' ? curve : model(...curve), options).points.length;
  const { user, system } = process.cpuUsage(usage);
  return Math.min(performance.now() - start, (user + system) / 1000);
});
console.log(JSON.stringify({ times, megabytes: process.resourceUsage().maxRSS / 1024, count }));`;

function measureIn(cwd: string, job: Job): Measure {
  const args = ['--input-type=module', '--eval', SCRIPT, JSON.stringify(job)];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout) as Measure;
}

type Measurer = (job: Job) => Measure;

const random = seededRandom(16);
const dense = (degree: Degree, digits: number): bigint[] =>
  range(SHAPES[degree].length).map(() => random.signed(10n ** BigInt(digits)));
const positiveQuartic = (digits: number): bigint[] => dense(2, digits).map(abs);
const primorial = (limit: number): bigint => primesUpTo(limit).reduce((n, p) => n * BigInt(p), 1n);

const QUARTICS: Record<string, readonly (number | bigint)[]> = {
  'x⁴ + x + 1': [1, 0, 0, 1, 1],
  '2x⁴ − 34, with no points (Lind and Reichardt)': [2, 0, 0, 0, -34],
  '3x⁴ + 5x³ − 7x + 11': [3, 5, 0, -7, 11],
  '−x⁴ + 3x² + 5x + 7, on one interval': [-1, 0, 3, 5, 7],
  '−5x⁴ + 11x³ + 20x² − 41x − 19, on two short ones': [-5, 11, 20, -41, -19],
  '−18x⁴ + 116x³ + 48x² − 12x + 30': [-18, 116, 48, -12, 30],
  '4x³ − 28x + 25, of rank 3': [0, 4, 0, -28, 25],
  'x⁴ + 14x³ + 115x² − 50x + 144': [1, 14, 115, -50, 144],
  '−x⁴ − x² − 3, with no real points': [-1, 0, -1, 0, -3],
  '3x⁴ + 4x² + 3, with no 2-adic points': [3, 0, 4, 0, 3],
  'bad at each prime to 100': [1n, 0n, 0n, 2n * primorial(100), -3n * primorial(100)],
  'random, 10 digits': positiveQuartic(10),
  'random, 100 digits': positiveQuartic(100),
  'random, 100 digits, with a point at ∞': positiveQuartic(100).with(0, 10n ** 100n),
};
const QUARTIC_BOUND = 100_000;
const LATER_CALLS = 5;

/** PARI's time, after a check that it finds as many points. It leaves out those at infinity. */
function pariMilliseconds(quartic: readonly (number | bigint)[], count: number): number {
  const [found, time] = gp(`
    f = Pol([${quartic}]); gettime(); n = #hyperellratpoints(f, ${QUARTIC_BOUND}); t = gettime();
    print(n + if(${quartic[0]}, 2 * issquare(${quartic[0]}), 1)); print(t)`).map(Number);
  if (found !== count) throw new Error(`PARI finds ${found} points, not ${count}`);
  return time;
}

function quartics(measure: Measurer): void {
  console.log(
    `Quartics to height ${figure(QUARTIC_BOUND)}, in ms. "Later" is the median of the next ${LATER_CALLS} calls, and "plain" is a first call with no WebAssembly. Ratios are PARI's time over ours.\n`,
  );
  printHeader(['y² =', 'points', 'first call', 'later', 'plain', 'PARI', 'ratio, first', 'ratio, later']);
  for (const [name, quartic] of Object.entries(QUARTICS)) {
    const job: Job = { curve: [2, quartic.map(String)], bound: QUARTIC_BOUND };
    const [{ times, count }, plain] = [
      measure({ ...job, calls: 1 + LATER_CALLS }),
      measure({ ...job, plain: true }),
    ];
    if (plain.count !== count) throw new Error(`the kernels disagree on ${name}`);
    const ours = [times[0], median(times.slice(1))];
    const pari = hasPari ? pariMilliseconds(quartic, count) : undefined;
    const ratios = ours.map((time) => (pari ? ratio(pari / time) : ''));
    printRow([name, count, ...[...ours, plain.times[0]].map(figure), pari ?? '', ...ratios]);
  }
}

const LATTICE_BOUNDS = [
  [3, 1e5],
  [4, 1e7],
  [5, 1e8],
] as const;

function lattices(measure: Measurer): void {
  printHeader(['degree', 'bound', 'model', 'points', 'ms', 'MB']);
  for (const [degree, bound] of LATTICE_BOUNDS) {
    const models = {
      'random, 1 digit': dense(degree, 1),
      'random, 1,000 digits': dense(degree, 1000),
      'rank 3 (5077a1)': embed(degree, [0, 0, 1, -7, 6], [2, 0]).coefficients,
      'rank 6': embed(degree, [1, 1, 0, -2582, 48720], []).coefficients,
    };
    for (const [name, coefficients] of Object.entries(models)) {
      const { count, times, megabytes } = measure({
        curve: [degree, coefficients.map(String)],
        bound,
      });
      printRow([degree, bound.toExponential(), name, count, figure(times[0]), figure(megabytes)]);
    }
  }
}

const INTEGRAL_CURVES = [
  'y^2 = x^3 + 17',
  'y^2 = 2x^4 - 1',
  'x^3 + y^3 = 1729',
  'y^2 = 2x^2 - 1, z^2 = 3x^2 - 2',
];
const INTEGRAL_BOUNDS = [1e8, 1e9, 1e10];

function integral(measure: Measurer): void {
  printHeader([
    'integer solutions of',
    'found',
    ...INTEGRAL_BOUNDS.map((b) => `to ${b.toExponential()}, ms`),
  ]);
  for (const curve of INTEGRAL_CURVES) {
    const runs = INTEGRAL_BOUNDS.map((bound) => measure({ curve, bound, integral: true }));
    printRow([curve, runs.at(-1)!.count, ...runs.map(({ times }) => figure(times[0]))]);
  }
}

export async function run(): Promise<void> {
  const { folder, remove } = await temporaryBuild();
  try {
    for (const [name, table] of Object.entries({ quartics, lattices, integral })) {
      if ((process.env.ONLY ?? name) !== name) continue;
      table((job) => measureIn(folder, job));
      console.log();
    }
  } finally {
    remove();
  }
}
