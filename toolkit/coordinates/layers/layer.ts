/** One way in which typed variables can lie over a model. chart.ts adds the checks and the messages. */
import { normalisingScalar } from '../../../algebra/fields/normalise.js';
import type { Polynomial } from '../../../algebra/polynomials/polynomial.js';
import type { Field } from '../../../algebra/rings/ring.js';
import { valueIn } from '../../text/expansion/given-ring.js';
import type { Expansion, RationalFunction } from '../../text/parsed-model.js';

/** What a chart and its layers both know. */
export interface Variables {
  /** The typed variables, in the order in which points are written. */
  readonly variables: readonly string[];
  readonly affine: boolean;
  /** The weight of each typed variable under scaling. In an affine chart they are all 1. */
  readonly weights: readonly number[];
  /** Whether the typed curve is a singular plane curve in projective coordinates, and so only birational to the model. */
  readonly birational: boolean;
  /**
   * Coordinates that name every point: as a rule, the model's. Where they are more than the typed variables, a point
   * may be given in them, and one that the typed variables miss comes in them.
   */
  readonly ownVariables: readonly string[];
}

/** A plane quartic or quintic, and the typed coordinates of a point of it, unless that is at infinity. */
export interface PlaneModel<T> {
  readonly form: Polynomial<T>;
  toTyped(point: readonly T[]): T[] | undefined;
}

export interface Layer<T> extends Variables {
  /** Whether typed coordinates satisfy the typed equations, with their denominators cleared. */
  solves(point: readonly T[]): boolean;
  /** The rational points of the model over a solution, as far as they can be told apart. */
  pointsOver(point: readonly T[]): T[][];
  /** The typed coordinates of a point of the model, unless it is at infinity. */
  toTyped(point: readonly T[]): T[] | undefined;
  /** From the model's coordinates to those of `ownVariables`, and back. The way back drops what it does not need. */
  toOwn(point: readonly T[]): T[];
  fromOwn(point: readonly T[]): T[];
  /** The singular solutions, of those whose coordinates on the line or the plane `wanted` accepts. */
  singularSolutions(wanted: (point: T[]) => boolean): T[][];
  modelCoordinates(): Polynomial<T>[];
  typedCoordinates(): RationalFunction<T>[];
  /** Whether it is affine, and `ownVariables` are just the typed ones made homogeneous by one more. */
  readonly linear?: boolean;
  readonly plane?: PlaneModel<T>;
}

/** The value of a polynomial of the text at a point with these variables. */
export const valueAt = <T>(
  field: Field<T>,
  f: Expansion,
  variables: readonly string[],
  point: readonly T[],
): T => valueIn(field, f, (name) => point[variables.indexOf(name)]);

/** The multiple that we show of a point of projective space. */
export function shown<T>(field: Field<T>, point: readonly T[]): T[] {
  const scalar = normalisingScalar(field, point);
  return point.map((x) => field.mul(scalar, x));
}
