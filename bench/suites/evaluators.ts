/** The evaluators over Z beside PARI's ellfromeqn, on prebuilt models that are each evaluated once. */
import { range } from '../../algebra/lists.js';
import { DEGREES, type Degree } from '../../runtime/models/degrees.js';
import { denseModels } from '../support/models.js';
import { contravariants, hessian, invariants } from '../support/package.js';
import { hasPari, pariMicrosecondsEach } from '../support/pari.js';
import { figure, printHeader, printRow, ratio } from '../support/tables.js';
import { collectGarbage, median, microsecondsEach, warmUp } from '../support/timing.js';

const ROUNDS = 5;
const EVALUATORS = [invariants, hessian, contravariants];

/** By digits and degree: the least ratio of PARI's time to ours that is wanted, and the models in a round. */
const CELLS: Readonly<Record<number, Record<Degree, readonly [floor: number, models: number]>>> = {
  1: { 2: [2, 60_000], 3: [4, 20_000], 4: [4, 5000], 5: [1 / 15, 1000] },
  6: { 2: [1 / 2, 60_000], 3: [1, 15_000], 4: [1, 5000], 5: [1 / 60, 100] },
  30: { 2: [1 / 3, 40_000], 3: [1 / 3, 8000], 4: [1 / 3, 3000], 5: [1 / 150, 30] },
  300: { 2: [1 / 3, 8000], 3: [1 / 3, 600], 4: [1 / 3, 200], 5: [0, 3] },
};

const against = (text: string, isShort: boolean): string => (isShort ? `**${text}**` : text);

export function run(): void {
  if (!hasPari) console.log('PARI/GP is not installed, so its columns are empty.\n');
  printHeader([
    'digits',
    'degree',
    'invariants, µs',
    'PARI, µs',
    'PARI ÷ ours',
    'floor',
    'hessian ÷ invariants',
    'contravariants ÷ invariants',
  ]);
  for (const [digits, row] of Object.entries(CELLS)) {
    let pari = NaN;
    for (const degree of DEGREES) {
      const [floor, count] = row[degree];
      const bound = 10n ** BigInt(digits) - 1n;
      const practice = denseModels(Math.ceil(count / 20), degree, bound);
      for (const evaluate of EVALUATORS) warmUp(practice, evaluate, degree === 5 ? 1500 : 200);
      const rounds = range(ROUNDS).map(() => {
        const models = denseModels(count, degree, bound);
        collectGarbage();
        const ours = EVALUATORS.map((evaluate) => microsecondsEach(models, evaluate));
        // PARI has no degree 5, which is set beside its time in degree 4.
        return [...ours, hasPari && degree < 5 ? pariMicrosecondsEach(models) : pari];
      });
      const [ours, H, PQ, peer] = range(4).map((k) => median(rounds.map((round) => round[k])));
      pari = peer;
      const comparison = hasPari
        ? [figure(pari), against(ratio(pari / ours), pari / ours < floor)]
        : ['', ''];
      const wanted = floor ? ratio(floor).replace('.0', '') : '';
      printRow([
        digits,
        degree,
        figure(ours),
        ...comparison,
        wanted,
        against((H / ours).toFixed(1), H > 3 * ours),
        against((PQ / ours).toFixed(1), PQ > 6 * ours),
      ]);
    }
  }
  console.log('\nBold is short of the target: the floor, or at most 3 for hessian and 6 for contravariants.');
}
