import { describe, expect, it } from 'vitest';
import { jacobi, powerMod } from '../../../algebra/integers/integer.js';
import { range } from '../../../algebra/lists.js';
import { determinant } from '../../../algebra/linear/matrix.js';
import { integers, primeField } from '../../../algebra/rings/number-rings.js';
import { nextPrime } from '../../../algebra/integers/primes.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { rootsModP } from '../../../algebra/polynomials/roots.js';
import { gramMatrix } from '../../../toolkit/local/soluble/quadrics.js';
import { localSolubility, minimise, solubilityAt } from '../../../entries/arithmetic.js';
import { invariants, model } from '../../../entries/index.js';
import { DEGREES } from '../../../runtime/models/degrees.js';
import { formsOf } from '../../../runtime/models/forms.js';
import { expectError } from '../../support/errors.js';
import { randomModel } from '../../support/models.js';
import { gp, hasPari } from '../../support/pari.js';
import { readVectors } from '../../support/vectors.js';
import { liftingDiesOut } from './exhaustive-lifting.js';
import {
  assertWitness,
  degenerateModel,
  isSingular,
  modelsByReduction,
  nearTwistedHesse,
  scramble,
  scrambleAt,
  skew,
  solubleModel,
  twistedHesse,
} from './local-support.js';

/** Both are 1 mod 60, so F_p has the n-th roots of unity in every degree. */
const SPLIT_PRIMES = [
  61n,
  range(999)
    .map((k) => nextPrime(2n ** 49n + 60n * BigInt(k)))
    .find((p) => p % 60n === 1n),
];
const [Q, R] = [10n ** 30n, 10n ** 31n].map(nextPrime);

/** The answer at a place, after a check of its witness if it is "yes". */
function isSoluble(phi, place) {
  const verdict = solubilityAt(phi, place);
  if (verdict.soluble) assertWitness(phi, verdict);
  return verdict.soluble;
}

function checkedEverywhere(phi, options) {
  const result = localSolubility(phi, options);
  for (const verdict of result.places) if (verdict.soluble) assertWitness(phi, verdict);
  return result;
}

describe('local-solubility.jsonl', () => {
  it.each(readVectors('local-solubility'))('line %#: degree $degree at $prime', (line) => {
    const [phi, p] = [model(line.degree, line.coefficients), BigInt(line.prime)];
    expect(isSoluble(phi, p)).toBe(line.soluble);
    expect(isSoluble(scrambleAt(seededRandom(1), phi, p), p)).toBe(line.soluble);
    // A prime that is not listed is one of good reduction.
    expect(checkedEverywhere(phi).places.find(({ place }) => place === p)?.soluble ?? true).toBe(
      line.soluble,
    );
    // The second prover, on which other tests rely, must not prove too much.
    if (p <= 3n) expect(liftingDiesOut(phi, p)).toBe(!line.soluble);
  });
});

describe.each(DEGREES)('solubility over Q_p in degree %i', (n) => {
  it.each([2n, 3n, 5n, SPLIT_PRIMES[1]])('is found at %s for curves with a rational point', (p) => {
    const random = seededRandom(n);
    const models = [
      ...['good', 'multiplicative', 'additive'].map((kind) => modelsByReduction(n, p, kind).at(-1)),
      ...range(n === 5 ? 2 : 6).map(() => solubleModel(random, n, p)),
    ];
    for (const phi of models) expect(isSoluble(scrambleAt(random, phi, p), p)).toBe(true);
  });

  it.each([2n, 3n, 5n])('has a witness, or agrees with exhaustive lifting, at %s', (p) => {
    const random = seededRandom(n);
    const answers = [];
    while (answers.filter((yes) => !yes).length < 2 || answers.filter((yes) => yes).length < 2) {
      expect(answers.length).toBeLessThan(60);
      const phi = nearTwistedHesse(random, n, p);
      const soluble = isSoluble(scrambleAt(random, phi, p), p);
      if (soluble) expect(minimise(phi, { effort: 0 }).levels.map(({ prime }) => prime)).not.toContain(p);
      else expect(liftingDiesOut(phi, p)).toBe(true);
      answers.push(soluble);
    }
  });

  describe.each(SPLIT_PRIMES)('at %s', (p) => {
    const scrambled = (phi) => scrambleAt(seededRandom(n), phi, p);
    const nonResidue = range(60)
      .map((k) => BigInt(k + 2))
      .find((g) => [2n, 3n, 5n].every((l) => powerMod(g, (p - 1n) / l, p) !== 1n));

    it('holds with good reduction just for the unramified classes', () => {
      const twisted = (g) => twistedHesse(n, 1n, 4n, g);
      expect(invariants(twisted(1n)).discriminant % p).not.toBe(0n);
      const answers = [nonResidue, p ** BigInt(n), p, nonResidue * p ** BigInt(n - 1)];
      expect(answers.map((g) => isSoluble(scrambled(twisted(g)), p))).toEqual([true, true, false, false]);
    });

    it('fails when Frobenius turns the sides of an n-gon', () => {
      // u(1, b) is an n-gon at these b, and x_j ↦ ζʲx_j moves each side to another.
      const cusp = { 2: 8n, 3: -3n, 4: 2n, 5: rootsModP(primeField(p), [p - 1n, 1n, 1n])[0] }[n];
      const twisted = (g) => twistedHesse(n, 1n, cusp + 4n * p, g);
      expect(invariants(twisted(1n)).discriminant % p).toBe(0n);
      expect(isSoluble(scrambled(twisted(nonResidue)), p)).toBe(false);
      expect(isSoluble(scrambled(twisted(nonResidue ** BigInt(n))), p)).toBe(true);
    });
  });
});

