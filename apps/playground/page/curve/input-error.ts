/** Says why an equation could not be read, and points at the place. */
import { byId, element, paragraphs, sentence } from '../dom.js';
import type { Failure } from '../runner.js';
import { equationBox } from './form.js';

/** Characters shown on each side of the place. */
const CONTEXT = 30;

/** The line that a message names, cut at the character in its column. Columns count code points, from 1. */
function placeIn(text: string, message: string): { offset: number; parts: string[][] } | undefined {
  const place = /^(?:line (\d+), )?column (\d+):/.exec(message);
  if (!place) return undefined;
  const [row, column] = [Number(place[1] ?? 1) - 1, Number(place[2]) - 1];
  const lines = text.split('\n');
  const characters = [...(lines[row] ?? '')];
  const before = characters.slice(0, column);
  return {
    offset: [...lines.slice(0, row), before.join('')].join('\n').length,
    parts: [before, characters.slice(column, column + 1), characters.slice(column + 1)],
  };
}

export function clearInputError(): void {
  byId('input-error').replaceChildren();
  equationBox.ariaInvalid = null;
}

export function showInputError(text: string, { message, warnings }: Failure): void {
  const box = byId('input-error');
  box.replaceChildren(...paragraphs('', [sentence(message), ...warnings]));
  equationBox.ariaInvalid = 'true';
  if (/--\w/.test(box.textContent)) byId<HTMLDetailsElement>('options').open = true;
  const place = placeIn(text, message);
  if (!place) return;
  const [before, [culprit = ''], after] = place.parts;
  box.append(
    element(
      'pre',
      '',
      (before.length > CONTEXT ? '…' : '') + before.slice(-CONTEXT).join(''),
      element('mark', '', culprit || ' '),
      after.slice(0, CONTEXT).join('') + (after.length > CONTEXT ? '…' : ''),
    ),
  );
  if (equationBox.value !== text) return;
  equationBox.focus();
  equationBox.setSelectionRange(place.offset, place.offset + culprit.length);
}
