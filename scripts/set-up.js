/** What a fresh clone lacks. It prints only to standard error, which leaves standard output to the command. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Installs the locked dependencies, unless all are there. */
export function installDependencies() {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  if (names.every((name) => existsSync(join(ROOT, 'node_modules', name, 'package.json')))) return;
  console.error('Installing the dependencies with npm ci…');
  // A shell finds npm on Windows too. No dependency needs an install script, and ours would build.
  // A global install from the git URL comes here too, and would hand its setting down.
  const { status } = spawnSync(
    'npm ci --global=false --location=project --include=dev --ignore-scripts --no-audit --no-fund',
    {
      cwd: ROOT,
      shell: true,
      stdio: ['ignore', 2, 2],
    },
  );
  if (status !== 0) process.exit(status ?? 1);
}
