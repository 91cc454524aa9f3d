/** The recipe for GNU parallel, taken from the manual as it stands there, on this machine alone. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryBuild } from '../../../scripts/compile.js';
import { readPage } from '../../docs/pages.js';
import { jsonLines } from '../../support/cli.js';

const hasParallel =
  Boolean(process.env.REQUIRE_PARALLEL) ||
  /^GNU parallel/.test(spawnSync('parallel', ['--version'], { encoding: 'utf8' }).stdout ?? '');

/** One line that matters in each part of a hundred. */
const LINES = ['11 a 1 [0,-1,1,-10,-20] 0 5', '[1,2,3]', '182 b 3 [1,0,0,-15663,-755809] 0 1 9'];

test.skipIf(!hasParallel)(
  'a census resumes after an interruption, and repeats no finished part',
  async () => {
    const { folder, binary, remove } = await temporaryBuild();
    onTestFinished(remove);
    const at = (name) => join(folder, name);
    const [cut, census, gather] = readPage('docs/files.md')
      .blocks.filter(({ language }) => language === 'sh')
      .map(({ code }) => code);

    // The command as installed, but it notes each call, and stalls in the middle of the last part the first time.
    mkdirSync(at('bin'));
    const command = `#!/bin/sh
    echo "$4" >> calls
    if [ "$4" = parts/aaac ] && [ ! -e stalled ]; then printf '{"half a li'; : > stalled; sleep 250; fi
    exec "$NODE" "$BINARY" "$@"`;
    writeFileSync(at('bin/genus-one'), command, { mode: 0o755 });
    writeFileSync(at('hosts'), '1/:\n');
    writeFileSync(at('curves.txt'), LINES.map((line) => `${line}\n${'#\n'.repeat(99)}`).join(''));
    const PATH = `${at('bin')}${delimiter}${process.env.PATH}`;
    const options = {
      cwd: folder,
      env: { ...process.env, PATH, HOME: folder, NODE: process.execPath, BINARY: binary },
    };
    const run = (script) => expect(spawnSync('sh', ['-c', script], options).status, script).toBe(0);

    run(cut);
    const first = spawn('sh', ['-c', `exec ${census}`], { ...options, stdio: 'ignore' });
    const closed = once(first, 'close');
    while (!existsSync(at('stalled')) && first.exitCode === null) await setTimeout(50);
    first.kill('SIGINT');
    expect(await closed).not.toEqual([0, null]);
    run(census);
    run(gather);
    expect(readdirSync(at('parts'))).toHaveLength(LINES.length);

    expect(readFileSync(at('calls'), 'utf8')).toBe('parts/aaaa\nparts/aaab\nparts/aaac\nparts/aaac\n');
    expect(jsonLines(readFileSync(at('census.jsonl'), 'utf8'))).toMatchObject([
      { label: '11a1', atLeast: 1 },
      { error: { line: 1 } },
      { label: '182b3', atLeast: 9 },
    ]);
  },
);
