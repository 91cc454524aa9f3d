/** Runs PARI/GP as a subprocess. Our scripts are fixed text and numbers; nothing that a user typed is in them. */
import type * as ChildProcess from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, isAbsolute, join } from 'node:path';

export const INSTALL_GP =
  'install PARI/GP so that gp is on the PATH (on Debian or Ubuntu: apt install pari-gp)';

const WINDOWS = process.platform === 'win32';

/** -f skips the user's start-up file, and `secure` forbids system calls. */
const FLAGS = [
  '-q',
  '-f',
  ...['secure=1', 'nbthreads=1', 'parisizemax=1G', 'debugmem=0'].flatMap((d) => ['-D', d]),
];

/**
 * A process outlives a parent that is killed, so a shell stands guard. Descriptor 3 is a socket whose other end
 * only we hold: reading it returns when we are gone, however that came about. On Windows, Node itself ties its
 * children to its own life.
 */
const GUARD = `
exec 4<&0
"$@" <&4 3<&- & gp=$!
{ read -r nothing <&3; kill -9 $gp; } >/dev/null 2>&1 & guard=$!
trap 'kill -9 $gp' HUP INT TERM
wait $gp
kill -9 $guard
wait`;

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The path of gp, if it is installed. A relative entry of the PATH would run whatever lies in the current folder. */
export const findGp = (): string | undefined =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, WINDOWS ? 'gp.exe' : 'gp'))
    .find(isProgram);

export interface GpRun {
  /** The complete lines that were printed, as words. A script prints each result as soon as it has it. */
  readonly lines: readonly (readonly string[])[];
  readonly timedOut: boolean;
}

let deadline = Infinity;

/**
 * Ends every later run in this thread within so many seconds from now. A thread that is waiting for gp cannot be
 * stopped, so whoever means to stop it at some time says so first.
 */
export function endGpWithin(seconds: number): void {
  deadline = performance.now() + 1000 * seconds;
}

/** Runs a script for at most this many seconds. When it returns, the process has ended. */
export function runGp(gp: string, script: string, seconds: number): GpRun {
  // Loaded here, since every command that reads a curve imports this file and few of them come to run it.
  const { spawnSync } = createRequire(import.meta.url)('node:child_process') as typeof ChildProcess;
  const [program, words] = WINDOWS ? [gp, FLAGS] : ['/bin/sh', ['-c', GUARD, 'sh', gp, ...FLAGS]];
  const run = spawnSync(program, words, {
    input: `${script}\n`,
    stdio: ['pipe', 'pipe', 'ignore', 'pipe'],
    encoding: 'utf8',
    timeout: Math.max(Math.ceil(Math.min(1000 * seconds, deadline - performance.now())), 1),
    maxBuffer: 1 << 26,
    windowsHide: true,
  });
  return {
    lines: (run.stdout ?? '')
      .split('\n')
      .slice(0, -1)
      .map((line) => line.trim().split(' ')),
    timedOut: (run.error as NodeJS.ErrnoException | undefined)?.code === 'ETIMEDOUT',
  };
}
