/** Lenstra's elliptic curve method, on Montgomery curves with Suyama's parameters, in two stages. */
import type { Effort } from './effort.js';
import { extendedGcd, gcd, mod } from '../integers/integer.js';
import { primesUpTo } from '../integers/primes.js';

/** (X : Z), the x-coordinate of a point. Residues may be negative. */
type Abscissa = readonly [bigint, bigint];

/** First-stage bounds, each with the number of curves to try: for primes of about 10, 12, 15, 18, 20, 25 digits. */
const SCHEDULE = [
  [150, 6],
  [500, 10],
  [2000, 40],
  [5000, 50],
  [11000, 100],
  [50000, Infinity],
];
const SECOND_STAGE_RATIO = 80;

/** What all curves with one first-stage bound share. */
interface Plan {
  /** The product of the greatest prime powers up to the bound, in binary. */
  readonly bits: string;
  /** Each second-stage prime is i·stride ± j, for some j in pairs[i] and in `offsets`. */
  readonly stride: number;
  readonly offsets: readonly number[];
  readonly pairs: readonly (readonly number[])[];
  readonly multiplications: number;
}

function makePlan(bound: number): Plan {
  const stride = 30 * Math.ceil(Math.sqrt(SECOND_STAGE_RATIO * bound) / 15);
  const sets: Set<number>[] = [];
  let multiplier = 1n;
  for (const p of primesUpTo(SECOND_STAGE_RATIO * bound)) {
    for (let primePower = p; primePower <= bound; primePower *= p) multiplier *= BigInt(p);
    const i = Math.round(p / stride);
    if (p > bound && i > 0) (sets[i] ??= new Set()).add(Math.abs(p - i * stride));
  }
  const pairs = Array.from(sets, (set) => [...(set ?? [])]);
  const [bits, all] = [multiplier.toString(2), pairs.flat()];
  const multiplications = 10 * bits.length + all.length + 2 * stride + 10 * pairs.length;
  return { bits, stride, offsets: [...new Set(all)], pairs, multiplications };
}

/** A proper divisor of n, which must not be a prime power, unless the effort runs out first. */
export function splitByCurves(n: bigint, effort: Effort): bigint | undefined {
  let sigma = 6n;
  for (const [bound, curves] of SCHEDULE) {
    if (!effort.spend(bound, n)) return undefined;
    const plan = makePlan(bound);
    for (let i = 0; i < curves; i++) {
      if (!effort.spend(plan.multiplications, n)) return undefined;
      const divisor = tryCurve(n, sigma++, plan);
      if (divisor !== 1n && divisor !== n) return divisor;
    }
  }
  return undefined;
}

/** X/Z for each point, by one inversion; or the gcd with n that prevents it. */
function normalise(points: readonly Abscissa[], n: bigint): bigint[] | bigint {
  const products = [1n];
  points.forEach(([, z], i) => products.push((products[i] * z) % n));
  const [divisor, inverseOfAll] = extendedGcd(mod(products[points.length], n), n);
  if (divisor !== 1n) return divisor;
  const values = new Array<bigint>(points.length);
  for (let i = points.length - 1, inverse = inverseOfAll; i >= 0; i--) {
    values[i] = (points[i][0] * inverse * products[i]) % n;
    inverse = (inverse * points[i][1]) % n;
  }
  return values;
}

/** Some divisor of n: 1 or n if this curve fails. */
function tryCurve(n: bigint, sigma: bigint, { bits, stride, offsets, pairs }: Plan): bigint {
  const [u, v] = [sigma * sigma - 5n, 4n * sigma];
  const parameters = normalise(
    [
      [u ** 3n, v ** 3n],
      [(v - u) ** 3n * (3n * u + v), 16n * u ** 3n * v],
    ],
    n,
  );
  if (typeof parameters === 'bigint') return parameters;
  const [start, a24] = parameters;

  const double = ([x, z]: Abscissa): Abscissa => {
    const [sum, difference] = [x + z, x - z];
    const square = difference * difference;
    const cross = sum * sum - square;
    return [((square + cross) * square) % n, (cross * (square + a24 * cross)) % n];
  };
  const add = (p: Abscissa, q: Abscissa, difference: Abscissa): Abscissa => {
    const [s, t] = [p[0] * q[0] - p[1] * q[1], p[0] * q[1] - p[1] * q[0]];
    return [(s * s * difference[1]) % n, (t * t * difference[0]) % n];
  };
  const ladder = (point: Abscissa, binary: string): Abscissa => {
    let [low, high] = [point, double(point)];
    for (let i = 1; i < binary.length; i++) {
      const sum = add(low, high, point);
      if (binary[i] === '1') [low, high] = [sum, double(high)];
      else [low, high] = [double(low), sum];
    }
    return low;
  };

  const point = ladder([start, 1n], bits);
  const early = gcd(point[1], n);
  if (early !== 1n) return early;

  // The order of `point` divides i·stride ± j just when those two multiples have the same x.
  const twice = double(point);
  const odd = [point, add(twice, point, point)];
  for (let k = 2; 2 * k < stride / 2; k++) odd.push(add(odd[k - 1], twice, odd[k - 2]));
  const step = ladder(point, stride.toString(2));
  const giants = [step, double(step)];
  for (let i = 2; i < pairs.length - 1; i++) giants.push(add(giants[i - 1], step, giants[i - 2]));
  const xs = normalise([...giants, ...offsets.map((j) => odd[j >> 1])], n);
  if (typeof xs === 'bigint') return xs;
  const babies = new Array<bigint>(stride);
  offsets.forEach((j, k) => (babies[j] = xs[giants.length + k]));
  let product = 1n;
  pairs.forEach((row, i) => {
    for (const j of row) product = (product * (xs[i - 1] - babies[j])) % n;
  });
  return gcd(product, n);
}
