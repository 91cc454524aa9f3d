/**
 * Resolves the singular points of a plane curve by blowing up. By Max Noether's theorems, each point of multiplicity
 * m, the infinitely near ones included, lowers the genus by m(m − 1)/2, and a curve is an adjoint when it passes
 * m − 1 times through each of them. Both hold in every characteristic.
 */
import { monomials, range } from '../../algebra/lists.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import type { Field } from '../../algebra/rings/ring.js';
import { atEachRoot, groundAlgebra, type Algebra, type Root } from './conjugate-roots.js';
import {
  CHARTS,
  inChart,
  multiplicity,
  planeOver,
  singularAbscissas,
  singularOrdinates,
  translate,
} from './singular-locus.js';

/** The curve in an affine chart, and there the forms of which adjoints are to be combinations. */
interface Patch<T> {
  readonly algebra: Algebra<T>;
  readonly curve: Polynomial<unknown>;
  readonly forms: readonly Polynomial<unknown>[];
}

export interface Singularities<T> {
  /** How far they lower the genus. It is infinite where the curve was seen to be reducible, and not resolved. */
  readonly delta: number;
  /** The linear equations that make a combination of the forms an adjoint. */
  readonly conditions: T[][];
}

const REDUCIBLE = [{ delta: Infinity, conditions: [] }];

function centredAt<T>(
  { curve, forms }: Patch<T>,
  variable: number,
  { algebra, value, embed }: Root<T>,
): Patch<T> {
  const plane = planeOver(algebra.field);
  const move = (f: Polynomial<unknown>): Polynomial<unknown> => translate(f, plane, variable, value, embed);
  return { algebra, curve: move(curve), forms: forms.map(move) };
}

/** A chart of the blow-up of an m-fold origin. X = 0 is the exceptional line, and Y is the slope of this variable. */
function blownUp<T>({ algebra, curve, forms }: Patch<T>, m: number, variable: number): Patch<T> {
  // The terms of lower order cancel in an adjoint, so each form may drop them.
  const transform = (f: Polynomial<unknown>, order: number): Polynomial<unknown> =>
    f.ring.fromTerms(
      f
        .terms()
        .map(({ exponents: e, coefficient }) => ({
          exponents: [e[0] + e[1] - order, e[variable]],
          coefficient,
        }))
        .filter(({ exponents }) => exponents[0] >= 0),
    );
  return { algebra, curve: transform(curve, m), forms: forms.map((f) => transform(f, m - 1)) };
}

function atOrigin<T>(patch: Patch<T>): Singularities<T>[] {
  const { algebra, curve, forms } = patch;
  // If this is a unit, all the conjugate points have one multiplicity.
  algebra.field.inv(curve.terms().at(-1)!.coefficient);
  const m = multiplicity(curve);
  if (m < 2) return [];
  const conditions = range(m - 1)
    .flatMap((order) => monomials(2, order))
    .flatMap((exponents) => {
      const vectors = forms.map((f) => algebra.coordinates(f.coefficient(exponents)));
      return range(algebra.dimension).map((k) => vectors.map((vector) => vector[k]));
    });
  return [
    { delta: (algebra.dimension * m * (m - 1)) / 2, conditions },
    ...onAxis(blownUp(patch, m, 1)),
    ...atOrigin(blownUp(patch, m, 0)),
  ];
}

/** The singularities on the line X = 0. */
function onAxis<T>(patch: Patch<T>): Singularities<T>[] {
  const ordinates = singularOrdinates(patch.curve);
  if (!ordinates) return REDUCIBLE;
  return atEachRoot(patch.algebra, ordinates, (root) => atOrigin(centredAt(patch, 1, root)));
}

/** All the singularities of the curve `form` = 0, with the conditions that they put on combinations of `forms`. */
export function resolve<T>(form: Polynomial<T>, forms: readonly Polynomial<T>[]): Singularities<T> {
  const algebra = groundAlgebra(form.ring.base as Field<T>);
  const patchOf = (axes: readonly number[]): Patch<T> => ({
    algebra,
    curve: inChart(form, axes),
    forms: forms.map((f) => inChart(f, axes)),
  });
  const [finite, atInfinity] = [patchOf(CHARTS.finite), patchOf(CHARTS.lineAtInfinity)];
  // Blowing up would never end on a repeated component, which one of these two shows.
  const abscissas = singularOrdinates(atInfinity.curve) && singularAbscissas(finite.curve);
  const found = abscissas
    ? atEachRoot(algebra, abscissas, (root) => onAxis(centredAt(finite, 0, root)))
    : REDUCIBLE;
  if (found.some(({ delta }) => delta === Infinity)) return REDUCIBLE[0];
  const all = [...found, ...onAxis(atInfinity), ...atOrigin(patchOf(CHARTS.lastPoint))];
  return {
    delta: all.reduce((total, { delta }) => total + delta, 0),
    conditions: all.flatMap(({ conditions }) => conditions),
  };
}
