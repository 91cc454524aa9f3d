/** The isomorphisms between two Weierstrass curves, over any field in which roots can be found. */
import { rootsIn } from '../../algebra/fields/roots.js';
import { range } from '../../algebra/lists.js';
import { polynomialRing, type Polynomial } from '../../algebra/polynomials/polynomial.js';
import { evaluateList, monicGcd } from '../../algebra/polynomials/univariate.js';
import { power, times, type Field } from '../../algebra/rings/ring.js';
import { curveInvariants, mapCurve, type Curve } from '../../runtime/elliptic/curve.js';
import { changeBetween, translateCurve, WEIGHTS, type Change } from '../../runtime/elliptic/isomorphism.js';
import { lacksShortForm } from '../../runtime/elliptic/jacobian.js';

/** The quantities that a change only divides by a power of u, each with that power. */
function scaledQuantities<T>(field: Field<T>, curve: Curve<T>): [value: T, weight: number][] {
  const [a1, a2, a3, a4] = curve;
  if (field.characteristic === 2n) return [field.isZero(a1) ? [a3, 3] : [a1, 1]];
  if (field.characteristic === 3n) {
    const b2 = field.add(field.mul(a1, a1), a2);
    return [field.isZero(b2) ? [field.sub(field.mul(a1, a3), a4), 4] : [b2, 2]];
  }
  const { c4, c6 } = curveInvariants(field, curve);
  return [
    [c4, 4],
    [c6, 6],
  ];
}

const gcdOf = <T>(field: Field<T>, lists: readonly (readonly T[])[]): readonly T[] =>
  lists.reduce((f, g) => monicGcd(field, f, g), []);

/** The values that u can have. */
function scalings<T>(field: Field<T>, from: Curve<T>, to: Curve<T>): T[] {
  const [before, after] = [from, to].map((curve) => scaledQuantities(field, curve));
  if (before[0][1] !== after[0][1]) return [];
  const equation = gcdOf(
    field,
    before.map(([value, weight], i) => [
      field.neg(value),
      ...range(weight - 1).map(() => field.zero),
      after[i][0],
    ]),
  );
  if (field.isZero(equation[0])) return [];
  // These lead from the equations that we give to the one that was typed, and spare a factorisation.
  const plain = lacksShortForm(field) ? [] : [1n, -1n, 6n, -6n].map(field.fromInteger);
  const roots = plain.filter((u) => field.isZero(evaluateList(field, equation, u)));
  return roots.length > 0 ? roots : rootsIn(field, equation);
}

/**
 * The changes with this u. Where 2 or 3 is zero, one of r, s and t follows from the others. The first unknown v is a
 * root of the equations that are free of the second, w.
 */
export function changesWithScaling<T>(field: Field<T>, from: Curve<T>, to: Curve<T>, u: T): Change<T>[] {
  if (!lacksShortForm(field)) return [changeBetween(field, from, to, u)];
  const ring = polynomialRing(field, ['v', 'w']);
  const [v, w] = ring.generators;
  const source = mapCurve(from, (a) => ring.constant(a));
  const target = to.map((b, i) => ring.constant(field.mul(power(field, u, WEIGHTS[i]), b)));
  const gap = (i: number): Polynomial<T> => ring.sub(target[i], source[i]);
  const unknowns =
    field.characteristic === 2n
      ? [ring.add(gap(1), ring.mul(v, ring.add(v, source[0]))), v, w]
      : [v, ring.neg(gap(0)), times(ring, -1, ring.sub(gap(2), ring.mul(v, source[0])))];
  const [r, s, t] = unknowns;
  const equations = translateCurve(ring, source, r, s, t).map((a, i) => ring.sub(a, target[i]));
  const solve = (list: readonly Polynomial<T>[], exponents: (k: number) => number[]): T[] => {
    const common = gcdOf(
      field,
      list.map((f) => range(f.degree() + 1).map((k) => f.coefficient(exponents(k)))),
    );
    return common.length === 0 ? [field.zero] : rootsIn(field, common);
  };
  const free = equations.filter((f) => f.degree(1) <= 0);
  return solve(free, (k) => [k, 0]).flatMap((first) => {
    const rest = equations.map((f) => f.evaluateIn(ring, [ring.constant(first), w], (c) => ring.constant(c)));
    return solve(rest, (k) => [0, k]).map((second): Change<T> => {
      const [R, S, T] = unknowns.map((f) => f.evaluate([first, second]));
      return [u, R, S, T];
    });
  });
}

/**
 * Changes that take one non-singular curve to another. There are none just when the curves are not isomorphic over the field.
 * @throws what `rootsIn` throws.
 */
export const isomorphismsBetween = <T>(field: Field<T>, from: Curve<T>, to: Curve<T>): Change<T>[] =>
  scalings(field, from, to).flatMap((u) => changesWithScaling(field, from, to, u));
