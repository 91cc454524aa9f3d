/** A model over Q whose rational points are wanted, with what is worked out about it on the way. */
import type { FactorOptions } from '../../algebra/factoring/factor.js';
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
import type { ModelPoint } from '../projection/model-point.js';

export class Problem {
  readonly model: Model<Rational>;
  /** The model in its own coordinates, whatever was typed. */
  readonly bare: Subject;
  readonly factoring: FactorOptions;
  readonly progress: Progress;
  readonly work: number;
  private knownMinimal?: MinimalModel;
  private knownGroup?: MordellWeilGroup;

  constructor(
    readonly subject: Subject,
    private readonly options: GroupOptions,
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

  /** E(Q). */
  get group(): MordellWeilGroup {
    return (this.knownGroup ??= new MordellWeilGroup(this.curve, this.options));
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
