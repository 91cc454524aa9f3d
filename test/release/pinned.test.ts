/** What commit f9fdb8a exported, documented and printed. The files in format-1/ were recorded from it: never change them. */
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { parseModel } from '../../entries/index.js';
import { locate, runModuleBlock } from '../docs/module-block.js';
import { readPage } from '../docs/pages.js';
import { cli, cliJson, jsonLines } from '../support/cli.js';

const recorded = (name) => readFileSync(new URL(`format-1/${name}`, import.meta.url), 'utf8');
const runs = jsonLines(recorded('commands.jsonl'));

test.each(Object.entries(JSON.parse(recorded('exports.json'))))(
  '%s keeps its exports',
  async (entry, { values }) => {
    const module = await import(locate(entry));
    for (const [name, members] of Object.entries(values)) {
      expect(module[name], name).toBeDefined();
      for (const member of members) {
        const [holder, key] = member.startsWith('prototype.')
          ? [module[name].prototype, member.slice(10)]
          : [module[name], member];
        expect(key in holder, `${name}.${member}`).toBe(true);
      }
    }
  },
);

describe('the released programs', () => {
  const scratch = mkdtempSync(join(tmpdir(), 'genus-one-release-'));
  afterAll(() => rmSync(scratch, { recursive: true }));
  for (const page of ['examples', 'forms']) {
    test.each(readPage(`test/release/format-1/${page}.md`).blocks)(
      `${page}.md, line $line`,
      ({ code, line }) => runModuleBlock(code, join(scratch, `${page}-${line}.ts`)),
    );
  }
});

test.each(Object.entries(JSON.parse(recorded('flags.json'))))('%s keeps its flags', async (name, flags) => {
  const { stdout } = await cli([name, '--help']);
  expect(stdout.match(/(?<=^ {2})--[\w-]+/gm)).toEqual(expect.arrayContaining(flags));
});

/** Sentences are for people, and may be reworded. Their keys stay. */
const withoutProse = (output) =>
  JSON.parse(JSON.stringify(output), (key, value) =>
    ['message', 'explanation'].includes(key) ? expect.any(String) : value,
  );

test.each(runs)('the JSON of $args keeps its keys and values', async ({ args, stdin, status, output }) => {
  const run = await cli([...args, '--json'], { stdin });
  expect({ status: run.status, stderr: run.stderr }).toEqual({ status, stderr: '' });
  expect(jsonLines(run.stdout)).toMatchObject(withoutProse(output));
});

test('every model and curve that those commands printed opens whole', async () => {
  const objectsIn = (value) =>
    typeof value === 'object' && value ? [value, ...Object.values(value).flatMap(objectsIn)] : [];
  const stored = runs.flatMap(({ output }) => objectsIn(output));
  const models = stored.filter(({ degree, coefficients }) => degree && coefficients);
  expect(models.length).toBeGreaterThan(40);
  for (const json of models) {
    const { degree, coefficients, mod, parameters } = json;
    expect(parseModel(JSON.stringify(json)).toJSON()).toEqual({ degree, coefficients, mod, parameters });
  }
  const curves = stored.filter(({ weierstrass, minimal }) => weierstrass && minimal);
  expect(curves.length).toBeGreaterThan(5);
  for (const json of curves)
    expect((await cliJson(['jacobian', JSON.stringify(json)])).minimal).toEqual(json.minimal);
});
