/**
 * The build puts this in the place of runtime/evaluate/evaluators.ts, in the command line alone. Scanning the code of
 * degree 5 is a quarter of a short command's time, and only CommonJS can be loaded in the middle of a call.
 */
import { createRequire } from 'node:module';
import type { DegreeEvaluators } from '../../runtime/evaluate/evaluator.js';
import { DEGREES, type Degree } from '../../runtime/models/degrees.js';

export const EVALUATORS = {} as Readonly<Record<Degree, DegreeEvaluators>>;

for (const degree of DEGREES) {
  Object.defineProperty(EVALUATORS, degree, {
    configurable: true,
    enumerable: true,
    get() {
      const loaded = createRequire(import.meta.url)(`./degree${degree}.cjs`) as Record<
        string,
        DegreeEvaluators
      >;
      const value = loaded[`degree${degree}`];
      Object.defineProperty(EVALUATORS, degree, { value });
      return value;
    },
  });
}
