/** Rewrites the formulas of an isomorphism in the variables that were typed, and in lowest terms. */
import { exactQuotient } from '../../algebra/polynomials/polynomial-gcd.js';
import { commonFactor } from '../../algebra/fields/common-factor.js';
import { formatQuotient } from '../../algebra/fields/fraction-field.js';
import { normalisingScalar } from '../../algebra/fields/normalise.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import type { Field } from '../../algebra/rings/ring.js';
import type { Chart } from '../coordinates/chart.js';
import type { RationalFunction } from '../text/parsed-model.js';
import { substituteIn } from '../projection/model-point.js';
import { remainder } from './route-formulas.js';

/** A quotient of polynomials. Over Q its coefficients are coprime integers. */
export class Formula<T> implements RationalFunction<T> {
  constructor(
    readonly numerator: Polynomial<T>,
    readonly denominator: Polynomial<T>,
  ) {}

  /** Text that PARI, Sage and Magma read too. */
  toString(): string {
    return formatQuotient(`${this.numerator}`, `${this.denominator}`);
  }

  toJSON(): string {
    return this.toString();
  }
}

/** With coprime integer coefficients and a positive leading one below; over a finite field, monic below. */
function scaled<T>(field: Field<T>, numerator: Polynomial<T>, denominator: Polynomial<T>): Formula<T> {
  const { ring } = numerator;
  const terms = [...numerator.terms(), ...denominator.terms().reverse()];
  const scalar = normalisingScalar(
    field,
    terms.map((term) => term.coefficient),
  );
  return new Formula(ring.scale(scalar, numerator), ring.scale(scalar, denominator));
}

function lowestTerms<T>(field: Field<T>, numerator: Polynomial<T>, denominator: Polynomial<T>): Formula<T> {
  const divisor = commonFactor([numerator, denominator]);
  return scaled(field, exactQuotient(numerator, divisor)!, exactQuotient(denominator, divisor)!);
}

/** X and Y in the typed variables. They are in lowest terms on the model, so only a change of y can spoil that. */
export function typedForward<T>(chart: Chart<T>, formulas: readonly RationalFunction<T>[]): Formula<T>[] {
  const { modelCoordinates } = chart;
  const plain = modelCoordinates.every((f) => f.degree() <= 1);
  return formulas.map(({ numerator, denominator }) => {
    const [top, bottom] = substituteIn([numerator, denominator], modelCoordinates);
    return (plain ? scaled : lowestTerms)(chart.field, top, bottom);
  });
}

/** The shorter of f/g as it is, and with its denominator freed of Y by the Weierstrass equation. */
function shortestQuotient<T>(
  field: Field<T>,
  f: Polynomial<T>,
  g: Polynomial<T>,
  equation: Polynomial<T>,
): Formula<T> {
  const { ring } = f;
  // For g = A + B·Y, the conjugate is g − B·(Y − Ȳ), and Y − Ȳ is the equation's derivative by Y.
  const conjugate = ring.sub(g, ring.mul(g.derivative(1), equation.derivative(1)));
  const [top, norm] = [f, g].map((h) => remainder(ring.mul(h, conjugate), equation));
  const [direct, freed] = [lowestTerms(field, f, g), lowestTerms(field, top, norm)];
  return `${freed}`.length < `${direct}`.length ? freed : direct;
}

/** The typed variables in X and Y, from the model's coordinates in X and Y. */
export function typedInverse<T>(
  chart: Chart<T>,
  coordinates: readonly Polynomial<T>[],
  equation: Polynomial<T>,
): Formula<T>[] {
  const { field } = chart;
  const quotients = chart.typedCoordinates.map(({ numerator, denominator }) =>
    substituteIn([numerator, denominator], coordinates).map((h) => remainder(h, equation)),
  );
  if (chart.affine) return quotients.map(([f, g]) => shortestQuotient(field, f, g, equation));
  // On a plane curve the three coordinates have one weight, so they can lose a common factor.
  const common = chart.birational ? commonFactor(quotients.map(([f]) => f)) : equation.ring.one;
  return quotients.map(([f, g]) => scaled(field, exactQuotient(f, common)!, g));
}