describe('solubility over R', () => {
  it.skipIf(!hasPari)('agrees with polsturm in degree 2', () => {
    const random = seededRandom(2);
    // −K(x² − 2)² + small: whether the curve has a real point turns on the last digit.
    const nearlyDefinite = () => [-1n, 0n, 4n, 0n, -4n].map((c) => c * 10n ** 20n + random.signed(2n));
    const models = range(60)
      .map((k) => (k % 2 ? randomModel(random, 2, 3) : model(2, nearlyDefinite())))
      .filter((phi) => !isSingular(phi));
    const expected = gp(
      models.map(({ coefficients: c }) => `print(${c[0]} >= 0 || polsturm(Pol([${c}])) > 0)`).join('\n'),
    );
    expect(new Set(expected).size).toBe(2);
    expect(models.map((phi) => `${Number(isSoluble(skew(random, phi, 3), 'real'))}`)).toEqual(expected);
  });

  it('gives a point or a definite quadric in degree 4', () => {
    const random = seededRandom(4);
    // x1² + x2² + x3² and x1·x4: the pencil only just touches the definite cone.
    const touching = range(20).map((i) => ([0, 4, 7, 13].includes(i) ? 10n ** 6n : 0n));
    const nearlyDefinite = () => touching.map((c) => c + random.signed(2n));
    const models = range(30)
      .map((k) => (k % 2 ? randomModel(random, 4, 2) : model(4, nearlyDefinite())))
      .filter((phi) => !isSingular(phi))
      .map((phi) => scramble(random, phi, 1));
    const answers = models.map((phi) => {
      const verdict = solubilityAt(phi, 'real');
      if (verdict.soluble) return (assertWitness(phi, verdict), true);
      const [s, t] = /(-?\d+)\*q1([+-]\d+)\*q2/.exec(verdict.reason.replaceAll(' ', '')).slice(1).map(BigInt);
      const [q1, q2] = formsOf(phi);
      const gram = gramMatrix(q1.ring.add(q1.ring.scale(s, q1), q1.ring.scale(t, q2)));
      const minors = [1, 2, 3, 4].map((k) =>
        determinant(
          integers,
          gram.slice(0, k).map((row) => row.slice(0, k)),
        ),
      );
      expect(minors.every((minor) => minor > 0n)).toBe(true);
      return false;
    });
    expect(new Set(answers).size).toBe(2);
  });

  it('gives a short witness for a nearly definite pencil', () => {
    const random = seededRandom(5);
    const touching = range(20).map((i) => ([0, 4, 7, 13].includes(i) ? 10n ** 40n : 0n));
    const models = range(6).map(() =>
      scramble(
        random,
        model(
          4,
          touching.map((c) => c + random.signed(2n)),
        ),
        1,
      ),
    );
    const soluble = models.filter((phi) => isSoluble(phi, 'real'));
    expect(soluble.length).toBeGreaterThan(0);
    for (const phi of soluble) {
      expect(solubilityAt(phi, 'real').witness.polynomial.every((c) => c * c < 10n ** 500n)).toBe(true);
    }
  });

  it('is decided for diagonal pencils, whose definite members begin at small rational points', () => {
    const random = seededRandom(4);
    const diagonal = ([a, b, c, d]) => [a, 0, 0, 0, b, 0, 0, c, 0, d];
    const known = [
      [
        [1, -2, -2, 1],
        [-1, 3, 4, 3],
      ],
      [
        [1, -1, -1, 0],
        [0, -4, -3, -1],
      ],
    ];
    const drawn = range(200).map(() => range(2).map(() => range(4).map(() => random.below(9) - 4)));
    for (const [f, g] of [...known, ...drawn]) {
      const phi = model(4, [f, g].flatMap(diagonal));
      if (isSingular(phi)) continue;
      // The squares of a point are weights that balance the (fᵢ, gᵢ). None do if those lie in a half-plane.
      const inHalfPlane = range(4).some((i) => range(4).every((j) => f[i] * g[j] >= f[j] * g[i]));
      expect(isSoluble(phi, 'real')).toBe(!inHalfPlane);
    }
  });

  it.each([3, 5])('always holds in degree %i', (n) => {
    const random = seededRandom(n);
    const sparse = [twistedHesse(n, 1n, 2n, 1n), twistedHesse(n, 1n, 2n, -3n)];
    for (const phi of [...sparse, ...range(4).map(() => degenerateModel(random, n, 2n))]) {
      expect(isSoluble(phi, 'real')).toBe(true);
    }
  });
});

