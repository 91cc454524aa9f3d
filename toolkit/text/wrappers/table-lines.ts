/** Lines of tables and of programs' output, in which a list stands among other data. */
import { blank } from '../syntax/source.js';
import type { Unwrapped } from './unwrapped.js';

const five = (number: string): string => `${number}(?:, ?${number}){4}`;
const INTEGERS = five(String.raw`[-−]?\d+`);
const LABEL = String.raw`\d{1,12}\.?[a-z]{1,6}\d{1,3}`;
const PROMPT = String.raw`^\s{0,99}(?:%\d{1,9} = )?`;

/** "11 a 1 […]", as in each of Cremona's tables, or with the label in one word. Ranks, points and reals may follow. */
const CREMONA = new RegExp(
  String.raw`^\s{0,99}(?<label>\d{1,12}(?:\s{1,9}[A-Za-z]{1,6}\s{1,9}|\.?[A-Za-z]{1,6})\d{1,3})[\s:,=]{1,20}` +
    String.raw`(?<list>\[${INTEGERS}\])(?:[\s,][-−\d\s[\]:,./eE+]*)?$`,
  'd',
);

const LINES: readonly (readonly [RegExp, Unwrapped['holds']])[] = [
  [CREMONA, 'curve'],
  // The same as a row of a spreadsheet, and as an entry of PARI's ellsearch.
  [new RegExp(String.raw`^(?<label>${LABEL})[,;\t] ?(?<list>-?\d+(?:[,;\t] ?-?\d+){4})\s*$`, 'd'), 'curve'],
  [
    new RegExp(
      String.raw`${PROMPT}\["(?<label>${LABEL})", ?(?<list>\[${INTEGERS}\]), ?[-\d/[\], ]+\s*$`,
      'd',
    ),
    'curve',
  ],
  // mwrank's quartics, each with its verdict, and its heading.
  [
    new RegExp(String.raw`^\s{0,99}(?<list>\(${INTEGERS}\))\s{0,99}(?:--[a-z]|\(ipivot).*\s*$`, 'd'),
    'quartic',
  ],
  [new RegExp(String.raw`^\s{0,99}Curve ?(?<list>\[${INTEGERS}\]) ?:.*\s*$`, 'd'), 'curve'],
  // What GP prints for the value of ellinit, over F_p and over Q.
  [
    new RegExp(
      String.raw`${PROMPT}\[(?<list>${five(String.raw`Mod\(\d+, ?\d+\)`)}),[\d, ()Mod]+Vecsmall\(\[3\]\).*\s*$`,
      'd',
    ),
    'curve',
  ],
  [
    new RegExp(
      String.raw`${PROMPT}\[(?<list>${five(String.raw`-?\d+(?:/\d+)?`)}),[-\d/, ]+Vecsmall\(\[1\]\).*\s*$`,
      'd',
    ),
    'curve',
  ],
];

/** "37a1: y^2 + y = x^3 - x". */
const LABELLED = new RegExp(String.raw`^\s{0,99}(${LABEL}) ?:(?=[^]*=)`);

export function labelledEquation(text: string): Unwrapped | undefined {
  const [heading, label] = LABELLED.exec(text) ?? [];
  return heading ? { text: blank(heading) + text.slice(heading.length), label } : undefined;
}

export function tableLine(text: string): Unwrapped | undefined {
  for (const [pattern, holds] of LINES) {
    const found = pattern.exec(text);
    if (!found) continue;
    const { list, label } = found.groups!;
    const [start] = found.indices!.groups!.list;
    return { text: ' '.repeat(start) + list, holds, label: label?.replace(/\s+/g, '') };
  }
  return undefined;
}
