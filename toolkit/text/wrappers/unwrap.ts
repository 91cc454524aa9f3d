/** Takes off what marks a text as a curve or as the output of another program. Columns stay put. */
import { blank } from '../syntax/source.js';

export interface Unwrapped {
  readonly text: string;
  /**
   * What the wrapper says of a list inside it. A `constructor` holds a-invariants or an equation. A `curve` holds
   * a-invariants if it has two or five numbers, and is otherwise any model. A `quartic` is never a curve.
   */
  readonly holds?: 'constructor' | 'curve' | 'quartic';
  readonly label?: string;
}

/** ellinit(…, p) works modulo p. */
function curveConstructor(text: string): Unwrapped | undefined {
  const plain = text
    .replace(/(?:\b\w{1,20} ?:?= ?)?\b(?:EllipticCurve|ellinit)(?= ?\()/, blank)
    .replace(/\bGenusOneModel\( ?1 ?,/, (call) => '('.padStart(call.length));
  if (plain === text) return undefined;
  const modular = text.includes('ellinit')
    ? plain.replace(/\] ?, ?(\d{1,999}) ?\)[\s;]{0,9}$/, ']) mod $1')
    : plain;
  return { text: modular, holds: 'constructor' };
}

const CURVE_NAME = String.raw`E(?:_?\d{1,9}|_\{\d{1,9}\}|[₀-₉]{1,9})?'?(?: ?/ ?QQ?)?`;
const LIST_NAME = String.raw`(?:E\.)?[Aa][-_ ]?[Ii]nv(?:ariant)?s(?:\(E?\))?|[[(](?:a_?[1-4], ?){1,4}a_?6[\])]`;
/** "E =", "E1 :=", "ainvs:" or "[a1,a2,a3,a4,a6] =", with a list and no equation after it. */
const CURVE_LABEL = new RegExp(
  String.raw`^[\s$]{0,99}(?:(?:sage:|gp ?>|[?>]) {1,9})?(?:"?(?:${CURVE_NAME}|${LIST_NAME})"? {0,9}(?::?=|:)|(?:E|${LIST_NAME})(?=\s{1,9}\[))(?![^]*=)`,
);

function labelledList(text: string): Unwrapped | undefined {
  const label = CURVE_LABEL.exec(text)?.[0];
  // "E = 0" is an equation, and a polynomial keeps its label for the note that names it.
  if (label === undefined || !/^\s*\[|[,;]|\d\s+-?\d/.test(text.slice(label.length))) return undefined;
  return { text: blank(label) + text.slice(label.length), holds: 'curve' };
}

export const unwrap = (text: string): Unwrapped => curveConstructor(text) ?? labelledList(text) ?? { text };
