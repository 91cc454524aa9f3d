/** The real members of the Hesse pencil λU + μH (§8), and its singular fibres, the n-gons (Theorem 12.2). */
import { primitiveIntegers, Rational } from '../../algebra/integers/rational.js';
import { rationalRoots } from '../../algebra/polynomials/roots.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import { sum } from '../../algebra/rings/ring.js';
import { hesseCoefficients } from '../../runtime/evaluate/hesse-polynomials.js';
import { SHAPES } from '../../runtime/models/degrees.js';
import { formsOf } from '../../runtime/models/forms.js';
import type { Model } from '../../runtime/models/model.js';
import { DIRECT } from '../pencil/kinds.js';
import { combine } from '../pencil/members.js';
import { nonSingularInvariants } from '../pencil/preconditions.js';
import { approximately, perAxis, thousandths, type Box, type Position, type Spot } from './tracing/box.js';
import { dyadic, plus, powerOfTwo, roundedAt, toRational } from './tracing/dyadic.js';
import { isReduced, type PlanePolynomial } from './tracing/plane-polynomial.js';
import { realRoots, squarefree } from './tracing/real-roots.js';
import { spreadOf } from './tracing/spread.js';
import { sweep, type Sweep } from './tracing/sweep.js';
import { isTiny, trace } from './tracing/trace.js';
import type { View } from './view.js';

export type Fibre = readonly [lambda: Rational, mu: Rational];

/** A member in a window. */
export interface Drawing {
  readonly lines: readonly (readonly Spot[])[];
  /** Ovals that are too small to draw, or the real vertices of a polygon whose sides there are not real. */
  readonly dots: readonly Spot[];
  /** Why there is nothing to see. */
  readonly absence?: string;
}

export interface Member {
  /** From 0 to 1, once round the real line of the pencil. Both ends are the curve itself. */
  readonly position: number;
  readonly fibre: Fibre;
  /** Whether `fibre` is the member itself, and not just near it, as it is for an irrational polygon. */
  readonly isExact: boolean;
  readonly singular: boolean;
  /** Positions where the curve turns, which for a polygon are at its real vertices. */
  turns(window: Box): Position[];
  draw(window: Box): Drawing;
}

export interface RealPencil {
  /** By position. */
  readonly polygons: readonly Member[];
  at(position: number): Member;
  withFibre(fibre: Fibre): Member;
}

/**
 * A polygon is seldom rational, so it is drawn as the two rational members on either side of it, at 2^−NEARNESS of
 * the distance to the next polygon. Where two complex sides meet in a real vertex, one of those has a tiny oval.
 */
const NEARNESS = 36;

function drawing(sweeps: readonly Sweep[]): Drawing {
  const traces = sweeps.map(trace);
  const lines = traces[0]?.filter((piece) => !isTiny(piece)).flatMap((piece) => piece.lines) ?? [];
  const dots = traces.flatMap((pieces) => pieces.filter(isTiny).map((piece) => piece.lines[0][0]));
  if (lines.length + dots.length > 0) return { lines, dots };
  const hidden = traces.flat().length > 0 ? 'outside the window' : 'no real points';
  return { lines, dots, absence: sweeps.length === 0 ? 'not seen in this projection' : hidden };
}

const turnsOf = ({ events, positionOf }: Sweep): Position[] =>
  events
    .filter(({ ending, starting }) => ending !== starting)
    .map(({ before, after, below, ending }) => {
      const { u, heights } = ending > 0 ? before : after;
      return positionOf([u, heights[below]]);
    });

const negated = ([lambda, mu]: Fibre): Fibre => [lambda.neg(), mu.neg()];

/** Whether a quartic is negative at −1, 0 and 1 together, which gives the sign of one that never changes sign. */
function leansNegative(phi: Model<Rational>): boolean {
  const [quartic] = formsOf(phi);
  const values = [-1, 0, 1].map((x) => quartic.evaluate([x, 1].map(Rational.from)));
  return sum(rationals, values).sign < 0;
}

function isNegativeDefinite(phi: Model<Rational>): boolean {
  const f = primitiveIntegers(phi.coefficients).toReversed();
  return f[4] < 0n && realRoots(squarefree(f)).length === 0;
}

