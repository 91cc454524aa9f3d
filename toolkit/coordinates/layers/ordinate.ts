/** A typed equation Ay² + By + C = 0, whose model has the ordinate Y = (αy + β)/γ. */
import { rootsIn } from '../../../algebra/fields/roots.js';
import { range } from '../../../algebra/lists.js';
import { polynomialRing, type Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { divide, type Field } from '../../../algebra/rings/ring.js';
import { equationsOf } from '../../../runtime/models/forms.js';
import { polynomialIn } from '../../text/expansion/given-ring.js';
import type { OrdinateChange, Reading } from '../../text/parsed-model.js';
import { shown, type Layer } from './layer.js';
import { selectionLayer } from './selection.js';

export function ordinateLayer<T>(field: Field<T>, reading: Reading<T>, change: OrdinateChange): Layer<T> {
  const { zero, one } = field;
  const { plane } = change;
  const { variables, positions } = reading.typed;
  const selection = selectionLayer(field, reading);
  const [equation] = equationsOf(reading.model);
  const isZero = (value: T): boolean => field.isZero(value);
  // From here on a typed point is in the model's order, x, z, y, with z = 1 if it is affine.
  const ring = polynomialRing(
    field,
    range(3).map((i) => variables[positions.indexOf(i)] ?? reading.variables[i]),
  );
  const [A, B, C, alpha, beta, gamma] = [
    change.A,
    change.B,
    change.C,
    change.alpha,
    change.beta,
    change.gamma,
  ].map((f) => polynomialIn(ring, f));
  const placed = (point: readonly T[]): T[] => selection.pointsOver(point)[0];
  const asTyped = (point: readonly T[]): T[] => {
    const coordinates = positions.map((i) => point[i]);
    return plane ? shown(field, coordinates) : coordinates;
  };

  /** The roots of f(x, 1). */
  function rootsOf(f: Polynomial<T>): T[] {
    const list = range(f.degree(0) + 1).map(() => zero);
    for (const { exponents, coefficient } of f.terms())
      list[exponents[0]] = field.add(list[exponents[0]], coefficient);
    return rootsIn(field, list);
  }

  /** The ratios (x : z) at which f vanishes. */
  const zerosOf = (f: Polynomial<T>): T[][] => [
    ...rootsOf(f).map((x) => [x, one, zero]),
    ...(plane && isZero(f.evaluate([one, zero, zero])) ? [[one, zero, zero]] : []),
  ];

  /** Where A vanishes, one root of Ay² + By + C is −C/B and the other is infinite. */
  function typedOrdinate(point: readonly T[]): T | undefined {
    const [a, b, c] = [alpha, B, C].map((f) => f.evaluate(point));
    const top = field.sub(field.mul(gamma.evaluate(point), point[2]), beta.evaluate(point));
    if (!isZero(a)) return divide(field, top, a);
    return isZero(top) && !isZero(b) ? divide(field, field.neg(c), b) : undefined;
  }

  /** The points of the model over x = z = 0 on a plane curve. They have A = 0: that is the tangent cone there. */
  const overCentre = (): T[][] =>
    zerosOf(A).flatMap((ratio) => {
      const [atZero, atOne] = [zero, one].map((Y) => equation.evaluate(ratio.with(2, Y)));
      return rootsIn(field, [atZero, field.sub(atOne, field.add(atZero, one)), one])
        .map((Y) => ratio.with(2, Y))
        .filter((point) => typedOrdinate(point) === undefined);
    });

  return {
    ...selection,
    weights: plane ? [1, 1, 1] : selection.weights,
    birational: plane,
    solves(typed) {
      const point = placed(typed);
      const [a, b, c] = [A, B, C].map((f) => f.evaluate(point));
      return isZero(field.add(field.mul(field.add(field.mul(a, point[2]), b), point[2]), c));
    },
    pointsOver(typed) {
      const point = placed(typed);
      const [x, z, y] = point;
      if (plane && isZero(x) && isZero(z)) return overCentre();
      const divisor = gamma.evaluate(point);
      if (isZero(divisor)) return isZero(equation.evaluate([x, z, zero])) ? [[x, z, zero]] : [];
      return [
        [x, z, divide(field, field.add(field.mul(alpha.evaluate(point), y), beta.evaluate(point)), divisor)],
      ];
    },
    toTyped(point) {
      const scaled = selection.toTyped(point);
      if (!scaled) return undefined;
      const y = typedOrdinate(placed(scaled));
      if (y !== undefined) return asTyped(placed(scaled).with(2, y));
      return plane ? asTyped([zero, zero, one]) : undefined;
    },
    singularSolutions(wanted) {
      // γ² divides the discriminant, so over a zero of γ the two values of y meet, at −β/α.
      const points = zerosOf(gamma)
        .filter((ratio) => !isZero(alpha.evaluate(ratio)) && wanted(ratio.slice(0, 2)))
        .map((ratio) => ratio.with(2, field.neg(divide(field, beta.evaluate(ratio), alpha.evaluate(ratio)))));
      return [...points, ...(plane && A.degree() > 0 ? [[zero, zero, one]] : [])].map(asTyped);
    },
  };
}
