import { describe, expect, test } from 'vitest';
import { extensionField } from '../../../algebra/fields/extension-field.js';
import { range } from '../../../algebra/lists.js';
import { integers, primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { jacobian } from '../../../runtime/elliptic/jacobian.js';
import { degreeOfLength } from '../../../runtime/models/degrees.js';
import { equationsOf } from '../../../runtime/models/forms.js';
import { model } from '../../../runtime/models/model.js';
import { formatModel } from '../../../toolkit/text/format.js';
import { parseModel, readModel } from '../../../toolkit/text/parse.js';
import { randomModel } from '../../support/models.js';
import { gp, hasPari } from '../../support/pari.js';
import { reprint } from './support.js';

const random = seededRandom(4);
const pick = (list) => list[random.below(list.length)];
const fraction = () => `${random.signed(20n)}/${1 + random.below(4)}`;
const polynomial = (ring) =>
  ring.fromTerms(
    range(1 + random.below(3)).map(() => ({
      exponents: ring.variables.map(() => random.below(3)),
      coefficient: ring.base.from(ring.characteristic ? random.signed(9n) : fraction()),
    })),
  );

const RINGS = [
  [integers, () => random.signed(pick([1n, 300n, 10n ** 20n]))],
  [rationals, fraction],
  [primeField(2), () => random.below(2)],
  [primeField(101), () => random.below(101)],
  [polynomialRing(rationals, ['t', 'lambda', 'k_1']), polynomial],
  [polynomialRing(primeField(3), ['m']), polynomial],
  [extensionField(rationals, ['1/2', -1, 0, 1], 'theta'), () => range(random.below(4)).map(fraction)],
  [
    polynomialRing(extensionField(primeField(2), [1, 1, 0, 1]), ['m']),
    (ring) => ring.scale([1n, 0n, 1n], polynomial(ring)),
  ],
];
const NAMES = [
  ['a', 'b', 'c', 'd', 'e'],
  ['x_0', 'x_1', 'x_2', 'x_3', 'x_10'],
  ['$.1', '$.2', '$.3', '$.4', '$.5'],
  ['e1', 'e2', 'e3', 'e4', 'e5'],
  ['p', 'q', 'α', 'beta', "γ'"],
];
const written = (phi) => [phi.degree, ...phi.toJSON().coefficients];

describe.each(RINGS.map(([ring, element]) => ({ name: ring.name, ring, element })))(
  'over $name',
  ({ ring, element }) => {
    test.each([5, 8, 10, 20, 50])('what is printed of %i coefficients reads back', (length) => {
      const degree = degreeOfLength(length);
      for (let i = 0; i < (ring.name.includes('/') ? 14 : 40); i++) {
        const density = [0, 1, 1, 2, 3, length / 2, length][i % 7];
        const phi = model(
          degree,
          range(length).map(() => (random.below(length) < density ? element(ring) : 0)),
          ring,
        );
        const { mod, field, parameters, coefficients } = phi.toJSON();
        const zero = coefficients.every((c) => c === '0');
        const variables = random.below(3) === 0 ? undefined : pick(NAMES).slice(0, Math.max(degree, 3));
        const options = { mod, field, parameters, degree: zero ? degree : undefined };
        const text = formatModel(phi, variables);
        expect(written(parseModel(text, options)), text).toEqual(written(phi));
        if (!zero) expect(reprint(text, options)).toBe(text);
        const reversed = variables?.toReversed();
        expect(
          written(parseModel(formatModel(phi, reversed), { ...options, degree, variables: reversed })),
        ).toEqual(written(phi));
        expect(parseModel(JSON.stringify(phi)).toJSON()).toEqual(phi.toJSON());
        const list = coefficients.join(pick([',', ', ', ';', '\t', ' ']));
        expect(written(parseModel(pick([list, `[${list}]`]), { mod, field, parameters })), list).toEqual(
          written(phi),
        );
      }
    });
  },
);

test.each([
  'u^3 + v^3 = 2',
  'm^3 + n^3 = 2',
  'y^3 + z^3 = 2',
  'x₁^3 + x₂^3 = 2',
  'psi^3 + omega^3 = 2',
  'foo^3 + bar^3 = 2',
  'X^3 + x^3 = 2',
  'Z^4 + 2',
  'y^4 + 2',
  '3Y^2 = y^4 + 2',
  'u^2 = x^2 + 7, v^2 = x^2 - 3',
  'a^2 = z^2 + 7, y^2 = z^2 - 3',
  'w^2 = x^2 + 7, y^2 = x^2 - 3',
])('the names that complete %s keep their order when read back', (text) =>
  expect(parseModel(reprint(text))).toEqual(parseModel(text)),
);

test('any basis of five quadrics, projective or affine, gives the same Jacobian', () => {
  for (let i = 0; i < 5; i++) {
    const phi = randomModel(random, 5, 2);
    const p = equationsOf(phi);
    const text = p.map((q, k) => `${k + 2}(${q}) = (${p[k + 1] ?? 0})/3`).join('\n');
    const { minimal } = jacobian(phi);
    expect(jacobian(parseModel(text)).minimal).toEqual(minimal);
    expect(jacobian(parseModel(text.replaceAll('x5', '1'))).minimal).toEqual(minimal);
  }
});

test.skipIf(!hasPari)(
  'equations of bidegree (2, 2) and what PARI prints have the Jacobians that PARI finds',
  () => {
    const equations = range(40).map(() =>
      range(9)
        .map((k) => `(${random.signed(9n) || 1})*x^${k % 3}*y^${Math.floor(k / 3)}`)
        .join(' + '),
    );
    const lines = gp(
      equations.map((f) => `print(${f}); print(ellminimalmodel(ellinit(ellfromeqn(${f})))[1..5])`).join('\n'),
    );
    equations.forEach((text, i) => {
      expect(parseModel(lines[2 * i])).toEqual(parseModel(text));
      expect(`[${jacobian(parseModel(text)).minimal.join(', ')}]`).toBe(lines[2 * i + 1]);
    });
    const phi = randomModel(random, 5, 3);
    for (const printer of ['print', 'printp']) {
      expect(readModel(gp(`${printer}(${formatModel(phi)})`).join('\n')).model).toEqual(phi);
    }
  },
);
