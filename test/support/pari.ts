import { spawnSync } from 'node:child_process';

/** Peer tests are skipped without PARI/GP, unless REQUIRE_PARI is set, as in CI. */
export const hasPari = Boolean(process.env.REQUIRE_PARI) || spawnSync('gp', ['--version']).status === 0;

/** Runs a GP script and returns the lines that it printed. */
export function gp(script) {
  const run = spawnSync('gp', ['-q', '-f', '-s', '256M'], {
    input: script,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  if (run.error || run.stderr.includes('***')) throw run.error ?? new Error(run.stderr);
  return run.stdout.trim().split('\n');
}
