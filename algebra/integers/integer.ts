import lehmerGcd from 'bigint-gcd';

export const abs = (n: bigint): bigint => (n < 0n ? -n : n);

/** The comparison for `sort`. */
export const ascending = (a: bigint, b: bigint): number => (a < b ? -1 : a > b ? 1 : 0);

/** Below this, a − b·⌊a/b⌋ is exact in doubles: a quotient that is not whole is too far from the next integer to round to it. */
export const WORD = 2 ** 52;

/** The greatest common divisor of two integers from 0 up to WORD. */
export function wordGcd(a: number, b: number): number {
  while (b !== 0) {
    const rest = a - b * Math.floor(a / b);
    a = b;
    b = rest;
  }
  return a;
}

/** The non-negative greatest common divisor. */
export function gcd(a: bigint, b: bigint): bigint {
  const x = Math.abs(Number(a));
  const y = Math.abs(Number(b));
  return x < WORD && y < WORD ? BigInt(wordGcd(x, y)) : lehmerGcd(abs(a), abs(b));
}

export const lcm = (a: bigint, b: bigint): bigint => (a === 0n || b === 0n ? 0n : abs((a / gcd(a, b)) * b));

/** The gcd of a list, zero if all are zero. */
export function content(values: Iterable<bigint>): bigint {
  let divisor = 0n;
  for (const value of values) {
    divisor = gcd(divisor, value);
    if (divisor === 1n) break;
  }
  return divisor;
}

/** The largest absolute value in a list. */
export const height = (values: readonly bigint[]): bigint =>
  values.reduce((largest, value) => (abs(value) > largest ? abs(value) : largest), 0n);

/** The residue of n in [0, m). */
export function mod(n: bigint, m: bigint): bigint {
  const residue = n % m;
  return residue < 0n ? residue + m : residue;
}

/** The integer nearest to a/b, for b > 0; a half rounds up. */
export const roundedQuotient = (a: bigint, b: bigint): bigint =>
  (2n * a + b - mod(2n * a + b, 2n * b)) / (2n * b);

/** [g, x, y] with ax + by = g = gcd(a, b). */
export function extendedGcd(a: bigint, b: bigint): [bigint, bigint, bigint] {
  let [g, nextG, x, nextX] = [a, b, 1n, 0n];
  while (nextG !== 0n) {
    const quotient = g / nextG;
    [g, nextG, x, nextX] = [nextG, g - quotient * nextG, nextX, x - quotient * nextX];
  }
  if (g < 0n) [g, x] = [-g, -x];
  return [g, x, b === 0n ? 0n : (g - a * x) / b];
}

/** The inverse of n modulo m, if there is one. */
export function inverseMod(n: bigint, m: bigint): bigint | undefined {
  // `invmod` gives 0 when there is none.
  return m === 1n ? 0n : lehmerGcd.invmod(mod(n, m), m) || undefined;
}

export function powerMod(base: bigint, exponent: bigint, m: bigint): bigint {
  const reduced = mod(base, m);
  let result = 1n % m;
  for (const bit of exponent.toString(2)) {
    result = (result * result) % m;
    if (bit === '1') result = (result * reduced) % m;
  }
  return result;
}

/** The number of bits in |n|; zero for zero. */
export function bitLength(n: bigint): number {
  const hex = abs(n).toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(parseInt(hex[0], 16));
}

/** The exponent of p in n; Infinity for zero. */
export function valuation(n: bigint, p: bigint): number {
  if (n === 0n) return Infinity;
  if (n % p !== 0n) return 0;
  const even = 2 * valuation(n, p * p);
  return (n / p ** BigInt(even)) % p === 0n ? even + 1 : even;
}

/** The floor of the k-th root of n ≥ 0, by Newton's method from the root of n's leading half. */
export function floorRoot(n: bigint, k: number): bigint {
  if (n < 2n) return n;
  // Below 2⁵², a square root that is not whole is too far from the next integer to round to it.
  if (k === 2 && n < WORD) return BigInt(Math.floor(Math.sqrt(Number(n))));
  const exponent = BigInt(k);
  const bits = bitLength(n);
  const shift = BigInt(Math.floor(bits / k / 2));
  let root =
    shift < 2n ? 1n << BigInt(Math.ceil(bits / k)) : (floorRoot(n >> (shift * exponent), k) + 1n) << shift;
  for (;;) {
    const next = ((exponent - 1n) * root + n / root ** (exponent - 1n)) / exponent;
    if (next >= root) return root;
    root = next;
  }
}

/** The integer k-th root of n (the non-negative one for even k), if there is one. */
export function exactRoot(n: bigint, k: number): bigint | undefined {
  const root = n < 0n ? -floorRoot(-n, k) : floorRoot(n, k);
  return root ** BigInt(k) === n ? root : undefined;
}

export const isSquare = (n: bigint): boolean => n >= 0n && exactRoot(n, 2) !== undefined;

/** The Jacobi symbol (a/n), for odd n > 0. */
export function jacobi(a: bigint, n: bigint): -1 | 0 | 1 {
  let [top, bottom, positive] = [mod(a, n), n, true];
  while (top !== 0n) {
    for (; (top & 1n) === 0n; top >>= 1n) {
      if ((bottom & 7n) === 3n || (bottom & 7n) === 5n) positive = !positive;
    }
    if ((top & 3n) === 3n && (bottom & 3n) === 3n) positive = !positive;
    [top, bottom] = [bottom % top, top];
  }
  return bottom !== 1n ? 0 : positive ? 1 : -1;
}
