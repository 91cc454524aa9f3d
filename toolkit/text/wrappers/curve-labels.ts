/** The calls and labels that mark a list as the a-invariants of an elliptic curve. */
import { blank } from '../syntax/source.js';
import type { Unwrapped } from './unwrapped.js';

/** As in Sage, Magma, PARI and OSCAR, up to the list and with Q where that comes first. */
const CALL =
  /((?:\b\w{1,20} ?:?= ?)?\b(?:EllipticCurve|ellinit|elliptic_curve))( ?\()( ?(?:QQ|ZZ|Rational(?:s|Field)\(\)) ?,)?/;

/** Magma's ring at the head of a list, as in [Rationals() | 0, 1]. */
const UNIVERSE = /(?<=\[) ?(?:Rational(?:s|Field)|Integer(?:s|Ring))\(\) ?\|/;

/** EllipticCurve(f, h) and its like are y² + h·y = f, as PARI's [f, h] is. */
const PAIR_IN_CALL =
  /^(\s{0,99}(?:\w{1,20} ?:?= ?)?(?:EllipticCurve|elliptic_curve|HyperellipticCurve|hyperelliptic_curve) ?)\((?=[^,]*x)([-+*/^\dx() ]+,[-+*/^\dx() ]+)\)[\s;]{0,9}$/;

/** ellinit(…, p) works modulo p. */
export function curveConstructor(text: string): Unwrapped | undefined {
  const pair = PAIR_IN_CALL.exec(text);
  if (pair) return { text: `${blank(pair[1])}[${pair[2]}]` };
  const plain = text
    .replace(CALL, (_, name: string, open: string, field: string = '') => blank(name) + open + blank(field))
    .replace(/\bGenusOneModel\( ?1 ?,/, (call) => '('.padStart(call.length));
  if (plain === text) return undefined;
  const modular = text.includes('ellinit')
    ? plain.replace(/\] ?, ?(\d{1,999}) ?\)[\s;]{0,9}$/, ']) mod $1')
    : plain;
  return {
    text: modular.replace(UNIVERSE, blank),
    holds: text.includes('elliptic_curve') ? 'curve' : 'constructor',
  };
}

const CURVE_NAME = String.raw`E(?:_?\d{1,9}|_\{\d{1,9}\}|[₀-₉]{1,9})?'?(?: ?/ ?QQ?)?`;
const LIST_NAME = String.raw`(?:E\.)?[Aa][-_ ]?[Ii]nv(?:ariant)?s(?:\(E?\))?|[[(](?:a_?[1-4], ?){1,4}a_?6[\])]`;
/** "E =", "E1 :=", "ainvs:" or "[a1,a2,a3,a4,a6] =", with a list and no equation after it. */
const CURVE_LABEL = new RegExp(
  String.raw`^[\s$]{0,99}(?:(?:sage:|gp ?>|[?>]) {1,9})?(?:"?(?:${CURVE_NAME}|${LIST_NAME})"? {0,9}(?::?=|:)|E(?=\s{1,9}\[)|(?:${LIST_NAME})(?=\s{1,9}[[(]))(?![^]*=)`,
);

/** "E/F_7:" and "E(Q):", which stay for the modulus to be read from them. */
const LABEL_WITH_FIELD = /^[ $]{0,9}E ?[(/][^:=]{1,40}:(?![^]*=)/;

export function labelledList(text: string): Unwrapped | undefined {
  if (LABEL_WITH_FIELD.test(text)) return { text, holds: 'curve' };
  const label = CURVE_LABEL.exec(text)?.[0];
  // "E = 0" is an equation, and a polynomial keeps its label for the note that names it.
  if (label === undefined || !/^\s*\[|[,;]|\d\s+-?\d/.test(text.slice(label.length))) return undefined;
  return { text: blank(label) + text.slice(label.length), holds: 'curve' };
}
