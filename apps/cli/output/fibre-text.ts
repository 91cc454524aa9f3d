import type { Degree } from '../../../runtime/models/degrees.js';
import type { Fibre } from '../../../toolkit/pencil/fibres.js';

/** "(λ:μ)", with its twist in degree 2. */
export const formatFibre = (n: Degree, { fibre, twist, untreatedCofactor }: Fibre): string =>
  `(${fibre.join(':')})${n === 2 ? ` with twist ${twist}` : ''}` +
  (untreatedCofactor
    ? ` (perhaps not squarefree: give the primes of ${untreatedCofactor} with --primes, or raise --effort)`
    : '');
