/** The input of problem (ii), and its validation. */
import { groundField } from '../../algebra/rings/ground-field.js';
import { range } from '../../algebra/lists.js';
import { determinant, identity, multiply, type Matrix } from '../../algebra/linear/matrix.js';
import { quotientRing } from '../../algebra/rings/quotient-ring.js';
import type { Field } from '../../algebra/rings/ring.js';
import { monic, trim } from '../../algebra/polynomials/univariate.js';
import { GenusOneError, quote } from '../../algebra/errors.js';
import { shapeOf, type Degree } from '../../runtime/models/degrees.js';
import type { Scalar } from '../../runtime/models/model.js';
import { readPair } from '../pencil/arguments.js';
import { assertGoodCharacteristic } from '../pencil/preconditions.js';
import { normalisedMatrix } from './flat-matrices.js';
import type { TorsionPoint } from './torsion.js';

export interface Labelled<Entry> {
  readonly matrix: Matrix<Entry>;
  /** The torsion point by which the matrix translates, if it is known. */
  readonly point?: readonly Entry[];
}

export type Entry<T> = NoInfer<T> | Scalar;

/**
 * Matrices of a theta group, each up to a scalar. What `thetaGroup` returns is one such. Of the `translations`,
 * generators are enough. The `generic` ones must give each remaining point once.
 */
export interface ThetaGenerators<T> {
  /** Q or F_p. */
  readonly ring: Field<T>;
  readonly translations?: readonly Labelled<Entry<T>>[];
  readonly generic?: readonly (Labelled<readonly Entry<T>[] | Entry<T>> & {
    readonly modulus: readonly Entry<T>[];
  })[];
}

/** @deprecated Use `ThetaGenerators`, which has `ring` for `field`. */
export interface ThetaMatrices<T> extends Omit<ThetaGenerators<T>, 'ring'> {
  readonly field: Field<T>;
}

/** A matrix over K[t]/(modulus), which stands for one matrix at each root. A rational one has the modulus t. */
export interface Block<T> {
  readonly modulus: readonly T[];
  readonly algebra: Field<readonly T[]>;
  readonly matrix: Matrix<readonly T[]>;
  readonly point?: TorsionPoint<readonly T[]>;
}

export interface Blocks<T> {
  readonly degree: Degree;
  readonly field: Field<T>;
  /** As the caller gave them. */
  readonly given: readonly Block<T>[];
  /** The group that the rational matrices generate, without its identity, and the generic ones: n² − 1 in all. */
  readonly complete: readonly Block<T>[];
}

export const notAThetaGroup = (reason: string): GenusOneError =>
  new GenusOneError('NOT_A_THETA_GROUP', `the matrices form no theta group: ${reason}`);

const invalid = (message: string): GenusOneError => new GenusOneError('INVALID_ARGUMENT', message);

/** The matrices M_i over K, flat, with matrix = Σ M_i·tⁱ. */
export const coefficientsOf = <T>(field: Field<T>, { modulus, matrix }: Block<T>): T[][] =>
  range(modulus.length - 1).map((i) => matrix.flat().map((entry) => entry[i] ?? field.zero));

/** @throws INVALID_ARGUMENT, INVALID_DEGREE, UNSUPPORTED_RING, BAD_CHARACTERISTIC, NOT_A_THETA_GROUP */
export function readBlocks<T>(input: ThetaGenerators<T> | ThetaMatrices<T>): Blocks<T> {
  const { translations = [], generic = [] } = input ?? {};
  const ring = (input as ThetaGenerators<T>)?.ring ?? (input as ThetaMatrices<T>)?.field;
  if (!ring || !Array.isArray(translations) || !Array.isArray(generic)) {
    throw invalid('expected { ring, translations: [{ matrix }, …] }, as thetaGroup returns it');
  }
  const field = groundField(ring, 'a theta group');
  const entries: readonly (Partial<Labelled<unknown> & { modulus: unknown }> | undefined)[] = [
    ...translations,
    ...generic,
  ];
  const first = entries[0]?.matrix;
  if (!Array.isArray(first)) throw invalid('expected a list of one or more { matrix }');
  if (first.length < 2 || first.length > 5)
    throw new GenusOneError('INVALID_DEGREE', `a matrix must have 2, 3, 4 or 5 rows, not ${first.length}`);
  const { degree } = shapeOf(first.length);
  assertGoodCharacteristic(degree, field);

  const given = entries.map((entry, i) =>
    readBlock(field, degree, entry ?? {}, i < translations.length ? [0, 1] : entry?.modulus),
  );
  const generators = given
    .slice(0, translations.length)
    .map(({ matrix }) => matrix.map((row) => row.map(([c]) => c ?? field.zero)));
  const complete = [
    ...generatedGroup(field, degree, generators)
      .slice(1)
      .map((matrix) => readBlock(field, degree, { matrix }, [0, 1])),
    ...given.slice(translations.length),
  ];
  const count = complete.reduce((total, { modulus }) => total + modulus.length - 1, 1);
  if (count !== degree ** 2) {
    const advice =
      count < degree ** 2 ? `; the points that are not defined over ${field.name} are needed too` : '';
    throw notAThetaGroup(
      `up to scalars they give ${count} element${count === 1 ? '' : 's'}, and E[${degree}] has ${degree ** 2}${advice}`,
    );
  }
  return { degree, field, given, complete };
}

function readBlock<T>(
  field: Field<T>,
  n: Degree,
  { matrix, point }: Partial<Labelled<unknown>>,
  list: unknown,
): Block<T> {
  if (!Array.isArray(list))
    throw invalid(`a modulus is a list with the constant term first, not ${quote(list)}`);
  const modulus = monic(
    field,
    trim(
      field,
      Array.from(list, (c) => field.from(c)),
    ),
  );
  const algebra = quotientRing(field, modulus);
  const isLine = (line: unknown): boolean => Array.isArray(line) && line.length === n;
  if (!matrix || !isLine(matrix) || ![...matrix].every(isLine))
    throw invalid(`every matrix must have ${n} × ${n} entries`);
  return {
    modulus,
    algebra,
    matrix: matrix.map((row) => Array.from(row, (entry) => algebra.from(entry))),
    point: point === undefined ? undefined : readPair(algebra, point, 'a point is [x, y]'),
  };
}

/** The products of the generators up to scalars, with the identity first. */
function generatedGroup<T>(field: Field<T>, n: Degree, generators: readonly Matrix<T>[]): Matrix<T>[] {
  if (generators.some((matrix) => field.isZero(determinant(field, matrix))))
    throw notAThetaGroup('one of them is not invertible');
  const group = new Map<string, Matrix<T>>([[`${identity(field, n)}`, identity(field, n)]]);
  for (const generator of generators) {
    if (group.has(`${normalisedMatrix(field, generator)}`)) continue;
    // The group is commutative, or will be refused later, so the powers of the new generator complete it.
    for (const element of group.values()) {
      const product = normalisedMatrix(field, multiply(field, element, generator));
      group.set(`${product}`, product);
      if (group.size > n * n)
        throw notAThetaGroup(`up to scalars they generate more than the ${n * n} elements of E[${n}]`);
    }
  }
  return [...group.values()];
}
