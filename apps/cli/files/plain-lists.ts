/** Most lines of most files are plain lists. Those are read into doubles, with no bigint made and no model. */
import { range } from '../../../algebra/lists.js';
import { toBigInts } from '../../../runtime/evaluate/integers/doubles.js';
import { degreeOfLength, SHAPES, type Degree } from '../../../runtime/models/degrees.js';
import { looksLikeCurve } from '../../../toolkit/text/models/a-invariants.js';

/** The coefficients of a model over Z, which are safe integers. The next line that is read overwrites them. */
export interface PlainList {
  readonly degree: Degree;
  readonly values: Float64Array;
}

const [SPACE, COMMA, MINUS, ZERO, OPEN, CLOSE] = [...' ,-0[]'].map((c) => c.charCodeAt(0));
const MAX_DIGITS = 15;

const VALUES = new Float64Array(SHAPES[5].length);
const LIST_OF_LENGTH = range(VALUES.length + 1).map((length): PlainList | undefined => {
  const degree = degreeOfLength(length);
  return degree && { degree, values: VALUES.subarray(0, length) };
});

/**
 * Reads short integers, in brackets or not, with either commas or spaces between them. Gives how many, or 0 if there is
 * anything else.
 */
function scan(line: string): number {
  const isBracketed = line.charCodeAt(0) === OPEN && line.charCodeAt(line.length - 1) === CLOSE;
  const end = isBracketed ? line.length - 1 : line.length;
  for (let count = 0, separator = 0, at = isBracketed ? 1 : 0; count < VALUES.length && at < end;) {
    const isNegative = Number(line.charCodeAt(at) === MINUS);
    const first = (at += isNegative);
    let size = 0;
    for (let digit; at < end && (digit = line.charCodeAt(at) - ZERO) >= 0 && digit <= 9; at++)
      size = 10 * size + digit;
    if (at === first || at - first > MAX_DIGITS || (at - first > 1 && line.charCodeAt(first) === ZERO))
      return 0;
    VALUES[count++] = size - 2 * isNegative * size;
    if (at === end) return count;
    const next = line.charCodeAt(at++);
    if (next !== (separator ||= next) || (next !== COMMA && next !== SPACE)) return 0;
    if (next === COMMA && at < end && line.charCodeAt(at) === SPACE) at++;
  }
  return 0;
}

/** The list on a line, if it is plain and needs no warning. */
export function plainListIn(line: string): PlainList | undefined {
  const list = LIST_OF_LENGTH[scan(line)];
  return list?.degree === 2 && looksLikeCurve(toBigInts(list.values)) ? undefined : list;
}
