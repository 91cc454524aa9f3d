/** Whole processes of the built package: start-up, single hard inputs, and --file on millions of small cubics. */
import { spawnSync } from 'node:child_process';
import { appendFileSync, closeSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { seededRandom } from '../../algebra/integers/random.js';
import { LIMITS } from '../../toolkit/text/limits.js';
import { temporaryBuild, type Build } from '../../scripts/compile.js';

const START_UP_RUNS = 21;
const MILLION = 1_000_000;

/** Prints what the process used, all threads together. */
const MEMORY_PROBE = `
import { isMainThread } from 'node:worker_threads';
if (isMainThread) process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())));`;

function timeNode(
  args: string[],
  stdout: number | 'ignore' = 'ignore',
): { milliseconds: number; stderr: string } {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, {
    stdio: ['ignore', stdout, 'pipe'],
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed: ${stderr}`);
  return { milliseconds: performance.now() - start, stderr };
}

function startUp({ folder, binary }: Build): void {
  const script = (name: string, code: string): string[] => {
    writeFileSync(join(folder, name), code);
    return [join(folder, name)];
  };
  const cases = Object.entries({
    'bare `node`': script('bare.js', ''),
    'import the package, and `invariants` of one cubic': script(
      'one.js',
      `import { invariants, model } from 'genus-one';
       if (invariants(model(3, [3, 4, 5, 0, 0, 0, 0, 0, 0, 0])).c6 !== 20995200n) process.exit(1);`,
    ),
    '`genus-one invariants` of one cubic': [binary, 'invariants', '3x^3 + 4y^3 + 5z^3'],
  });
  // Taking turns spreads any drift of the machine over all cases.
  const rounds = Array.from({ length: START_UP_RUNS }, () =>
    cases.map(([, args]) => timeNode(args).milliseconds),
  );
  const medians = cases.map(
    (_, i) => rounds.map((round) => round[i]).sort((a, b) => a - b)[START_UP_RUNS >> 1],
  );
  console.log(`| process (median of ${START_UP_RUNS}) | ms | added ms |\n|---|--:|--:|`);
  cases.forEach(([name], i) =>
    console.log(`| ${name} | ${medians[i].toFixed(0)} | ${(medians[i] - medians[0]).toFixed(0)} |`),
  );
}

function countLines(path: string): number {
  const [file, buffer] = [openSync(path, 'r'), Buffer.alloc(1 << 20)];
  let lines = 0;
  for (let size; (size = readSync(file, buffer)) > 0;) {
    for (let i = 0; i < size; i++) if (buffer[i] === 10) lines++;
  }
  closeSync(file);
  return lines;
}

const HESSE_QUINTIC = 'a*x1, b*x2, -b*x3, -a*x4, a*x3, b*x4, -b*x5, a*x5, b*x1, a*x2';

/** Texts on standard input, with the flags that they need. All but the first are past a limit. */
const HARD_INPUTS: readonly (readonly [name: string, text: string, ...flags: string[]])[] = [
  ['degree-5 Hesse model in a, b', HESSE_QUINTIC, '--parameters', 'a,b'],
  ['characters', '1'.repeat(50 * MILLION)],
  ['symbols', 'x+'.repeat(LIMITS.length / 2 - 1)],
  ['symbols, all digits and spaces', '1 '.repeat(LIMITS.length / 2 - 1)],
  ['nesting', `${'('.repeat(90_000)}x${')'.repeat(90_000)}`],
  ['names', Array.from({ length: 50_000 }, (_, i) => `x${i}`).join('+')],
  ['digits', `x^4 + ${'7'.repeat(LIMITS.length - 9)}`],
  ['digits, as a power', 'x^4 + (9^99999)^99999'],
  ['exponent', 'x^4 + 9^9^9^9'],
  ['degree', '(x + y + z)^1000000'],
  ['expansion, of a power', '(x + y + z + 1)^900'],
  ['expansion, mod p', '(x + y + z + 1)^900', '--mod', '2^521-1'],
  ['expansion, of many names', `(${Array.from({ length: 99 }, (_, i) => `x${i}`).join('+')})^9`],
  ['expansion, of large numbers', `x^4${' + 9^99999'.repeat(10_000)}`],
  ['expansion, of large fractions', `x^4${' + 3^90000/7^50000'.repeat(1000)}`],
  ['expansion, of denominators', Array.from({ length: 900 }, (_, i) => `1/(x + ${i}y + z)`).join('+')],
  ['expansion, of a long sum', `y^2 = x^4${'+x*x'.repeat(49_000)} + (x + y + 1)^900`],
];

function hardInputs({ binary }: Build): void {
  console.log('\n| `invariants`, with a 256 MB heap | ms | outcome |\n|---|--:|---|');
  HARD_INPUTS.forEach(([name, input, ...flags], i) => {
    const start = performance.now();
    const args = ['--max-old-space-size=256', binary, 'invariants', '-', '--json', ...flags];
    const { stdout } = spawnSync(process.execPath, args, { input, encoding: 'utf8' });
    const milliseconds = performance.now() - start;
    const { error } = JSON.parse(stdout) as { error?: { code: string; message: string } };
    if (error?.code !== (i === 0 ? undefined : 'LIMIT_EXCEEDED')) throw new Error(`${name}: ${stdout}`);
    console.log(`| ${name} | ${milliseconds.toFixed(0)} | ${error?.message ?? 'answered'} |`);
  });
}

const MONOMIALS = 'x^3 x^2*y x^2*z x*y^2 x*y*z x*z^2 y^3 y^2*z y*z^2 z^3'.split(' ');

const SPELLINGS = {
  lists: (coefficients: number[]): string => coefficients.join(' '),
  polynomials: (coefficients: number[]): string =>
    coefficients
      .flatMap((c, i) => (c === 0 ? [] : [`${c}*${MONOMIALS[i]}`.replace(/^(-?)1\*/, '$1')]))
      .join(' + ')
      .replaceAll('+ -', '- '),
};

function files({ folder, binary }: Build): void {
  const [output, probe] = ['results.txt', 'probe.js'].map((name) => join(folder, name));
  writeFileSync(probe, MEMORY_PROBE);
  const random = seededRandom(1);
  console.log(
    '\n| one-digit cubics | as | `invariants --file` with | s | CPU s | peak MB |\n|--:|---|---|--:|--:|--:|',
  );
  for (const [spelling, spell] of Object.entries(SPELLINGS)) {
    const input = join(folder, `${spelling}.txt`);
    const cubic = (): string => `${spell(MONOMIALS.map(() => random.below(19) - 9))}\n`;
    let written = 0;
    for (const [count, flags] of [
      [MILLION, '--jobs 1'],
      [MILLION, '--json --jobs 1'],
      [MILLION, '--json --jobs 2'],
      [10 * MILLION, spelling === 'lists' ? '--json --jobs 1' : '--json --jobs 2'],
    ] as const) {
      for (; written < count; written += 10_000)
        appendFileSync(input, Array.from({ length: 10_000 }, cubic).join(''));
      const results = openSync(output, 'w');
      const args = ['--import', pathToFileURL(probe).href, binary, 'invariants', '--file', input];
      const { milliseconds, stderr } = timeNode([...args, ...flags.split(' ')], results);
      closeSync(results);
      if (countLines(output) !== count) throw new Error(`${flags} did not answer every line`);
      const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stderr) as NodeJS.ResourceUsage;
      const seconds = [milliseconds / 1000, (userCPUTime + systemCPUTime) / MILLION].map((s) => s.toFixed(1));
      const megabytes = ((maxRSS * 1024) / MILLION).toFixed(0);
      console.log(
        `| ${[count.toLocaleString('en'), spelling, `\`${flags}\``, ...seconds, megabytes].join(' | ')} |`,
      );
    }
    rmSync(input);
  }
}

export async function run(): Promise<void> {
  const build = await temporaryBuild();
  try {
    startUp(build);
    hardInputs(build);
    files(build);
  } finally {
    build.remove();
  }
}
