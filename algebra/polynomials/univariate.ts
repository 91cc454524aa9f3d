/** Polynomials in one variable as dense lists: the constant term first, no trailing zeros, [] for zero. */
import { GenusOneError } from '../errors.js';
import { isPrimeField } from '../rings/number-rings.js';
import { times, type Field, type Ring } from '../rings/ring.js';

/** The list without its trailing zeros. */
export const trim = <T>(ring: Ring<T>, f: readonly T[]): T[] =>
  f.slice(0, f.findLastIndex((c) => !ring.isZero(c)) + 1);

export function addLists<T>(ring: Ring<T>, f: readonly T[], g: readonly T[]): T[] {
  if (f.length < g.length) return addLists(ring, g, f);
  return trim(
    ring,
    f.map((c, i) => (i < g.length ? ring.add(c, g[i]) : c)),
  );
}

export const subLists = <T>(ring: Ring<T>, f: readonly T[], g: readonly T[]): T[] =>
  addLists(
    ring,
    f,
    g.map((c) => ring.neg(c)),
  );

export const scaleList = <T>(ring: Ring<T>, scalar: T, f: readonly T[]): T[] =>
  trim(
    ring,
    f.map((c) => ring.mul(scalar, c)),
  );

export function mulLists<T>(ring: Ring<T>, f: readonly T[], g: readonly T[]): T[] {
  if (f.length === 0 || g.length === 0) return [];
  const result = new Array<T>(f.length + g.length - 1).fill(ring.zero);
  for (let i = 0; i < f.length; i++) {
    if (ring.isZero(f[i])) continue;
    for (let j = 0; j < g.length; j++) result[i + j] = ring.add(result[i + j], ring.mul(f[i], g[j]));
  }
  return trim(ring, result);
}

export const derivativeOfList = <T>(ring: Ring<T>, f: readonly T[]): T[] =>
  trim(
    ring,
    f.slice(1).map((c, i) => times(ring, i + 1, c)),
  );

export const evaluateList = <T>(ring: Ring<T>, f: readonly T[], x: T): T =>
  f.reduceRight((value, c) => ring.add(ring.mul(value, x), c), ring.zero);

/** f over its leading coefficient; zero stays zero. */
export const monic = <T>(field: Field<T>, f: readonly T[]): T[] =>
  f.length === 0 ? [] : scaleList(field, field.inv(f[f.length - 1]), f);

export interface Division<T> {
  readonly quotient: T[];
  readonly remainder: T[];
}

/** Long division over any ring, where `overLeading` divides by the leading coefficient of g ≠ 0. */
export function longDivision<T>(
  ring: Ring<T>,
  f: readonly T[],
  g: readonly T[],
  overLeading: (c: T) => T,
): Division<T> {
  const degree = g.length - 1;
  const rest = [...f];
  const quotient: T[] = [];
  for (let i = f.length - g.length; i >= 0; i--) {
    const q = overLeading(rest[i + degree]);
    quotient.push(q);
    if (ring.isZero(q)) continue;
    for (let j = 0; j < degree; j++) rest[i + j] = ring.sub(rest[i + j], ring.mul(q, g[j]));
  }
  return { quotient: trim(ring, quotient.reverse()), remainder: trim(ring, rest.slice(0, degree)) };
}

/** @throws NOT_INVERTIBLE if g is zero. */
export function divideWithRemainder<T>(field: Field<T>, f: readonly T[], g: readonly T[]): Division<T> {
  const divisor = trim(field, g);
  if (divisor.length === 0) throw new GenusOneError('NOT_INVERTIBLE', 'division by the zero polynomial');
  const inverse = field.inv(divisor[divisor.length - 1]);
  return longDivision(field, f, divisor, (c) => field.mul(c, inverse));
}

/** The monic gcd; zero if both are zero. */
export function monicGcd<T>(field: Field<T>, f: readonly T[], g: readonly T[]): T[] {
  let [a, b] = [f, g].map((h) => monic(field, trim(field, h)));
  // Monic remainders stay far smaller over Q than Euclid's own.
  while (b.length > 0) [a, b] = [b, monic(field, divideWithRemainder(field, a, b).remainder)];
  return a;
}

/** [d, u, v] with uf + vg = d, the monic gcd. */
export function extendedListGcd<T>(field: Field<T>, f: readonly T[], g: readonly T[]): [T[], T[], T[]] {
  const normalise = (row: T[][]): T[][] => {
    if (row[0].length === 0) return row;
    const scale = field.inv(row[0][row[0].length - 1]);
    return row.map((h) => scaleList(field, scale, h));
  };
  let row = normalise([trim(field, f), [field.one], []]);
  let next = normalise([trim(field, g), [], [field.one]]);
  while (next[0].length > 0) {
    const { quotient, remainder } = divideWithRemainder(field, row[0], next[0]);
    if (remainder.length === 0) return [next[0], next[1], next[2]];
    const [u, v] = [1, 2].map((i) => subLists(field, row[i], mulLists(field, quotient, next[i])));
    [row, next] = [next, normalise([remainder, u, v])];
  }
  return [row[0], row[1], row[2]];
}

/**
 * The monic product of the distinct irreducible factors of f; zero for zero.
 * @throws BAD_CHARACTERISTIC if it needs a p-th root in a field other than F_p.
 */
export function squarefreePart<T>(field: Field<T>, list: readonly T[]): T[] {
  const f = monic(field, trim(field, list));
  if (f.length < 3) return f;
  const p = field.characteristic;
  let repeated = monicGcd(field, f, derivativeOfList(field, f));
  const part = divideWithRemainder(field, f, repeated).quotient;
  if (p === 0n || p >= f.length) return part;

  // `part` misses the factors whose multiplicity p divides. They make up a p-th power.
  for (let common = part; common.length > 1;) {
    common = monicGcd(field, repeated, common);
    repeated = divideWithRemainder(field, repeated, common).quotient;
  }
  if (repeated.length === 1) return part;
  if (!isPrimeField(field as object)) {
    throw new GenusOneError('BAD_CHARACTERISTIC', `cannot take p-th roots in ${field.name}`);
  }
  const root = repeated.filter((_, i) => i % Number(p) === 0);
  return mulLists(field, part, squarefreePart(field, root));
}
