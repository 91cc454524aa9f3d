/** Whole `solve` commands on the equations of test/vectors/solve.jsonl, each in its own process. */
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { hasPari } from '../../entries/pari.js';
import { temporaryBuild } from '../../scripts/compile.js';
import { figure, printHeader, printRow } from '../support/tables.js';
import { median } from '../support/timing.js';

interface Case {
  readonly input: string;
  readonly verdict: string;
  readonly hard?: boolean;
  readonly flags?: readonly string[];
}

interface Measurement {
  readonly isDecided: boolean;
  readonly seconds: number;
  readonly cpu: number;
  readonly megabytes: number;
}

const PROBE = `process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())));`;

const positive = (n: number): Case => ({
  input: `a/(b+c) + b/(a+c) + c/(a+b) = ${n}`,
  verdict: 'infinite',
  flags: ['--positive'],
});

export async function run(): Promise<void> {
  const { folder, binary, remove } = await temporaryBuild();
  process.on('exit', remove);
  const probe = join(folder, 'probe.js');
  writeFileSync(probe, PROBE);

  function measure({ input, verdict, hard, flags = [] }: Case, engine: string): Measurement {
    const words = [binary, 'solve', input, '--json', '--engine', engine, ...flags];
    const start = performance.now();
    const { stdout, stderr } = spawnSync(
      process.execPath,
      ['--import', pathToFileURL(probe).href, ...words],
      {
        encoding: 'utf8',
        maxBuffer: 1 << 26,
      },
    );
    const seconds = (performance.now() - start) / 1000;
    const answer = JSON.parse(stdout) as { verdict?: string; points: unknown[] };
    const isDecided = answer.verdict === verdict && (verdict !== 'infinite' || answer.points.length > 0);
    if (!isDecided && !(hard && answer.verdict === 'undecided')) throw new Error(`${input}: ${stdout}`);
    const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stderr) as NodeJS.ResourceUsage;
    return { isDecided, seconds, cpu: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
  }

  function row(name: string, cases: readonly Case[], engine: string): void {
    const runs = cases.map((item) => measure(item, engine));
    const column = (key: 'seconds' | 'cpu' | 'megabytes'): number[] => runs.map((result) => result[key]);
    printRow([
      name,
      engine,
      `${runs.filter(({ isDecided }) => isDecided).length} of ${runs.length}`,
      ...[column('seconds'), column('cpu')].flatMap((times) =>
        [median(times), Math.max(...times)].map(figure),
      ),
      figure(Math.max(...column('megabytes'))),
    ]);
  }

  const vectors = readFileSync(new URL('../../test/vectors/solve.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Case);
  const times = ['median s', 'worst s', 'median CPU s', 'worst CPU s'];
  printHeader(['equations', 'engine', 'decided', ...times, 'most MB']);
  row('solve.jsonl', vectors, 'builtin');
  const hard = vectors.filter((item) => item.hard);
  if (hasPari()) row('its hard lines', hard, 'auto');
  for (const n of [4, 28]) row(`a positive solution of a/(b+c) + … = ${n}`, [positive(n)], 'builtin');
  console.log('\nCPU time and memory are those of Node, without gp.');
}