/** @throws SINGULAR */
export function realPencil(phi: Model<Rational>, view: View): RealPencil {
  const { c4, c6 } = nonSingularInvariants(phi, 'a picture of the pencil');
  const basis = DIRECT.basis(phi);
  // In degree 2 the multiple of a member matters: it stretches y, and its sign decides which points are real.
  const { isDoubleCover } = SHAPES[phi.degree];
  const D = hesseCoefficients(phi.degree, c4, c6, rationals).D.toReversed();
  // The position t is λ/μ = centre + radius·cot(πt), which spreads the roots of D(λ, 1) round the circle.
  const spread = spreadOf(primitiveIntegers(D), 0.5)!;
  const centre = toRational(roundedAt(spread.centre, Math.floor(spread.logRadius) - 3));
  const radius = toRational(dyadic(1, Math.round(spread.logRadius)));
  const positionOf = ([lambda, mu]: Fibre): number =>
    mu.sign === 0 ? 0 : Math.atan2(1, approximately(lambda.div(mu).sub(centre).div(radius))) / Math.PI;

  function member(fibres: readonly Fibre[], position = positionOf(fibres[0])): Member {
    let equations: PlanePolynomial[] | undefined;
    const sweeps = (window: Box): Sweep[] =>
      (equations ??= fibres.map((fibre) => view.equationOf(combine(basis, fibre))).filter(isReduced)).map(
        (equation) => sweep(equation, window),
      );
    return {
      position,
      fibre: fibres[0],
      isExact: fibres.length === 1,
      singular: fibres.length > 1,
      turns: (window) => sweeps(window).flatMap(turnsOf),
      draw: (window) => drawing(sweeps(window)),
    };
  }

  const roots = realRoots(primitiveIntegers(D)).toReversed();
  const neighbours = roots.map((root): Fibre[] => {
    const e = root.clearance() - NEARNESS;
    const ratio = root.within(e - 2);
    const sine = Math.sin(Math.PI * positionOf([toRational(ratio), rationals.one]));
    const mu = isDoubleCover ? toRational(powerOfTwo(Math.log2(sine + 1e-90))).div(radius) : rationals.one;
    const near = [1, -1].map((side): Fibre => [toRational(plus(ratio, dyadic(side, e))).mul(mu), mu]);
    return isDoubleCover && leansNegative(combine(basis, near[0])) ? near.map(negated) : near;
  });
  const rationalRatios = rationalRoots(D);
  const polygons = neighbours.map((fibres): Member => {
    const [above, below] = fibres.map(([lambda, mu]) => lambda.div(mu));
    const ratio = rationalRatios.find((x) => below.compare(x) < 0 && x.compare(above) < 0);
    const [, mu] = fibres[0];
    return { ...member(fibres), ...(ratio && { fibre: [ratio.mul(mu), mu], isExact: true }) };
  });
  // Going round takes U to −U, so the sign changes at a polygon, and best where the real points vanish anyway.
  const change = (polygons.find(({ fibre }) => fibre[1].sign < 0) ?? polygons[polygons.length - 1]).position;

  function withFibre(fibre: Fibre, position?: number): Member {
    const polygon = polygons.find(
      ({ fibre: [lambda, mu], isExact }) => isExact && lambda.mul(fibre[1]).equals(mu.mul(fibre[0])),
    );
    if (!polygon) return member([fibre], position);
    const scale = fibre[1].div(polygon.fibre[1]);
    const near = neighbours[polygons.indexOf(polygon)].map((pair) => perAxis((i) => pair[i].mul(scale)));
    return { ...member(near, polygon.position), fibre, isExact: true };
  }

  function at(position: number): Member {
    const polygon = polygons.find((candidate) => candidate.position === position);
    if (polygon) return polygon;
    const [cosine, sine] = [Math.cos, Math.sin].map((f) => thousandths(f(Math.PI * position)));
    if (sine.sign === 0) return member([[rationals.one, rationals.zero]], position);
    const fibre: Fibre = [cosine.add(centre.mul(sine).div(radius)), sine.div(radius)];
    if (!isDoubleCover) {
      const coprime = primitiveIntegers(fibre);
      return withFibre(
        perAxis((i) => Rational.of(coprime[i])),
        position,
      );
    }
    const signed = position > change ? negated(fibre) : fibre;
    return withFibre(isNegativeDefinite(combine(basis, signed)) ? negated(signed) : signed, position);
  }

  return { polygons, at, withFibre };
}
