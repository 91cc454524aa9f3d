/** The second view: from a formula to its stages, and from a stage to its emitted code. */
import type { Formula, FormulaChoice } from '../../messages.js';
import { choiceOf, currentState, record, type State } from '../address.js';
import { copyButtons } from '../copy.js';
import { button, byId, element, paragraphs, sentence } from '../dom.js';
import { Runner } from '../runner.js';
import { Status } from '../status.js';
import { polished } from '../typeset.js';
import { functionsIn, isIndirect, PLACES, stagesOf, type EmittedStage } from './emitted-code.js';
import { loadEmittedFile, pathOf } from './emitted-files.js';
import { codeListing, pagedRows } from './listing.js';

const DEGREES = [3, 2, 4, 5] as const;
const NAMES = Object.keys(PLACES) as FormulaChoice['name'][];
const FORMATS = { LaTeX: 'latex', GP: 'gp', JSON: 'json', Sage: 'sage', Magma: 'magma' } as const;

const [degreeBox, nameBox, targetBox] = ['n', 'formula', 'target'].map((id) => byId<HTMLSelectElement>(id));
const TARGETS = [...targetBox.options].map(({ value }) => value);

const runner = new Runner();
const status = new Status(byId('formulas-status'), byId('formula'), () => runner.cancel());

let latest: { readonly key: string; readonly formula: Formula } | undefined;
let shown: State | undefined;

function go(changes: State): void {
  record(changes, 'push');
  showFormulas(currentState());
}

for (const box of [degreeBox, nameBox])
  box.addEventListener('change', () => go({ n: degreeBox.value, formula: nameBox.value, stage: '' }));
targetBox.addEventListener('change', () => go({ target: targetBox.value }));

function showDefinition(choice: FormulaChoice, { description, conventions, model, expanded }: Formula): void {
  const sources = Object.entries(FORMATS).map(([label, format]) => [
    label,
    () => status.watch(runner.run('exportFormula', { ...choice, format })),
  ]);
  byId('formula-copy').replaceChildren(copyButtons('the formula', Object.fromEntries(sources)));
  byId('definition').replaceChildren(
    ...paragraphs('', [description]),
    element('h3', '', 'The model'),
    ...pagedRows('The model', model),
    ...paragraphs('note', [polished(conventions.join(' '))]),
    ...(expanded.length > 0
      ? [element('h3', '', 'The formula, expanded'), ...pagedRows('The formula', expanded)]
      : []),
  );
}

function stageButton(name: string, isCurrent = false): HTMLElement {
  if (name === 'u') return element('span', '', 'the coefficients u');
  return Object.assign(
    button(name, () => go({ stage: name })),
    { ariaCurrent: isCurrent ? 'step' : null },
  );
}

function stageMathematics({ name }: EmittedStage, { expanded, stages }: Formula): Node[] {
  if (expanded.length > 0) return [];
  const blocks = stages[name];
  if (!blocks)
    return paragraphs('note', [
      'The exported formula has no step here: this stage only copies values, or serves another result of its evaluator.',
    ]);
  return [
    ...pagedRows(`The stage ${name}`, blocks),
    ...paragraphs('note', [
      'These are the values that this formula needs. They keep the names of the code, but the temporaries t are numbered afresh.',
    ]),
  ];
}

function showStage(stages: readonly EmittedStage[], stage: EmittedStage, formula: Formula): void {
  const hadFocus = byId('stage-card').contains(document.activeElement);
  byId('stages').replaceChildren(
    ...stages.map(({ name }) => element('li', '', stageButton(name, name === stage.name))),
  );
  byId('stage').replaceChildren(
    element('h3', '', `The stage ${stage.name}`),
    ...paragraphs('', [stage.description]),
    element('p', 'reads', 'It reads', ...stage.reads.map((name) => stageButton(name))),
    ...stageMathematics(stage, formula),
  );
  if (hadFocus) byId('stages').querySelector<HTMLElement>('[aria-current]')!.focus();
}

async function load(state: State, choice: FormulaChoice, path: string): Promise<void> {
  const key = JSON.stringify(choice);
  const isNew = latest?.key !== key;
  if (isNew) {
    runner.cancel();
    latest = undefined;
    byId('walk').hidden = true;
  }
  const [formula, source] = await Promise.all([
    latest?.formula ?? runner.run('formula', choice),
    loadEmittedFile(path),
  ]);
  if (state !== shown) return;
  latest = { key, formula };
  if (isNew) showDefinition(choice, formula);

  const functions = functionsIn(source);
  const stages = stagesOf(functions, choice.name);
  const stage = stages.find(({ name }) => name === state.stage) ?? stages.at(-1)!;
  const { evaluator } = PLACES[choice.name];
  byId('walk').hidden = false;
  showStage(stages, stage, formula);
  byId('code').replaceChildren(
    element('h3', '', `${stage.name}Stage, in `, element('code', '', path)),
    codeListing('The code of the stage', stage.functions),
    element('h3', '', `${evaluator}, which runs the stages`),
    codeListing('The code of the evaluator', [functions.get(evaluator)!]),
  );
}

export function showFormulas(state: State): void {
  shown = state;
  const degree = choiceOf(DEGREES, state.n);
  const names = NAMES.filter((name) => degree === 5 || !isIndirect(name));
  const choice = { degree, name: choiceOf(names, state.formula) };
  const target = choiceOf(TARGETS, state.target);
  for (const option of nameBox.options) option.disabled = !names.some((name) => name === option.value);
  [degreeBox.value, nameBox.value, targetBox.value] = [`${degree}`, choice.name, target];
  byId('formulas-error').replaceChildren();
  status.watch(load(state, choice, pathOf(target, choice))).catch(({ message }: Error) => {
    if (state !== shown) return;
    byId('code').replaceChildren();
    byId('formulas-error').replaceChildren(...paragraphs('', [sentence(message)]));
  });
}
