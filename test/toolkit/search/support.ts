import { afterEach, beforeEach, describe, vi } from 'vitest';
import { range } from '../../../algebra/lists.js';
import { rationals } from '../../../algebra/rings/number-rings.js';
import { fibration } from '../../../toolkit/search/fibration.js';
import * as kernel from '../../../toolkit/search/sieve/kernel/index.js';
import { primitiveTerms } from '../../../toolkit/search/sieve/plane-curves.js';
import { sieveRatios } from './reference-sieve.js';

/** Points as sorted text. A point that comes twice stays twice. */
export const texts = (points) => Array.from(points, String).sort();

/** The points at which (x₁ : x₂) is undefined or has height at most `bound`, by the simple sieve of the first release. */
export function referencePoints(phi, bound) {
  const { planeCurves, fibre, basePoints } = fibration(rationals, phi);
  const ratios = [...sieveRatios(planeCurves.map(primitiveTerms), bound)];
  return [...basePoints, ...ratios.flatMap((pair) => fibre(...pair.map((x) => rationals.from(x))))];
}

/** What `count` shares of a search find between them. */
export const inShares = (count, search) =>
  range(count).flatMap((index) => [...search({ share: { index, count } })]);

/** Declares the tests once for each kernel. */
export function describeKernels(declare) {
  describe('with SIMD', declare);
  describe('with the plain kernel', () => {
    let spy;
    beforeEach(() => void (spy = vi.spyOn(kernel, 'acquireKernel').mockImplementation(kernel.plainKernel)));
    afterEach(() => {
      const calls = spy.mock.calls.length;
      spy.mockRestore();
      if (calls === 0) throw new Error('the plain kernel was not used');
    });
    declare();
  });
}
