/** The curves in the pencils of E that are most likely to explain its Ш: those of small conductor and height. */
import { ascending, bitLength } from '../../algebra/integers/integer.js';
import { primitiveIntegers, Rational } from '../../algebra/integers/rational.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import { curveInvariants, mapCurve, type Curve } from '../../runtime/elliptic/curve.js';
import { minimalFromInvariants } from '../../runtime/elliptic/minimal.js';
import { SHAPES, type Degree } from '../../runtime/models/degrees.js';
import type { Pencil } from '../pencil/kinds.js';
import { evaluateForm, pencilForms } from '../pencil/polynomials.js';
import { smallFibres } from './small-fibres.js';

export interface Neighbour {
  /** A reduced minimal model. */
  readonly curve: Curve<bigint>;
  /** The pencil of E that holds it, which is also a pencil of it that holds E. */
  readonly pencil: Pencil;
  /** A guess at the logarithm of the size of its generators. */
  readonly cost: number;
}

/** So many fibres are looked at for each that is kept. */
const FIBRES_PER_CURVE = 30;
/** The twists of one fibre are by products of −1 and at most this many primes. */
const MAX_TWISTING_PRIMES = 7;

const subsetProducts = (factors: readonly bigint[]): bigint[] =>
  factors.reduce((products, p) => [...products, ...products.map((d) => d * p)], [1n]);

function neighboursIn(
  n: Degree,
  E: Curve<bigint>,
  pencil: Pencil,
  primes: readonly bigint[],
  count: number,
): Neighbour[] {
  const invariants = curveInvariants(rationals, mapCurve(E, Rational.from));
  const { D, c4, c6 } = pencilForms(n, rationals, invariants, pencil);
  const bad = primes.filter((p) => (BigInt(n) * invariants.discriminant.numerator) % p === 0n);
  const twists = subsetProducts(SHAPES[n].hasTwists ? [-1n, ...bad.slice(0, MAX_TWISTING_PRIMES)] : []);
  const kept = Math.ceil(count / Math.sqrt(twists.length));
  return smallFibres(primitiveIntegers(D), primes, FIBRES_PER_CURVE * kept)
    .sort((a, b) => ascending(a.newPart, b.newPart) || ascending(a.value, b.value))
    .slice(0, kept)
    .flatMap(({ fibre, newPart }) =>
      twists.map((twist) => {
        const at = [Rational.of(twist * fibre[0]), Rational.of(twist * fibre[1])] as const;
        const [a, b] = [c4, c6].map((form) => evaluateForm(rationals, form, at));
        const { curve } = minimalFromInvariants(a, b, a.pow(3).sub(b.pow(2)).div(1728), {
          primes,
          effort: 0,
        });
        const height = Math.max(bitLength(curve[3]) / 4, bitLength(curve[4]) / 6);
        return { curve, pencil, cost: bitLength(newPart) + height };
      }),
    );
}

/** Up to `count` different curves from these pencils of E, the most promising first. `primes` are those of 30Δ. */
export function neighbours(
  n: Degree,
  E: Curve<bigint>,
  pencils: readonly Pencil[],
  primes: readonly bigint[],
  count: number,
): Neighbour[] {
  const all = pencils.flatMap((pencil) => neighboursIn(n, E, pencil, primes, count));
  const distinct = new Map(all.map((found) => [`${found.pencil.kind} ${found.curve}`, found]));
  return [...distinct.values()].sort((a, b) => a.cost - b.cost).slice(0, count);
}
