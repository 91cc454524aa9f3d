/** The number of points modulo a prime below 2²⁶, where the product of two residues is exact in a double. */
import { mod } from '../../../algebra/integers/integer.js';
import { nextPrime } from '../../../algebra/integers/primes.js';
import { integers } from '../../../algebra/rings/number-rings.js';
import { curveInvariants, type Curve } from '../../../runtime/elliptic/curve.js';
import { inverseOfUnit, residueOf } from '../../search/sieve/kernel/arithmetic.js';
import { cubicOf, discriminantOf } from '../curves/equation.js';

export const COUNTING_LIMIT = 2 * 33_554_432;
/** Above this, the curve or its twist has a point with just one multiple in Hasse's interval (Mestre). */
const MESTRE_BOUND = 457;
/** The x of the point at infinity. */
const ZERO = -1;
/** A power of 2, well above the number of baby steps. */
const SLOTS = 512;

/** `| 0` lets V8 keep the residue in an integer. */
const residue = (n: number, p: number): number => residueOf(n, p) | 0;

/** By Euler's criterion. */
function isSquare(n: number, p: number): boolean {
  let power = 1;
  for (let bit = 1 << (31 - Math.clz32(p)); bit > 1; bit >>= 1) {
    power = residue(power * power, p);
    if (p & bit) power = residue(power * n, p);
  }
  return power === 1;
}

/** A point of y² = x³ + ax + b mod p, which moves in place: the general group law is fifty times slower. */
class Walker {
  x = ZERO;
  y = 0;

  constructor(
    private readonly a: number,
    private readonly p: number,
  ) {}

  add(x: number, y: number): void {
    const { p } = this;
    if (x === ZERO) return;
    if (this.x === ZERO) {
      this.x = x;
      this.y = y;
      return;
    }
    const tangent = x === this.x;
    const run = residue(tangent ? y + this.y : x - this.x, p);
    if (run === 0) {
      this.x = ZERO;
      return;
    }
    const rise = tangent ? residue(3 * residue(x * x, p) + this.a, p) : y - this.y;
    const slope = residue(rise * inverseOfUnit(run, p), p);
    this.x = residue(slope * slope - x - this.x, p);
    this.y = residue(slope * (x - this.x) - y, p);
  }
}

const [slotX, slotY, slotStep] = [0, 1, 2].map(() => new Int32Array(SLOTS));

function slotOf(x: number): number {
  let slot = x & (SLOTS - 1);
  while (slotStep[slot] !== 0 && slotX[slot] !== x) slot = (slot + 1) & (SLOTS - 1);
  return slot;
}

/** The n in Hasse's interval with n·(x, y) = 0, if there is just one, by baby steps and giant steps. */
function onlyMultiple(a: number, x: number, y: number, p: number): number | undefined {
  // One more than is needed, whichever way the root is rounded.
  const radius = Math.ceil(2 * Math.sqrt(p)) + 1;
  const steps = Math.ceil(Math.sqrt(radius));
  const stride = 2 * steps + 1;
  const baby = new Walker(a, p);
  slotStep.fill(0);
  for (let j = 1; j <= steps; j++) {
    baby.add(x, y);
    const slot = slotOf(baby.x);
    if (baby.x === ZERO || baby.y === 0 || slotStep[slot] !== 0) return undefined;
    slotX[slot] = baby.x;
    slotY[slot] = baby.y;
    slotStep[slot] = j;
  }
  baby.add(baby.x, baby.y);
  baby.add(x, y);

  const first = Math.floor((p + 1 - radius + steps) / stride);
  const giant = new Walker(a, p);
  for (let bit = 1 << (31 - Math.clz32(first)); bit > 0; bit >>= 1) {
    giant.add(giant.x, giant.y);
    if (first & bit) giant.add(baby.x, baby.y);
  }
  let found: number | undefined;
  for (let centre = first * stride; centre - steps <= p + 1 + radius; centre += stride) {
    const slot = slotOf(giant.x);
    if (giant.x === ZERO || slotStep[slot] !== 0) {
      const n = giant.y === slotY[slot] ? centre - slotStep[slot] : centre + slotStep[slot];
      if ((p + 1 - n) * (p + 1 - n) <= 4 * p) {
        if (found !== undefined) return undefined;
        found = n;
      }
    }
    giant.add(baby.x, baby.y);
  }
  return found;
}

function traceBySteps(a: number, b: number, p: number): number {
  for (let x = 1; ; x++) {
    const d = residue(residue(x * x + a, p) * x + b, p);
    if (d === 0) continue;
    // (dx, d²) lies on the twist by d, so no square root is needed.
    const square = residue(d * d, p);
    const order = onlyMultiple(residue(a * square, p), residue(d * x, p), square, p);
    if (order !== undefined) return isSquare(d, p) ? p + 1 - order : order - p - 1;
  }
}

function traceByCounting([c0, c1, c2, c3]: readonly number[], p: number): number {
  const roots = new Int8Array(p);
  for (let y = 0; y < p; y++) roots[(y * y) % p]++;
  let trace = p;
  for (let x = 0; x < p; x++) trace -= roots[(((c3 * x + c2) * x + c1) * x + c0) % p];
  return trace;
}

function traceAtTwo([a1, a2, a3, a4, a6]: Curve<bigint>): number {
  const errors = [0n, 1n].flatMap((x) =>
    [0n, 1n].map((y) => y * (1n + a1 * x + a3) + x * (1n + a2 + a4) + a6),
  );
  return 2 - errors.filter((error) => error % 2n === 0n).length;
}

/** Gives p + 1 − #E(F_p), for a prime of good reduction below `COUNTING_LIMIT`. */
export function frobeniusTraces(curve: Curve<bigint>): (p: number) => number {
  const { c4, c6 } = curveInvariants(integers, curve);
  const [cubic, a, b] = [cubicOf(curve), -27n * c4, -54n * c6];
  return (p) => {
    const prime = BigInt(p);
    if (p > MESTRE_BOUND) return traceBySteps(Number(mod(a, prime)), Number(mod(b, prime)), p);
    if (p === 2) return traceAtTwo(curve);
    return traceByCounting(
      cubic.map((c) => Number(mod(c, prime))),
      p,
    );
  };
}

/** The odd primes that do not divide the discriminant, without end, each with the order of E(F_p). */
export function* goodPrimes(curve: Curve<bigint>): Generator<{ prime: number; order: number }, never> {
  const [trace, discriminant] = [frobeniusTraces(curve), discriminantOf(curve)];
  for (let p = 3n; ; p = nextPrime(p)) {
    const prime = Number(p);
    if (discriminant % p !== 0n) yield { prime, order: prime + 1 - trace(prime) };
  }
}
