/** Sieves x = a/b². A point that is singular modulo a bad prime has a smaller a in a coordinate that zooms in there. */
import { factor } from '../../../algebra/factoring/factor.js';
import { ascending, content, inverseMod, mod, valuation } from '../../../algebra/integers/integer.js';
import { Rational } from '../../../algebra/integers/rational.js';
import { range } from '../../../algebra/lists.js';
import { rootsModP } from '../../../algebra/polynomials/roots.js';
import { integersModulo } from '../../../algebra/rings/number-rings.js';
import type { Curve } from '../../../runtime/elliptic/curve.js';
import { squareValues } from '../../search/sieve/quartic.js';
import { powersUpTo, type Region } from '../../search/sieve/region.js';
import { cubicOf, discriminantOf, pointsAt, zoom, type AffinePoint } from '../curves/equation.js';
import { realShape } from '../curves/periods.js';
import { reductionAt } from '../reduction/tate.js';

/** The x that are offset + step·t, for a t that is integral at the primes of the step. */
interface Zoom {
  readonly offset: bigint;
  readonly step: bigint;
}

const WHOLE: Zoom = { offset: 0n, step: 1n };
/** Setting up a sieve costs about as much as sieving this many pairs. */
const AREA_OF_A_START = 1e7;
const MAX_ZOOMS = 64;

/** The residue classes in which the cubic gains a factor p², each before those within it. */
function zoomsAt(cubic: readonly bigint[], p: bigint, { offset, step } = WHOLE): Zoom[] {
  const f = zoom(cubic, offset, step);
  const divisor = content(f);
  return rootsModP(
    integersModulo(p),
    f.map((c) => c / divisor),
  ).flatMap((root) => {
    const inner = { offset: offset + step * root, step: step * p };
    const gains = valuation(content(zoom(f, root, p)), p) >> 1 > valuation(divisor, p) >> 1;
    return gains ? [inner, ...zoomsAt(cubic, p, inner)] : [];
  });
}

function intersection(first: Zoom, second: Zoom): Zoom {
  const shift = mod((second.offset - first.offset) * inverseMod(first.step, second.step)!, second.step);
  return { offset: first.offset + first.step * shift, step: first.step * second.step };
}

/** Up to `count` zooms, evenly spread from the widest to the narrowest. */
function zoomsOf(curve: Curve<bigint>, count: number): Zoom[] {
  let zooms = [WHOLE];
  if (count === 1) return zooms;
  for (const [p, exponent] of factor(discriminantOf(curve), { effort: 0 }).factors) {
    const { tamagawa, trace } = exponent > 1 ? reductionAt(curve, p) : { tamagawa: 1, trace: 0 };
    if (tamagawa === 1) continue;
    // Where the node is not split, only the far component is rational.
    const local = [WHOLE, ...zoomsAt(cubicOf(curve), p).slice(trace < 0 ? -1 : 0)];
    const all = zooms
      .flatMap((z) => local.map((w) => intersection(z, w)))
      .sort((z, w) => ascending(z.step, w.step));
    zooms =
      all.length <= count
        ? all
        : range(count).map((i) => all[Math.round((i * (all.length - 1)) / (count - 1))]);
  }
  return zooms;
}

type Interval = readonly [from: number, to: number];

interface RealLocus {
  /** Where the cubic is positive. */
  readonly intervals: readonly Interval[];
  /** Where it is small, and so most often a square; and 0. They ascend. */
  readonly centres: readonly number[];
  readonly spread: number;
}

function realLocus(curve: Curve<bigint>): RealLocus {
  const { components, scale, root, a, b } = realShape(curve);
  const at = (X: number): number => (root + X) * 2 ** scale;
  const branch: Interval = [at(0), Infinity];
  const others = components === 2 ? [at(-a * a), at(-b * b)] : [at(Math.max(0, a * a - 2 * b * b) / 4)];
  return {
    intervals: components === 2 ? [[others[0], others[1]], branch] : [branch],
    centres: [0, at(0), ...others].sort((x, y) => x - y),
    spread: (a * a * 2 ** scale) / (components === 2 ? 1 : 4),
  };
}

/** About `area` pairs: the last row reaches as far from the centres as they are from each other. */
function regionOf({ intervals, centres, spread }: RealLocus, { offset, step }: Zoom, area: number): Region {
  const [shift, unit] = [Number(offset), Number(step)];
  const rows = Math.ceil(Math.cbrt(area / 2 / Math.max(spread / unit, 1 / 16)));
  const reach = area / 2 / rows;
  const zoomed = (x: number): number => (x - shift) / unit;
  const bands = intervals.flatMap(([from, to]) =>
    centres.map((centre) => ({ from: zoomed(from), to: zoomed(to), centre: zoomed(centre), reach })),
  );
  return { denominators: powersUpTo(rows, 2), bands };
}

/** Points of a minimal model, from about `area` pairs (a, b). The search is not complete in any box. */
export function* cubicSearch(
  curve: Curve<bigint>,
  area: number,
  report: (fraction: number) => void,
): Generator<AffinePoint> {
  const locus = realLocus(curve);
  const zooms = zoomsOf(curve, Math.min(MAX_ZOOMS, Math.ceil(area / AREA_OF_A_START)));
  for (const [i, z] of zooms.entries()) {
    const quartic = [0n, ...zoom(cubicOf(curve), z.offset, z.step).reverse()];
    const onProgress = (_: string, fraction = 0): void => report((i + fraction) / zooms.length);
    for (const [a, square] of squareValues(quartic, regionOf(locus, z, area / zooms.length), { onProgress }))
      yield pointsAt(curve, Rational.of(z.offset * square + z.step * a, square))[0];
  }
}
