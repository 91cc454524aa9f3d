import { describe, expect, it } from 'vitest';
import { inverse, kernel, rank, solve } from '../../algebra/linear/elimination.js';
import { range } from '../../algebra/lists.js';
import {
  adjugate,
  applyMatrix,
  buildMatrix,
  determinant,
  identity,
  mapMatrix,
  multiply,
  scaleMatrix,
} from '../../algebra/linear/matrix.js';
import { FIRST_LIFTING_PRIME, kernelOver } from '../../algebra/linear/modular-kernel.js';
import { integers, primeField, rationals } from '../../algebra/rings/number-rings.js';
import { seededRandom } from '../../algebra/integers/random.js';
import { Rational } from '../../algebra/integers/rational.js';
import { gp, hasPari } from '../support/pari.js';

/** A matrix of rank at most `inner`. */
function randomMatrix(random, field, [rows, inner, columns], bound = 3n) {
  const draw = (m, n) =>
    buildMatrix(m, n, () => field.from(Rational.of(random.signed(bound), 1n + 6n * random.bigBelow(2n))));
  return multiply(field, draw(rows, inner), draw(inner, columns));
}

describe.each([rationals, primeField(2), primeField(101)].map((field) => [field.name, field]))(
  'matrices over %s',
  (_, field) => {
    const random = seededRandom(11);
    const size = () => 1 + random.below(6);
    const any = range(40).map(() => randomMatrix(random, field, [size(), size(), size()]));
    const square = range(40).map((i) => randomMatrix(random, field, [2 + (i % 5), 5, 2 + (i % 5)]));

    it.runIf(hasPari)('have PARI’s ranks and determinants', () => {
      const text = (a) =>
        `Mat([${a.map(String).join(';')}])*${field.modulus ? `Mod(1,${field.modulus})` : 1}`;
      expect(
        [...any.map((a) => rank(field, a)), ...square.map((a) => determinant(field, a))].map(String),
      ).toEqual(
        gp(
          [
            ...any.map((a) => `print(matrank(${text(a)}))`),
            ...square.map((a) => `print(lift(matdet(${text(a)})))`),
          ].join('\n'),
        ),
      );
    });

    it('have kernels and solutions', () => {
      for (const a of any) {
        const basis = kernel(field, a);
        expect([basis.length, rank(field, basis)]).toEqual(Array(2).fill(a[0].length - rank(field, a)));
        for (const v of basis) expect(applyMatrix(field, a, v)).toEqual(a.map(() => field.zero));
        expect(kernelOver(field, a)).toEqual(basis);
        const b = multiply(field, a, randomMatrix(random, field, [a[0].length, 2, 2]));
        expect(multiply(field, a, solve(field, a, b))).toEqual(b);
      }
      expect(solve(field, [[field.one], [field.one]], [[field.zero], [field.one]])).toBeUndefined();
      expect(kernel(field, [], 2)).toEqual(identity(field, 2));
    });

    it('have adjugates, and inverses unless singular', () => {
      for (const a of square) {
        const [d, adjoint] = [determinant(field, a), adjugate(field, a)];
        expect(multiply(field, a, adjoint)).toEqual(scaleMatrix(field, d, identity(field, a.length)));
        expect(inverse(field, a)).toEqual(
          field.isZero(d) ? undefined : scaleMatrix(field, field.inv(d), adjoint),
        );
      }
    });
  },
);

it('the empty and 1 × 1 matrices have determinants and adjugates', () => {
  expect([determinant(integers, []), determinant(integers, [[5n]]), adjugate(integers, [[5n]])]).toEqual([
    1n,
    5n,
    [[1n]],
  ]);
});

describe('kernels by lifting', () => {
  it('equal those by elimination when the entries are large', () => {
    const random = seededRandom(12);
    for (const sizes of [
      [4, 4, 5],
      [7, 3, 6],
      [5, 5, 5],
      [1, 1, 3],
    ]) {
      const a = randomMatrix(random, rationals, sizes, 10n ** 80n);
      expect(kernelOver(rationals, a)).toEqual(kernel(rationals, a));
    }
  });

  it('survive a prime that divides a minor', () => {
    const p = FIRST_LIFTING_PRIME;
    const over = (rows) => kernelOver(rationals, mapMatrix(rows, Rational.from)).map(String);
    expect(
      over([
        [1n, 1n],
        [1n, 1n + p],
      ]),
    ).toEqual([]);
    expect(
      over([
        [1n, 1n, 0n],
        [1n, 1n + p, p],
      ]),
    ).toEqual(['1,-1,1']);
    expect(over([[p, 1n]])).toEqual([`1,${-p}`]);
  });
});
