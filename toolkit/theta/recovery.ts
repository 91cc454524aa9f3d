/** Problem (ii) of §12: from the matrices of a theta group to its pencil, and to its curve. */
import { rank } from '../../algebra/linear/elimination.js';
import { DIRECT } from '../pencil/kinds.js';
import { FACTOR_KEYS, readFactorOptions, type FactorOptions } from '../../algebra/factoring/factor.js';
import { kthRoots, normalised } from '../../algebra/rings/ground-field.js';
import { range } from '../../algebra/lists.js';
import {
  applyMatrix,
  identity,
  multiply,
  scaleMatrix,
  transpose,
  type Matrix,
} from '../../algebra/linear/matrix.js';
import { power, times, type Field } from '../../algebra/rings/ring.js';
import { scaleList } from '../../algebra/polynomials/univariate.js';
import { curveInvariants, readCurve, type Curve } from '../../runtime/elliptic/curve.js';
import { GenusOneError } from '../../algebra/errors.js';
import { hessian, invariants } from '../../runtime/evaluate/covariants.js';
import { act } from '../../runtime/models/action.js';
import { SHAPES } from '../../runtime/models/degrees.js';
import { Model, type Scalar } from '../../runtime/models/model.js';
import { assertOptions } from '../../algebra/options.js';
import { fibresWithSameJ } from '../pencil/fibres.js';
import { combine } from '../pencil/members.js';
import { twistRatios } from '../pencil/twists.js';
import { blockOperators, commutant, type BlockOperators } from './commutant.js';
import { invariantModels, keepsNoPencil } from './invariant-models.js';
import {
  coefficientsOf,
  notAThetaGroup,
  readBlocks,
  type Block,
  type Blocks,
  type ThetaGenerators,
  type ThetaMatrices,
} from './matrices.js';
import { operatorsOver, torsionOperators, type Operators } from './operators.js';

/** The curves on which the matrices act as translations are the non-singular λ·model + μ·hessian (Theorem 8.2). */
export interface Pencil<T> {
  /** Non-singular. */
  readonly model: Model<T>;
  readonly hessian: Model<T>;
}

/** One more fibre than a pencil has singular ones. */
const FIBRES = [[1, 0], ...range(12).map((k) => [k % 2 ? (k + 1) / 2 : -k / 2, 1])];

/** A non-singular model whose theta group is proved to be the given one. */
function smoothMember<T>(blocks: Blocks<T>, options: FactorOptions = {}): Model<T> {
  assertOptions(options, FACTOR_KEYS);
  const { degree, field } = blocks;
  const factoring = readFactorOptions(options);
  const operators = blockOperators(blocks);
  const basis = invariantModels(degree, field, () => commutant(degree, field, operators), factoring).map(
    (row) => new Model(degree, row, field),
  );
  for (const fibre of FIBRES) {
    const phi = combine(
      basis,
      fibre.map((c) => field.fromInteger(BigInt(c))),
    );
    if (field.isZero(invariants(phi).discriminant)) continue;
    if (!areTranslations(operatorsOver(field, torsionOperators(phi)), blocks, operators))
      throw keepsNoPencil();
    return phi;
  }
  throw notAThetaGroup(`they keep no smooth genus one curve that is defined over ${field.name}`);
}

/**
 * Whether each matrix is an M_T: an eigenvector of both operators. For a block, that is so if its own operators
 * commute with them, since no two M_T have the same pair of eigenvalues.
 */
function areTranslations<T>(
  { field, x, y }: Operators<T>,
  { complete }: Blocks<T>,
  operators: readonly BlockOperators<T>[],
): boolean {
  return complete.every((block, b) => {
    const { projection, timesT } = operators[b];
    const [matrix] = coefficientsOf(field, block);
    if (!timesT)
      return rank(field, [matrix, applyMatrix(field, x, matrix), applyMatrix(field, y, matrix)]) === 1;
    return [x, y].every((a) =>
      [projection, timesT].every((c) => areEqual(field, multiply(field, a, c), multiply(field, c, a))),
    );
  });
}

const areEqual = <T>(field: Field<T>, a: Matrix<T>, b: Matrix<T>): boolean =>
  a.every((row, i) => row.every((entry, j) => field.equals(entry, b[i][j])));

/**
 * Problem (ii) of §12, over Q or F_p: the pencil of models on which the matrices act as translations. The points
 * are not used. The result is checked: its theta group is the given one. In degree 4 over Q a number is factored.
 * @example pencilOfThetaGroup({ ring, translations: [{ matrix: sigma }, { matrix: tau }] }).model
 * @throws NOT_A_THETA_GROUP, BAD_CHARACTERISTIC, UNSUPPORTED_RING, INVALID_ARGUMENT; UNDECIDED past the effort.
 */
export function pencilOfThetaGroup<T>(
  matrices: ThetaGenerators<T> | ThetaMatrices<T>,
  options?: FactorOptions,
): Pencil<T> {
  const model = smoothMember(readBlocks(matrices), options);
  return { model, hessian: hessian(model) };
}

