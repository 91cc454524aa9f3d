/** Finds the break-evens in runtime/evaluate/integers/break-evens.ts: the time of word primes over that of BigInt. */
import { range } from '../../algebra/lists.js';
import type { Evaluator } from '../../runtime/evaluate/evaluator.js';
import { EVALUATORS } from '../../runtime/evaluate/evaluators.js';
import { indirectEvaluator } from '../../runtime/evaluate/indirect/evaluator.js';
import { loadDoubles } from '../../runtime/evaluate/integers/doubles.js';
import { finishInBigInt } from '../../runtime/evaluate/integers/handover.js';
import { evaluateMultiModular } from '../../runtime/evaluate/integers/multi-modular.js';
import type { Model } from '../../runtime/models/model.js';
import { denseModels } from '../support/models.js';
import { printHeader, printRow } from '../support/tables.js';
import { warmUp } from '../support/timing.js';

const BITS = [4, 6, 8, 12, 16, 20, 26, 32, 42, 53, 64, 100, 160, 256, 512, 1000, 4000];

function timeRatio(evaluator: Evaluator, bits: number): string {
  const models = denseModels(evaluator.degree === 5 ? 2 : 40, evaluator.degree, 2n ** BigInt(bits) - 1n);
  const fits = ({ coefficients }: Model): boolean =>
    loadDoubles(coefficients, evaluator.doubles[0]) < 2 ** 53;
  const tiers = [
    (phi: Model): unknown => [fits(phi), evaluateMultiModular(evaluator, phi.coefficients, bits)],
    (phi: Model): unknown =>
      finishInBigInt(evaluator, fits(phi) ? evaluator.inDoubles() : 0, phi.coefficients),
  ];
  // The least of a few tries leaves out V8's compiling and other work on the machine.
  const [modular, bigint] = tiers.map((tier) =>
    Math.min(...range(bits > 500 ? 2 : 4).map(() => warmUp(models, tier, evaluator.degree === 5 ? 100 : 15))),
  );
  return (modular / bigint).toFixed(2);
}

export function run(): void {
  printHeader(['evaluator', 'degree', ...BITS.map((bits) => `${bits} bits`)]);
  // `invariants` shares the break-evens of `cInvariants`.
  const evaluators = Object.values(EVALUATORS).flatMap((of) => [
    of.cInvariants,
    of.hessian,
    of.contravariants,
  ]);
  for (const evaluator of [...evaluators, indirectEvaluator]) {
    printRow([evaluator.name, evaluator.degree, ...BITS.map((bits) => timeRatio(evaluator, bits))]);
  }
}
