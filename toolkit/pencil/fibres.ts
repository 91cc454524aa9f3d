/** Problem (iii) of §12: the members of a pencil that have a given Jacobian. */
import { FACTOR_KEYS, readFactorOptions, type FactorOptions } from '../../algebra/factoring/factor.js';
import { kthRoots, normalised, rootsIn } from '../../algebra/rings/ground-field.js';
import { isRationals, rationals } from '../../algebra/rings/number-rings.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { power, type Field } from '../../algebra/rings/ring.js';
import { mulLists, scaleList, subLists, trim } from '../../algebra/polynomials/univariate.js';
import { curveInvariants, readCurve } from '../../runtime/elliptic/curve.js';
import { SHAPES, type Degree } from '../../runtime/models/degrees.js';
import type { Model, Scalar } from '../../runtime/models/model.js';
import type { PencilOptions } from './arguments.js';
import { readPencil, type Pencil } from './kinds.js';
import { limitInvariants, overGroundField, type Invariants } from './preconditions.js';
import { backToRingOf, combine } from './members.js';
import { evaluateForm, pencilForms } from './polynomials.js';
import { leastTwistModP, squarefreeTwist, twistRatios, type Twist } from './twists.js';

/** [a1, a2, a3, a4, a6] or [a4, a6]. */
export type CurveCoefficients = readonly (Scalar | Rational)[];

/** The member twist·(λφ + μH), or its like in another pencil. The twist is 1 unless n = 2. */
export interface Fibre extends Twist {
  /** Coprime integers with μ > 0, or [1, 0]. Over F_p, μ = 1 in place of μ > 0. */
  readonly fibre: readonly [bigint, bigint];
}

/** "(λ:μ)", with a twist that is not 1. */
export const formatFibre = ({ fibre, twist }: Fibre): string =>
  `(${fibre.join(':')})${twist === 1n ? '' : ` with twist ${twist}`}`;

/** A fibre with the target's j, and the s for which its invariants times s² and s³ are the target's. */
export interface MatchingFibre<T> {
  readonly fibre: readonly [T, T];
  readonly ratios: readonly T[];
}

/** The form whose roots are sought has coefficients some 30 times this long in degree 5. */
const MAX_INVARIANT_DIGITS = 10_000;

/** Every fibre with the j-invariant of `target`, by rising λ/μ, with (1:0) last. */
export function fibresWithSameJ<T>(
  n: Degree,
  field: Field<T>,
  source: Invariants<T>,
  target: Invariants<T>,
  pencil: Pencil,
): MatchingFibre<T>[] {
  for (const curve of [source, target]) limitInvariants(field, curve, MAX_INVARIANT_DIGITS, 'finding fibres');
  const forms = pencilForms(n, field, source, pencil);
  // With their denominators cleared, the forms multiply without gcds.
  const [[scale4, ...c4], [scale6, ...c6]] = [forms.c4, forms.c6].map((form) =>
    normalised(field, [field.one, ...trim(field, form.toReversed())]),
  );
  let [equation, degree] = field.isZero(target.c4) ? [c4, forms.c4.length - 1] : [c6, forms.c6.length - 1];
  if (!field.isZero(target.c4) && !field.isZero(target.c6)) {
    const [top, bottom] = normalised(field, [
      power(field, field.mul(scale4, target.c4), 3),
      power(field, field.mul(scale6, target.c6), 2),
    ]);
    const [cube, square] = [mulLists(field, c4, mulLists(field, c4, c4)), mulLists(field, c6, c6)];
    [equation, degree] = [
      subLists(field, scaleList(field, bottom, cube), scaleList(field, top, square)),
      2 * degree,
    ];
  }
  const fibres = rootsIn(field, equation).map((root): [T, T] => {
    const [mu, lambda] = normalised(field, [field.one, root]);
    return [lambda, mu];
  });
  if (equation.length <= degree) fibres.push([field.one, field.zero]);
  return fibres.map((fibre) => {
    const own = { c4: evaluateForm(field, forms.c4, fibre), c6: evaluateForm(field, forms.c6, fibre) };
    return { fibre, ratios: twistRatios(field, own, target) };
  });
}

/** Whether a fibre with the target's j, or in degree 2 a multiple of it, is isomorphic to the target. */
export const hasRightTwist = <T>(n: Degree, field: Field<T>, ratios: readonly T[]): boolean =>
  ratios.some((s) => SHAPES[n].hasTwists || kthRoots(field, s, 2).length > 0);

/** Problem (iii) over Q or F_p, for any model with the invariants `source`. Both curves must be non-singular. */
export function fibresFromInvariants<T>(
  n: Degree,
  field: Field<T>,
  source: Invariants<T>,
  target: Invariants<T>,
  pencil: Pencil,
  options: FactorOptions = {},
): Fibre[] {
  const factoring = readFactorOptions(options);
  const twistsOf = (ratios: readonly T[]): Twist[] => {
    if (!SHAPES[n].hasTwists) return hasRightTwist(n, field, ratios) ? [{ twist: 1n }] : [];
    // Scaling a quartic twists its Jacobian, so in degree 2 every ratio can be made up for.
    if (!isRationals(field)) return ratios.map((s) => leastTwistModP(s as bigint, field.characteristic));
    const related = ([source.c4, source.c6, target.c4, target.c6] as Rational[]).map((c) => c.numerator);
    return ratios.toReversed().map((s) => squarefreeTwist(s as Rational, related, factoring));
  };
  return fibresWithSameJ(n, field, source, target, pencil).flatMap(({ fibre, ratios }) => {
    const [lambda, mu] = fibre.map((c) => rationals.from(c).numerator);
    const distinct = new Map(twistsOf(ratios).map((twist) => [twist.twist, twist]));
    return [...distinct.values()].map((twist): Fibre => ({ fibre: [lambda, mu], ...twist }));
  });
}

/**
 * Problem (iii) of §12, over Z, Q or F_p: every rational fibre of a model's pencil whose Jacobian is the given
 * curve, with its model. In degree 2 a fibre is listed once for each twist that serves: j = 1728 has two.
 * The models are over the ring of φ, or over Q where the cross terms of an integer model need it.
 * @example fibresWithJacobian(phi, [1, 1, 0, -58293654, -171333232940]) // [{ fibre: [521n, 9n], twist: 1n, model }]
 * @throws SINGULAR, BAD_CHARACTERISTIC, UNSUPPORTED_RING, INVALID_ARGUMENT; LIMIT_EXCEEDED past 10,000-digit invariants.
 */
export function fibresWithJacobian<T>(
  given: Model<T>,
  curve: CurveCoefficients,
  options: PencilOptions & FactorOptions = {},
): (Fibre & { readonly model: Model<T> })[] {
  const { field, phi, ...source } = overGroundField(given, 'finding fibres');
  const pencil = readPencil(phi.degree, options, 'dual', FACTOR_KEYS);
  const fibres = fibresFromInvariants(
    phi.degree,
    field,
    source,
    curveInvariants(field, readCurve(field, curve)),
    pencil,
    options,
  );
  if (fibres.length === 0) return [];
  const basis = pencil.basis(phi);
  return fibres.map((found) => {
    const member = combine(
      basis,
      found.fibre.map((c) => field.fromInteger(c * found.twist)),
    );
    return { ...found, model: backToRingOf(given, member) };
  });
}
