import { describe, expect, it } from 'vitest';
import { valuation } from '../../../algebra/integers/integer.js';
import { range } from '../../../algebra/lists.js';
import { primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { nextPrime } from '../../../algebra/integers/primes.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { Rational } from '../../../algebra/integers/rational.js';
import { embed, localSolubility, minimise, reduce, solubilityAt } from '../../../entries/arithmetic.js';
import { curveInvariants } from '../../../runtime/elliptic/curve.js';
import { invariants, model } from '../../../entries/index.js';
import { DEGREES } from '../../../runtime/models/degrees.js';
import { expectError } from '../../support/errors.js';
import { gp, hasPari } from '../../support/pari.js';
import { sha3Table } from '../../support/sha3.js';
import {
  assertReproduces,
  heightOf,
  modelsByReduction,
  scramble,
  scrambleAt,
  solubleModel,
  twistedHesse,
} from './local-support.js';

const FIFTY_BITS = 2n ** 50n - 27n;
const [Q, R] = [10n ** 30n, 10n ** 31n].map(nextPrime);

const orderOfDiscriminant = (phi, p) => valuation(invariants(phi).discriminant, p);

function checkedMinimise(phi, options) {
  const result = minimise(phi, options);
  assertReproduces(phi, result);
  return result;
}

describe.each(DEGREES)('minimise in degree %i', (n) => {
  describe.each([2n, 3n, 5n, FIFTY_BITS])('at %s', (p) => {
    const isOfKind = {
      good: ({ discriminant }) => discriminant % p !== 0n,
      multiplicative: ({ c4, discriminant }) => discriminant % p === 0n && c4 % p !== 0n,
      additive: ({ c4, discriminant }) => discriminant % p === 0n && c4 % p === 0n,
    };
    it.each(Object.keys(isOfKind))('reaches level 0 with %s reduction', (kind) => {
      const random = seededRandom(n);
      for (const phi of modelsByReduction(n, p, kind)) {
        expect(isOfKind[kind](invariants(phi))).toBe(true);
        const result = checkedMinimise(scrambleAt(random, phi, p), { effort: 0 });
        expect(result.levels).toEqual([]);
        expect(orderOfDiscriminant(result.model, p)).toBe(orderOfDiscriminant(phi, p));
      }
    });
  });

  it.skipIf(!hasPari)('gives degenerate models with a point the invariants of ellminimalmodel', () => {
    const random = seededRandom(n);
    const models = [2n, 3n, 5n].flatMap((p) =>
      range(n === 5 ? 3 : 8).map(() => scrambleAt(random, solubleModel(random, n, p, 4), p)),
    );
    const script = models
      .map((phi) => invariants(phi))
      .map(
        ({ c4, c6 }) => `E = ellminimalmodel(ellinit([${-27n * c4}, ${-54n * c6}])); print(E.c4, " ", E.c6)`,
      );
    const ours = models.map((phi) => invariants(checkedMinimise(phi).model));
    expect(ours.map(({ c4, c6 }) => `${c4} ${c6}`)).toEqual(gp(script.join('\n')));
  });

  it.each([
    ['small primes', [1, 0, 1, 0, 2]],
    ['j = 0 and a large prime', [0, 0, Q, 0, 0]],
    ['a large additive prime', [0, 0, 0, Q * Q, Q ** 3n]],
  ])('removes a determinant of hundreds of digits without factoring it: %s', (_, curve) => {
    const phi = embed(n, curve, []);
    const result = checkedMinimise(scramble(seededRandom(n), phi, 50), { effort: 0 });
    expect(invariants(result.model)).toEqual(invariants(phi));
    expect([result.levels, result.untreatedCofactor]).toEqual([[], undefined]);
  });

  // With good reduction, a ramified class has no point.
  it.each([61n, FIFTY_BITS])('stops on a curve with no point over Q_%s, and reports the level', (p) => {
    const phi = twistedHesse(n, 1n, 4n, p);
    const result = checkedMinimise(scrambleAt(seededRandom(n), phi, p));
    const { level } = result.levels.find(({ prime }) => prime === p);
    expect(solubilityAt(phi, p).soluble).toBe(false);
    expect(level).toBeGreaterThan(0);
    expect(orderOfDiscriminant(result.model, p)).toBe(12 * level);
    expect(orderOfDiscriminant(minimise(phi).model, p)).toBe(12 * level);
  });

  it('names the cofactor that it could not treat, and takes its primes', () => {
    const phi = twistedHesse(n, 1n, 4n, Q * R);
    const large = ({ levels }) => levels.map(({ prime }) => prime).filter((p) => p >= Q);
    const unaided = checkedMinimise(phi, { effort: 1000 });
    expect([large(unaided), unaided.untreatedCofactor % (Q * R)]).toEqual([[], 0n]);
    const aided = checkedMinimise(phi, { effort: 1000, primes: [Q] });
    expect([large(aided), aided.untreatedCofactor]).toEqual([[Q, R], undefined]);
  });

  it('clears denominators', () => {
    const phi = embed(n, [0, 0, 1, -1, 0], [0, 0]);
    const scale = Rational.of(5n, 12n);
    // In degree 2 the scalar multiplies y, so the quartic gets its square.
    const scaled = phi.coefficients.map((c, i, { length }) =>
      Rational.of(c).mul(scale.pow(n === 2 && i >= length - 5 ? 2 : 1)),
    );
    expect(invariants(checkedMinimise(model(n, scaled, rationals)).model)).toEqual(invariants(phi));
  });
});

describe('minimise', () => {
  it('brings in cross terms only when the prime 2 needs them', () => {
    expect(checkedMinimise(model(2, [4, 0, 1, 8, 12])).model.coefficients.join()).toBe('0,1,0,1,0,0,2,3');
    expect(checkedMinimise(model(2, [9, 0, 0, 9, 9])).model.coefficients.join()).toBe('1,0,0,1,1');
    expect(checkedMinimise(model(2, [2, 0, -24, -48, 80])).model.coefficients.join()).toBe('2,0,-6,-6,5');
  });

  it('keeps new cross terms only if one is odd, and they lower the level', () => {
    const random = seededRandom(2);
    const quartics = range(600).map(() =>
      model(
        2,
        range(5).map(() => random.signed(5n) << random.bigBelow(6n)),
      ),
    );
    const withCrossTerms = quartics
      .filter((phi) => invariants(phi).discriminant !== 0n)
      .map((phi) => [phi, checkedMinimise(phi).model])
      .filter(([, small]) => small.coefficients.length === 8);
    expect(withCrossTerms.length).toBeGreaterThan(20);
    for (const [phi, small] of withCrossTerms) {
      expect(small.coefficients.slice(0, 3).some((c) => c % 2n !== 0n)).toBe(true);
      expect(orderOfDiscriminant(small, 2n)).toBeLessThan(orderOfDiscriminant(phi, 2n));
    }
  });

  it('leaves level 1 on x³ + 2y³ + 4z³', () => {
    expect(minimise(model(3, [1, 2, 4, 0, 0, 0, 0, 0, 0, 0])).levels).toEqual([{ prime: 2n, level: 1 }]);
  });

  it.each([minimise, reduce, localSolubility, (phi) => solubilityAt(phi, 2)])(
    'and its neighbours refuse bad models (%#)',
    (task) => {
      expectError(() => task(model(2, [1, 0, 2, 0, 1])), 'SINGULAR', /discriminant is 0/);
      expectError(() => task(model(2, [1, 0, 0, 1, 1], primeField(7))), 'UNSUPPORTED_RING');
      expectError(() => task(model(2, [1, 0, 0, 1, 1n << 10_000n])), 'LIMIT_EXCEEDED', /10000 bits/);
      expectError(() => task([1, 0, 0, 1, 1]), 'INVALID_ARGUMENT');
    },
  );

  it.each([minimise, localSolubility])('and localSolubility refuse bad options (%#)', (task) => {
    const phi = model(2, [1, 0, 0, 1, 1]);
    expectError(() => task(phi, { primes: [15] }), 'NOT_PRIME');
    expectError(() => task(phi, { effort: -1 }), 'INVALID_ARGUMENT', /effort/);
    expectError(() => task(phi, { prime: [3] }), 'INVALID_ARGUMENT', /not "prime"/);
    expectError(() => task(phi, phi.ring), 'INVALID_ARGUMENT', /not a ring/);
  });
});

describe.skipIf(!sha3Table)("Fisher's cubics, scrambled", () => {
  it('come back minimal, small and everywhere locally soluble', () => {
    const random = seededRandom(3);
    expect(sha3Table).toHaveLength(2068);
    for (const { curve, coefficients } of sha3Table) {
      const original = model(3, coefficients);
      const minimal = checkedMinimise(scramble(random, original, 6));
      const small = reduce(minimal.model);
      assertReproduces(minimal.model, small);
      const { c4, c6 } = curveInvariants(rationals, curve.map(Rational.from));
      expect(invariants(small.model)).toMatchObject({ c4: c4.numerator, c6: c6.numerator });
      expect(heightOf(small.model), `${coefficients}`).toBeLessThanOrEqual(5n * heightOf(original));
      expect(localSolubility(small.model).soluble).toBe(true);
    }
  });
});
