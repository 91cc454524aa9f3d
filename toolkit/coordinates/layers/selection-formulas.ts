/** The formulas between the model's coordinates and typed ones that are among them, but for a change of ordinate. */
import type { Polynomial, PolynomialRing } from '../../../algebra/polynomials/polynomial.js';
import type { Field } from '../../../algebra/rings/ring.js';
import { SHAPES } from '../../../runtime/models/degrees.js';
import { polynomialIn } from '../../text/expansion/given-ring.js';
import type { RationalFunction, Reading } from '../../text/parsed-model.js';

export function modelCoordinatesOf<T>(
  { variables, typed }: Reading<unknown>,
  ring: PolynomialRing<T>,
): Polynomial<T>[] {
  const coordinates = variables.map((_, i) => ring.generators[typed.positions.indexOf(i)] ?? ring.one);
  if (!typed.ordinate) return coordinates;
  const [x, z, y] = coordinates;
  const [alpha, beta, gamma] = [typed.ordinate.alpha, typed.ordinate.beta, typed.ordinate.gamma].map((f) =>
    polynomialIn(ring, f),
  );
  return [x, z, ring.add(ring.mul(alpha, y), beta)].map((f) => ring.mul(gamma, f));
}

export function typedCoordinatesOf<T>(
  { model, typed }: Reading<unknown>,
  ring: PolynomialRing<T>,
): RationalFunction<T>[] {
  const { positions, homogeniser, ordinate } = typed;
  const functions = ring.generators.map((numerator) => ({ numerator, denominator: ring.one }));
  if (ordinate) {
    const [alpha, beta, gamma] = [ordinate.alpha, ordinate.beta, ordinate.gamma].map((f) =>
      polynomialIn(ring, f),
    );
    functions[2] = { numerator: ring.sub(ring.mul(gamma, ring.generators[2]), beta), denominator: alpha };
  }
  if (homogeniser === undefined) {
    const scale = functions.at(-1)!.denominator;
    const scaled = functions.map(({ numerator }, i) =>
      !ordinate
        ? numerator
        : ordinate.plane
          ? i === 2
            ? numerator
            : ring.mul(scale, numerator)
          : i === 2
            ? ring.scale((ring.base as Field<T>).inv(scale.terms()[0].coefficient), numerator)
            : numerator,
    );
    return positions.map((i) => ({ numerator: scaled[i], denominator: ring.one }));
  }
  const weightOf = (exponents: readonly number[]): number =>
    exponents.reduce((sum, e, i) => sum + e * SHAPES[model.degree].weights[i], 0);
  return positions.map((i) => {
    const parts = [functions[i].numerator, functions[i].denominator].map((f) => f.terms());
    const weight = Math.max(...parts.flat().map(({ exponents }) => weightOf(exponents)));
    const [numerator, denominator] = parts.map((terms) =>
      ring.fromTerms(
        terms.map((term) => ({
          ...term,
          exponents: term.exponents.with(homogeniser, weight - weightOf(term.exponents)),
        })),
      ),
    );
    return { numerator, denominator };
  });
}
