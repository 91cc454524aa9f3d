/**
 * The fibres of a pencil whose curves have a small conductor. The bad primes of the fibre (λ : μ) that E lacks divide
 * 𝐃(λ, μ), so the aim is small values of that form. In the given coordinates they lie far out; once the form is
 * minimised and reduced, they lie near the origin. All of this only guides a search.
 */
import { abs, bitLength, content, gcd, roundedQuotient, valuation } from '../../algebra/integers/integer.js';
import { range } from '../../algebra/lists.js';
import { rootsModP } from '../../algebra/polynomials/roots.js';
import { integers, integersModulo } from '../../algebra/rings/number-rings.js';
import { evaluateForm } from '../pencil/polynomials.js';

type Pair = readonly [bigint, bigint];

/** A primitive form, from λᵏ down to μᵏ, in the coordinates for which these two fibres are (1 : 0) and (0 : 1). */
interface Chart {
  readonly form: readonly bigint[];
  readonly axes: readonly [Pair, Pair];
}

const along = ([u, v]: Chart['axes'], [a, b]: Pair): Pair => [a * u[0] + b * v[0], a * u[1] + b * v[1]];

const swap = ({ form, axes: [u, v] }: Chart): Chart => ({ form: form.toReversed(), axes: [v, u] });

/** Puts scale·λ + shift·μ in the place of λ. */
function substitute({ form, axes }: Chart, scale: bigint, shift: bigint): Chart {
  const k = form.length - 1;
  const moved = [...form];
  for (let i = k; i > 0; i--) for (let j = 1; j <= i; j++) moved[j] += shift * moved[j - 1];
  return {
    form: moved.map((c, i) => c * scale ** BigInt(k - i)),
    axes: [along(axes, [scale, 0n]), along(axes, [shift, 1n])],
  };
}

function primitive({ form, axes }: Chart): Chart {
  const common = content(form);
  return { form: form.map((c) => c / common), axes };
}

/** Zooms in on a root mod p for as long as that takes more than p^(k/2) out of the content. */
function minimiseAt(chart: Chart, p: bigint): Chart {
  const field = integersModulo(p);
  const roots = rootsModP(field, chart.form.toReversed().map(field.fromInteger));
  const better = [substitute(swap(chart), p, 0n), ...roots.map((root) => substitute(chart, p, root))].find(
    ({ form }) => 2 * valuation(content(form), p) > form.length - 1,
  );
  return better ? minimiseAt(primitive(better), p) : chart;
}

const factorial = (k: number): bigint => range(k).reduce((product, i) => product * BigInt(i + 1), 1n);

/** The inner product of binary forms that rotations keep. */
const inner = (f: readonly bigint[], g: readonly bigint[]): bigint =>
  f.reduce((total, c, i) => total + c * g[i] * factorial(i) * factorial(f.length - 1 - i), 0n);

const size = ({ form }: Chart): bigint => inner(form, form);

/** The shear by t, doubled for as long as that helps. Beside a cluster of roots, single steps would crawl. */
function stretched(chart: Chart, t: bigint): Chart {
  for (let moved = substitute(chart, 1n, t); ;) {
    const further = substitute(chart, 1n, (t *= 2n));
    if (size(further) >= size(moved)) return moved;
    moved = further;
  }
}

/** The shears to try: by ±1, and the one that makes the two partial derivatives nearly orthogonal. */
function shears(chart: Chart): Chart[] {
  const { form } = chart;
  const byLambda = form.slice(0, -1).map((c, i) => c * BigInt(form.length - 1 - i));
  const byMu = form.slice(1).map((c, i) => c * BigInt(i + 1));
  const shift = -roundedQuotient(inner(byLambda, byMu), inner(byLambda, byLambda));
  return [shift, 1n, -1n].map((t) => stretched(chart, t));
}

/** Any chart will do, so a reduction that has not ended by then is left where it is. */
const MAX_STEPS = 400;

/** Gauss's reduction, with the norm of the form in the place of a length. */
function reduce(start: Chart): Chart {
  let chart = start;
  for (let step = 0; step < MAX_STEPS; step++) {
    const best = [chart, swap(chart)].flatMap(shears).reduce((a, b) => (size(b) < size(a) ? b : a), chart);
    if (best === chart) break;
    chart = best;
  }
  return chart;
}

/** The e ≥ 0 for which the form is least skew once λ is scaled by 2ᵉ. */
function skewOf(chart: Chart): number {
  const k = chart.form.length - 1;
  const bits = (e: number): number => bitLength(size(substitute(chart, 1n << BigInt(e), 0n))) - k * e;
  let e = 0;
  while (bits(e + 1) < bits(e)) e++;
  return e;
}

export interface SmallFibre {
  /** Coprime, in the pencil's own coordinates. */
  readonly fibre: Pair;
  /** The value there of the minimised form, and its part that is prime to the given primes. */
  readonly value: bigint;
  readonly newPart: bigint;
}

/** About `count` fibres at which D is small, and not zero. `primes` are those at which D may not be minimal. */
export function smallFibres(D: readonly bigint[], primes: readonly bigint[], count: number): SmallFibre[] {
  const start = primitive({
    form: D,
    axes: [
      [1n, 0n],
      [0n, 1n],
    ],
  });
  const reduced = reduce(primes.reduce(minimiseAt, start));
  const chart = skewOf(reduced) > 0 ? reduced : swap(reduced);
  const rows = Math.ceil(Math.sqrt(count / 2 ** skewOf(chart)));
  const width = Math.ceil(count / rows);
  const grid = range(rows).flatMap((b) =>
    range(2 * width + 1).map((a): Pair => [BigInt(a - width), BigInt(b + 1)]),
  );
  return [[1n, 0n] as const, ...grid.filter(([a, b]) => gcd(a, b) === 1n)].flatMap((pair) => {
    const value = abs(evaluateForm(integers, chart.form, pair));
    if (value === 0n) return [];
    const [lambda, mu] = along(chart.axes, pair);
    const common = gcd(lambda, mu);
    const newPart = primes.reduce((rest, p) => rest / p ** BigInt(valuation(rest, p)), value);
    return [{ fibre: [lambda / common, mu / common] as const, value, newPart }];
  });
}
