/** The Jacobian and the maps, on dense models with the point (1 : 0 : … : 0). */
import { seededRandom } from '../../algebra/integers/random.js';
import { range } from '../../algebra/lists.js';
import { jacobian, model, type Model } from '../../entries/index.js';
import { coveringMap, embed, weierstrassIsomorphism } from '../../entries/maps.js';
import { DEGREES, SHAPES, UPPER_ENTRIES, type Degree } from '../../runtime/models/degrees.js';
import { figure, printHeader, printRow } from '../support/tables.js';
import { microsecondsEach } from '../support/timing.js';

const random = seededRandom(7);
const numbers = (count: number, digits: number): bigint[] =>
  range(count).map(() => random.signed(10n ** BigInt(digits)));

/** Sets the coefficients of the highest power of x₁ so that the point lies on the curve, and gives the point. */
const THROUGH_POINT: Record<Degree, (c: bigint[], u: bigint[], v: bigint[]) => bigint[]> = {
  2: (c, [y]) => ((c[0] = y * y), [1n, 0n, y]),
  3: (c) => ((c[0] = 0n), [1n, 0n, 0n]),
  4: (c) => ((c[0] = c[10] = 0n), [1n, 0n, 0n, 0n]),
  5(c, u, v) {
    UPPER_ENTRIES.forEach(([i, j], k) => (c[5 * k] = u[i] * v[j] - u[j] * v[i]));
    return [1n, 0n, 0n, 0n, 0n];
  },
};

function tasks(n: Degree, digits: number): (() => unknown)[] {
  const coefficients = numbers(SHAPES[n].length, digits);
  const point = THROUGH_POINT[n](coefficients, numbers(5, digits / 2), numbers(5, digits / 2));
  const phi: Model = model(n, coefficients);
  const [a4, x, y] = numbers(3, digits);
  return [
    () => jacobian(phi),
    () => embed(n, [a4, y * y - x ** 3n - a4 * x], [x, y]),
    () => coveringMap(phi).image(point),
    () => JSON.stringify(weierstrassIsomorphism(phi, { point }).formulas()),
  ];
}

export function run(): void {
  printHeader([
    'degree',
    'digits',
    'jacobian, ms',
    'embed, ms',
    'cover, ms',
    'weierstrass with its formulas, ms',
  ]);
  for (const n of DEGREES) {
    tasks(n, 10).forEach((warmUp) => warmUp());
    for (const digits of [10, 100, 1000]) {
      const times = tasks(n, digits).map((task) => microsecondsEach([0], task) / 1000);
      printRow([n, digits, ...times.map(figure)]);
    }
  }
}
