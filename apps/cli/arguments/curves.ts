/** The mathematical arguments that commands share: MODEL, CURVE and POINT. */
import type { Rational } from '../../../algebra/integers/rational.js';
import type { Curve } from '../../../runtime/elliptic/curve.js';
import { GenusOneError, quote } from '../../../algebra/errors.js';
import { cremonaCurve, isLabel } from '../../../toolkit/pari/labels.js';
import { parseCurve, parsePoint } from '../../../toolkit/text/curve.js';
import { readModel } from '../../../toolkit/text/parse.js';
import type { ParseOptions, Reading } from '../../../toolkit/text/parsed-model.js';
import { warningOfQuartics, type ReadingValues } from './bare-lists.js';
import { argument, flag, optional, text, type Argument, type Option, type Parser } from './kinds.js';

export const readingOptions = {
  mod: optional('p', 'work over the field with p elements', text),
  field: optional(
    'f',
    'work in the extension of Q, or of F_p with --mod, by a root of the polynomial f',
    text,
  ),
  parameters: optional('a,b', 'the letters that are coefficients, not coordinates', text),
  variables: optional('x,y,z', 'the coordinates, in order', text),
  degree: optional('n', 'the degree of the model, where the text allows more than one', text),
  curve: flag('two or five numbers are the a-invariants of an elliptic curve'),
} satisfies { [Key in Exclude<keyof ParseOptions, 'ring'>]-?: Option<ParseOptions[Key]> };

/** The options of a reading, from among all of a command's. */
export function parseOptionsIn(values: ReadingValues): ParseOptions {
  const { mod, field, parameters, variables, degree, curve, bareListIsCurve } = values;
  return {
    mod,
    field,
    parameters,
    variables,
    degree,
    curve: curve || (bareListIsCurve && !degree) || undefined,
  };
}

/** "a.gp" would pass for a product of three letters. */
const FILE_NAME = /^[\w./\\:~-]{1,999}\.(?:txt|[ct]sv|jsonl?|dat|in|out|gp|m|mag|magma|sage|tex|xlsx?)$/i;

/** ellinit("37a1") and its like. */
const LABEL_IN_CALL =
  /^\s{0,9}(?:\w{1,9} ?:?= ?)?(?:ellinit|EllipticCurve|elliptic_curve)\( ?(["'])([\w.]{1,20})\1 ?\)[\s;]{0,9}$/;

function labelIn(word: string): string | undefined {
  const label = LABEL_IN_CALL.exec(word)?.[2] ?? word;
  return isLabel(label) ? label.trim() : undefined;
}

/** A Cremona label, as the list of its curve's a-invariants; any other word as it is. */
export function withoutLabel(word: string): string {
  const label = labelIn(word);
  return label ? `[${cremonaCurve(label)}]` : word;
}

function readModelArgument(word: string, options: ReadingValues): Reading {
  if (FILE_NAME.test(word)) {
    const advice = 'give it with --file, or write - and send one model to standard input';
    throw new GenusOneError('NOT_A_MODEL', `${quote(word)} looks like the name of a file; ${advice}`);
  }
  const label = labelIn(word);
  if (!label) return warningOfQuartics(readModel(word, parseOptionsIn(options)), word, options);
  return { ...readModel(withoutLabel(word), { ...parseOptionsIn(options), curve: true }), label };
}

export const modelArgument: Argument<Reading> = {
  name: 'MODEL',
  description: 'equations, a matrix, a coefficient list or JSON; "-" reads standard input',
  options: readingOptions,
  read: readModelArgument,
  describe: (reading) => reading.notes,
};

/** A Weierstrass curve over Q. */
export const curveArgument = (name = 'CURVE', role = 'an elliptic curve'): Argument<Curve<Rational>> =>
  argument(name, `${role}: [a1,a2,a3,a4,a6], [a4,a6], an equation or a Cremona label`, (word) =>
    parseCurve(withoutLabel(word)),
  );

/** Rational coordinates, however many. */
export const point: Parser<Rational[]> = (word) => parsePoint(word);

export const pointArgument = argument('POINT', 'a point of the curve: x,y', point);
