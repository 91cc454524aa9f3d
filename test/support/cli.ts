import { Readable, Writable } from 'node:stream';
import { expect } from 'vitest';
import { main } from '../../apps/cli/main.js';

/** A stream that keeps what is written to it. */
export function sink(isTTY = false, log = []) {
  const stream = new Writable({
    write(chunk, _encoding, done) {
      stream.text += chunk;
      log.push(chunk);
      done();
    },
  });
  return Object.assign(stream, { text: '', isTTY });
}

/**
 * Runs the command line in this process. `stdin` is a string, a Buffer or a list of chunks; `terminal` makes
 * standard error one; `interleaved` adds `both`, the two outputs as a screen shows them. --jobs needs the built package.
 */
export async function cli(args, { stdin = '', terminal = false, interleaved = false } = {}) {
  const log = [];
  const [stdout, stderr] = [sink(false, log), sink(terminal, log)];
  const chunks = [stdin].flat().map((chunk) => Buffer.from(chunk));
  const status = await main(args, { stdin: () => Readable.from(chunks), stdout, stderr });
  return { status, stdout: stdout.text, stderr: stderr.text, ...(interleaved && { both: log.join('') }) };
}

export const jsonLines = (text) =>
  text
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));

/** The one object that a command prints with --json. It must succeed. */
export async function cliJson(args, options = {}) {
  const { status, stdout, stderr } = await cli([...args, '--json'], options);
  expect({ status, stderr }, stdout).toEqual({ status: 0, stderr: '' });
  expect(jsonLines(stdout)).toHaveLength(1);
  return JSON.parse(stdout);
}

/** The `{status, code, message}` of a command that fails with --json. */
export async function cliError(args, options = {}) {
  const { status, stdout } = await cli([...args, '--json'], options);
  expect(status, stdout).not.toBe(0);
  return { status, ...JSON.parse(stdout).error };
}
