/** Whether two elliptic curves are n-congruent: problem (iii) of §12 on the families of §13. */
import { FACTOR_KEYS, type FactorOptions } from '../../algebra/factoring/factor.js';
import { groundField } from '../../algebra/rings/ground-field.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import type { RingOption } from '../../algebra/rings/ring-option.js';
import { curveInvariants, readCurve } from '../../runtime/elliptic/curve.js';
import { shapeOf } from '../../runtime/models/degrees.js';
import { assertOptions } from '../../algebra/options.js';
import { ringIn } from './arguments.js';
import { fibresFromInvariants, type CurveCoefficients, type Fibre } from './fibres.js';
import { holdSameCurves, pencilsOf, type IndirectOption, type PencilKind } from './kinds.js';
import { assertGoodCharacteristic } from './preconditions.js';

/** The fibres of each of F's families that are isomorphic to E. */
export interface Congruence {
  readonly direct: Fibre[];
  readonly reverse: Fibre[];
  /** These two are there in degree 5, if the option `indirect` was given. */
  readonly indirect?: Fibre[];
  readonly indirectReverse?: Fibre[];
}

/**
 * Decides whether two curves over Q, or over the `ring` F_p, are n-congruent (Theorem 13.2). The fibres refer to the
 * invariants of F as it is given. Empty lists prove that they are not, if in degree 5 the option `indirect` is given.
 * @example congruent(3, [1, 1, 0, -88, 284], [1, 1, 0, -58293654, -171333232940]).direct // [{ fibre: [521n, 9n], twist: 1n }]
 * @throws INVALID_DEGREE, INVALID_ARGUMENT, SINGULAR, BAD_CHARACTERISTIC, UNSUPPORTED_RING; LIMIT_EXCEEDED past
 * 10,000-digit invariants.
 */
export function congruent(
  degree: number,
  F: CurveCoefficients,
  E: CurveCoefficients,
  options: FactorOptions & IndirectOption & Partial<RingOption<unknown>> = {},
): Congruence {
  assertOptions(options, [...FACTOR_KEYS, 'indirect', 'ring']);
  const n = shapeOf(degree).degree;
  const field = groundField(ringIn(options, undefined, rationals), 'deciding a congruence');
  assertGoodCharacteristic(n, field);
  const [source, target] = [F, E].map((curve) => curveInvariants(field, readCurve(field, curve)));
  const pencils = pencilsOf(n, options);
  const found: Pick<Congruence, 'direct' | 'reverse'> & Partial<Record<PencilKind, Fibre[]>> = {
    direct: [],
    reverse: [],
  };
  pencils.forEach((pencil, i) => {
    const ruledOut = pencils
      .slice(0, i)
      .some((other) => holdSameCurves(n, other, pencil) && found[other.kind]?.length === 0);
    Object.assign(found, {
      [pencil.kind]: ruledOut ? [] : fibresFromInvariants(n, field, source, target, pencil, options),
    });
  });
  return found;
}
