import { buildMatrix, type Matrix } from '../../algebra/linear/matrix.js';
import { readRing, type RingOption } from '../../algebra/rings/ring-option.js';
import { assertRing, isRing, power, type Ring } from '../../algebra/rings/ring.js';
import { shapeOf } from '../../runtime/models/degrees.js';
import type { Scalar } from '../../runtime/models/model.js';
import { assertGoodCharacteristic } from '../pencil/preconditions.js';
import { rootOfUnity } from './roots-of-unity.js';

/** Generators in SL_n, with στ = ζ·τσ. */
export interface HeisenbergGroup<T> {
  readonly sigma: Matrix<T>;
  readonly tau: Matrix<T>;
  /** The primitive n-th root of unity ζ_n. */
  readonly zeta: T;
}

export interface HeisenbergOptions<T> extends RingOption<T> {
  readonly root?: NoInfer<T> | Scalar | readonly Scalar[];
}

/** The order of the root of unity that the entries need. */
export const orderOfRoot = (n: number): number => (n % 2 ? n : 2 * n);

/**
 * The standard Heisenberg group H_n of §7, which fixes every Hesse model. `root` is a primitive root of unity: ζ_n
 * for odd n, and ζ_2n, whose square is ζ_n, for even n. Over F_p it may be left out, and the least one is taken.
 * @example heisenbergGroup(3, { ring: primeField(7) }).sigma // [[1n, 0n, 0n], [0n, 2n, 0n], [0n, 0n, 4n]]
 * @example heisenbergGroup(3, { ring: quotientRing(rationals, [1, 1, 1]), root: [0, 1] })
 * @throws INVALID_DEGREE, BAD_CHARACTERISTIC; INVALID_ARGUMENT or UNSUPPORTED_RING without such a root.
 */
export function heisenbergGroup<T>(degree: number, options: HeisenbergOptions<T>): HeisenbergGroup<T>;
/** @deprecated Pass `{ ring, root }`. */
export function heisenbergGroup<T>(
  degree: number,
  ring: Ring<T>,
  root?: HeisenbergOptions<T>['root'],
): HeisenbergGroup<T>;
export function heisenbergGroup<T>(
  degree: number,
  options: HeisenbergOptions<T> | Ring<T>,
  separateRoot?: HeisenbergOptions<T>['root'],
): HeisenbergGroup<T> {
  const n = shapeOf(degree).degree;
  const ring = readRing(options, ['root'])!;
  assertRing(ring);
  const root = isRing(options) ? separateRoot : (options as HeisenbergOptions<T>).root;
  assertGoodCharacteristic(n, ring);
  const primitive = rootOfUnity(ring, orderOfRoot(n), root);
  const [xi, zeta] = n % 2 ? [ring.one, primitive] : [primitive, ring.mul(primitive, primitive)];
  return {
    sigma: buildMatrix(n, n, (i, j) => (i === j ? ring.mul(xi, power(ring, zeta, i)) : ring.zero)),
    tau: buildMatrix(n, n, (i, j) => (i === (j + 1) % n ? xi : ring.zero)),
    zeta,
  };
}