/**
 * Problems (ii) and (iii) of §12: the models on which the matrices act as translations, and whose Jacobian
 * y² = x³ − 27c4·x − 54c6 is `weierstrass` with its square and cube completed. Matrices that come with their points must
 * translate by those points; if generators do, there is one model. Without points there is one for each curve.
 * @example modelsOfThetaGroup(thetaGroup(phi)) // [phi] in degrees 2 and 3; in 4 and 5, other equations of its curve
 * @throws NOT_A_THETA_GROUP, also if no curve has that Jacobian and those points; SINGULAR; as `pencilOfThetaGroup`.
 */
export function modelsOfThetaGroup<T>(
  matrices:
    | (ThetaGenerators<T> & { readonly weierstrass: readonly (NoInfer<T> | Scalar)[] })
    | (ThetaMatrices<T> & { readonly curve: readonly (NoInfer<T> | Scalar)[] }),
  options?: FactorOptions,
): Model<T>[] {
  const blocks = readBlocks(matrices);
  const { degree, field, given } = blocks;
  const curve = readCurve(field, 'weierstrass' in matrices ? matrices.weierstrass : matrices.curve);
  const { c4, c6 } = curveInvariants(field, curve);
  const target = { c4: field.divideByInteger(c4, 6n ** 4n), c6: field.divideByInteger(c6, 6n ** 6n) };
  const phi = smoothMember(blocks, options);
  const basis = DIRECT.basis(phi);
  const labelled = given.filter(({ point }) => point !== undefined);
  const hasLabels = (candidate: Model<T>): boolean => {
    if (labelled.length === 0) return true;
    const operators = operatorsOver(field, torsionOperators(candidate));
    return labelled.every((block) => translatesBy(operators, curve, block));
  };

  const fibres = fibresWithSameJ(degree, field, invariants(phi), target, DIRECT).map(({ fibre }) => {
    // Without its content the member needs little rescaling, which in degrees 4 and 5 falls on one equation.
    const member = new Model(degree, normalised(field, combine(basis, fibre).coefficients), field);
    const found = twistRatios(field, invariants(member), target).flatMap((s) =>
      withInvariantsScaled(member, s)
        .filter(hasLabels)
        .map((model) => ({ s, model })),
    );
    // Ratios that differ by a square give equations of one curve.
    const sameClass = (s: T, t: T): boolean => kthRoots(field, field.mul(s, t), 2).length > 0;
    return found
      .filter(({ s }, i) => found.findIndex((other) => sameClass(s, other.s)) === i)
      .map(({ model }) => model);
  });
  const models = fibres.flat();
  if (models.length > 0) return models;
  const reason =
    fibres.length > 0 && labelled.length > 0
      ? 'has that Jacobian and is translated by those points'
      : 'has that Jacobian';
  throw new GenusOneError(
    'NOT_A_THETA_GROUP',
    `the matrices form no theta group for the given curve: no curve in their pencil ${reason}`,
  );
}

/** The models of the same curve (of a twist, in degree 2) whose invariants are s²c4 and s³c6, one for each determinant. */
function withInvariantsScaled<T>(phi: Model<T>, s: T): Model<T>[] {
  const { degree: n } = phi;
  const field = phi.ring as Field<T>;
  const { hasTwists, sizeOfA, detPowerOfA } = SHAPES[n];
  if (hasTwists)
    return [
      new Model(
        n,
        phi.coefficients.map((c) => field.mul(s, c)),
        field,
      ),
    ];
  return kthRoots(field, s, 2)
    .toReversed()
    .map((u) => {
      const corner = power(field, field.inv(u), (n - 1) / detPowerOfA);
      const A = identity(field, sizeOfA).map((row, i) => (i === 0 ? row.with(0, corner) : row));
      return act(phi, A, scaleMatrix(field, u, identity(field, n)));
    });
}

/** Whether the operators' eigenvalues on the block's matrix are the coordinates of its point, in the short form of `curve`. */
function translatesBy<T>({ field, x, y }: Operators<T>, [a1, a2, a3]: Curve<T>, block: Block<T>): boolean {
  const { algebra, matrix } = block;
  const [X, Y] = block.point!;
  const b2 = field.add(field.mul(a1, a1), times(field, 4, a2));
  const shortX = algebra.add(X, algebra.from(field.divideByInteger(b2, 12n)));
  const shortY = algebra.add(
    Y,
    algebra.divideByInteger(algebra.add(scaleList(field, a1, X), algebra.from(a3)), 2n),
  );
  const coefficients = transpose(coefficientsOf(field, block));
  return [x, y].every((operator, k) => {
    // With its denominators cleared, a long coordinate multiplies without gcds.
    const [scale, ...coordinate] = normalised(field, [field.one, ...[shortX, shortY][k]]);
    const images = multiply(field, operator, coefficients);
    return matrix
      .flat()
      .every((entry, i) =>
        algebra.equals(scaleList(field, scale, images[i]), algebra.mul(coordinate, entry)),
      );
  });
}
