/** §14: from points of F to models for elements of H¹(Q, E)[n], through the theta groups that E and F share. */
import { FACTOR_KEYS, readFactorOptions, type FactorOptions } from '../../algebra/factoring/factor.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { curveInvariants, readCurve, type Point } from '../../runtime/elliptic/curve.js';
import { embed } from '../projection/embed.js';
import { shapeOf } from '../../runtime/models/degrees.js';
import type { Model, Scalar } from '../../runtime/models/model.js';
import type { CurveCoefficients } from '../pencil/fibres.js';
import { combine } from '../pencil/members.js';
import { DIRECT, REVERSE } from '../pencil/kinds.js';
import { minimise, type Minimisation } from '../local/minimise/index.js';
import { assertOptions } from '../../algebra/options.js';
import { readStepProgress, type StepProgressOptions } from '../../algebra/progress.js';
import { reduce } from '../local/reduce/index.js';
import { localSolubility } from '../local/soluble/index.js';
import { combinationsUpToSign, formatCombination } from './combinations.js';
import { chooseFibre, type CongruentFibre, type FibreChoice } from './congruence.js';
import { KnownPrimes } from './known-primes.js';
import { combinePoints, readPoints } from './points.js';

export interface VisibleOptions extends FibreChoice, FactorOptions, StepProgressOptions {}

export interface VisibleElement {
  /** The multiple of each given point, in (−n/2, n/2]. */
  readonly combination: readonly number[];
  /** That sum on F. */
  readonly point: Point<Rational>;
  /** Minimised and reduced, with the Jacobian E. Apart from `levels`, it has the invariants of E's minimal model. */
  readonly model: Model<bigint>;
  /** Whether it has points over R and every Q_p. Undefined if only the untreated cofactor could tell. */
  readonly soluble: boolean | undefined;
  /** The places at which it is proved to have no point. */
  readonly insolubleAt: readonly ('real' | bigint)[];
  /** As from `minimise`: where the model is still not of level 0. */
  readonly levels: Minimisation['levels'];
  /** What the effort left unfactored. Nothing is claimed at its primes; pass them as `primes`. */
  readonly untreatedCofactor?: bigint;
}

export interface Visibility extends CongruentFibre {
  /** The other fibres with the Jacobian E, which may give other classes. Pass one as the options to take it. */
  readonly alternatives: readonly CongruentFibre[];
  readonly elements: readonly VisibleElement[];
}

/** The member of the pencil of φ, made small, and where it has local points. */
function treat(
  phi: Model<Rational>,
  { kind, fibre, twist }: CongruentFibre,
  known: KnownPrimes,
): Omit<VisibleElement, 'combination' | 'point'> {
  // Reduction keeps the invariants, and so the fibre. It spares the covariants the height of the point.
  const basis = (kind === 'reverse' ? REVERSE : DIRECT).basis(reduce(phi).model);
  const member = combine(
    basis,
    fibre.map((c) => rationals.fromInteger(twist * c)),
  );
  const minimal = known.run((options) => minimise(member, options));
  const { model } = reduce(minimal.model);
  const {
    soluble,
    places,
    untreatedCofactor = minimal.untreatedCofactor,
  } = known.run((options) => localSolubility(model, options));
  return {
    model,
    soluble,
    insolubleAt: places.filter((found) => !found.soluble).map(({ place }) => place),
    levels: minimal.levels,
    ...(untreatedCofactor !== undefined && { untreatedCofactor }),
  };
}

/**
 * The elements of H¹(Q, E)[n] that points of an n-congruent curve F make visible (§14): a small model for each
 * combination of the points mod n, up to sign, and for even n also for zero. A model that is everywhere locally
 * soluble lies in Sha(E)[n]. Whether it is trivial there depends on E(Q), which is not computed.
 * @example visible(5, [1, 0, 1, 0, 2], [1, -1, 0, -332311, -73733731], [[-1, 1], [0, 1]]).elements // 12 of them
 * @throws NOT_CONGRUENT, NOT_ON_CURVE, SINGULAR, INVALID_DEGREE; INVALID_ARGUMENT if no fibre fits the choice;
 * LIMIT_EXCEEDED past 2,000 models, or for a combination whose x has over 1,000 bits.
 */
export function visible(
  degree: number,
  curveWithPoints: CurveCoefficients,
  curveWithSha: CurveCoefficients,
  points: readonly (readonly (Scalar | Rational)[])[],
  options: VisibleOptions = {},
): Visibility {
  const n = shapeOf(degree).degree;
  assertOptions(options, ['onProgress', 'progress', 'kind', 'fibre', 'twist', ...FACTOR_KEYS]);
  const progress = readStepProgress(options);
  const factoring = readFactorOptions(options);
  const [F, E] = [curveWithPoints, curveWithSha].map((curve) => readCurve(rationals, curve));
  const generators = readPoints(F, E, points);
  const combinations = combinationsUpToSign(n, generators.length);

  progress('finding the congruence');
  const curves = [F, E].map((curve) => curveInvariants(rationals, curve));
  const { chosen, alternatives } = chooseFibre(n, curves, options, factoring);
  const sums = combinations.map((combination) => combinePoints(F, generators, combination));
  const related = curves.flatMap(({ c4, discriminant }) => [
    c4.numerator,
    discriminant.numerator,
    discriminant.denominator,
  ]);
  const known = new KnownPrimes(factoring, related);
  const elements = combinations.map((combination, i) => {
    progress(`model ${i + 1} of ${combinations.length}: ${formatCombination(combination)}`);
    return { combination, point: sums[i], ...treat(embed(n, F, sums[i], rationals), chosen, known) };
  });
  return { ...chosen, alternatives, elements };
}
