import { formatFibre, type Fibre } from '../../../toolkit/pencil/fibres.js';

/** A fibre, and what to do if its twist was not factored. */
export const fibreText = (found: Fibre): string =>
  formatFibre(found) +
  (found.untreatedCofactor
    ? ` (perhaps not squarefree: give the primes of ${found.untreatedCofactor} with --primes, or raise --effort)`
    : '');
