/** The real points of a curve, in doubles. Nothing here is proved: it guides searches and conjectures. */
import { abs, bitLength, floorRoot } from '../../../algebra/integers/integer.js';
import { integers } from '../../../algebra/rings/number-rings.js';
import { curveInvariants, type Curve } from '../../../runtime/elliptic/curve.js';
import { bInvariants } from './equation.js';

/** n / 2^shift, for an n of any size. */
export function scaledDouble(n: bigint, shift: number): number {
  const excess = Math.max(0, bitLength(n) - 64);
  return Number(n >> BigInt(excess)) * 2 ** (excess - shift);
}

/**
 * With x = 2^scale·(root + X), the curve is Y² = X(X + a²)(X + b²) if it has two real components. If it has one, it
 * is Y² = X(X² + αX + β²), and 2-isogenous to the curve of the first kind with a² = 4β and b² = α + 2β.
 */
export interface RealShape {
  readonly components: 1 | 2;
  readonly scale: number;
  readonly root: number;
  readonly a: number;
  readonly b: number;
  /** a² − b², free of cancellation. */
  readonly gap: number;
}

export function realShape(curve: Curve<bigint>): RealShape {
  const { c4, c6, discriminant } = curveInvariants(integers, curve);
  const scale = 2 * Math.ceil(Math.max(bitLength(c4) / 4, bitLength(c6) / 6));
  const [p, q] = [scaledDouble(c4, 2 * scale) / 48, scaledDouble(c6, 3 * scale) / 864];
  // The root of X³ − pX − q with the sign of q lies apart from the others, whose distance Δ gives exactly.
  let e = q < 0 ? -1 : 1;
  for (let i = 0; i < 60; i++) e -= (e * e * e - p * e - q) / (3 * e * e - p);
  const slope = 3 * e * e - p;
  const half = scaledDouble(floorRoot(abs(discriminant) << 128n, 2), 64 + 3 * scale) / (8 * slope);
  const centre = -scaledDouble(bInvariants(curve).b2, scale) / 12;
  const far = 1.5 * Math.abs(e);
  const shape = (components: 1 | 2, root: number, near: number, gap: number): RealShape => ({
    components,
    scale,
    root: centre + root,
    a: Math.sqrt(near + gap),
    b: Math.sqrt(near),
    gap,
  });
  if (discriminant > 0n)
    return e > 0 ? shape(2, e, far - half, 2 * half) : shape(2, half - e / 2, 2 * half, far - half);
  const large = 2 * (Math.sqrt(slope) + far);
  const small = (4 * half * half) / large;
  return e > 0 ? shape(1, e, large, small) : shape(1, e, small, large);
}

/** The pairs of the arithmetic-geometric mean, from (a, b) until they agree. */
export function meanSteps(a: number, b: number): [number, number][] {
  const steps: [number, number][] = [[a, b]];
  while (a - b > 4e-16 * a && steps.length < 20) {
    [a, b] = [(a + b) / 2, Math.sqrt(a * b)];
    steps.push([a, b]);
  }
  return steps;
}

/** The integral of |dx/(2y + a1·x + a3)| over all the real points: the Ω of Birch and Swinnerton-Dyer. */
export function realPeriod(curve: Curve<bigint>): number {
  const { scale, a, b } = realShape(curve);
  return (2 * Math.PI * 2 ** (-scale / 2)) / meanSteps(a, b).at(-1)![0];
}
