/** Rational isogenies of prime degree, by the formulas of Vélu and Kohel. */
import { liftSimpleRoot } from '../../../algebra/integers/hensel.js';
import { bitLength, inverseMod, jacobi, mod, roundedQuotient } from '../../../algebra/integers/integer.js';
import { Rational } from '../../../algebra/integers/rational.js';
import { range } from '../../../algebra/lists.js';
import { integerQuotient, primitivePart } from '../../../algebra/polynomials/integer-univariate.js';
import { rationalRoots, rootsModP } from '../../../algebra/polynomials/roots.js';
import {
  addLists,
  derivativeOfList,
  evaluateList,
  monic,
  mulLists,
  scaleList,
  subLists,
} from '../../../algebra/polynomials/univariate.js';
import { integers, integersModulo, rationals } from '../../../algebra/rings/number-rings.js';
import type { Curve, Point } from '../../../runtime/elliptic/curve.js';
import { changePointBack, invertChange } from '../../../runtime/elliptic/isomorphism.js';
import { minimalModel } from '../../../runtime/elliptic/minimal.js';
import { goodPrimes } from '../reduction/point-count.js';
import { divisionPolynomials, multiplicationMap } from './division.js';
import { bInvariants, cubicOf, isAffine, overQ, rootBits } from './equation.js';

export interface Isogeny {
  readonly degree: number;
  /** The monic polynomial whose roots are the x of the kernel, constant term first. */
  readonly kernel: Rational[];
  /** Minimal, if the given curve is. */
  readonly codomain: Curve<bigint>;
  image(P: Point<Rational>): Point<Rational>;
}

/** The primes that are the degrees of isogenies for infinitely many j. */
const DEGREES = [2, 3, 5, 7, 13];
const PRIMES_TESTED = 20;

/**
 * A prime q at which Frobenius has the eigenvalues ±1 on E[l], so that the x of any rational kernel lie in Q_q.
 * There is no result if some Frobenius has no eigenvalue mod l, as then there is no isogeny.
 */
function splittingPrime(curve: Curve<bigint>, l: number): bigint | undefined {
  let tested = 0;
  for (const { prime, order } of goodPrimes(curve)) {
    const trace = prime + 1 - order;
    if (jacobi(BigInt(trace * trace - 4 * prime), BigInt(l)) === -1) return undefined;
    if (++tested >= PRIMES_TESTED && prime % l === 1 && (trace * trace - 4) % l === 0) return BigInt(prime);
  }
}

/** Lifts each subgroup of order l from F_q, and keeps those whose polynomial divides ψₗ over Z. */
function oddKernels(curve: Curve<bigint>, l: number): bigint[][] {
  const q = splittingPrime(curve, l);
  if (q === undefined) return [];
  const psi = divisionPolynomials(curve)(l);
  const maps = range(l >> 1).map((k) => multiplicationMap(curve, k + 1));
  // l times the monic polynomial is integral, and its roots are at most l² times those of the cubic.
  const digits = Math.ceil((maps.length * (rootBits(curve) + 12) + 8) / (bitLength(q) - 1));
  const seen = new Set<bigint>();
  return rootsModP(integersModulo(q), psi).flatMap((residue) => {
    if (seen.has(residue)) return [];
    const { root, modulus } = [...liftSimpleRoot(psi, residue, q, digits)].at(-1)!;
    let kernel = [BigInt(l)];
    for (const map of maps) {
      const [top, bottom] = map.map((f) => evaluateList(integers, f, root));
      const x = mod(top * inverseMod(bottom, modulus)!, modulus);
      seen.add(x % q);
      kernel = mulLists(integers, kernel, [-x, 1n]);
    }
    const candidate = primitivePart(kernel.map((c) => c - modulus * roundedQuotient(c, modulus)));
    return integerQuotient(psi, candidate) ? [candidate] : [];
  });
}

const times = (f: readonly Rational[], g: readonly Rational[]): Rational[] => mulLists(rationals, f, g);
const derivative = (f: readonly Rational[]): Rational[] => derivativeOfList(rationals, f);
/** The numerator of (f/g)′. */
const wronskian = (f: readonly Rational[], g: readonly Rational[]): Rational[] =>
  subLists(rationals, times(derivative(f), g), times(f, derivative(g)));

