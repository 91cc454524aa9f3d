import type { Rational } from '../../../algebra/integers/rational.js';
import type { Point } from '../../../runtime/elliptic/curve.js';
import { isAffine, type AffinePoint } from '../curves/equation.js';
import type { IsogenousCurve } from '../curves/isogenies.js';
import { torsionOf, type Torsion } from '../curves/torsion.js';
import { descentsOf, type IsogenyDescent } from '../descent/coverings.js';
import { Basis } from '../points/basis.js';

/** A curve of the isogeny class, with what has been worked out about it. */
export class Member {
  private knownTorsion?: Torsion;
  private knownDescents?: IsogenyDescent[];
  private basis?: Basis;

  constructor(readonly isogenous: IsogenousCurve) {}

  torsion(): Torsion {
    return (this.knownTorsion ??= torsionOf(this.isogenous.curve));
  }

  descents(primes: readonly bigint[]): IsogenyDescent[] {
    return (this.knownDescents ??= descentsOf(this.isogenous.curve, primes));
  }

  /** The generators of its torsion, and then its points that these points of the first curve account for. */
  pointsFrom(generators: readonly Point<Rational>[]): AffinePoint[] {
    const basis = (this.basis ??= new Basis(this.isogenous.curve, this.torsion()));
    for (const P of generators) basis.add(this.isogenous.forth(P));
    return [...this.torsion().generators.filter(isAffine), ...basis.generators];
  }
}
