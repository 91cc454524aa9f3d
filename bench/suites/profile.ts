/** Where the time goes in the cells of the suite `evaluators` that fall short. */
import type { Evaluator } from '../../runtime/evaluate/evaluator.js';
import { EVALUATORS } from '../../runtime/evaluate/evaluators.js';
import { loadDoubles } from '../../runtime/evaluate/integers/doubles.js';
import { finishInResidues } from '../../runtime/evaluate/integers/handover.js';
import { primeCounts } from '../../runtime/evaluate/integers/prime-counts.js';
import { wordPrimes } from '../../runtime/evaluate/word-primes.js';
import { denseModels } from '../support/models.js';
import { figure, printHeader, printRow } from '../support/tables.js';
import { warmUp } from '../support/timing.js';

const time = (compute: () => unknown): string =>
  figure(warmUp(new Array<null>(50).fill(null), compute, 1500));

function quarticOf300Digits(): void {
  const evaluator = EVALUATORS[2].invariants;
  const arrays = [[...denseModels(1, 2, 10n ** 300n)[0].coefficients]];
  printHeader(['degree 2, 300 digits', 'µs']);
  evaluator.steps.forEach(({ inBigInt, reads }, i) => {
    const operands = [...reads.map((read) => arrays[read]), (arrays[i + 1] = [])];
    const stage = i === evaluator.steps.length - 1 ? 'Δ from c4 and c6' : `stage ${i + 1} towards c4 and c6`;
    printRow([stage, time(() => inBigInt(...operands))]);
  });
}

function quinticOfOneDigit(evaluator: Evaluator): void {
  loadDoubles(denseModels(1, 5, 9n)[0].coefficients, evaluator.doubles[0]);
  const done = evaluator.inDoubles();
  const [prime] = wordPrimes(1);
  const counts = primeCounts(evaluator, 4, done);
  printRow([
    `the ${done} of ${evaluator.steps.length} stages that are exact in doubles`,
    time(evaluator.inDoubles),
  ]);
  printRow([`P and Q mod a prime, ${counts[0]} times`, time(() => finishInResidues(evaluator, done, prime))]);
  printRow([
    `Q alone mod a prime, ${counts[1] - counts[0]} times`,
    time(() => finishInResidues(evaluator, done, prime, 0b10)),
  ]);
}

export function run(): void {
  quarticOf300Digits();
  console.log();
  printHeader(['contravariants in degree 5, one digit', 'µs']);
  quinticOfOneDigit(EVALUATORS[5].contravariants);
}
