/** Models given by their coefficients. */
import { integers, isPrimeField } from '../../../algebra/rings/number-rings.js';
import { GenusOneError } from '../../../algebra/errors.js';
import { degreeOfLength, SHAPES, type Degree } from '../../../runtime/models/degrees.js';
import { Model } from '../../../runtime/models/model.js';
import { affineFrame, brief, describe, finish, standardFrame } from './frames.js';
import { LIMITS } from '../limits.js';
import { freshName } from '../syntax/names.js';
import type { Expansion, Fraction, OrdinateChange, Reading } from '../parsed-model.js';
import type { Settings } from '../plain-settings.js';
import type { Workspace } from '../expansion/expander.js';

export function degreeOfList(length: number, wanted: Degree | undefined): Degree {
  const degree = degreeOfLength(length);
  if (degree && (wanted ?? degree) === degree) return degree;
  const shape = wanted && SHAPES[wanted];
  const lengths = shape
    ? `of degree ${wanted} has ${[...new Set([shape.length, shape.length + shape.crossTerms])].join(' or ')}`
    : `has 5, 8, 10, 20 or 50${length === 2 ? '; if these are a4 and a6, add --curve' : ''}`;
  throw new GenusOneError(
    'INVALID_LENGTH',
    `${length} coefficient${length === 1 ? '' : 's'}; a model ${lengths}`,
  );
}

const [TAB, RETURN, SPACE, QUOTE, COMMA, MINUS, ZERO, SEMICOLON, OPEN, CLOSE] = [...'\t\r ",-0;[]'].map((c) =>
  c.charCodeAt(0),
);

/** Making a bigint takes longer than looking it up. */
const SMALL = 256;
const SMALL_INTEGERS = Array.from({ length: 2 * SMALL }, (_, i) => BigInt(i - SMALL));

/** The integer with the digits from `start` to `end`. `size` is their value as a double, which may be rounded. */
export function integerAt(text: string, start: number, end: number, size: number, negative: boolean): bigint {
  if (size < SMALL) return SMALL_INTEGERS[negative ? SMALL - size : SMALL + size];
  const value = BigInt(size <= Number.MAX_SAFE_INTEGER ? size : text.slice(start, end));
  return negative ? -value : value;
}

/** The integers of a list with one kind of separator and nothing else in it: most lines of most files. */
export function scanIntegers(text: string): bigint[] | undefined {
  let [at, end] = [0, text.length];
  while (text.charCodeAt(at) === SPACE) at++;
  while (text.charCodeAt(end - 1) === SPACE || text.charCodeAt(end - 1) === RETURN) end--;
  if (text.charCodeAt(at) === OPEN && text.charCodeAt(end - 1) === CLOSE) [at, end] = [at + 1, end - 1];
  const values: bigint[] = [];
  for (let separator = 0; values.length < SHAPES[5].length;) {
    let c = text.charCodeAt(at);
    while (c === SPACE) c = text.charCodeAt(++at);
    const quoted = c === QUOTE;
    if (quoted) c = text.charCodeAt(++at);
    const negative = c === MINUS;
    if (negative) c = text.charCodeAt(++at);
    const first = at;
    let value = 0;
    for (; c >= ZERO && c <= ZERO + 9; c = text.charCodeAt(++at)) value = 10 * value + (c - ZERO);
    const digits = at - first;
    if (digits === 0 || digits > LIMITS.digits || (digits > 1 && text.charCodeAt(first) === ZERO))
      return undefined;
    values.push(integerAt(text, first, at, value, negative));
    if (quoted && text.charCodeAt(at++) !== QUOTE) return undefined;
    const after = at;
    while (text.charCodeAt(at) === SPACE) at++;
    if (at >= end) return values;
    c = text.charCodeAt(at);
    if (c === COMMA || c === SEMICOLON || c === TAB) at++;
    else if (at > after) c = SPACE;
    else return undefined;
    if (c !== (separator ||= c)) return undefined;
  }
  return undefined;
}

/** Reads lists of integers without parameters. All but the model is worked out once for each length. */
export function integerListReader(settings: Settings): (values: bigint[]) => Reading {
  const { field } = settings;
  const earlier: Reading[] = [];
  return (values) => {
    const { length } = values;
    const degree = earlier[length]?.model.degree ?? degreeOfList(length, settings.degree);
    const model = isPrimeField(field)
      ? new Model(degree, values.map(field.fromInteger), field)
      : new Model(degree, values, integers);
    if (!earlier[length]) {
      const { variables, typed } = standardFrame(degree, settings);
      const notes = [describe(model, variables, `${length} coefficients `)];
      earlier[length] = { model, variables, notes, typed: { ...typed, denominators: [] } };
    }
    const { variables, notes, typed } = earlier[length];
    return { model, variables, notes, typed };
  };
}

/** A name for the new ordinate (αy + β)/γ, which the notes then explain. */
export function renameOrdinate(
  workspace: Workspace,
  y: string,
  taken: readonly string[],
  change: Pick<OrdinateChange, 'alpha' | 'beta' | 'gamma'>,
): string {
  const name = freshName(
    [y.length === 1 ? y.toUpperCase() : 'Y', 'Y', 'W', 'V'],
    [...workspace.names, ...taken],
  );
  const { ring } = workspace;
  const factor = (f: Expansion): string => (f.packed.size > 1 ? `(${f})` : `${f}`);
  const rest = ring.isZero(change.beta) ? '' : ` + ${change.beta}`.replace('+ -', '- ');
  const top = `${factor(change.alpha)}*${y}`.replace(/^(-?)1\*/, '$1') + rest;
  const bottom = /[ */]/.test(`${change.gamma}`) ? `(${change.gamma})` : `${change.gamma}`;
  const formula = bottom === '1' ? top : `${rest ? `(${top})` : top}/${bottom}`;
  workspace.notes.push(`Changed the ordinate to ${name} = ${brief(formula)}.`);
  return name;
}

/** Multiplies through by the denominators in the parameters, which leaves the curve as it is. */
export function clearParameters(
  workspace: Workspace,
  fractions: readonly Fraction[],
  what: string,
): Expansion[] {
  const { numerators, denominator } = workspace.clear(fractions);
  if (denominator.degree() > 0)
    workspace.notes.push(`Multiplied ${what} by ${brief(denominator)} to clear denominators.`);
  return numerators;
}

export function readCoefficients(
  workspace: Workspace,
  values: readonly Fraction[],
  from = `${values.length} coefficients `,
  affine = false,
): Reading {
  const { ring, settings } = workspace;
  const degree = degreeOfList(values.length, settings.degree);
  let frame = (affine ? affineFrame : standardFrame)(degree, settings);
  let coefficients: Expansion[];
  const { isDoubleCover, length, forms } = SHAPES[degree];
  if (isDoubleCover) {
    const { numerators, denominator } = workspace.clear(values);
    const crossTerms = values.length - length;
    coefficients = numerators.map((f, i) => (i < crossTerms ? f : ring.mul(denominator, f)));
    if (denominator.degree() > 0) {
      const [x, z, y] = frame.variables;
      const change = { alpha: denominator, beta: ring.zero, gamma: ring.one };
      frame = {
        variables: [x, z, renameOrdinate(workspace, y, frame.variables, change)],
        typed: frame.typed,
      };
    }
  } else if (forms === 2) {
    coefficients = [values.slice(0, 10), values.slice(10)].flatMap((quadric, i) =>
      clearParameters(workspace, quadric, `quadric ${i + 1}`),
    );
  } else coefficients = clearParameters(workspace, values, 'the coefficients');
  return finish(workspace, workspace.model(degree, coefficients), frame, from);
}
