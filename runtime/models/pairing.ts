import { commonRing } from '../../algebra/rings/number-rings.js';
import { sum, times } from '../../algebra/rings/ring.js';
import { GenusOneError } from '../../algebra/errors.js';
import { pairingWeights, SHAPES } from './degrees.js';
import { completeSquare } from './forms.js';
import { assertModel, changeRing, type Model } from './model.js';

/**
 * The pairing ⟨φ, ψ⟩ of Lemma 6.2, for which ⟨gφ, ψ⟩ = ⟨φ, gᵀψ⟩. A model with cross terms counts
 * as its quartic. A model over Z may be paired with one over Q.
 * @example pairing(phi, contravariants(phi).P) // κ·c4, by Theorem 6.7
 * @throws INVALID_ARGUMENT if the degrees or the rings differ.
 */
export function pairing<T>(phi: Model<T>, psi: Model<T>): T {
  [phi, psi].forEach(assertModel);
  if (phi.degree !== psi.degree) {
    throw new GenusOneError(
      'INVALID_ARGUMENT',
      `cannot pair models of degrees ${phi.degree} and ${psi.degree}`,
    );
  }
  const ring = commonRing(phi.ring, psi.ring);
  const [u, v] = [phi, psi].map((operand) => completeSquare(changeRing(operand, ring)).coefficients);
  return sum(
    ring,
    pairingWeights(SHAPES[phi.degree]).map((w, i) => times(ring, w, ring.mul(u[i], v[i]))),
  );
}
