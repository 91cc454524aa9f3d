// The evaluators for engines without big integers of their own. Nothing loaded from here may use any.
import * as degree2 from '../../generated/jsbi/degree2.js';
import * as degree3 from '../../generated/jsbi/degree3.js';
import * as degree4 from '../../generated/jsbi/degree4.js';
import * as degree5 from '../../generated/jsbi/degree5.js';
import { PLANS, type EvaluatorName } from '../../generated/plans.js';
import { GenusOneError } from '../../algebra/errors.js';
import { readCoefficients, shapeOfList } from '../models/coefficient-lists.js';
import { CROSS_TERMS, LENGTH_WITH_CROSS_TERMS, type Degree } from '../models/degrees.js';
import { from, integer, JSBI, type Integer } from './integer.js';

const MODULES = { 2: degree2, 3: degree3, 4: degree4, 5: degree5 };

/** An integer model on JSBI values. Immutable. */
export interface JsbiModel {
  readonly degree: Degree;
  readonly coefficients: readonly Integer[];
}

const frozen = (degree: Degree, coefficients: Integer[]): JsbiModel =>
  Object.freeze({ degree, coefficients: Object.freeze(coefficients) });

/**
 * Validates a model, whose coefficients are JSBI values, safe integers or integers as text.
 * @example model(3, [3, 4, 5, 0, 0, 0, 0, 0, 0, 0])
 * @throws INVALID_DEGREE, INVALID_LENGTH, INVALID_COEFFICIENT
 */
export function model(degree: number, coefficients: ArrayLike<Integer | number | string>): JsbiModel {
  return frozen(shapeOfList(degree, coefficients).degree, readCoefficients(coefficients, { from }));
}

/** As in the main entry, a model with cross terms is evaluated at (fx² + gxz + hz²)² + 4q and scaled back. */
function evaluateWithCrossTerms(name: EvaluatorName, u: readonly Integer[]): Integer[][] {
  const [cross, four] = [u.slice(0, CROSS_TERMS), integer(4)];
  const quartic = u.slice(CROSS_TERMS).map((c) => JSBI.multiply(four, c));
  cross.forEach((a, i) =>
    cross.forEach((b, j) => (quartic[i + j] = JSBI.add(quartic[i + j], JSBI.multiply(a, b)))),
  );
  return degree2[name](quartic).map((values, k) =>
    values.map((value, i) => {
      const divisor = integer(4 ** PLANS[2][name].outputs[k].degrees[i]);
      if (JSBI.EQ(JSBI.remainder(value, divisor), 0)) return JSBI.divide(value, divisor);
      throw new GenusOneError(
        'NOT_INVERTIBLE',
        'the cross terms give this result denominators; use the quartic (fx² + gxz + hz²)² + 4q',
      );
    }),
  );
}

function evaluate(name: EvaluatorName, phi: JsbiModel): Integer[][] {
  if (typeof phi !== 'object' || phi === null || !('coefficients' in phi)) {
    throw new GenusOneError('INVALID_ARGUMENT', 'expected a model from model()');
  }
  const { degree, coefficients } = model(phi.degree, phi.coefficients);
  return coefficients.length === LENGTH_WITH_CROSS_TERMS
    ? evaluateWithCrossTerms(name, coefficients)
    : MODULES[degree][name](coefficients);
}

/**
 * The invariants c4, c6 and Δ.
 * @example invariants(model(3, [3, 4, 5, 0, 0, 0, 0, 0, 0, 0])).c6.toString() // '20995200'
 */
export function invariants(phi: JsbiModel): { c4: Integer; c6: Integer; discriminant: Integer } {
  const [[c4, c6], [discriminant]] = evaluate('invariants', phi);
  return { c4, c6, discriminant };
}

/**
 * The Hessian.
 * @throws NOT_INVERTIBLE if cross terms make it fractional.
 */
export function hessian(phi: JsbiModel): JsbiModel {
  const [H] = evaluate('hessian', phi);
  return frozen(phi.degree, H);
}

/**
 * The contravariants.
 * @throws NOT_INVERTIBLE if cross terms make them fractional.
 */
export function contravariants(phi: JsbiModel): { P: JsbiModel; Q: JsbiModel } {
  const [P, Q] = evaluate('contravariants', phi).map((values) => frozen(phi.degree, values));
  return { P, Q };
}
