/** The form in which the question is typed. */
import { QUESTION_KEYS, type Question } from '../../messages.js';
import type { State } from '../address.js';
import { byId, element } from '../dom.js';
import { EXAMPLES, type Example } from './examples.js';

const form = byId<HTMLFormElement>('question');
const picker = byId<HTMLSelectElement>('example');
const examples = Object.values(EXAMPLES).flat();
const MAX_ROWS = 8;

export const equationBox = byId<HTMLTextAreaElement>('equation');
export const firstExample = examples[0];

const fieldOf = (key: string): HTMLInputElement => form.elements.namedItem(key) as HTMLInputElement;

const questionFrom = (valueOf: (key: keyof Question) => string): Question =>
  Object.fromEntries(QUESTION_KEYS.map((key) => [key, valueOf(key)])) as Question;

export const questionIn = (state: State | Example): Question => questionFrom((key) => state[key] ?? '');

const typedQuestion = (): Question =>
  questionFrom((key) => {
    const { type, checked, value } = fieldOf(key);
    return type === 'checkbox' && !checked ? '' : value;
  });

function fitRows(): void {
  equationBox.rows = Math.min(MAX_ROWS, Math.max(2, equationBox.value.split('\n').length));
}

export function fillForm(question: Question): void {
  for (const key of QUESTION_KEYS) {
    const field = fieldOf(key);
    if (field.type === 'checkbox') field.checked = question[key] !== '';
    else field.value = question[key];
  }
  picker.selectedIndex = examples.findIndex(({ equation }) => equation === question.equation) + 1;
  // An option that changes the answer is never hidden.
  const options = byId<HTMLDetailsElement>('options');
  options.open ||= QUESTION_KEYS.some((key) => question[key] !== '' && options.contains(fieldOf(key)));
  fitRows();
}

/** Calls `ask` when a question is submitted or an example is picked. */
export function listenToForm(ask: (question: Question, member?: string) => void): void {
  for (const [label, group] of Object.entries(EXAMPLES)) {
    const options = group.map(({ title }) => element('option', '', title));
    picker.append(Object.assign(element('optgroup', '', ...options), { label }));
  }
  picker.addEventListener('change', () => {
    const example = examples[picker.selectedIndex - 1];
    if (example) ask(questionIn(example), example.member);
  });
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    ask(typedQuestion());
  });
  fieldOf('positive').addEventListener('change', () => form.requestSubmit());
  // The puzzle's tick for positive solutions survives an edit of the puzzle, but not a new equation in its place.
  equationBox.addEventListener('beforeinput', ({ inputType }) => {
    const { value, selectionStart, selectionEnd } = equationBox;
    const isReplaced =
      selectionEnd - selectionStart >= value.length - (inputType.startsWith('delete') ? 1 : 0);
    if (!isReplaced) return;
    if (examples[picker.selectedIndex - 1]?.positive) fieldOf('positive').checked = false;
    picker.selectedIndex = 0;
  });
  equationBox.addEventListener('input', fitRows);
  equationBox.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    form.requestSubmit();
  });
}
