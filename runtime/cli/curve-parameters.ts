/** The mathematical arguments that commands share: MODEL, CURVE and POINT. */
import type { Rational } from '../algebra/rational.js';
import type { Curve } from '../elliptic/curve.js';
import { parseCurve, parsePoint } from '../text/curve.js';
import { readModel } from '../text/parse.js';
import type { ParseOptions, Reading } from '../text/reading.js';
import { argument, optional, text, type Argument, type Option, type Parser } from './parameters.js';

export const readingOptions = {
  mod: optional('p', 'work over the field with p elements', text),
  parameters: optional('a,b', 'the letters that are coefficients, not coordinates', text),
  variables: optional('x,y,z', 'the coordinates, in order', text),
  degree: optional('n', 'the degree of the model, where the text allows more than one', text),
} satisfies { [Key in keyof ParseOptions]-?: Option<ParseOptions[Key]> };

/** The options of a reading, from among all of a command's. */
export const parseOptionsIn = ({ mod, parameters, variables, degree }: ParseOptions): ParseOptions => ({
  mod,
  parameters,
  variables,
  degree,
});

export const modelArgument: Argument<Reading> = {
  name: 'MODEL',
  description: 'equations, a matrix, a coefficient list or JSON; "-" reads standard input',
  options: readingOptions,
  read: (word, options) => readModel(word, parseOptionsIn(options)),
  describe: (reading) => reading.notes,
};

/** A Weierstrass curve over Q. */
export const curveArgument = (name = 'CURVE', role = 'an elliptic curve'): Argument<Curve<Rational>> =>
  argument(name, `${role}: [a1,a2,a3,a4,a6], [a4,a6] or an equation`, (word) => parseCurve(word));

/** Rational coordinates, however many. */
export const point: Parser<Rational[]> = (word) => parsePoint(word);

export const pointArgument = argument('POINT', 'a point of the curve: x,y', point);
