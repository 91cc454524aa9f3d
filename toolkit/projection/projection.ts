/**
 * Projection from a point Q takes a model of degree n with hyperplane class H to one of degree n − 1 with class
 * H − Q. It keeps c4, c6 and the invariant differential. Once Q is (0 : … : 0 : 1), it forgets the last coordinate.
 */
import { normalisingScalar } from '../../algebra/fields/normalise.js';
import { kernel } from '../../algebra/linear/elimination.js';
import { monomials, range } from '../../algebra/lists.js';
import { applyMatrix, identity, type Matrix } from '../../algebra/linear/matrix.js';
import {
  polynomialRing,
  type Polynomial,
  type PolynomialRing,
} from '../../algebra/polynomials/polynomial.js';
import { divide, type Field } from '../../algebra/rings/ring.js';
import { act } from '../../runtime/models/action.js';
import { SHAPES, UPPER_ENTRIES, type Degree } from '../../runtime/models/degrees.js';
import {
  alternatingMatrix,
  coordinateRing,
  equationsOf,
  formOn,
  formsOf,
  modelFromForms,
} from '../../runtime/models/forms.js';
import type { Model } from '../../runtime/models/model.js';
import { centreAt, type Centring } from './centring.js';
import { pointRing, substituteIn, type ModelPoint } from './model-point.js';

/** The forgotten coordinate w satisfies slope·w + constant = 0; both are forms on the projected model. */
export type Relation<T> = readonly [constant: Polynomial<T>, slope: Polynomial<T>];

export interface Projection<T> {
  /** The model of degree n − 1, and the image of Q on it. */
  readonly model: Model<T>;
  readonly centre: ModelPoint<T>;
  /** Its coordinates, as forms on the model of degree n. They all vanish at Q, and nowhere else. */
  readonly forms: readonly Polynomial<T>[];
  /** Their slopes all vanish at the image of Q, and nowhere else. */
  readonly relations: readonly Relation<T>[];
  /** Takes the n − 1 linear coordinates, followed by w, to the coordinates of the model of degree n. */
  readonly toOld: Matrix<T>;
  /** As for a centred model. It is 1 unless another centring was asked for. */
  readonly scale: T;
}

/** The projection of a centred model. */
type Step<T> = Omit<Projection<T>, 'toOld' | 'scale'>;

/** The image of any point, Q included. It is not normalised. */
export function carryDown<T>(
  field: Field<T>,
  { forms, centre }: Projection<T>,
  point: ModelPoint<T>,
): ModelPoint<T> {
  const image = forms.map((form) => form.evaluate(point));
  return image.every((x) => field.isZero(x)) ? centre : image;
}

/** The inverse of `carryDown`. */
export function carryUp<T>(
  field: Field<T>,
  { relations, toOld }: Pick<Projection<T>, 'relations' | 'toOld'>,
  point: ModelPoint<T>,
): ModelPoint<T> {
  for (const [constant, slope] of relations) {
    const divisor = slope.evaluate(point);
    if (field.isZero(divisor)) continue;
    const w = field.neg(divide(field, constant.evaluate(point), divisor));
    return applyMatrix(field, toOld, [...point.slice(0, toOld.length - 1), w]);
  }
  return toOld.map((row) => row[row.length - 1]);
}

/** The coefficients of 1, w, w² in a form whose last variable is w, as polynomials of `ring`. */
function byLastVariable<T>(ring: PolynomialRing<T>, form: Polynomial<T>): Polynomial<T>[] {
  return range(3).map((k) =>
    ring.fromTerms(
      form
        .terms()
        .filter(({ exponents }) => exponents.at(-1) === k)
        .map(({ exponents, coefficient }) => ({ exponents: exponents.slice(0, -1), coefficient })),
    ),
  );
}

const ringBelow = <T>(phi: Model<T>): PolynomialRing<T> =>
  polynomialRing(phi.ring, SHAPES[(phi.degree - 1) as Degree].variables);

/** The equations of a centred model of degree 4 or 5 are linear in w. */
export const relationsOf = <T>(phi: Model<T>): Relation<T>[] =>
  equationsOf(phi)
    .map((equation) => byLastVariable(ringBelow(phi), equation))
    .map(([constant, slope]) => [constant, slope]);

