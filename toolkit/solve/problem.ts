/** A model over Q whose rational points are wanted, with what is worked out about it on the way. */
import { GenusOneError } from '../../algebra/errors.js';
import type { FactorOptions } from '../../algebra/factoring/factor.js';
import { bitLength, height } from '../../algebra/integers/integer.js';
import { Rational } from '../../algebra/integers/rational.js';
import type { Progress } from '../../algebra/progress.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import { mapCurve, type Curve, type Point } from '../../runtime/elliptic/curve.js';
import { changePointBack, invertChange } from '../../runtime/elliptic/isomorphism.js';
import { minimalModel, type MinimalModel } from '../../runtime/elliptic/minimal.js';
import type { Jacobian } from '../../runtime/elliptic/jacobian.js';
import type { Model } from '../../runtime/models/model.js';
import { subjectOf, type Subject } from '../coordinates/subject.js';
import { coveringMapOf, jacobianCurve } from '../maps/cover.js';
import { MordellWeilGroup } from '../mordell-weil/group.js';
import { readGroupOptions, type GroupOptions } from '../mordell-weil/options.js';
import { canonicalHeights } from '../mordell-weil/points/height.js';
import type { ModelPoint } from '../projection/model-point.js';
import { KnownPoints, type Group } from './known-points.js';

/** About 6,300 digits, as from a cubic with 1,000 or a model of degree 5 with 200. Listing then takes seconds. */
const MAX_JACOBIAN_BITS = 21_000;

/** The result of a step that we can do without, or the refusal if it is past its own limits. */
export function attempt<T>(step: () => T): T | GenusOneError {
  try {
    return step();
  } catch (error) {
    if (error instanceof GenusOneError && ['LIMIT_EXCEEDED', 'UNDECIDED'].includes(error.code)) return error;
    throw error;
  }
}

export class Problem {
  readonly model: Model<Rational>;
  /** The model in its own coordinates, whatever was typed. */
  readonly bare: Subject;
  readonly factoring: FactorOptions;
  readonly progress: Progress;
  readonly work: number;
  private knownMinimal?: MinimalModel;
  private knownGroup?: Group;

  constructor(
    readonly subject: Subject,
    private readonly options: GroupOptions,
    /** The names of the model's coordinates. */
    readonly variables: readonly string[] = subject.variables,
  ) {
    this.model = subject.model as Model<Rational>;
    this.bare = subjectOf(this.model, {}, 'solving');
    const { primes, effort, onProgress, work } = readGroupOptions(options);
    [this.factoring, this.progress, this.work] = [{ primes, effort }, onProgress, work];
  }

  private get minimal(): MinimalModel {
    return (this.knownMinimal ??= minimalModel(jacobianCurve(this.model), this.factoring));
  }

  /** E, the reduced minimal equation of the Jacobian. */
  get curve(): Curve<Rational> {
    return mapCurve(this.minimal.curve, Rational.from);
  }

  get jacobian(): Jacobian<Rational> {
    const { curve, cofactor } = this.minimal;
    const weierstrass = jacobianCurve(this.model);
    return cofactor === 1n ? { weierstrass, minimal: curve } : { weierstrass, untreatedCofactor: cofactor };
  }

  /** The size of the coefficients of E. */
  get bits(): number {
    return bitLength(height(this.minimal.curve));
  }

  /** E(Q). @throws LIMIT_EXCEEDED */
  get group(): Group {
    if (this.knownGroup) return this.knownGroup;
    if (this.bits > MAX_JACOBIAN_BITS) {
      throw new GenusOneError(
        'LIMIT_EXCEEDED',
        `the limit on the coefficients of the minimal Jacobian, for solving, is ${MAX_JACOBIAN_BITS} bits`,
      );
    }
    const group = attempt(() => new MordellWeilGroup(this.curve, this.options));
    return (this.knownGroup = group instanceof GenusOneError ? new KnownPoints(this.curve, group) : group);
  }

  /** Whether E is within the limits of the methods that bound its rank. */
  get isInvestigable(): boolean {
    return this.group instanceof MordellWeilGroup;
  }

  /** The conductor of E, unless E is past those limits or its bad primes were not all found. */
  get conductor(): bigint | undefined {
    return this.group instanceof MordellWeilGroup ? this.group.reduction().conductor : undefined;
  }

  /** The canonical height on E, which only guides the order of a listing. */
  heights(): (point: Point<Rational>) => number {
    return canonicalHeights(this.minimal.curve);
  }

  /** Carries a point of y² = x³ − 27c4·x − 54c6 to E. */
  fromShortForm(point: Point<Rational>): Point<Rational> {
    return changePointBack(rationals, point, invertChange(rationals, this.minimal.change));
  }

  /** The covering map to E: the class of n·Q − H, for a hyperplane section H. */
  cover(Q: ModelPoint<Rational>): Point<Rational> {
    return this.fromShortForm(coveringMapOf(this.bare).image(Q) as Point<Rational>);
  }
}
