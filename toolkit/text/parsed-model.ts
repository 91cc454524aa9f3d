import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import type { Rational } from '../../algebra/integers/rational.js';
import type { Ring } from '../../algebra/rings/ring.js';
import type { Model } from '../../runtime/models/model.js';

/** How to read a model. Each option but `ring` is the command-line flag of the same name. */
export interface ParseOptions {
  /** The ring of the model. It takes the place of `mod`, `field` and `parameters`. */
  readonly ring?: Ring<unknown>;
  /** A prime p: work over F_p. */
  readonly mod?: number | bigint | string;
  /** An irreducible polynomial such as 't^2 - 2': work in the extension of Q, or of F_p with `mod`, by its root t. */
  readonly field?: string;
  /** The letters that are coefficients, not coordinates: `['a', 'b']` or `'a,b'`. */
  readonly parameters?: readonly string[] | string;
  /** The coordinates, in order: `['x', 'y', 'z']` or `'x,y,z'`. */
  readonly variables?: readonly string[] | string;
  /** The degree of the model, where the text allows more than one. */
  readonly degree?: number | string;
  /** A list of two or five numbers holds the a-invariants of an elliptic curve. Any other text is read as ever. */
  readonly curve?: boolean;
}

/** An element of Z or F_p, of Q, or a polynomial over Q or F_p. With the option `field` there are others. */
export type Coefficient = bigint | Rational | Polynomial<Rational> | Polynomial<bigint>;

/** What `explainModel` returns. The wording of its sentences may change. */
export interface ExplainedModel {
  readonly model: Model<unknown>;
  /** The names of the model's coordinates, as `formatModel` takes them. */
  readonly variables: readonly string[];
  /** Sentences that say how the text was read. */
  readonly notes: readonly string[];
  /** Sentences that say that the text may have been meant otherwise. */
  readonly warnings: readonly string[];
}

/** A model, with all that is needed to answer in the terms in which it was typed. */
export interface Reading<T = Coefficient> {
  readonly model: Model<T>;
  /** The names of the model's coordinates, in its order: those of x, z, y in degree 2. */
  readonly variables: readonly string[];
  /** Sentences that say how the text was read. */
  readonly notes: readonly string[];
  /** Sentences that say that the text may have been meant otherwise. An error of the reader can have them too. */
  readonly warnings?: readonly string[];
  /** Whether the text is f = 0, and was read as y² = f with no option to confirm it. */
  readonly isSetToZero?: boolean;
  /** The name that a line of a table gives to its model, such as "11a1". */
  readonly label?: string;
  readonly typed: TypedCoordinates;
}

/** A polynomial over a field in the letters of a text: its coordinates, and then its parameters. */
export type Expansion = Polynomial<unknown>;

/** How the coordinates of the text lie among the model's. toolkit/coordinates turns this into maps. */
export interface TypedCoordinates {
  /** Their names, in the order in which points are written. */
  readonly variables: readonly string[];
  /** For each of them, the index of the model's coordinate that it gives. Empty after a substitution. */
  readonly positions: readonly number[];
  /** For an affine equation, the index of the model's coordinate that the text sets to 1. */
  readonly homogeniser?: number;
  /** What the text divides by, where that is not a number. */
  readonly denominators: readonly Expansion[];
  /** Present in degree 2 when the model's ordinate is not the typed one. */
  readonly ordinate?: OrdinateChange;
  /** Present when the text is a singular plane curve, of which the model is the normalisation. */
  readonly planeCurve?: PlaneCurve;
  /** Present when an equation was solved for one of the variables. */
  readonly elimination?: Elimination;
}

/** The first two are in the typed variables, which are two if they are affine. */
export interface PlaneCurve {
  readonly equation: Expansion;
  /** The model's coordinates, up to one factor. */
  readonly adjoints: readonly Expansion[];
  /** The three coordinates of the plane, as linear forms in the model's. */
  readonly projection: readonly Expansion[];
}

export interface Elimination {
  /** The equations before it. */
  readonly equations: readonly Expansion[];
  /** The place of the variable, and its value in the others. The denominator has only parameters in it. */
  readonly index: number;
  readonly value: RationalFunction<unknown>;
  /** How the other variables lie among the model's. */
  readonly rest: TypedCoordinates;
}

/** The typed equation Ay² + By + C = 0 has the model's ordinate Y = (αy + β)/γ. All six are free of y. */
export type OrdinateChange = Readonly<Record<'A' | 'B' | 'C' | 'alpha' | 'beta' | 'gamma', Expansion>> & {
  /** Whether the equation is a form in x, y and z, so that y has weight 1. */
  readonly plane: boolean;
};

export interface RationalFunction<T> {
  readonly numerator: Polynomial<T>;
  readonly denominator: Polynomial<T>;
}

/** A quotient of expansions. */
export type Fraction = RationalFunction<unknown>;
