/** Whole commands of the built package, each in its own process. */
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { temporaryBuild } from '../../scripts/compile.js';
import { figure } from './tables.js';
import { median } from './timing.js';

const { folder, binary, remove } = await temporaryBuild();
process.on('exit', remove);
const probe = join(folder, 'probe.js');
writeFileSync(probe, `process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())));`);

export interface Run<Answer> {
  readonly answer: Answer;
  readonly seconds: number;
  /** The peak memory of Node, without that of any gp that it starts. */
  readonly megabytes: number;
}

/** Runs a command with --json. @throws if it fails. */
export function runCommand<Answer>(words: readonly string[]): Run<Answer> {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', pathToFileURL(probe).href, binary, ...words, '--json'],
    { encoding: 'utf8', maxBuffer: 1 << 26 },
  );
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`genus-one ${words.join(' ')} failed: ${stdout}${stderr}`);
  const { maxRSS } = JSON.parse(stderr.trim().split('\n').at(-1)!) as NodeJS.ResourceUsage;
  return { answer: JSON.parse(stdout) as Answer, seconds, megabytes: maxRSS / 1024 };
}

export const COST_TITLES = ['median s', 'worst s', 'most MB'];

export function costsOf(runs: readonly Run<unknown>[]): string[] {
  const seconds = runs.map((run) => run.seconds);
  return [median(seconds), Math.max(...seconds), Math.max(...runs.map((run) => run.megabytes))].map(figure);
}