describe('localSolubility', () => {
  const summary = ({ soluble, places }) => [
    soluble,
    places.map((v) => `${v.place}${v.soluble ? '' : ' no'}`).join(),
  ];

  it("passes Selmer's cubic and the quartic of Lind and Reichardt", () => {
    expect(summary(checkedEverywhere(model(3, [3, 4, 5, 0, 0, 0, 0, 0, 0, 0])))).toEqual([
      true,
      'real,2,3,5',
    ]);
    expect(summary(checkedEverywhere(model(2, [2, 0, 0, 0, -34])))).toEqual([true, 'real,2,17']);
  });

  it('lists every obstruction', () => {
    const cubic = model(3, [1, 2, 4, 0, 0, 0, 0, 0, 0, 0]);
    expect(summary(checkedEverywhere(cubic))).toEqual([false, 'real,2 no,3 no']);
    expect(summary(checkedEverywhere(model(2, [-1, 0, 0, 0, -1])))).toEqual([false, 'real no,2 no']);
  });

  it.each(DEGREES)('decides a model of degree %i with hundreds of digits', (n) => {
    const random = seededRandom(n);
    const [phi] = modelsByReduction(n, 5n, 'additive');
    expect(summary(checkedEverywhere(scramble(random, phi, 70), { effort: 0 }))).toEqual([true, 'real,2,5']);
  });

  it.each(DEGREES)('needs no factors in degree %i where the curve has just one node', (n) => {
    const phi = solubleModel(seededRandom(n), n, 100_003n, 1);
    const { soluble, nodalCofactor, untreatedCofactor } = checkedEverywhere(phi, { effort: 0 });
    expect([soluble, untreatedCofactor]).toEqual([true, undefined]);
    expect(invariants(phi).discriminant % nodalCofactor).toBe(0n);
  });

  it.each(DEGREES)('does not take the n-gons of degree %i for nodes', (n) => {
    const phi = twistedHesse(n, Q * R, 4n, 1n);
    expect(checkedEverywhere(phi, { effort: 0 }).untreatedCofactor % (Q * R)).toBe(0n);
  });

  it('is undecided while a cofactor is untreated, and decides with one known prime', () => {
    // y² = m(x⁴ + x + 1) has a p-adic point, for p | m, just when the quartic has a root mod p.
    const [good, bad] = [-1, 1].map((sign) => {
      let p = Q;
      const hasRoot = () => rootsModP(primeField(p), [1n, 1n, 0n, 0n, 1n]).length > 0;
      while (p % 8n !== 1n || jacobi(p, 229n) !== 1 || hasRoot() !== sign < 0) p = nextPrime(p);
      return p;
    });
    const phi = model(
      2,
      [1n, 0n, 0n, 1n, 1n].map((c) => c * good * bad),
    );
    const unaided = checkedEverywhere(phi, { effort: 0 });
    expect([unaided.soluble, unaided.untreatedCofactor]).toEqual([undefined, good * bad]);
    const aided = checkedEverywhere(phi, { effort: 0, primes: [good] });
    expect([aided.soluble, aided.untreatedCofactor]).toEqual([false, undefined]);
    expect(aided.places.filter(({ soluble }) => !soluble).map(({ place }) => place)).toEqual([bad]);
  });

  it('refuses a vast discriminant, except at one prime', () => {
    const phi = randomModel(seededRandom(1), 5, 10n ** 400n);
    expectError(() => localSolubility(phi), 'LIMIT_EXCEEDED', /64000 bits/);
    expect(isSoluble(phi, 101n)).toBe(true);
  });

  it('refuses what is not a place', () => {
    const phi = model(2, [1, 0, 0, 1, 1]);
    for (const place of [4, 1, 0, -3]) expectError(() => solubilityAt(phi, place), 'NOT_PRIME');
    for (const place of ['R', 2.5, undefined])
      expectError(() => solubilityAt(phi, place), 'INVALID_ARGUMENT');
  });
});
