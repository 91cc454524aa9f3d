/** Whole processes of the built package: start-up, and --file on millions of small cubics. */
import { spawnSync } from 'node:child_process';
import { appendFileSync, closeSync, openSync, readSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { seededRandom } from '../../runtime/algebra/random.js';
import { temporaryBuild, type Build } from '../../scripts/compile.js';

const START_UP_RUNS = 21;
const MILLION = 1_000_000;

/** Prints the peak resident memory of the process, all threads together, in KiB. */
const MEMORY_PROBE = `
import { isMainThread } from 'node:worker_threads';
if (isMainThread) process.on('exit', () => console.error(process.resourceUsage().maxRSS));`;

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

function files({ folder, binary }: Build): void {
  const [input, output, probe] = ['cubics.txt', 'results.txt', 'probe.js'].map((name) => join(folder, name));
  writeFileSync(probe, MEMORY_PROBE);
  const random = seededRandom(1);
  const cubic = (): string => `${Array.from({ length: 10 }, () => random.below(19) - 9).join(' ')}\n`;
  console.log('\n| one-digit cubics | `invariants --file` with | s | peak MB |\n|--:|---|--:|--:|');
  let written = 0;
  for (const [count, flags] of [
    [MILLION, '--jobs 1'],
    [MILLION, '--json --jobs 1'],
    [MILLION, '--json --jobs 2'],
    [10 * MILLION, '--json --jobs 1'],
    [10 * MILLION, '--json --jobs 2'],
  ] as const) {
    for (; written < count; written += 10_000)
      appendFileSync(input, Array.from({ length: 10_000 }, cubic).join(''));
    const results = openSync(output, 'w');
    const args = [
      '--import',
      pathToFileURL(probe).href,
      binary,
      'invariants',
      '--file',
      input,
      ...flags.split(' '),
    ];
    const { milliseconds, stderr } = timeNode(args, results);
    closeSync(results);
    if (countLines(output) !== count) throw new Error(`${flags} did not answer every line`);
    const megabytes = (Number(stderr) * 1024) / MILLION;
    console.log(
      `| ${count.toLocaleString('en')} | \`${flags}\` | ${(milliseconds / 1000).toFixed(1)} | ${megabytes.toFixed(0)} |`,
    );
  }
}

export async function run(): Promise<void> {
  const build = await temporaryBuild();
  try {
    startUp(build);
    files(build);
  } finally {
    build.remove();
  }
}
