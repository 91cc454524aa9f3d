/** A model of degree 2 with a rational branch point is a Weierstrass equation in other coordinates. */
import { applyMatrix, identity, mapMatrix, type Matrix } from '../../algebra/linear/matrix.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { power, product, type Field } from '../../algebra/rings/ring.js';
import type { Curve } from '../../runtime/elliptic/curve.js';
import { changePointBack, invertChange, type Change } from '../../runtime/elliptic/isomorphism.js';
import { act } from '../../runtime/models/action.js';
import type { Model } from '../../runtime/models/model.js';
import { centreCheaply } from '../projection/centring.js';
import { normalisePoint, pointRing, type ModelPoint } from '../projection/model-point.js';

/** Two substitutions that undo each other, between (x : z : y) and (X·Z : Z : Y·Z²) for a point (X, Y). */
export interface Substitutions<T> {
  readonly forward: readonly Polynomial<T>[];
  /** It costs more, and is made when it is first asked for. */
  readonly inverse: () => readonly Polynomial<T>[];
}

export interface BranchForm<T> {
  /** The branch point goes to its zero. */
  readonly curve: Curve<T>;
  /** A change of the curve with this u gives it the invariants and the differential of the model. */
  readonly scale: T;
  /** The substitutions for the curve that this change leads to. */
  substitutions(change: Change<T>): Substitutions<T>;
}

/**
 * With the branch point at (0 : 1 : 0), the model is y² + (fx² + gxz)y = ax⁴ + bx³z + cx²z² + dxz³.
 * Then X = dz/x and Y = −dy/x² satisfy a Weierstrass equation.
 */
export function branchForm<T>(field: Field<T>, phi: Model<T>, branchPoint: ModelPoint<T>): BranchForm<T> {
  const { model, toOld, toNew, scale } = centreCheaply(field, phi, branchPoint);
  const [, , y0] = normalisePoint(field, 2, branchPoint);
  const shifted = act(model, identity(field, 1), identity(field, 2), [field.zero, field.zero, y0]);
  const [f, g, , a, b, c, d] = shifted.coefficients;

  const ring = pointRing(field, 2);
  const apply = (matrix: Matrix<T>, point: readonly Polynomial<T>[]): Polynomial<T>[] =>
    applyMatrix(
      ring,
      mapMatrix(matrix, (entry) => ring.constant(entry)),
      point,
    );
  const shift = (z: Polynomial<T>): Polynomial<T> => ring.scale(y0, power(ring, z, 2));
  const changeBack = ([X, Z, Y]: readonly Polynomial<T>[], [u, r, s, t]: Change<T>): Polynomial<T>[] => {
    const weighted = [
      ring.constant(u),
      ring.scale(r, Z),
      ring.scale(s, Z),
      ring.scale(t, power(ring, Z, 2)),
    ] as const;
    return changePointBack(ring, [X, Y], weighted).toSpliced(1, 0, Z);
  };
  const forward = ([u, r, s, t]: Change<T>): Polynomial<T>[] => {
    // The adjugate multiplies x and z by the scale, and y has weight 2.
    const [x, z, unscaled] = apply(toNew, ring.generators);
    const y = ring.scale(power(field, scale, 2), unscaled);
    const [X, Z, Y] = changeBack(
      [ring.scale(d, z), x, ring.scale(d, ring.sub(shift(z), y))],
      invertChange(field, [field.one, r, s, t]),
    );
    // Scaled by u², to spare the divisions.
    return [X, ring.scale(field.mul(u, u), Z), ring.scale(u, Y)];
  };
  const inverse = (change: Change<T>): Polynomial<T>[] => {
    const [X, Z, Y] = changeBack(ring.generators, change);
    // The point is scaled by d, to spare a division.
    return apply(toOld, [ring.scale(d, Z), X, ring.sub(shift(X), ring.scale(d, Y))]);
  };
  return {
    curve: [field.neg(g), c, field.neg(field.mul(f, d)), field.mul(b, d), product(field, [a, d, d])],
    scale,
    substitutions(change) {
      let made: Polynomial<T>[] | undefined;
      return { forward: forward(change), inverse: () => (made ??= inverse(change)) };
    },
  };
}
