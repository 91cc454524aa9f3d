/** How an equation was read, and its invariants, Hessian and Jacobian. */
import { hessian, integers, invariants, jacobian, polynomialRing, Rational } from '../../../entries/index.js';
import type { Curve, Field, Model, Ring } from '../../../entries/index.js';
import type { Copies, Question, Result } from '../messages.js';
import { modelText } from './model-text.js';
import { Notation } from './notation.js';
import { factorOptions, read } from './question.js';

/** `values` are what the GP script assigns. */
export function copiesOf(
  notation: Notation,
  lines: readonly string[],
  values: Readonly<Record<string, string | undefined>>,
  json: object,
): Copies {
  const assignments = Object.entries(values).flatMap(([name, value]) =>
    value ? [`${name} = ${value};`] : [],
  );
  return {
    latex: lines.map((line) => `\\[ ${line} \\]`).join('\n'),
    gp: [...notation.gpPreamble(), ...assignments].join('\n'),
    json: JSON.parse(
      JSON.stringify(json, (_, value: unknown) => (typeof value === 'bigint' ? `${value}` : value)),
    ),
  };
}

export function readingResult(question: Question): Result {
  const reading = read(question);
  const { model, variables, notes, warnings } = reading;
  const notation = new Notation(reading);
  const { lines, gp } = modelText(model, variables, notation);
  return {
    lines,
    notes,
    warnings,
    copies: copiesOf(notation, lines, { model: gp }, { ...model.toJSON(), variables }),
  };
}

/** c4³/Δ, unless the model is singular or its ring cannot divide. */
export function jInvariant(phi: Model<unknown>): string | undefined {
  const { ring } = phi;
  const { c4, discriminant } = invariants(phi);
  if (ring.isZero(discriminant)) return undefined;
  if (typeof c4 === 'bigint' && ring.characteristic === 0n)
    return `${Rational.from(c4).pow(3).div(Rational.from(discriminant))}`;
  if (!('inv' in ring)) return undefined;
  return ring.format(
    [c4, c4, c4].reduce((a, b) => ring.mul(a, b), (ring as Field<unknown>).inv(discriminant)),
  );
}

export function invariantsResult(question: Question): Result {
  const reading = read(question);
  const { ring } = reading.model;
  const notation = new Notation(reading);
  const found = invariants(reading.model);
  const [c4, c6, discriminant] = [found.c4, found.c6, found.discriminant].map((value) => ring.format(value));
  const j = jInvariant(reading.model);
  const lines = Object.entries({ c_4: c4, c_6: c6, '\\Delta': discriminant, j }).flatMap(([symbol, value]) =>
    value ? [`${symbol} = ${notation.latex(value)}`] : [],
  );
  const values = {
    c4: notation.gp(c4),
    c6: notation.gp(c6),
    discriminant: notation.gp(discriminant),
    jInvariant: j && notation.gp(j),
  };
  return {
    lines,
    notes: ring.isZero(found.discriminant) ? ['The discriminant is 0, so the model is singular.'] : [],
    copies: copiesOf(notation, lines, values, { c4, c6, discriminant, j: j ?? null }),
  };
}

export function hessianResult(question: Question): Result {
  const reading = read(question);
  const notation = new Notation(reading);
  const H = hessian(reading.model);
  const { lines, gp } = modelText(H, reading.variables, notation, 'H');
  return { lines, notes: [], copies: copiesOf(notation, lines, { hessian: gp }, { hessian: H }) };
}

function weierstrassEquation<T>(ring: Ring<T>, [a1, a2, a3, a4, a6]: Curve<T>, names: string[]): string {
  const plane = polynomialRing(ring, names);
  const side = (...terms: (readonly [T, ...number[]])[]): string =>
    terms
      .flatMap(([a, ...exponents]) => (ring.isZero(a) ? [] : [plane.monomial(exponents, a)]))
      .join(' + ')
      .replaceAll('+ -', '- ');
  const left = side([ring.one, 0, 2], [a1, 1, 1], [a3, 0, 1]);
  return `${left} = ${side([ring.one, 3, 0], [a2, 2, 0], [a4, 1, 0], [a6, 0, 0])}`;
}

const SHORT_FORM = 'Y² = X³ − 27c₄X − 54c₆';

export function jacobianResult(question: Question): Result {
  const reading = read(question);
  const { ring } = reading.model;
  const { weierstrass, minimal, untreatedCofactor } = jacobian(reading.model, factorOptions(question));
  // The name of the ring has its letters in it, which the curve's own must avoid.
  const names = /[XY]/.test(ring.name) ? ['X_E', 'Y_E'] : ['X', 'Y'];
  const notation = new Notation(reading, names);
  const lines = [
    weierstrassEquation(ring, weierstrass, names),
    ...(minimal ? [weierstrassEquation(integers, minimal, names)] : []),
  ].map((equation) => notation.latex(equation));
  const coefficients = weierstrass.map((a) => ring.format(a));
  const values = {
    weierstrass: notation.gp(`[${coefficients.join(', ')}]`),
    minimal: minimal && `[${minimal.join(', ')}]`,
  };
  const unfactored = `The minimal model needs the factors of ${untreatedCofactor}. Give them in the option --primes.`;
  return {
    lines,
    notes: [
      minimal
        ? `The first equation is ${SHORT_FORM}. The second is its reduced minimal model.`
        : `This is ${SHORT_FORM}.`,
      ...(untreatedCofactor ? [unfactored] : []),
    ],
    copies: copiesOf(notation, lines, values, { weierstrass: coefficients, minimal, untreatedCofactor }),
  };
}