/** The common zero of linear forms that cut out the tangent line at Q. */
function tangentDirection<T>(field: Field<T>, forms: readonly Polynomial<T>[]): T[] {
  const variables = monomials(forms[0].ring.variables.length, 1);
  const rows = forms.map((form) => variables.map((exponents) => form.coefficient(exponents)));
  const [direction] = kernel(field, rows);
  const scalar = normalisingScalar(field, direction);
  return direction.map((x) => field.mul(scalar, x));
}

/** f₁w² + f₂w + f₃ = 0 goes to y² − f₂y = −f₁f₃, with y = −f₁w. The other sign would negate the differential. */
function projectCubic<T>(field: Field<T>, phi: Model<T>): Step<T> {
  const binary = ringBelow(phi);
  const [f3, f2, f1] = byLastVariable(binary, formsOf(phi)[0]);
  const ring = pointRing(field, 2);
  const [x, z, y] = ring.generators;
  const [g1, g2, g3] = substituteIn([f1, f2, f3], [x, z]);
  const direction = tangentDirection(field, [f1]);
  return {
    model: modelFromForms(2, [binary.neg(binary.mul(f1, f3))], binary.neg(f2)),
    centre: [...direction, f2.evaluate(direction)],
    // Here the third variable stands for w.
    forms: [x, z, ring.neg(ring.mul(g1, y))],
    relations: [
      [y, g1],
      [g3, ring.sub(g2, y)],
    ],
  };
}

function linearStep<T>(field: Field<T>, model: Model<T>, relations: readonly Relation<T>[]): Step<T> {
  const slopes = relations.map(([, slope]) => slope);
  const forms = pointRing(field, (model.degree + 1) as Degree).generators.slice(0, -1);
  return { model, relations, forms, centre: tangentDirection(field, slopes) };
}

/** a₁ + l₁w = a₂ + l₂w = 0 goes to l₁a₂ − l₂a₁ = 0. */
function projectQuadrics<T>(field: Field<T>, phi: Model<T>): Step<T> {
  const relations = relationsOf(phi);
  const [[a1, l1], [a2, l2]] = relations;
  const { ring } = a1;
  return linearStep(field, modelFromForms(3, [ring.sub(ring.mul(l1, a2), ring.mul(l2, a1))]), relations);
}

/** φ(Q) has rank 2. Once it is d·e₁∧e₂, the first two Pfaffians are free of w, and d restores the invariants. */
function projectPfaffians<T>(field: Field<T>, phi: Model<T>): Step<T> {
  const unit = identity(field, 5);
  const atCentre = (psi: Model<T>): T[] => formsOf(psi).map((form) => form.evaluate(unit[4]));
  const entries = atCentre(phi);
  // With the columns of a non-zero entry put first, they are the pivots, and so A has determinant ±1.
  const pair = UPPER_ENTRIES[entries.findIndex((entry) => !field.isZero(entry))];
  const order = [...pair, ...range(5).filter((i) => !pair.includes(i))];
  const rows = alternatingMatrix(field, entries).map((row) => order.map((j) => row[j]));
  const nullVectors = kernel(field, rows).map((v) => range(5).map((j) => v[order.indexOf(j)]));
  const normal = act(phi, [...pair.map((i) => unit[i]), ...nullVectors], unit);
  const [[p1], [p2], ...relations] = relationsOf(normal);
  const [d] = atCentre(normal);
  return linearStep(field, modelFromForms(4, [p2.ring.scale(field.neg(d), p2), p1]), relations);
}

const STEPS = [projectCubic, projectQuadrics, projectPfaffians];

/** Projects a non-singular model of degree 3, 4 or 5. Below degree 5, integral models stay integral. */
export function project<T>(
  field: Field<T>,
  phi: Model<T>,
  from: ModelPoint<T>,
  centring: Centring = centreAt,
): Projection<T> {
  const { model, toOld, toNew, scale } = centring(field, phi, from);
  const step = STEPS[phi.degree - 3](field, model);
  const centred = toNew.map((row) => formOn(coordinateRing(phi), monomials(phi.degree, 1), row));
  return { ...step, toOld, scale, forms: substituteIn(step.forms, centred) };
}
