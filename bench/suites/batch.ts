/** Evaluation modulo a word prime beside PARI on the same field, and the batch function. */
import { range } from '../../algebra/lists.js';
import { DEGREES } from '../../runtime/models/degrees.js';
import type { Model } from '../../runtime/models/model.js';
import { denseModels } from '../support/models.js';
import { batchInvariants, integers, invariants, primeField } from '../support/package.js';
import { hasPari, pariMicrosecondsEach } from '../support/pari.js';
import { figure, printHeader, printRow, ratio } from '../support/tables.js';
import { collectGarbage, median, microsecondsEach, warmUp } from '../support/timing.js';

const PRIME = 33_554_393n;
const MODELS = { 2: 40_000, 3: 10_000, 4: 4000, 5: 1000 };

const packed = (models: readonly Model[]): Int32Array =>
  Int32Array.from(models.flatMap(({ coefficients }) => coefficients.map(Number)));

export function run(): void {
  printHeader(['ring', 'degree', 'invariants, µs', 'in a batch, µs', 'PARI, µs', 'PARI ÷ invariants']);
  for (const [ring, bound] of [
    [primeField(PRIME), PRIME - 1n],
    [integers, 9n],
  ] as const) {
    for (const degree of DEGREES) {
      const batch = (coefficients: Int32Array): unknown => batchInvariants(degree, coefficients, ring);
      const practice = denseModels(200, degree, bound, ring);
      warmUp(practice, invariants, degree === 5 ? 1000 : 200);
      warmUp([packed(practice)], batch);
      const beside = hasPari && degree < 5 && ring !== integers;
      const rounds = range(5).map(() => {
        const models = denseModels(MODELS[degree], degree, bound, ring);
        collectGarbage();
        return [
          microsecondsEach(models, invariants),
          microsecondsEach([packed(models)], batch) / models.length,
          beside ? pariMicrosecondsEach(models) : 0,
        ];
      });
      const [single, batched, pari] = range(3).map((k) => median(rounds.map((round) => round[k])));
      const name = ring === integers ? 'Z, one digit' : ring.name;
      printRow([
        name,
        degree,
        figure(single),
        figure(batched),
        ...(beside ? [figure(pari), ratio(pari / single)] : ['', '']),
      ]);
    }
  }
}
