/**
 * The CPU seconds of every command, as a whole process, on dense input with 10, 100 and 1,000 digits. Each should
 * answer, or refuse and name a limit, within the time limit. GROWTH=solve,rank chooses commands, and GROWTH_SECONDS
 * sets the limit. It needs a POSIX shell, which enforces the limit and counts the time of `gp` too.
 */
import { spawnSync } from 'node:child_process';
import { isPrime } from '../../algebra/integers/primes.js';
import { seededRandom } from '../../algebra/integers/random.js';
import { buildMatrix } from '../../algebra/linear/matrix.js';
import { range } from '../../algebra/lists.js';
import { COMMANDS } from '../../apps/cli/registry.js';
import { DEGREES, SHAPES, type Degree } from '../../runtime/models/degrees.js';
import { model } from '../../runtime/models/model.js';
import { transform, transformation } from '../../runtime/models/transformation.js';
import { temporaryBuild } from '../../scripts/compile.js';
import { printHeader, printRow } from '../support/tables.js';
import { putThroughPoint } from '../support/through-point.js';

const DIGITS = [10, 100, 1000];
const SECONDS = Number(process.env.GROWTH_SECONDS ?? 15);

/** The words of a command line. */
interface Input {
  readonly n: string;
  /** A model with a point that is (1 : 0 : … : 0), but for y in degree 2; and an equivalent model. */
  readonly model: string;
  readonly point: string;
  readonly moved: string;
  /** A curve [a4, a6] with a point. */
  readonly curve: string;
  readonly curvePoint: string;
  readonly pair: string;
  /** A prime with the roots of unity that every degree needs. */
  prime(): string;
}

const primes = new Map<number, bigint>();

function primeWith(digits: number): bigint {
  let p = primes.get(digits) ?? 10n ** BigInt(digits - 1) + 81n;
  while (!isPrime(p)) p += 120n;
  primes.set(digits, p);
  return p;
}

function inputOf(n: Degree, digits: number): Input {
  const random = seededRandom(1000 * n + digits);
  const long = (share = 1): bigint => {
    const least = 10n ** BigInt(Math.ceil(share * digits) - 1);
    return (random.below(2) ? 1n : -1n) * (least + random.bigBelow(9n * least));
  };
  const coefficients = range(SHAPES[n].length).map(() => long());
  const [u, v] = buildMatrix(2, 5, () => long(1 / 2));
  const point = putThroughPoint(n, coefficients, u, v);
  const shear = transformation(n, { B: buildMatrix(n, n, (i, j) => (i < j ? i + j : Number(i === j))) });
  const [x, y, a4] = [long(1 / 3), long(1 / 2), long(2 / 3)];
  return {
    n: `${n}`,
    model: `[${coefficients}]`,
    point: `${point}`,
    moved: `[${transform(shear, model(n, coefficients)).coefficients}]`,
    curve: `[${a4},${y * y - x ** 3n - a4 * x}]`,
    curvePoint: `${x},${y}`,
    pair: `${long()},${long()}`,
    prime: () => `${primeWith(digits)}`,
  };
}

interface Job {
  /** The command, and any option that makes it another job. */
  readonly name: string;
  readonly degrees?: readonly Degree[];
  /** `printed` runs another command, whose time does not count. */
  words(input: Input, printed: (words: readonly string[]) => string): string[];
}

const onModel = (name: string, degrees?: readonly Degree[]): Job => ({
  name,
  degrees,
  words: ({ model }) => [model],
});

