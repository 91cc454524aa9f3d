/** Local solubility beside a 50-bit bad prime, and minimising and reducing large models. */
import { range } from '../../algebra/lists.js';
import { buildMatrix } from '../../algebra/linear/matrix.js';
import { integers } from '../../algebra/rings/number-rings.js';
import { seededRandom } from '../../algebra/integers/random.js';
import { embed, localSolubility, minimise, reduce, solubilityAt } from '../../entries/arithmetic.js';
import { DEGREES, SHAPES, UPPER_ENTRIES, type Degree } from '../../runtime/models/degrees.js';
import { hesseModel } from '../../runtime/models/hesse-family.js';
import { model, type Model } from '../../runtime/models/model.js';
import { transform, Transformation } from '../../runtime/models/transformation.js';
import { figure, printHeader, printRow } from '../support/tables.js';
import { microsecondsEach } from '../support/timing.js';

const RUNS = 3;
/** A prime of 50 bits that is 1 mod 60, and a number that is no square, cube or fifth power modulo it. */
const P = 562949953421641n;
const NON_RESIDUE = 52n;
/** For each degree, a b at which the Hesse model u(1, b) is an n-gon modulo P. */
const CUSPS: Record<Degree, bigint> = { 2: 8n, 3: -3n, 4: 2n, 5: 110811266130312n };

const random = seededRandom(7);

const oneDigitModel = (n: Degree): Model =>
  model(
    n,
    range(SHAPES[n].length).map(() => random.signed(9n)),
  );

function scrambled(phi: Model, digits: number): Model {
  const [A, B] = [SHAPES[phi.degree].sizeOfA, phi.degree].map((n) =>
    buildMatrix(n, n, () => random.signed(10n ** BigInt(digits))),
  );
  return transform(new Transformation(phi.degree, integers, A, B), phi);
}

/** The Hesse model u(1, b), twisted by x_j ↦ θʲx_j with θⁿ = g. */
function twistedHesse(n: Degree, b: bigint, g: bigint): Model {
  const { monomials } = SHAPES[n];
  const twisted = hesseModel(n, 1n, b).coefficients.map((c, k) => {
    const weight = monomials[k % monomials.length].reduce((total, e, j) => total + e * j, 0);
    const ofForm = n === 5 ? UPPER_ENTRIES[Math.floor(k / 5)].reduce((i, j) => i + j - 1) : 0;
    return c && c * g ** BigInt(1 + Math.floor((weight - ofForm) / n));
  });
  return model(n, twisted);
}

const CASES: readonly [name: string, soluble: boolean, make: (n: Degree) => Model][] = [
  ['multiplicative', true, (n) => embed(n, [1n, 0n, P, 0n, 0n], [0, 0])],
  ['additive', true, (n) => embed(n, [0n, 0n, 0n, P * P, 0n], [0, 0])],
  ['conjugate components', false, (n) => twistedHesse(n, CUSPS[n] + 4n * P, NON_RESIDUE)],
  ['positive level', false, (n) => twistedHesse(n, 4n, P)],
];

const worst = (models: readonly Model[], compute: (phi: Model) => unknown): string =>
  figure(Math.max(...models.map((phi) => microsecondsEach([phi], compute))) / 1000);

export function run(): void {
  printHeader(['degree', 'at the 50-bit prime', 'soluble', 'that prime, worst ms', 'all places, worst ms']);
  for (const n of DEGREES) {
    for (const [name, soluble, make] of CASES) {
      const models = range(RUNS).map(() => scrambled(make(n), 3));
      const one = worst(models, (phi) => {
        if (solubilityAt(phi, P).soluble !== soluble) throw new Error(`wrong answer: degree ${n}, ${name}`);
      });
      // With conjugate components the other bad primes are beyond the effort, which would be all that is timed.
      const options = name === 'conjugate components' ? { primes: [P], effort: 0 } : {};
      printRow([n, name, soluble ? 'yes' : 'no', one, worst(models, (phi) => localSolubility(phi, options))]);
    }
  }

  console.log();
  printHeader(['degree', 'digits in', 'digits out', 'minimise, worst ms', 'reduce, worst ms']);
  const digits = (models: readonly Model[]): number =>
    Math.max(...models.flatMap(({ coefficients }) => coefficients.map((c) => `${c < 0n ? -c : c}`.length)));
  for (const n of DEGREES) {
    for (const size of [10, 100]) {
      const models = range(RUNS).map(() => scrambled(oneDigitModel(n), size));
      const minimal = models.map((phi) => minimise(phi).model);
      const small = minimal.map((phi) => reduce(phi).model);
      printRow([n, digits(models), digits(small), worst(models, minimise), worst(minimal, reduce)]);
    }
  }
}
