/** A singular plane quartic or quintic, under its normal curve. */
import { range } from '../../../algebra/lists.js';
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { divide, type Field } from '../../../algebra/rings/ring.js';
import { equationsOf } from '../../../runtime/models/forms.js';
import { pointsOver, rationalSingularPoints } from '../../plane-curves/rational-singularities.js';
import { polynomialIn } from '../../text/expansion/given-ring.js';
import { ternaryForm } from '../../text/models/plane-curve.js';
import type { PlaneCurve, Reading } from '../../text/parsed-model.js';
import { shown, type Layer } from './layer.js';

export function planeCurveLayer<T>(field: Field<T>, reading: Reading<T>, curve: PlaneCurve): Layer<T> {
  const { variables } = reading.typed;
  const affine = variables.length === 2;
  const form = ternaryForm(field, curve.equation, variables);
  const [plane, space] = [variables, reading.variables].map((names) => polynomialRing(field, names));
  const adjoints = curve.adjoints.map((f) => polynomialIn(plane, f));
  const projection = curve.projection.map((f) => polynomialIn(space, f));
  const inPlane = (point: readonly T[]): readonly T[] => (affine ? [...point, field.one] : point);
  const fromPlane = ([x, y, z]: readonly T[]): T[] | undefined => {
    if (!affine) return shown(field, [x, y, z]);
    return field.isZero(z) ? undefined : [divide(field, x, z), divide(field, y, z)];
  };
  return {
    variables,
    affine,
    weights: variables.map(() => 1),
    birational: !affine,
    ownVariables: reading.variables,
    solves: (point) => field.isZero(form.evaluate(inPlane(point))),
    pointsOver(point) {
      const image = adjoints.map((f) => f.evaluate(point));
      if (!image.every((x) => field.isZero(x))) return [image];
      const units = range(image.length).map((i) => image.map((_, j) => Number(i === j)));
      const matrix = projection.map((f) => units.map((exponents) => f.coefficient(exponents)));
      return pointsOver(equationsOf(reading.model), matrix, inPlane(point)).map((above) =>
        shown(field, above),
      );
    },
    toTyped: (point) => fromPlane(projection.map((f) => f.evaluate(point))),
    toOwn: (point) => [...point],
    fromOwn: (point) => [...point],
    singularSolutions: (wanted) =>
      rationalSingularPoints(form)
        .filter(wanted)
        .map(fromPlane)
        .filter((point) => point !== undefined),
    modelCoordinates: () => adjoints,
    typedCoordinates: () =>
      variables.map((_, i) => ({
        numerator: projection[i],
        denominator: affine ? projection[2] : space.one,
      })),
    plane: { form, toTyped: fromPlane },
  };
}
