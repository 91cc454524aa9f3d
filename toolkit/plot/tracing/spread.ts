/** Where the complex roots of a polynomial lie, roughly. This sets the scale of a picture, and of a pencil. */
import { bitLength, height } from '../../../algebra/integers/integer.js';
import { Rational } from '../../../algebra/integers/rational.js';
import { range } from '../../../algebra/lists.js';
import {
  dyadic,
  log2,
  midpoint,
  minus,
  nearRational,
  plus,
  product,
  shortened,
  type Dyadic,
} from './dyadic.js';
import { realRoots, recentred, type List } from './real-roots.js';

export interface Spread {
  readonly centre: Dyadic;
  readonly logRadius: number;
}

const SQUARINGS = 3;

/** Graeffe's step, which squares the roots. */
const squared = (f: readonly Dyadic[]): Dyadic[] =>
  f.map((_, k) =>
    shortened(
      f.reduce(
        (total, c, i) => {
          const other = f[2 * k - i];
          return other ? (i % 2 ? minus : plus)(total, product(c, other)) : total;
        },
        product(f[k], dyadic(0, f[k].e)),
      ),
    ),
  );

/** log₂ of the distance from the centre to the k-th nearest root, which is a slope of the Newton polygon. */
function logDistance(f: List, centre: Dyadic, k: number): number {
  let g = recentred(f, centre).map((c) => shortened(dyadic(c)));
  for (let i = 0; i < SQUARINGS; i++) g = squared(g);
  const sizes = g.map(log2);
  const slopes = range(f.length)
    .filter((j) => j >= k && g[j].m !== 0n)
    .map((j) => Math.max(...range(k).map((i) => (sizes[i] - sizes[j]) / (j - i))));
  return Math.min(...slopes) / 2 ** SQUARINGS + centre.e;
}

/** A small disc with a real centre that holds this share of the roots of a squarefree f, and at least two. */
export function spreadOf(f: List, share: number): Spread | undefined {
  const n = f.length - 1;
  if (n < 2) return undefined;
  const real = realRoots(f).map((root) => root.within(root.clearance() - 6));
  const mean = Rational.of(-f[n - 1], BigInt(n) * f[n]);
  const discAround = (centre: Dyadic): Spread => ({
    centre,
    logRadius: logDistance(f, centre, Math.max(2, Math.ceil(share * n))),
  });
  const centres = [...real, ...real.slice(1).map((x, i) => midpoint(real[i], x))];
  const best = [nearRational(mean, 64 + bitLength(height(f)) / n), ...centres]
    .map(discAround)
    .reduce((a, b) => (b.logRadius < a.logRadius ? b : a));
  const atZero = discAround(dyadic(0));
  return atZero.logRadius < best.logRadius + 0.7 ? atZero : best;
}
