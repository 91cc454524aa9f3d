/** `visible` finds the points and the pencil by itself, and says which classes are trivial. */
import { expect, test } from 'vitest';
import { embed, equivalent } from '../../../entries/arithmetic.js';
import { invariants, rationals } from '../../../entries/index.js';
import { visible } from '../../../entries/sha.js';
import { equationsOf } from '../../../runtime/models/forms.js';
import { changeRing } from '../../../runtime/models/model.js';
import { cli, cliJson } from '../../support/cli.js';
import { readVectors } from '../../support/vectors.js';

const examples = readVectors('paper-examples');
const indirect = readVectors('indirect-pairs').filter((pair) => pair.indirect.length > 0);

test('there are nine indirect pairs', () => expect(indirect).toHaveLength(9));

test.each(indirect)('the indirect pair $labels gives 12 elements of Ш', ({ F, E, generators }) => {
  const { kind, elements } = visible(5, F, E, generators);
  expect(kind).toBe('indirect');
  expect(elements).toHaveLength(12);
  elements.forEach(({ model, soluble, nontrivial }, i) => {
    expect([soluble, nontrivial]).toEqual([true, true]);
    expect(invariants(model)).toEqual(invariants(embed(5, E, [])));
    expect(elements.slice(0, i).filter((other) => equivalent(model, other.model).equivalent)).toEqual([]);
  });
});

test.each(examples)('the points of F are found for $labels', ({ n, F, E }) => {
  const { points, elements } = visible(n, F, E);
  expect(points).toHaveLength(2);
  expect(elements.filter(({ nontrivial }) => nontrivial)).toHaveLength({ 2: 3, 3: 4, 4: 9, 5: 12 }[n]);
});

test.each([2, 3, 4, 5])(
  'in degree %i the classes of a curve with itself are trivial, each by a point',
  (n) => {
    const F = [0, 1, 1, -2, 0];
    const { elements } = visible(n, F, F);
    expect(elements.length).toBeGreaterThan(3);
    for (const { model, nontrivial, rationalPoint } of elements) {
      expect(nontrivial).toBe(false);
      const values = equationsOf(changeRing(model, rationals)).map((f) => f.evaluate(rationalPoint));
      expect(values.filter((value) => value.sign !== 0)).toEqual([]);
    }
  },
);

test('points that are dependent mod n are named, in JSON too', async () => {
  const { F, E, generators } = examples[1];
  const [x, y] = generators[0];
  const words = ['visible', '3', `[${F}]`, `[${E}]`, '--point', `${x},${y}`, '--point', `${x},${-y - x}`];
  expect((await cli(words)).stderr).toMatch(/dependent mod 3, at P2/);
  expect(JSON.parse((await cli([...words, '--json'])).stdout).notes.join()).toMatch(/dependent mod 3/);
  expect(await cliJson(words.slice(0, -2))).toMatchObject({ dependent: [] });
});