const JOBS: readonly Job[] = [
  ...['solve', 'points --bound 1000', 'rank', 'jacobian', 'soluble', 'plot', 'plot --pencil'].map((name) =>
    onModel(name),
  ),
  ...['invariants', 'hessian', 'contravariants', 'minimise', 'reduce', 'theta'].map((name) => onModel(name)),
  onModel('indirect-covariants', [5]),
  { name: 'weierstrass', words: ({ model, point }) => [model, '--point', point] },
  { name: 'cover', words: ({ model, point }) => [model, '--point', point] },
  { name: 'equivalent', words: ({ model, moved }) => [model, moved] },
  { name: 'embed', words: ({ n, curve, curvePoint }) => [n, curve, curvePoint] },
  { name: 'sha', words: ({ n, curve }) => [n, curve] },
  { name: 'visible', words: ({ n, curve, curvePoint }) => [n, curve, curve, '--point', curvePoint] },
  { name: 'congruent', words: ({ n, curve }) => [n, curve, curve] },
  { name: 'family', words: ({ n, curve }) => [n, curve] },
  { name: 'pencil --at', words: ({ model, pair }) => [pair, model] },
  { name: 'pencil --jacobian', words: ({ model, curve }) => [curve, model] },
  { name: 'hesse', words: ({ n, pair }) => [n, '--invariants', pair] },
  { name: 'theta --mod', words: ({ model, prime }) => [prime(), model] },
  { name: 'heisenberg --mod', words: ({ n, prime }) => [prime(), n] },
  {
    name: 'from-theta',
    words({ n, prime }, printed) {
      const { sigma, tau } = JSON.parse(printed(['heisenberg', n, '--mod', prime(), '--json'])) as Record<
        string,
        unknown
      >;
      return [JSON.stringify({ mod: prime(), translations: [{ matrix: sigma }, { matrix: tau }] })];
    },
  },
];

/** These take no number that could grow. */
const WITHOUT_INPUT = ['formula', 'playground'];

const commandOf = ({ name }: Job): string => name.split(' ')[0];

/** `times` prints the user and system time of the shell, and then of its children, as 1m2.5s. */
const TIMED = 'ulimit -t "$0"; "$@" >/dev/null; status=$?; times; exit $status';

function measure(binary: string, words: readonly string[]): { cell: string; message?: string } {
  const { status, stdout, stderr } = spawnSync(
    'sh',
    ['-c', TIMED, `${SECONDS}`, process.execPath, binary, ...words],
    { encoding: 'utf8' },
  );
  const times = [...stdout.matchAll(/(\d+)m([\d.]+)s/g)].map(
    ([, minutes, seconds]) => 60 * Number(minutes) + Number(seconds),
  );
  const seconds = times[2] + times[3];
  if (status === null || status > 128 || seconds > SECONDS) return { cell: `**over ${SECONDS}**` };
  if (status === 0) return { cell: seconds.toFixed(1) };
  const message = stderr.trim().split('\n').at(-1)!.slice(0, 200);
  return { cell: `${seconds.toFixed(1)} (${/limit/.test(message) ? 'refused' : 'error'})`, message };
}

export async function run(): Promise<void> {
  const untimed = Object.keys(COMMANDS).filter(
    (name) => ![...JOBS.map(commandOf), ...WITHOUT_INPUT].includes(name),
  );
  if (untimed.length > 0) throw new Error(`there is no input for ${untimed.join(', ')}`);
  const chosen = process.env.GROWTH?.split(',') ?? JOBS.map(commandOf);
  const unknown = chosen.filter((name) => !JOBS.map(commandOf).includes(name));
  if (unknown.length > 0) throw new Error(`GROWTH names no command that is timed: ${unknown.join(', ')}`);

  const { binary, remove } = await temporaryBuild();
  process.on('exit', remove);
  const printed = (words: readonly string[]): string =>
    spawnSync(process.execPath, [binary, ...words], { encoding: 'utf8' }).stdout;
  const messages = new Set<string>();
  printHeader(['command', 'degree', ...DIGITS.map((digits) => `${digits} digits`)]);
  for (const job of JOBS.filter((job) => chosen.includes(commandOf(job)))) {
    for (const n of job.degrees ?? DEGREES) {
      const cells = DIGITS.map((digits) => {
        const { cell, message } = measure(binary, [
          ...job.name.split(' '),
          ...job.words(inputOf(n, digits), printed),
        ]);
        if (message) messages.add(`- ${job.name}: ${message}`);
        return cell;
      });
      printRow([job.name, n, ...cells]);
    }
  }
  console.log(['', ...messages].join('\n'));
}
