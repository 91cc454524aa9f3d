import { describe, expect, test } from 'vitest';
import { height } from '../../../algebra/integers/integer.js';
import { range } from '../../../algebra/lists.js';
import { primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { equivalent } from '../../../entries/arithmetic.js';
import { heightBoundInBits } from '../../../toolkit/equivalence/height-bound.js';
import { pairOf } from '../../../toolkit/equivalence/pair.js';
import { search } from '../../../toolkit/equivalence/search.js';
import { readCurve, readPoint } from '../../../runtime/elliptic/curve.js';
import { multiplyPoint } from '../../../runtime/elliptic/group-law.js';
import { invariants } from '../../../runtime/evaluate/covariants.js';
import { embed } from '../../../toolkit/projection/embed.js';
import { DEGREES } from '../../../runtime/models/degrees.js';
import { changeRing, model } from '../../../runtime/models/model.js';
import { transform, transformation } from '../../../runtime/models/transformation.js';
import { cli, cliError, cliJson } from '../../support/cli.js';
import { expectError } from '../../support/errors.js';
import { randomModel, randomTransformation } from '../../support/models.js';
import { gp, hasPari } from '../../support/pari.js';
import { readVectors } from '../../support/vectors.js';

const withCrossTerms = ({ degree, coefficients }) =>
  [...(degree === 2 && coefficients.length === 5 ? [0, 0, 0] : []), ...coefficients].map(String);

/** The verdict, with a "yes" checked. */
function decide(phi, psi) {
  const found = equivalent(phi, psi);
  if (found.equivalent)
    expect(withCrossTerms(transform(found.transformation, phi))).toEqual(withCrossTerms(psi));
  return found.equivalent;
}

function smoothModel(random, n, length = undefined) {
  const phi = randomModel(random, n, 3, length);
  return invariants(phi).discriminant === 0n ? smoothModel(random, n, length) : phi;
}

const scramble = (random, phi, bound = 3) => transform(randomTransformation(random, phi.degree, bound), phi);

function multiple(curve, k, point) {
  const E = readCurve(rationals, curve);
  return multiplyPoint(rationals, E, k, readPoint(rationals, E, point));
}

describe.each(DEGREES)('degree %i', (n) => {
  test('finds a random transformation, with a determinant of either sign', () => {
    const random = seededRandom(n);
    const signs = range(8).map(() => {
      const phi = smoothModel(random, n);
      const g = randomTransformation(random, n, 4);
      expect(decide(phi, transform(g, phi))).toBe(true);
      return g.determinant > 0n;
    });
    expect(new Set(signs).size).toBe(2);
  });

  test('takes fractions, and coefficients of over 100 digits', () => {
    const random = seededRandom(10 + n);
    const phi = smoothModel(random, n);
    const fractional = transform(randomTransformation(random, n, 9).over(rationals).inverse(), phi);
    expect(decide(fractional, scramble(random, phi))).toBe(true);
    expect(decide(scramble(random, phi, 10n ** 35n), scramble(random, phi, 10n ** 35n))).toBe(true);
  });

  test('takes models that have no small form', () => {
    const random = seededRandom(20 + n);
    const phi = randomModel(random, n, 10n ** 32n);
    expect(decide(phi, scramble(random, phi))).toBe(true);
  });

  test('decides both ways where the operators are taken from residues', () => {
    const random = seededRandom(30 + n);
    // The point (1, b) is no multiple of n on this curve, whose models all have large coefficients.
    const b = 10n ** 70n + 7n;
    const curve = [3, b * b - 4n];
    const [phi, trivial] = [[1, b], []].map((P) => embed(n, curve, P));
    expect(pairOf(changeRing(phi, rationals), changeRing(trivial, rationals)).largeBits).toBeGreaterThan(0);
    expect(decide(phi, scramble(random, phi, 1))).toBe(true);
    expect(decide(scramble(random, phi, 1), trivial)).toBe(false);
  });

  // Each group is cyclic on the point, of that order (0 for infinite). |(n − 1)·0 + P| is the class of P in E(Q)/n.
  test.each([
    ['37a1', [0, 0, 1, -1, 0], [0, 0], 0],
    ['11a3, 5-torsion', [0, -1, 1, 0, 0], [0, 0], 5],
    ['11a1, split 5-torsion', [0, -1, 1, -10, -20], [5, 5], 5],
    ['j = 0, 6-torsion', [0, 1], [2, 3], 6],
    ['j = 0, split 3-torsion', [0, 0, 1, 0, -7], [3, 4], 3],
    ['j = 0, rank 1', [0, -2], [3, 5], 0],
    ['j = 1728, 4-torsion', [4, 0], [2, 4], 4],
    ['15a4, 8-torsion', [1, 1, 1, 35, -28], [2, 6], 8],
  ])('on %s, the models for aP and bP are equivalent just when a ≡ ±b', (_, curve, P, order) => {
    const random = seededRandom(n);
    const modulus = range(n + 1).findLast((d) => n % d === 0 && order % d === 0);
    for (const [a, b] of [
      [0, 1],
      [1, 2],
      [1, n - 1],
      [2, n],
    ]) {
      const [phi, psi] = [a, b].map((k) => scramble(random, embed(n, curve, multiple(curve, k, P)), 2));
      expect(decide(phi, psi), `${a} and ${b}`).toBe((a - b) % modulus === 0 || (a + b) % modulus === 0);
    }
  });

  test('tells twists apart, also at j = 0 and 1728', () => {
    for (const curves of [
      [
        [1, 1],
        [1, -1],
      ],
      [
        [1, 1],
        [4, 8],
      ],
      [
        [1, 0],
        [-4, 0],
      ],
      [
        [1, 0],
        [4, 0],
      ],
      [
        [0, 1],
        [0, -27],
      ],
      [
        [0, 1],
        [0, 4],
      ],
    ]) {
      const [phi, psi] = curves.map((curve) => embed(n, curve, []));
      expect(equivalent(phi, psi)).toMatchObject({ equivalent: false, reason: 'twist' });
    }
    expect(equivalent(embed(n, [1, 1], []), embed(n, [1, 2], []))).toMatchObject({ reason: 'j-invariant' });
    expect(decide(embed(n, [1, 0], []), embed(n, [81, 0], []))).toBe(true);
    expect(decide(embed(n, [0, 64], []), embed(n, [0, 729], []))).toBe(true);
  });

  test('the bound on the height holds', () => {
    const random = seededRandom(30 + n);
    const phi = changeRing(smoothModel(random, n), rationals);
    const g = randomTransformation(random, n, 10n ** 20n);
    const bound = heightBoundInBits(pairOf(phi, transform(g, phi)));
    expect(2n ** BigInt(bound)).toBeGreaterThan(height(g.B.flat()));
  });
});

test('cross terms may be on either side', () => {
  const random = seededRandom(2);
  for (const [length, shift] of [
    [8, [1, -2, 3]],
    [5, ['1/2', 0, 7]],
    [8, [0, 0, 0]],
  ]) {
    const phi = smoothModel(random, 2, length);
    const psi = transform(
      transformation(
        2,
        {
          mu: '-2/3',
          B: [
            [1, 2],
            [3, 5],
          ],
          shift,
        },
        rationals,
      ),
      phi,
    );
    expect(decide(phi, psi)).toBe(true);
    expect(decide(psi, phi)).toBe(true);
  }
  expect(decide(model(2, [0, 0, 1, 0, 1, 0, -1, 0]), model(2, [0, 4, 0, -4, 1]))).toBe(true);
});

test('the models of each example of §15 are pairwise inequivalent', () => {
  for (const { n, phi, psi } of readVectors('paper-examples')) {
    for (const list of [phi, psi]) {
      const models = list.map((coefficients) => model(n, coefficients));
      models.forEach((first, i) =>
        models.slice(0, i).forEach((second) => expect(equivalent(first, second).reason).toBe('local')),
      );
    }
  }
});

test('the cubics ax³ + by³ + cz³ with abc = 60, on which μ₃ acts over the closure', () => {
  const cubic = (...diagonal) => model(3, [...diagonal, 0, 0, 0, 0, 0, 0, 0]);
  const selmer = [cubic(3, 4, 5), cubic(1, 5, 12), cubic(1, 4, 15), cubic(1, 3, 20), cubic(1, 1, 60)];
  selmer.forEach((phi, i) =>
    selmer.forEach((psi, j) => expect(decide(phi, scramble(seededRandom(j), psi))).toBe(i === j)),
  );
  expect(decide(cubic(3, 4, 5), cubic(4, 3, 5))).toBe(true);
});

describe('a point that is divisible by 4 at almost every prime, and not over Q (Dvornicich and Zannier)', () => {
  const [curve, P] = [
    [-175, 750],
    ['1561/144', '19459/1728'],
  ];

  test('is told from zero by the height bound, also on models of nearly 100 bits', () => {
    const random = seededRandom(1);
    const found = equivalent(...[P, []].map((point) => scramble(random, embed(4, curve, point), 10n ** 6n)));
    expect(found).toMatchObject({ equivalent: false, reason: 'height' });
  });

  test('is left undecided, and not denied, if the precision is limited to less than the bound', () => {
    const pair = pairOf(...[P, []].map((point) => embed(4, curve, point, rationals)));
    const nothing = () => undefined;
    expectError(() => search(pair, nothing, nothing, 200), 'UNDECIDED', /limit of 200 bits/);
  });

  test.skipIf(!hasPari)('is such a point, by PARI', () => {
    const script = `E = ellinit([${curve}]); P = [${P}]; print(ellisdivisible(E, P, 4));
      quarter(p) = my(e = ellinit(E, p)); for(x = 0, p - 1, foreach(ellordinate(e, x), y, if(ellmul(e, [x, y], 4) == P * Mod(1, p), return(1)))); 0;
      print(vecmin(apply(quarter, primes([17, 200]))))`;
    expect(gp(script)).toEqual(['0', '1']);
  });
});

test.skipIf(!hasPari)(
  'the 2-coverings that PARI lists are inequivalent, and each is equivalent to its reduction',
  () => {
    const lines =
      gp(`foreach([[0,-1,1,-929,-10595], [0,0,0,-1156,0], [0,0,0,17,0], [0,0,0,0,17], [0,0,1,-7,6]], E, \
    print([[Vec(c[1], -5), Vec(4 * r[1] + r[2]^2, -5)] | c <- ell2cover(ellinit(E)); r <- [hyperellred(subst(c[1], x, x + 7))]]))`);
    for (const line of lines) {
      const pairs = JSON.parse(line).map((pair) => pair.map((quartic) => model(2, quartic)));
      expect(pairs.length).toBeGreaterThan(1);
      pairs.forEach(([phi], i) => pairs.forEach(([, psi], j) => expect(decide(phi, psi)).toBe(i === j)));
    }
  },
);

test('refuses what it cannot compare', () => {
  const phi = model(2, [1, 0, 0, 0, 2]);
  const singular = model(2, [1, 0, 0, 0, 0]);
  expectError(() => equivalent(singular, phi), 'SINGULAR', /first model/);
  expectError(() => equivalent(phi, singular), 'SINGULAR', /second model/);
  expectError(() => equivalent(singular, singular), 'SINGULAR');
  expectError(() => equivalent(phi, embed(3, [1, 1], [])), 'INVALID_ARGUMENT', /degrees 2 and 3/);
  expectError(() => equivalent(phi, changeRing(phi, primeField(7))), 'UNSUPPORTED_RING', /F_7/);
  expectError(() => equivalent(phi, [1, 0, 0, 0, 2]), 'INVALID_ARGUMENT', /expected a model/);
  expectError(() => equivalent(phi, model(2, [1, 0, 0, 0, 10n ** 4000n])), 'LIMIT_EXCEEDED', /10000 bits/);
  expectError(() => equivalent(phi, phi, { effort: 1 }), 'INVALID_ARGUMENT', /progress/);
});

describe('the command', () => {
  test('prints a transformation that reads back', async () => {
    const [first, second] = ['[0,0,1,0,1,0,-1,0]', '[1,-4,0,4,0]'];
    const found = await cliJson(['equivalent', first, second]);
    const image = transform(transformation(2, found.transformation, rationals), model(2, JSON.parse(first)));
    expect(found.equivalent).toBe(true);
    expect(withCrossTerms(image)).toEqual(withCrossTerms(model(2, JSON.parse(second))));
  });

  test("uses the first model's variables", async () => {
    const { stdout } = await cli(['equivalent', '3a^3 + 4b^3 + 5c^3', '10x^3 + 48y^3 + 8z^3']);
    expect(stdout).toContain('substitute a -> 2*b, b -> c, c -> a\n  then multiply by 2\n  determinant: 4\n');
  });

  test('"no" is an answer, and a singular model an error', async () => {
    const found = await cliJson(['equivalent', '3x^3 + 4y^3 + 5z^3', 'x^3 + y^3 + 60z^3']);
    expect(found).toMatchObject({ equivalent: false, reason: 'local' });
    expect(found).not.toHaveProperty('transformation');
    expect(await cliError(['equivalent', 'x*y*z', 'x^3 + y^3 + z^3'])).toMatchObject({
      status: 1,
      code: 'SINGULAR',
    });
  });
});
