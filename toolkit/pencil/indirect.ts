/** The formulas of the two kinds of pencil that exist only in degree 5 (Remark 11.3). */
import { GenusOneError } from '../../algebra/errors.js';
import { power } from '../../algebra/rings/ring.js';
import { indirectCovariants } from '../../runtime/evaluate/indirect/covariants.js';
import { indirectHesseCoefficients } from '../../runtime/evaluate/indirect/hesse-polynomials.js';
import { KINDS, type IndirectPencils, type Pencil, type PencilKind } from './kinds.js';

const row = (kind: PencilKind, [first, second]: readonly ('Psi7' | 'Psi17' | 'Xi13' | 'Xi23')[]): Pencil => ({
  ...KINDS[kind],
  parameters: ['lambda', 'mu'],
  tau: () => 1,
  hesse(_n, ring, c4, c6) {
    if (ring.characteristic === 2n || ring.characteristic === 3n) {
      throw new GenusOneError(
        'BAD_CHARACTERISTIC',
        'the Hesse polynomials of an indirect pencil need Δ, which c4 and c6 do not determine in characteristic 2 or 3',
      );
    }
    const discriminant = ring.divideByInteger(ring.sub(power(ring, c4, 3), power(ring, c6, 2)), 1728n);
    return indirectHesseCoefficients({ c4, c6, discriminant }, ring, KINDS[kind].dual);
  },
  basis(phi) {
    const covariants = indirectCovariants(phi);
    return [covariants[first], covariants[second]];
  },
});

/**
 * The pencils λΨ7 + μΨ17 and λΞ13 + μΞ23, for the option `indirect` of the functions in `genus-one/pencil`. Their members
 * are indirectly 5-congruent to the model: the Weil pairing goes to its square or its cube.
 * @example congruent(5, F, E, { indirect: indirectPencils }).indirect
 */
export const indirectPencils: IndirectPencils = [
  row('indirect', ['Psi7', 'Psi17']),
  row('indirectReverse', ['Xi13', 'Xi23']),
];
