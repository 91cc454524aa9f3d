import type { EvaluatorName } from '../../../generated/plans/plan.js';
import type { Degree } from '../../models/degrees.js';

/** The coefficient sizes, in bits, from which and up to which word primes beat doubles followed by BigInt. */
export type Window = Readonly<{ from: number; to: number }>;

export const NEVER: Window = { from: Infinity, to: 0 };

/** In degree 5, word primes take 0.35 of BigInt's time at 16,000 bits, 0.84 at 40,000 and 1.9 at 80,000. */
const LARGEST_IN_DEGREE_5 = 40_000;

type Windows = Readonly<Partial<Record<Degree, Window>>>;

const FOR_C4_AND_C6: Windows = {
  3: { from: 12, to: 53 },
  4: { from: 15, to: 40 },
  5: { from: 5, to: LARGEST_IN_DEGREE_5 },
};

/**
 * Each end is where `npm run bench -- tiers` finds the two equally fast. In degree 2, word primes never win.
 * These decide speed only: every tier is exact at every size.
 */
export const MULTI_MODULAR_WINDOWS: Readonly<Record<EvaluatorName | 'indirectCovariants', Windows>> = {
  invariants: FOR_C4_AND_C6,
  cInvariants: FOR_C4_AND_C6,
  hessian: {
    3: { from: 28, to: 46 },
    4: { from: 10, to: 80 },
    5: { from: 5, to: LARGEST_IN_DEGREE_5 },
  },
  contravariants: {
    3: { from: 11, to: 53 },
    4: { from: 7, to: 36 },
    5: { from: 1, to: LARGEST_IN_DEGREE_5 },
  },
  indirectCovariants: { 5: { from: 1, to: LARGEST_IN_DEGREE_5 } },
};
