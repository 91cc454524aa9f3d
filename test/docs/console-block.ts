/**
 * Runs a ```console block. A command is a pipeline of `genus-one`, `echo` and `cat`, and may end in `> FILE`.
 * `$ cat FILE` makes a file that does not exist yet from the lines under it. An output line `…` stands for any lines.
 */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { cli } from '../support/cli.js';

const LAUNCHER = /^(?:npx genus-one|npm (?:-s |--silent )?start (?:-s |--silent )?--)(?= )/;

/** The words of a command, with `|` and `>` as symbols. It refuses what a real shell would read otherwise. */
export function shellWords(command) {
  const WORD = /(?:'[^']*'|"[^"$`\\]*"|[^\s'"|<>&;()$`\\*?#[\]{}])+|[|>]|(\S)/g;
  return [...command.replace(/\\\n/g, ' ').matchAll(WORD)].map(([word, stray]) => {
    if (stray) throw new Error(`a shell would not take ${stray} literally in: ${command}`);
    return word === '|' || word === '>' ? Symbol.for(word) : word.replace(/'([^']*)'|"([^"]*)"/g, '$1$2');
  });
}

async function runPipeline(words, folder) {
  const redirected = words.at(-2) === Symbol.for('>');
  const stages = [[]];
  for (const word of redirected ? words.slice(0, -2) : words) {
    if (word === Symbol.for('|')) stages.push([]);
    else stages.at(-1).push(word);
  }
  let [piped, shown] = ['', ''];
  for (const [i, [program, ...args]] of stages.entries()) {
    const onScreen = i === stages.length - 1 && !redirected;
    if (program === 'genus-one') {
      const located = args.map((arg, k) =>
        args[k - 1] === '--file' && arg !== '-' ? join(folder, arg) : arg,
      );
      const { stdout, stderr, both } = await cli(located, { stdin: piped, interleaved: true });
      [piped, shown] = onScreen ? ['', shown + both] : [stdout, shown + stderr];
    } else if (program === 'echo') piped = `${args.join(' ')}\n`;
    else if (program === 'cat') piped = readFileSync(join(folder, args[0]), 'utf8');
    else throw new Error(`a console block cannot run ${program}`);
  }
  if (redirected) writeFileSync(join(folder, words.at(-1)), piped);
  return redirected ? shown : shown + piped;
}

const escaped = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

export async function runConsoleBlock(code, folder) {
  expect(code, 'a console block starts with a command').toMatch(/^\$ /);
  for (const session of code.split(/^\$ /m).slice(1)) {
    const [, command, rest] = /^((?:.*\\\n)*.*)\n([^]*)$/.exec(session);
    const expected = rest.replace(/\n*$/, '\n').replace(/^\n$/, '');
    const words = shellWords(command.replace(LAUNCHER, 'genus-one'));
    if (words.length === 2 && words[0] === 'cat' && !existsSync(join(folder, words[1]))) {
      writeFileSync(join(folder, words[1]), expected);
      continue;
    }
    const actual = await runPipeline(words, folder);
    const pattern = new RegExp(`^${expected.split(/^…\n/m).map(escaped).join('(?:.*\\n)*')}$`);
    if (!pattern.test(actual)) expect(actual, command).toBe(expected);
    expect(actual, command).not.toMatch(/internal error/);
  }
}
