import type { Polynomial } from '../algebra/polynomial.js';
import type { Rational } from '../algebra/rational.js';
import type { Model } from '../models/model.js';

/** How to read a model. Each option is the command-line flag of the same name. */
export interface ParseOptions {
  /** A prime p: work over F_p. */
  readonly mod?: number | bigint | string;
  /** The letters that are coefficients, not coordinates: `['a', 'b']` or `'a,b'`. */
  readonly parameters?: readonly string[] | string;
  /** The coordinates, in order: `['x', 'y', 'z']` or `'x,y,z'`. */
  readonly variables?: readonly string[] | string;
  /** The degree of the model, where the text allows more than one. */
  readonly degree?: number | string;
}

/** An element of a ring that text can ask for: Z or F_p, Q, or polynomials over Q or F_p. */
export type Coefficient = bigint | Rational | Polynomial<Rational> | Polynomial<bigint>;

/** A model, with all that is needed to answer in the terms in which it was typed. */
export interface Reading<T = Coefficient> {
  readonly model: Model<T>;
  /** The names of the model's coordinates, in its order: those of x, z, y in degree 2. */
  readonly variables: readonly string[];
  /** Sentences that say how the text was read. */
  readonly notes: readonly string[];
  readonly typed: TypedCoordinates<T>;
}

/** How the coordinates of the text lie among the model's. chart.ts turns this into maps. */
export interface TypedCoordinates<T> {
  /** Their names, in the order in which points are written. */
  readonly variables: readonly string[];
  /** For each of them, the index of the model's coordinate that it gives. */
  readonly positions: readonly number[];
  /** For an affine equation, the index of the model's coordinate that the text sets to 1. */
  readonly homogeniser?: number;
  /** The denominators of the text that hold a coordinate, in the typed variables. */
  readonly denominators: readonly Polynomial<T>[];
  /** Present in degree 2 when the model's ordinate is not the typed one. */
  readonly ordinate?: OrdinateChange<T>;
}

/**
 * The typed equation Ay² + By + C = 0 has the model's ordinate Y = (αy + β)/γ.
 * All five are forms in the model's x and z, when y has the given weight.
 */
export interface OrdinateChange<T> {
  readonly alpha: Polynomial<T>;
  readonly beta: Polynomial<T>;
  readonly gamma: Polynomial<T>;
  readonly B: Polynomial<T>;
  readonly C: Polynomial<T>;
  /** 2 like Y; 1 on a plane curve; 0 for an affine y that is only a function on the model. */
  readonly weight: 0 | 1 | 2;
}

export interface RationalFunction<T> {
  readonly numerator: Polynomial<T>;
  readonly denominator: Polynomial<T>;
}
