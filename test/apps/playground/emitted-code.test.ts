import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { functionsIn, PLACES, stagesOf } from '../../../apps/playground/page/formulas/emitted-code.js';
import { pathOf } from '../../../apps/playground/page/formulas/emitted-files.js';
import { typesetFormula } from '../../../apps/playground/worker/formulas.js';
import { formula } from '../../../entries/formulas.js';
import { DERIVATIONS, TARGETS } from '../../../generated/derivations.js';

const read = (path) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');

test.each(TARGETS)('the stages found in %s are those that the generator recorded', (target) => {
  expect(read('apps/playground/index.html')).toContain(`<option value="${target}">`);
  for (const [unit, { stagesBehind }] of Object.entries(DERIVATIONS)) {
    const names = Object.keys(stagesBehind);
    const source = read(pathOf(target, { degree: Number(unit), name: names[0] }));
    const [functions, lines] = [functionsIn(source), source.split('\n')];
    expect(functions.size).toBe(source.match(/^(export )?function /gm).length);
    for (const { line, text } of functions.values())
      expect(lines.slice(line - 1, line - 1 + text.split('\n').length).join('\n')).toBe(text);
    for (const name of names) {
      const stages = stagesOf(functions, name);
      // One stage holds both invariants, so it reads what either needs.
      const recorded = /^c[46]$/.test(name) ? [...stagesBehind.c4, ...stagesBehind.c6] : stagesBehind[name];
      expect(new Set(stages.map(({ name }) => name)), `${unit} ${name}`).toEqual(new Set(recorded));
      for (const stage of stages) {
        expect(stage.description).toMatch(/^[^*/].*\.$/);
        expect(functions.get(PLACES[name].evaluator).text).toContain(`${stage.name}Stage(`);
      }
    }
  }
});

test('a stage is shown with the functions that it calls', () => {
  const stages = stagesOf(functionsIn(read('generated/bigint/degree5.ts')), 'hessian');
  const { reads, functions } = stages.find(({ name }) => name === 'w');
  expect([reads, functions.map(({ name }) => name)]).toEqual([
    ['phi', 'pfaffians'],
    ['wStage', 'wBlock'],
  ]);
});

test.each([
  [3, 'c6'],
  [4, 'Q'],
  [5, 'c4'],
])('no row of the formula %i %s is lost on the way to the page', (degree, name) => {
  const { model, expanded, stages } = typesetFormula({ degree, name });
  const equations = (text) => text.match(/^.* &= .*?(?= \\\\$|$)/gm);
  const shown = [...model, ...expanded, ...Object.values(stages).flat()].join('\n');
  expect(equations(shown)).toEqual(equations(formula(degree, name, 'latex')));
  const staged = JSON.parse(formula(degree, name, 'json')).stages.map(({ name }) => name);
  expect(Object.keys(stages)).toEqual(degree > 3 ? staged : []);
});
