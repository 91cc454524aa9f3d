import { omegaTensor as omega3 } from '../../generated/ring/degree3.js';
import { omegaTensor as omega4 } from '../../generated/ring/degree4.js';
import { omegaTensor as omega5 } from '../../generated/ring/degree5.js';
import { multisets, subsets } from '../../algebra/lists.js';
import { buildMatrix } from '../../algebra/linear/matrix.js';
import { GenusOneError } from '../../algebra/errors.js';
import type { Degree } from '../models/degrees.js';
import type { Model } from '../models/model.js';
import { operationsOf } from './operations.js';

const OMEGA: Readonly<Partial<Record<Degree, typeof omega3>>> = { 3: omega3, 4: omega4, 5: omega5 };

/** Ω[l][m][r][s]: the second derivative by x_r and x_s of the entry (l, m) of the alternating matrix Ω of quadrics. */
export function omega<T>({ degree: n, ring, coefficients }: Model<T>): T[][][][] {
  const emitted = OMEGA[n];
  if (!emitted) throw new GenusOneError('INVALID_DEGREE', 'Ω is defined in degrees 3, 4 and 5');
  const [values] = emitted(operationsOf(ring), coefficients);
  const tensor = buildMatrix(n, n, () => buildMatrix(n, n, () => ring.zero));
  const symmetric = multisets(n, 2);
  subsets(n, 2).forEach(([l, m], i) =>
    symmetric.forEach(([r, s], j) => {
      const value = values[i * symmetric.length + j];
      tensor[l][m][r][s] = tensor[l][m][s][r] = value;
      tensor[m][l][r][s] = tensor[m][l][s][r] = ring.neg(value);
    }),
  );
  return tensor;
}
