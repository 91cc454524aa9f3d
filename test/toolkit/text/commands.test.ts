/** Questions, program outputs and data files from the public, each with what its answer must hold. */
import { expect, test } from 'vitest';
import { fieldOf } from '../../../algebra/fields/field-of.js';
import { divide, power } from '../../../algebra/rings/ring.js';
import { curveInvariants } from '../../../runtime/elliptic/curve.js';
import { parsePointIn } from '../../../toolkit/text/curve.js';
import { ringOfOptions } from '../../../toolkit/text/settings.js';
import { cli, jsonLines } from '../../support/cli.js';
import { readVectors } from '../../support/vectors.js';

function fieldOfFlags(args) {
  const value = (name) => (args.includes(`--${name}`) ? args[args.indexOf(`--${name}`) + 1] : undefined);
  return fieldOf(
    ringOfOptions({ mod: value('mod'), field: value('field'), parameters: value('parameters') }),
    'j',
  );
}

test.each(readVectors('commands').map((line) => ({ ...line, name: line.args.join(' ').slice(0, 80) })))(
  '$kind: $name',
  async ({ args, stdin, expect: expected, says, includes, count, jacobianJ }) => {
    const { status, stdout } = await cli([...args, '--json'], { stdin });
    const results = jsonLines(stdout);
    const field = status === 0 && fieldOfFlags(args);
    const element = (text) => parsePointIn(`${text}, 0`, field)[0];
    const expectValue = (found, text) => expect(field.format(found)).toBe(field.format(element(text)));

    expect(status === 0, stdout).toBe(Boolean(expected ?? includes ?? jacobianJ));
    if (expected) expect(results).toHaveLength(expected.length);
    expected?.forEach(({ j, ...keys }, i) => {
      expect(results[i]).toMatchObject(keys);
      if (j) expectValue(element(results[i].j), j);
    });
    if (includes) expect(results[0].points).toEqual(expect.arrayContaining(includes));
    if (count) expect(results[0].points).toHaveLength(count);
    if (jacobianJ) {
      const { c4, discriminant } = curveInvariants(field, results[0].weierstrass.map(element));
      expectValue(divide(field, power(field, c4, 3), discriminant), jacobianJ);
    }
    if (says) {
      expect(stdout).toContain(says);
      expect((await cli(args, { stdin })).stderr).toContain(says);
    }
  },
);
