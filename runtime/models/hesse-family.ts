import { isIntegers, integers } from '../../algebra/rings/number-rings.js';
import { readRing, type RingOption } from '../../algebra/rings/ring-option.js';
import type { Ring } from '../../algebra/rings/ring.js';
import { GenusOneError } from '../../algebra/errors.js';
import { shapeOf, type Degree } from './degrees.js';
import { Model, type Scalar } from './model.js';

/** The coefficients of u_n(a, b) as §4 defines it, form by form. */
const HESSE_FAMILY: Readonly<Record<Degree, string>> = {
  2: 'a 0 b/4 0 a',
  3: 'a a a 0 0 0 0 0 0 b',
  4: 'a 0 0 0 0 0 -b a 0 0 | 0 0 -b 0 a 0 0 0 0 a',
  5: `a 0 0 0 0 | 0 b 0 0 0 | 0 0 -b 0 0 | 0 0 0 -a 0 | 0 0 a 0 0 |
      0 0 0 b 0 | 0 0 0 0 -b | 0 0 0 0 a | b 0 0 0 0 | 0 a 0 0 0`,
};

/**
 * The Hesse model u_n(a, b) of §4.
 * @example hesseModel(3, 1, 2) // x³ + y³ + z³ + 2xyz
 * @throws NOT_INVERTIBLE in degree 2 if the ring has no b/4.
 */
export function hesseModel(degree: number, a: Scalar, b: Scalar): Model<bigint>;
export function hesseModel<T>(
  degree: number,
  a: NoInfer<T> | Scalar,
  b: NoInfer<T> | Scalar,
  options: RingOption<T> | Ring<T>,
): Model<T>;
export function hesseModel(
  degree: number,
  a: unknown,
  b: unknown,
  options?: RingOption<unknown> | Ring<unknown>,
): Model<unknown> {
  const n = shapeOf(degree).degree;
  const ring: Ring<unknown> = readRing(options) ?? integers;
  const entries = HESSE_FAMILY[n].split(/[\s|]+/);
  const values: Record<string, unknown> = { a: ring.from(a), b: ring.from(b), 0: ring.zero };
  if (entries.includes('b/4')) {
    if (isIntegers(ring) && (values.b as bigint) % 4n !== 0n) {
      throw new GenusOneError('NOT_INVERTIBLE', 'u₂(a, b) has the coefficient b/4; use the ring `rationals`');
    }
    values['b/4'] = ring.divideByInteger(values.b, 4n);
  }
  return new Model(
    n,
    entries.map((entry) => (entry[0] === '-' ? ring.neg(values[entry.slice(1)]) : values[entry])),
    ring,
  );
}
