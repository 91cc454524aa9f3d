// The evaluators for engines without big integers of their own. Nothing loaded from here may use any.
import * as degree2 from '../../generated/jsbi/degree2.js';
import * as degree3 from '../../generated/jsbi/degree3.js';
import * as degree4 from '../../generated/jsbi/degree4.js';
import * as degree5 from '../../generated/jsbi/degree5.js';
import { PLANS } from '../../generated/plans/degree2.js';
import type { EvaluatorName } from '../../generated/plans/plan.js';
import { GenusOneError } from '../../algebra/errors.js';
import { CROSS_TERMS, LENGTH_WITH_CROSS_TERMS } from '../models/degrees.js';
import { integer, JSBI, type Integer } from './integer.js';
import { frozen, validated, type JsbiModel } from './model.js';

const MODULES = { 2: degree2, 3: degree3, 4: degree4, 5: degree5 };

/** As in the main entry, a model with cross terms is evaluated at (fx² + gxz + hz²)² + 4q and scaled back. */
function evaluateWithCrossTerms(name: EvaluatorName, u: readonly Integer[]): Integer[][] {
  const [cross, four] = [u.slice(0, CROSS_TERMS), integer(4)];
  const quartic = u.slice(CROSS_TERMS).map((c) => JSBI.multiply(four, c));
  cross.forEach((a, i) =>
    cross.forEach((b, j) => (quartic[i + j] = JSBI.add(quartic[i + j], JSBI.multiply(a, b)))),
  );
  return degree2[name](quartic).map((values, k) =>
    values.map((value, i) => {
      const divisor = integer(4 ** PLANS[name].outputs[k].degrees[i]);
      if (JSBI.EQ(JSBI.remainder(value, divisor), 0)) return JSBI.divide(value, divisor);
      throw new GenusOneError(
        'NOT_INVERTIBLE',
        'the cross terms give this result denominators; use the quartic (fx² + gxz + hz²)² + 4q',
      );
    }),
  );
}

function evaluate(name: EvaluatorName, phi: JsbiModel): Integer[][] {
  const { degree, coefficients } = validated(phi);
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
 * The invariants c4 and c6, without Δ.
 * @example cInvariants(model(3, [3, 4, 5, 0, 0, 0, 0, 0, 0, 0])).c6.toString() // '20995200'
 */
export function cInvariants(phi: JsbiModel): { c4: Integer; c6: Integer } {
  const [[c4, c6]] = evaluate('cInvariants', phi);
  return { c4, c6 };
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