function velu(curve: Curve<bigint>, degree: number, kernel: Rational[]): Isogeny {
  const [a1, a2, a3, a4, a6] = overQ(curve);
  const { b2, b4, b6 } = bInvariants(curve);
  const n = BigInt(kernel.length - 1);
  const [c1, c2, c3] = [2, 3, 4].map((k) => kernel.at(-k) ?? rationals.zero);
  // The power sums of the roots. A point of order 2 is its own negative, so it counts for half as much.
  const p1 = c1.neg();
  const p2 = c1.mul(c1).sub(c2.mul(2));
  const p3 = p1.mul(p2.sub(c2)).sub(c3.mul(3));
  const share = Rational.of(BigInt(degree - 1), 2n * n);
  const t = p2
    .mul(6)
    .add(p1.mul(b2))
    .add(n * b4)
    .mul(share);
  const w = p3
    .mul(10)
    .add(p2.mul(2n * b2))
    .add(p1.mul(3n * b4))
    .add(n * b6)
    .mul(share);
  const { curve: codomain, change } = minimalModel(
    [a1, a2, a3, a4.sub(t.mul(5)), a6.sub(t.mul(b2)).sub(w.mul(7))],
    { effort: 0 },
  );

  // X = degree·x − share·(2·p1 + F′/2·K′/K + F·(K′/K)′), for the cubic F and the kernel K.
  const [cubic, slope, bottom] = [
    cubicOf(curve).map(Rational.from),
    derivative(kernel),
    times(kernel, kernel),
  ];
  const poles = addLists(
    rationals,
    times(scaleList(rationals, Rational.of(1n, 2n), derivative(cubic)), times(slope, kernel)),
    times(cubic, wronskian(slope, kernel)),
  );
  const linear = [p1.mul(share).mul(-2), Rational.from(degree)];
  const top = subLists(rationals, times(linear, bottom), scaleList(rationals, share, poles));
  const image = (P: Point<Rational>): Point<Rational> => {
    if (!isAffine(P)) return P;
    const [x, y] = P;
    const divisor = evaluateList(rationals, bottom, x);
    if (divisor.sign === 0) return [];
    const X = evaluateList(rationals, top, x).div(divisor);
    // The map keeps the differential dx/(2y + a1·x + a3).
    const stretch = evaluateList(rationals, wronskian(top, bottom), x).div(divisor.pow(2));
    const Y = y.mul(2).add(a1.mul(x)).add(a3).mul(stretch).sub(a1.mul(X)).sub(a3).div(2);
    return changePointBack(rationals, [X, Y], invertChange(rationals, change));
  };
  return { degree, kernel, codomain, image };
}

/** Every rational isogeny of prime degree l from an integral curve. */
export function isogenies(curve: Curve<bigint>, l: number): Isogeny[] {
  const kernels =
    l === 2
      ? rationalRoots(cubicOf(curve)).map((x) => [x.neg(), rationals.one])
      : oddKernels(curve, l).map((f) => monic(rationals, f.map(Rational.from)));
  return kernels.map((kernel) => velu(curve, l, kernel));
}

export interface IsogenousCurve {
  readonly curve: Curve<bigint>;
  /** Isogenies to the curve whose class this is, and from it. */
  back(P: Point<Rational>): Point<Rational>;
  forth(P: Point<Rational>): Point<Rational>;
}

/** The curves that isogenies of degree 2, 3, 5, 7 and 13 reach from a reduced minimal model, which is the first. */
export function isogenyClass(curve: Curve<bigint>): IsogenousCurve[] {
  const members: IsogenousCurve[] = [{ curve, back: (P) => P, forth: (P) => P }];
  // Isogenous curves have isogenies of the same prime degrees.
  let degrees = DEGREES;
  for (const member of members) {
    const edges = degrees.flatMap((degree) => isogenies(member.curve, degree));
    degrees = [...new Set(edges.map(({ degree }) => degree))];
    for (const { degree, codomain, image } of edges) {
      if (members.some((other) => `${other.curve}` === `${codomain}`)) continue;
      const dual = isogenies(codomain, degree).find((edge) => `${edge.codomain}` === `${member.curve}`);
      // Only a model that is not known to be minimal can fail to come back as it was.
      if (!dual) continue;
      members.push({
        curve: codomain,
        back: (P) => member.back(dual.image(P)),
        forth: (P) => image(member.forth(P)),
      });
    }
  }
  return members;
}
