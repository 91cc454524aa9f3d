/** The time of `findPoints`, beside PARI's `hyperellratpoints` in degree 2. The aim is under 5 s in each row. */
import { range } from '../../algebra/lists.js';
import { embed, findPoints } from '../../entries/maps.js';
import { model, type Model } from '../../runtime/models/model.js';
import { gp, hasPari } from '../support/pari.js';
import { figure, printHeader, printRow } from '../support/tables.js';
import { median, microsecondsEach } from '../support/timing.js';

const RUNS = 5;
/** The curve 5077a1 has rank 3, so its models have many points, and the sieve strikes out little. */
const rankThree = (degree: number): Model => embed(degree, [0, 0, 1, -7, 6], [2, 0]);

const CASES: readonly [name: string, phi: Model, bounds: number[]][] = [
  ['y² = x⁴ + x + 1', model(2, [1, 0, 0, 1, 1]), [10_000]],
  ['5077a1', rankThree(2), [10_000]],
  ['x³ + y³ = 9z³', model(3, [1, 1, -9, 0, 0, 0, 0, 0, 0, 0]), [1000]],
  ['5077a1', rankThree(3), [1000, 10_000]],
  ['5077a1', rankThree(4), [100, 10_000]],
  ['5077a1', rankThree(5), [100, 10_000]],
];

/** PARI's median time, after a check that it finds as many points with z ≠ 0. */
function pariMilliseconds({ coefficients }: Model, bound: number, affinePoints: number): number {
  const call = `hyperellratpoints([Pol([${coefficients.slice(-5)}]), Pol([${coefficients.slice(0, -5)}])], ${bound})`;
  const [count, ...times] = gp(
    `print(#${call}); for(i = 1, ${RUNS}, gettime(); ${call}; print(gettime()))`,
  ).map(Number);
  if (count !== affinePoints) throw new Error(`PARI finds ${count} points, not ${affinePoints}`);
  return median(times);
}

export function run(): void {
  printHeader(['degree', 'curve', 'bound', 'points', 'median, ms', 'worst, ms', 'PARI, ms']);
  for (const [name, phi, bounds] of CASES) {
    for (const bound of bounds) {
      const times = range(RUNS).map(
        () => microsecondsEach([phi], (psi) => findPoints(psi, { bound })) / 1000,
      );
      const { points } = findPoints(phi, { bound });
      const affine = points.filter(([, z]) => `${z}` !== '0').length;
      const pari = phi.degree === 2 && hasPari ? figure(pariMilliseconds(phi, bound, affine)) : '';
      printRow([
        phi.degree,
        name,
        bound,
        points.length,
        figure(median(times)),
        figure(Math.max(...times)),
        pari,
      ]);
    }
  }
}
