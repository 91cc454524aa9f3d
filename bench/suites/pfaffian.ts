/** The algorithm of §11 beside the generated evaluators, on the same dense models of degree 5. */
import { range } from '../../runtime/algebra/lists.js';
import { seededRandom } from '../../runtime/algebra/random.js';
import { hessian, invariants } from '../../runtime/evaluate/covariants.js';
import { SHAPES } from '../../runtime/models/degrees.js';
import { model, type Model } from '../../runtime/models/model.js';
import { pfaffianHessian, pfaffianInvariants } from '../../runtime/pfaffian/index.js';

const MODELS = 9;
/** The generated code is quick enough to need this many calls before V8 has optimised it. */
const WARM_UP = 200;

function medianMilliseconds(models: readonly Model[], compute: (phi: Model) => unknown): string {
  const times = models.map((phi) => {
    const start = performance.now();
    compute(phi);
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[times.length >> 1].toFixed(2);
}

export function run(): void {
  const random = seededRandom(11);
  console.log('| digits | invariants, ms | by §11, ms | hessian, ms | by §11, ms |\n|---|---|---|---|---|');
  for (const digits of [1n, 6n, 30n]) {
    const draw = (): Model =>
      model(
        5,
        range(SHAPES[5].length).map(() => random.signed(10n ** digits - 1n)),
      );
    for (const phi of range(WARM_UP).map(draw)) [invariants, hessian].forEach((compute) => compute(phi));
    const models = range(MODELS).map(draw);
    const cells = [invariants, pfaffianInvariants, hessian, pfaffianHessian].map((compute) =>
      medianMilliseconds(models, compute),
    );
    console.log(`| ${digits} | ${cells.join(' | ')} |`);
  }
}
