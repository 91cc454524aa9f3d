/** The reader in one process: lines of tables, eliminations, and singular plane curves. */
import { seededRandom } from '../../algebra/integers/random.js';
import { range } from '../../algebra/lists.js';
import { modelReader } from '../../toolkit/text/parse.js';
import type { ParseOptions } from '../../toolkit/text/parsed-model.js';

const random = seededRandom(15);
const integer = (digits: number): bigint => random.signed(10n ** BigInt(digits));
const aInvariants = (): string => `[1,-1,0,${integer(6)},${integer(9)}]`;

/** A plane curve after a random change of coordinates. */
function planeCurve(form: (x: string, y: string, z: string) => string, digits: number): string {
  const [x, y, z] = range(3).map(() => `(${integer(digits)}x + ${integer(digits)}y + ${integer(digits)}z)`);
  return form(x, y, z);
}
const quartic = (x: string, y: string, z: string): string =>
  `(${x}^2 + ${y}^2)^2 - 8(${x}^2 - ${y}^2)${z}^2 = 9${z}^4`;

/** Its five nodes are conjugate. It has no rational point, and its Jacobian is 1058d1. */
const quintic = (x: string, y: string, z: string): string =>
  (
    '-13864z^5 + 43128z^4y - 92408z^3y^2 + 29192z^2y^3 - 3672z y^4 + 176y^5 - 4228z^4x + 36z^3y x + 14872z^2y^2x' +
    ' - 4752z y^3x + 396y^4x - 3170z^3x^2 + 518z^2y x^2 - 1544z y^2x^2 + 290y^3x^2 + 1553z^2x^3 - 623z y x^3' +
    ' + 105y^2x^3 - 199z x^4 + 42y x^4 + 5x^5'
  ).replace(/[xyz]/g, (letter) => ({ x, y, z })[letter]!);

const CASES: readonly (readonly [name: string, count: number, text: () => string, options?: ParseOptions])[] =
  [
    ['five numbers, as a quartic', 200_000, () => `[2,-1,0,${integer(6)},${integer(9)}]`],
    ['five numbers, with the warning', 200_000, aInvariants],
    ['five numbers, with `--curve`', 200_000, aInvariants, { curve: true }],
    ["a line of Cremona's allcurves", 100_000, () => `1058 d 1 ${aInvariants()} 0 1`],
    ['a cubic surface with a plane', 500, () => `x + y + z = ${integer(3)}, x^3 + y^3 + z^3 = ${integer(3)}`],
    ['plane quartic with two conjugate nodes, 10 digits', 30, () => planeCurve(quartic, 2)],
    ['plane quintic with five conjugate nodes, 15 digits', 10, () => planeCurve(quintic, 2)],
    ['the same, 180 digits', 2, () => planeCurve(quintic, 35)],
  ];

export function run(): void {
  console.log('| text | CPU µs to read one |\n|---|--:|');
  for (const [name, count, text, options] of CASES) {
    const [texts, read] = [range(count).map(text), modelReader(options)];
    const start = process.cpuUsage();
    for (const line of texts) read(line);
    const { user, system } = process.cpuUsage(start);
    console.log(`| ${name} | ${Number(((user + system) / count).toPrecision(2))} |`);
  }
}
