/** Where a binary quartic, given by its five integer coefficients from x⁴ down, is a square. The lists are lazy. */
import { exactRoot, isSquare, mod } from '../../../algebra/integers/integer.js';
import { owns, type ShareOptions } from '../share.js';
import { possibleDenominators } from './denominators.js';
import type { Conditions } from './filters.js';
import { sieveRatios } from './ratios.js';
import { isNegative, realBands } from './real-bands.js';
import type { Region } from './region.js';
import { allowsNone } from './wheel.js';

/** Coprime x and z, and y ≥ 0 whose square is the quartic's value there. */
export type SquareValue = [x: bigint, z: bigint, y: bigint];

/** Past this bound, it pays to look first for a reason that there is no point at all. */
const LARGEST_UNTESTED_BOUND = 10_000;

function squareConditions(quartic: readonly bigint[]): Conditions {
  return {
    takesPowers: true,
    allowed(p, q) {
      const prime = BigInt(p);
      const divides = (form: readonly bigint[], d: bigint): boolean => form.every((c) => c % d === 0n);
      let form = quartic;
      while (divides(form, prime * prime)) form = form.map((c) => c / (prime * prime));
      const squares = new Uint8Array(q);
      squares[0] = 1;
      // p times a value is a square only if p divides that value.
      if (q === p && divides(form, prime)) form = form.map((c) => c / prime);
      else for (let y = 1; 2 * y <= q; y++) squares[(y * y) % q] = 1;
      const [a, b, c, d, e] = form.map((coefficient) => Number(mod(coefficient, BigInt(q))));
      const allowed = new Uint8Array(q + q / p);
      for (let t = 0; t < q; t++)
        allowed[t] = squares[(((((((a * t + b) % q) * t + c) % q) * t + d) % q) * t + e) % q];
      for (let s = 0; s < q; s += p)
        allowed[q + s / p] = squares[(((((((e * s + d) % q) * s + c) % q) * s + b) % q) * s + a) % q];
      return allowed;
    },
  };
}

/** All the square values of a quartic that is not a constant times a square, at the coprime pairs of a region. */
export function* squareValues(
  quartic: readonly bigint[],
  region: Region,
  options?: ShareOptions,
): Generator<SquareValue> {
  const [a, b, c, d, e] = quartic;
  for (const pair of sieveRatios(squareConditions(quartic), region, options)) {
    const [x, z] = pair.map(BigInt);
    const zz = z * z;
    const value = ((a * x + b * z) * x + c * zz) * x * x + (d * x + e * z) * zz * z;
    const y = value < 0n ? undefined : exactRoot(value, 2);
    if (y !== undefined) yield [x, z, y];
  }
}

/** How few denominators a first coefficient leaves: a zero leaves the fewest, and a square leaves all. */
const strictness = (first: bigint): number => (first === 0n ? 2 : isSquare(first) ? 0 : 1);

/** The points of y² = quartic with y ≥ 0 and (x : z) of height at most `bound`. Each has z > 0, or is (1, 0, y). */
export function* quarticPoints(
  quartic: readonly bigint[],
  bound: number,
  options: ShareOptions = {},
): Generator<SquareValue> {
  const swapped = strictness(quartic[4]) > strictness(quartic[0]);
  const form = swapped ? quartic.toReversed() : quartic;
  const restore = ([x, z, y]: SquareValue): SquareValue =>
    !swapped ? [x, z, y] : x < 0n ? [-z, -x, y] : [z, x, y];
  if (owns(options.share, 0) && isSquare(form[0])) yield restore([1n, 0n, exactRoot(form[0], 2)!]);
  if (bound > LARGEST_UNTESTED_BOUND && (isNegative(form) || allowsNone(squareConditions(form)))) return;
  // An even quartic has the same value at −x, so half of each row is enough.
  const isEven = form[1] === 0n && form[3] === 0n;
  const bands = realBands(form, bound).map((band) =>
    isEven ? { ...band, from: Math.max(band.from, 0) } : band,
  );
  for (const [x, z, y] of squareValues(
    form,
    { denominators: possibleDenominators(form, bound), bands },
    options,
  )) {
    yield restore([x, z, y]);
    if (isEven && x !== 0n) yield restore([-x, z, y]);
  }
}
