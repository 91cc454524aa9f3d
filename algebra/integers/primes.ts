import { isSquare, jacobi, mod, powerMod, valuation } from './integer.js';

const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n, 43n, 47n];

/**
 * The Baillie–PSW test. "Composite" is always proved, and "prime" is proved below 2⁶⁴;
 * above that no composite is known to pass.
 */
export function isPrime(n: bigint): boolean {
  if (n < 2n) return false;
  const divisor = SMALL_PRIMES.find((p) => n % p === 0n);
  if (divisor !== undefined) return n === divisor;
  return n < 53n * 53n || (passesMillerRabin(n) && passesLucas(n));
}

/** The least prime above n. */
export function nextPrime(n: bigint): bigint {
  let candidate = n + 1n;
  while (!isPrime(candidate)) candidate += 1n;
  return candidate;
}

/** The primes up to `limit`, by the sieve of Eratosthenes. */
export function primesUpTo(limit: number): number[] {
  const composite = new Uint8Array(limit + 1);
  const primes: number[] = [];
  for (let n = 2; n <= limit; n++) {
    if (composite[n]) continue;
    primes.push(n);
    for (let multiple = n * n; multiple <= limit; multiple += n) composite[multiple] = 1;
  }
  return primes;
}

function passesMillerRabin(n: bigint): boolean {
  const twos = valuation(n - 1n, 2n);
  let power = powerMod(2n, (n - 1n) >> BigInt(twos), n);
  if (power === 1n) return true;
  for (let i = 0; i < twos; i++, power = (power * power) % n) if (power === n - 1n) return true;
  return false;
}

/** The strong Lucas test with Selfridge's parameters. */
function passesLucas(n: bigint): boolean {
  if (isSquare(n)) return false;
  let d = 5n;
  while (jacobi(d, n) !== -1) d = d > 0n ? -d - 2n : 2n - d;
  const q = (1n - d) / 4n;
  const halve = (x: bigint): bigint => mod((x & 1n ? x + n : x) >> 1n, n);
  const twos = valuation(n + 1n, 2n);
  let [u, v, qPower] = [0n, 2n, 1n];
  for (const bit of ((n + 1n) >> BigInt(twos)).toString(2)) {
    [u, v, qPower] = [(u * v) % n, mod(v * v - 2n * qPower, n), (qPower * qPower) % n];
    if (bit === '1') [u, v, qPower] = [halve(u + v), halve(d * u + v), (qPower * q) % n];
  }
  if (u === 0n) return true;
  for (let i = 0; i < twos; i++) {
    if (v === 0n) return true;
    [v, qPower] = [mod(v * v - 2n * qPower, n), (qPower * qPower) % n];
  }
  return false;
}
