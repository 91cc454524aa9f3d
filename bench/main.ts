import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const suites = readdirSync(new URL('suites', import.meta.url)).map((file) => file.replace(/\.ts$/, ''));
/** This one takes minutes and serves those who change the evaluators, so it runs only when named. */
const ON_REQUEST = 'tiers';
const FIRST = 'evaluators';

const named = process.argv.slice(2);
const unknown = named.filter((name) => !suites.includes(name));
if (unknown.length > 0) {
  console.error(`There is no suite ${unknown.join(', ')}. The suites are ${suites.join(', ')}.`);
  process.exit(2);
}

if (named.length === 1) {
  console.log(`\n## ${named[0]} (${cpus()[0].model}, ${cpus().length} cores, Node ${process.version})\n`);
  const suite = (await import(`./suites/${named[0]}.js`)) as { run(): void | Promise<void> };
  await suite.run();
} else {
  // A process for each, so that what V8 learnt in one suite does not colour the next.
  const chosen =
    named.length > 0 ? named : [FIRST, ...suites.filter((name) => name !== FIRST && name !== ON_REQUEST)];
  for (const name of chosen) {
    const { status } = spawnSync(
      process.execPath,
      [...process.execArgv, fileURLToPath(import.meta.url), name],
      { stdio: 'inherit' },
    );
    if (status !== 0) process.exitCode = 1;
  }
}
