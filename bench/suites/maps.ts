/** The Jacobian and the maps, on dense models with the point (1 : 0 : … : 0). */
import { seededRandom } from '../../algebra/integers/random.js';
import { range } from '../../algebra/lists.js';
import { jacobian, model, type Model } from '../../entries/index.js';
import { coveringMap, embed, weierstrassIsomorphism } from '../../entries/maps.js';
import { DEGREES, SHAPES, type Degree } from '../../runtime/models/degrees.js';
import { figure, printHeader, printRow } from '../support/tables.js';
import { putThroughPoint } from '../support/through-point.js';
import { microsecondsEach } from '../support/timing.js';

const random = seededRandom(7);
const numbers = (count: number, digits: number): bigint[] =>
  range(count).map(() => random.signed(10n ** BigInt(digits)));

function tasks(n: Degree, digits: number): (() => unknown)[] {
  const coefficients = numbers(SHAPES[n].length, digits);
  const point = putThroughPoint(n, coefficients, numbers(5, digits / 2), numbers(5, digits / 2));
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
