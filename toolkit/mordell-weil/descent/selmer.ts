/**
 * Descent by the 2-isogeny between y² = x(x² + ax + b) and y² = x(x² − 2ax + a² − 4b). On each curve, x modulo squares
 * is a homomorphism, and the rank is the sum of the dimensions of the two images, less 2 (Silverman, X.4.9).
 * A class d is in the image just when the quartic w² = d·u⁴ + a·u²v² + (b/d)·v⁴ has a point, and then x = d·u²/v².
 */
import { content } from '../../../algebra/integers/integer.js';
import { kernel, rowReduce, solve } from '../../../algebra/linear/elimination.js';
import { applyMatrix, multiply, transpose, type Matrix } from '../../../algebra/linear/matrix.js';
import { integers, integersModulo } from '../../../algebra/rings/number-rings.js';
import { dot } from '../../../algebra/rings/ring.js';
import { parametriseConic } from './conic.js';
import {
  classOfSum,
  classRepresentatives,
  localPoint,
  REAL,
  squareClass,
  type EvenQuartic,
} from './local.js';

export const F2 = integersModulo(2n);

/** The exponents mod 2 of −1 and the primes: a number modulo squares. */
export type Exponents = readonly bigint[];

/** What a first descent knows of one of the two curves. */
export interface Side {
  readonly a: bigint;
  readonly b: bigint;
  /** −1, 2, and the other primes of b(a² − 4b), and perhaps more. */
  readonly places: readonly bigint[];
  /** At each place, the linear forms that vanish on the classes whose quartics have a point there. */
  readonly conditions: readonly Matrix<bigint>[];
  /** All those forms, on the exponents. */
  readonly matrix: Matrix<bigint>;
  /** A basis of the classes whose quartics have a point at every place. */
  readonly selmer: Matrix<bigint>;
}

export const numberWith = (places: readonly bigint[], exponents: Exponents): bigint =>
  places.reduce((product, p, i) => product * p ** exponents[i], 1n);

/** Of a number that is a square times a product of the places. */
export const exponentsOf = (places: readonly bigint[], n: bigint): bigint[] =>
  places.map((place) => squareClass(n, place)[0]);

function sideOf(a: bigint, b: bigint, places: readonly bigint[]): Side {
  const conditions = places.map((place) => {
    // The quartic of d, times d², needs no division.
    const soluble = classRepresentatives(place).filter((d) => localPoint([d ** 3n, a * d * d, b * d], place));
    return kernel(
      F2,
      [1n, ...soluble].map((d) => squareClass(d, place)),
    );
  });
  const matrix = places.flatMap((place, i) =>
    multiply(F2, conditions[i], transpose(places.map((generator) => squareClass(generator, place)))),
  );
  return { a, b, places, conditions, matrix, selmer: kernel(F2, matrix, places.length) };
}

/** The two sides, given 2 and the primes of b(a² − 4b). */
export function firstDescent(a: bigint, b: bigint, primes: readonly bigint[]): [Side, Side] {
  const places = [REAL, ...primes];
  const [side, dual] = [sideOf(a, b, places), sideOf(-2n * a, a * a - 4n * b, places)];
  // The true local images are orthogonal complements under the Hilbert symbol (Tate), so these are all of them.
  places.forEach((place, i) => {
    if (side.conditions[i].length + dual.conditions[i].length !== squareClass(1n, place).length)
      throw new Error(`the descent on [0,${a},0,${b},0] missed a point at ${place}`);
  });
  return [side, dual];
}

const quarticOf = ({ a, b }: Side, d: bigint): EvenQuartic => [d, a, b / d];

/** The conic w² = d·U² + a·UV + (b/d)·V² beneath a quartic of the Selmer group. */
export interface Conic {
  /** U, V and w, as quadratic forms in s and t. */
  readonly forms: Matrix<bigint>;
  /** Its tangent L(U, V, w) at t = 0 is this times t². */
  readonly scale: bigint;
  /**
   * At a point of the quartic, L(u², v², w) is some e times a square. The local points give a coset of the dual's
   * local image at each place, so e satisfies dual.matrix·e = target.
   */
  readonly target: bigint[];
}

export function conicOf(side: Side, dual: Side, d: bigint): Conic {
  const quartic = quarticOf(side, d);
  const [A, B, C] = quartic;
  const gram = [
    [2n * A, B, 0n],
    [B, 2n * C, 0n],
    [0n, 0n, -2n],
  ];
  const forms = parametriseConic(gram, side.places.slice(1));
  const [base, , far] = transpose(forms);
  const gradient = applyMatrix(integers, gram, base);
  const tangent = gradient.map((c) => c / content(gradient));
  const target = side.places.flatMap((place, i) => {
    const [U, V] = localPoint(quartic, place)!;
    const square = A * U * U + B * U * V + C * V * V;
    const found = classOfSum(tangent[0] * U + tangent[1] * V, tangent[2], square, place);
    return applyMatrix(F2, dual.conditions[i], found);
  });
  return { forms, scale: dot(integers, tangent, far), target };
}

/** One e for a conic, if there is any. The others are its products with the dual's Selmer group. */
export const twistOf = (dual: Side, { target }: Conic): Exponents | undefined =>
  target.length === 0 ? dual.places.map(() => 0n) : solve(F2, dual.matrix, transpose([target]))?.flat();

/**
 * A basis of the classes that survive a second descent: those that have an e. What stands in the way is the
 * Cassels–Tate pairing, which is linear in d, so a basis of the Selmer group is all that needs a conic.
 */
export function secondDescent(side: Side, dual: Side): Matrix<bigint> {
  const { places, selmer } = side;
  const targets = selmer.map((d) => conicOf(side, dual, numberWith(places, d)).target);
  const system = dual.matrix.map((row, i) => [...row, ...targets.map((target) => target[i])]);
  const survivors = kernel(F2, system, places.length + selmer.length).map((v) => v.slice(places.length));
  return multiply(F2, rowReduce(F2, survivors).rows, selmer);
}

/** One member of each coset of the span of `known` in the span of both; zero is first. */
export function* cosets(group: Matrix<bigint>, known: Matrix<bigint>, width: number): Generator<Exponents> {
  const all = [...known, ...group];
  const basis = rowReduce(F2, transpose(all)).pivots.flatMap((i) => (i < known.length ? [] : [all[i]]));
  let current = new Array<bigint>(width).fill(0n);
  // A Gray code.
  for (let count = 1; ; count++) {
    yield current;
    const step = basis[31 - Math.clz32(count & -count)];
    if (!step) return;
    current = current.map((x, i) => x ^ step[i]);
  }
}
