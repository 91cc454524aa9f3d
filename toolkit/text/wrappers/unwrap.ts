/** Takes off what other programs, tables and people write around a model. */
import { curveConstructor, labelledList } from './curve-labels.js';
import { withoutNumberField } from './number-fields.js';
import { labelledEquation, tableLine } from './table-lines.js';
import type { Unwrapped } from './unwrapped.js';

const SQUARE = String.raw`(?:an? )?(?:(?:perfect|rational) )?[Ss]quare`;
const SQUARE_IN_WORDS = new RegExp(
  String.raw`(?:= {0,9}(?:${SQUARE}|\\(?:text|mathrm|mbox)\{ ?${SQUARE} ?\})|\bis ${SQUARE})(?=[ $]{0,9}(?:$|[,;.?\r\n]|and\b))`,
  'g',
);

/** `declared` are the names that the caller listed, among which "square" is no word. */
export function unwrap(typed: string, declared: readonly string[] = []): Unwrapped {
  const inWords = typed.includes('quare') && !declared.some((name) => /square/i.test(name));
  const withSigns = inWords ? typed.replace(SQUARE_IN_WORDS, (words) => '= □'.padEnd(words.length)) : typed;
  const { text, field } = withoutNumberField(withSigns);
  const inner = tableLine(text) ??
    labelledEquation(text) ??
    curveConstructor(text) ??
    labelledList(text) ?? { text };
  return field ? { ...inner, field } : inner;
}
