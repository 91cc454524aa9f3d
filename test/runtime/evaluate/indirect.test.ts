import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../algebra/integers/random.js';
import { range } from '../../../algebra/lists.js';
import { power, sum } from '../../../algebra/rings/ring.js';
import {
  hesseModel,
  integers,
  invariants,
  model,
  polynomialRing,
  primeField,
  rationals,
  transform,
  transformation,
} from '../../../entries/index.js';
import { indirectCovariants } from '../../../entries/indirect.js';
import { indirectHesseCoefficients } from '../../../runtime/evaluate/indirect/hesse-polynomials.js';
import { expectError } from '../../support/errors.js';
import { randomModel, randomTransformation } from '../../support/models.js';
import { fieldOfFour, gaussianIntegers } from '../../support/rings.js';
import { readVectors } from '../../support/vectors.js';

const DEGREE_OF = { Psi7: 7, Psi17: 17, Xi13: 13, Xi23: 23 };
const NAMES = Object.keys(DEGREE_OF);
const lines = readVectors('indirect-covariants');
const random = seededRandom(113);

const lists = (covariants) => NAMES.map((name) => covariants[name].coefficients);
const reference = (line, read) => NAMES.map((name) => line[name].map((value) => read(value, name)));

describe('the reference values from PARI', () => {
  // Z; lifted; the smallest and largest primes in doubles; lifted again; and in the field itself.
  const primes = [2n, 3n, 5n, 7n, 11n, 33554393n, 33554467n, 2n ** 521n - 1n];
  test.each([integers, ...primes.map(primeField)].map((ring) => [ring.name.slice(0, 12), ring]))(
    'over %s',
    (_, ring) => {
      for (const line of lines) {
        const covariants = indirectCovariants(model(5, line.coefficients), { ring });
        expect(lists(covariants)).toEqual(reference(line, (value) => ring.from(value)));
        expect(covariants.Xi23).toMatchObject({ degree: 5, ring });
      }
    },
  );

  test('over Q, with denominators', () => {
    for (const line of lines) {
      const sixths = line.coefficients.map((c) => `${c}/6`);
      expect(lists(indirectCovariants(model(5, sixths, rationals)))).toEqual(
        reference(line, (value, name) => rationals.from(`${value}/${6n ** BigInt(DEGREE_OF[name])}`)),
      );
    }
  });

  test.each([gaussianIntegers, fieldOfFour].map((ring) => [ring.name, ring]))('over %s', (_, ring) => {
    const [line, unit] = [lines[3], [0n, 1n]];
    const times = (value, exponent) => ring.mul(ring.fromInteger(BigInt(value)), power(ring, unit, exponent));
    const scaled = line.coefficients.map((c) => times(c, 1));
    expect(lists(indirectCovariants(model(5, scaled, ring)))).toEqual(
      reference(line, (value, name) => times(value, DEGREE_OF[name])),
    );
  });
});

test('on the Hesse family over Z[a, b], each is a Hesse model in permuted coordinates', () => {
  const ring = polynomialRing(integers, ['a', 'b']);
  const results = lists(indirectCovariants(hesseModel(5, ...ring.generators, { ring })));
  expect(results.map((coefficients) => [coefficients[2], coefficients[6]].join(', '))).toEqual([
    'a^7 + 7*a^2*b^5, -7*a^5*b^2 + b^7',
    'a^17 - 119*a^12*b^5 + 187*a^7*b^10 - 17*a^2*b^15, 17*a^15*b^2 + 187*a^10*b^7 + 119*a^5*b^12 + b^17',
    'a^13 + 39*a^8*b^5 - 26*a^3*b^10, -26*a^10*b^3 - 39*a^5*b^8 + b^13',
    'a^23 - 207*a^18*b^5 - 391*a^13*b^10 - 1173*a^8*b^15 + 46*a^3*b^20, 46*a^20*b^3 + 1173*a^15*b^8 - 391*a^10*b^13 + 207*a^5*b^18 + b^23',
  ]);
  for (const coefficients of results) expect(coefficients.filter((c) => !ring.isZero(c))).toHaveLength(10);
});

/** A product of shears, so of determinant 1. */
function unimodular() {
  const shears = range(12).map(() => {
    const [i, step, k] = [random.below(5), 1 + random.below(4), random.signed(2n)];
    const B = range(5).map((r) =>
      range(5).map((s) => (r === i && s === (i + step) % 5 ? k : BigInt(r === s))),
    );
    return transformation(5, { B });
  });
  return shears.reduce((g, h) => g.compose(h)).B;
}

const dense = randomModel(random, 5, 9);
const singular = [
  transform(randomTransformation(random, 5, 2), hesseModel(5, 1, 0)),
  model(
    5,
    dense.coefficients.map((c, i) => (i % 5 === 4 ? 0n : c)),
  ),
  model(5, Array(50).fill(0)),
];

test('they move as covariants, on smooth and singular models', () => {
  expect(singular.map((phi) => invariants(phi).discriminant)).toEqual([0n, 0n, 0n]);
  for (const phi of [dense, ...singular]) {
    const g = transformation(5, { A: unimodular(), B: unimodular() });
    const dual = g.inverse().transpose();
    const actions = {
      P: transformation(5, { A: g.B, B: dual.A }),
      X: transformation(5, { A: dual.B, B: g.A }),
    };
    const [before, after] = [phi, transform(g, phi)].map(indirectCovariants);
    for (const name of NAMES) expect(after[name], name).toEqual(transform(actions[name[0]], before[name]));
  }
  expect(indirectCovariants(singular[0]).Xi23.coefficients.some((c) => c !== 0n)).toBe(true);
});

describe.each([
  ['Psi7', 'Psi17', false, 2],
  ['Xi13', 'Xi23', true, 3],
])('the Hesse polynomials of the pencil of %s and %s', (first, second, dual, r) => {
  test.each([integers, ...[2, 3, 5, 101].map(primeField)].map((ring) => [ring.name, ring]))(
    'give the invariants of its members over %s',
    (_, ring) => {
      for (const given of [dense, randomModel(random, 5, 2), randomModel(random, 5, 2), singular[0]]) {
        const [known, covariants] = [invariants(given, { ring }), indirectCovariants(given, { ring })];
        const forms = indirectHesseCoefficients(known, ring, dual);
        expect(Object.values(forms).map(({ length }) => length)).toEqual([13, 21, 31]);
        const [lambda, mu] = [ring.from(7), ring.from(-11)];
        const at = (form) =>
          sum(
            ring,
            form.map((c, i) =>
              ring.mul(c, ring.mul(power(ring, lambda, form.length - 1 - i), power(ring, mu, i))),
            ),
          );
        const member = covariants[first].coefficients.map((c, i) =>
          ring.add(ring.mul(lambda, c), ring.mul(mu, covariants[second].coefficients[i])),
        );
        expect(invariants(model(5, member, ring))).toEqual({
          c4: at(forms.c4),
          c6: at(forms.c6),
          discriminant: ring.mul(power(ring, known.discriminant, r), power(ring, at(forms.D), 5)),
        });
      }
    },
  );
});

test('other degrees and other arguments are refused', () => {
  for (const degree of [2, 3, 4])
    expectError(() => indirectCovariants(randomModel(random, degree, 9)), 'INVALID_DEGREE', /degree 5 only/);
  expectError(() => indirectCovariants(dense.coefficients), 'INVALID_ARGUMENT', /expected a model/);
  expectError(() => indirectCovariants(dense, { mod: 7 }), 'INVALID_ARGUMENT', /ring/);
});
