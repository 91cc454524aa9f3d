/** Problem (i) of §12, at the torsion points that are rational. */
import { normalised } from '../../algebra/rings/ground-field.js';
import { mapMatrix, multiply, type Matrix } from '../../algebra/linear/matrix.js';
import { kernelOver } from '../../algebra/linear/modular-kernel.js';
import { curveFromInvariants } from '../../runtime/elliptic/curve.js';
import { addPoints } from '../../runtime/elliptic/group-law.js';
import type { Model } from '../../runtime/models/model.js';
import { overGroundField, type Invariants } from '../pencil/preconditions.js';
import { flatIdentity, normalisedMatrix, rowsOf } from './flat-matrices.js';
import { operatorsOver, torsionOperators, type Operators } from './operators.js';
import { torsionPoints, type TorsionPoint } from './torsion.js';

/** x ↦ matrix·x, on column vectors, is translation by the point of y² = x³ − 27c4·x − 54c6. */
export interface Translation<T> {
  readonly point: TorsionPoint<T>;
  readonly matrix: Matrix<T>;
}

/** M_T for a non-zero n-torsion point, with coprime integer entries over Q, and first non-zero entry 1 over F_p. */
function translationMatrix<T>({ degree, field, x, y }: Operators<T>, point: TorsionPoint<T>): T[][] {
  const [byX, byY] = [x, y].map((operator, k) =>
    operator.map((row, i) => row.with(i, field.sub(row[i], point[k]))),
  );
  const trace = flatIdentity(field, degree);
  // One coordinate nearly always picks out T, at half the cost.
  let solutions = kernelOver(field, [trace, ...(field.isZero(point[1]) ? byX : byY)]);
  if (solutions.length > 1) solutions = kernelOver(field, [trace, ...byX, ...byY]);
  if (solutions.length !== 1)
    throw new Error('the point is not a torsion point of the Jacobian of the model');
  return rowsOf(degree, normalised(field, solutions[0]));
}

/** The translations by the non-zero points of a subgroup. Only generators need elimination: M_(S+T) ∝ M_S·M_T. */
export function translationsAt<T>(
  operators: Operators<T>,
  { c4, c6 }: Invariants<T>,
  points: readonly TorsionPoint<T>[],
): Translation<T>[] {
  const { field } = operators;
  const curve = curveFromInvariants(field, c4, c6);
  const known = new Map<string, Translation<T>>();
  for (const point of points) {
    if (known.has(`${point}`)) continue;
    const generator = translationMatrix(operators, point);
    known.set(`${point}`, { point, matrix: generator });
    // A Map's iterator also visits what is added on the way.
    for (const other of known.values()) {
      const sum = addPoints(field, curve, point, other.point);
      if (sum.length === 0 || known.has(`${sum}`)) continue;
      known.set(`${sum}`, {
        point: sum,
        matrix: normalisedMatrix(field, multiply(field, generator, other.matrix)),
      });
    }
  }
  return points.map((point) => known.get(`${point}`)!);
}

/**
 * The matrix M_T for each T ≠ 0 in E(K)[n], where K is Q or F_p and E is y² = x³ − 27c4·x − 54c6.
 * T ↦ M_T is a homomorphism up to scalars. `thetaGroup` gives the points that are not rational too.
 * @example translations(hesseModel(3, 1, 1, primeField(13))) // eight of { point, matrix }
 * @throws SINGULAR, BAD_CHARACTERISTIC, UNSUPPORTED_RING
 */
export function translations<T>(given: Model<T>): Translation<T>[] {
  const { field, phi, ...invariants } = overGroundField(given, 'a theta group');
  const points = torsionPoints(phi.degree, field, invariants);
  if (points.length === 0) return [];
  // The torsion points of an integer model are integral, by the theorem of Nagell and Lutz.
  const back = (value: T): T => given.ring.from(value);
  return translationsAt(operatorsOver(field, torsionOperators(phi)), invariants, points).map(
    ({ point: [x, y], matrix }) => ({ point: [back(x), back(y)], matrix: mapMatrix(matrix, back) }),
  );
}
