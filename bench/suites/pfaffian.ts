/** The algorithm of §11 beside the generated evaluators, on the same dense models of degree 5. */
import { denseModels } from '../support/models.js';
import { hessian, invariants, pfaffianHessian, pfaffianInvariants } from '../support/package.js';
import { figure, printHeader, printRow } from '../support/tables.js';
import { median, microsecondsEach, warmUp } from '../support/timing.js';

const MODELS = 9;

export function run(): void {
  printHeader(['digits', 'invariants, ms', 'by §11, ms', 'hessian, ms', 'by §11, ms']);
  for (const digits of [1, 6, 30]) {
    const [practice, models] = [2, MODELS].map((count) => denseModels(count, 5, 10n ** BigInt(digits) - 1n));
    const cells = [invariants, pfaffianInvariants, hessian, pfaffianHessian].map((compute) => {
      warmUp(practice, compute, 1500);
      return median(models.map((phi) => microsecondsEach([phi], compute))) / 1000;
    });
    printRow([digits, ...cells.map(figure)]);
  }
}
