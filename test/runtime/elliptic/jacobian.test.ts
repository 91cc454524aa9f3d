import { describe, expect, it } from 'vitest';
import { range } from '../../../algebra/lists.js';
import { primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { nextPrime } from '../../../algebra/integers/primes.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { Rational } from '../../../algebra/integers/rational.js';
import { curveInvariants, mapCurve } from '../../../runtime/elliptic/curve.js';
import { changeCurve } from '../../../runtime/elliptic/isomorphism.js';
import { jacobian } from '../../../runtime/elliptic/jacobian.js';
import { minimalModel } from '../../../runtime/elliptic/minimal.js';
import { invariants } from '../../../runtime/evaluate/covariants.js';
import { hesseModel } from '../../../runtime/models/hesse-family.js';
import { model } from '../../../runtime/models/model.js';
import { transform, transformation } from '../../../runtime/models/transformation.js';
import { expectError } from '../../support/errors.js';
import { randomModel, randomTransformation } from '../../support/models.js';
import { gp, hasPari } from '../../support/pari.js';
import { fieldOfFour } from '../../support/rings.js';

const vector = (values) => `[${values.join(', ')}]`;
const isSmooth = (phi) => !phi.ring.isZero(invariants(phi).discriminant);
const pariMinimal = (curves) =>
  gp(curves.map((curve) => `print(ellminimalmodel(ellinit(${curve}))[1..5])`).join('\n'));

/** A fraction with high powers of small primes, and of primes past trial division. */
const smooth = (random) =>
  [2n, 2n, 3n, 3n, 5n, 7n, 4099n, 1000003n].reduce(
    (x, p) => (random.below(3) === 0 ? x.mul(Rational.of(p).pow(random.below(9) - 2)) : x),
    Rational.of(random.signed(9n)),
  );

describe.runIf(hasPari)('the minimal model is PARI’s', () => {
  it.each([
    [2, 5, 1200],
    [2, 8, 1200],
    [3, 10, 1200],
    [4, 20, 900],
    [5, 50, 300],
  ])('in degree %i, with %i coefficients', (n, length, count) => {
    const random = seededRandom(length);
    const draws = [
      () => randomModel(random, n, 1 + random.below(9), length),
      () => transform(randomTransformation(random, n, 9), randomModel(random, n, 2, length)),
      () =>
        model(
          n,
          range(length).map(() => Rational.of(random.signed(9n), 1n + random.bigBelow(6n))),
          rationals,
        ),
    ];
    const answers = range(count)
      .map((i) => draws[i % 3]())
      .filter(isSmooth)
      .map((phi) => jacobian(phi));
    expect(answers.length).toBeGreaterThan(0.8 * count);
    expect(answers.map(({ minimal }) => vector(minimal))).toEqual(
      pariMinimal(answers.map(({ weierstrass }) => vector(weierstrass))),
    );
  });

  it('for a plane cubic whose Jacobian PARI finds itself', () => {
    const random = seededRandom(14);
    const cubics = range(100)
      .map(() => randomModel(random, 3, 20))
      .filter(isSmooth);
    const equations = cubics.map(
      (phi) => `ellfromeqn([x^3,y^3,1,x^2*y,x^2,x*y^2,y^2,x,y,x*y]*[${phi.coefficients}]~)`,
    );
    expect(cubics.map((phi) => vector(jacobian(phi).minimal))).toEqual(pariMinimal(equations));
  });

  it('with additive reduction and denominators, and at j = 0 and 1728', () => {
    const random = seededRandom(15);
    const curves = range(1500)
      .map(() => range(5).map(() => (random.below(2) ? rationals.zero : smooth(random))))
      .filter((curve) => curveInvariants(rationals, curve).discriminant.sign !== 0);
    const answers = curves.map((curve) => minimalModel(curve));
    expect(answers.map(({ curve }) => vector(curve))).toEqual(pariMinimal(curves.map(vector)));
    answers.forEach(({ curve, change, cofactor }, i) => {
      expect([changeCurve(rationals, curves[i], change), cofactor]).toEqual([
        mapCurve(curve, Rational.from),
        1n,
      ]);
    });
  });
});

describe('jacobian', () => {
  const selmer = model(3, [3, 4, 5, 0, 0, 0, 0, 0, 0, 0]);
  const [P, Q] = [nextPrime(10n ** 39n), nextPrime(3n * 10n ** 40n)];
  const mordell = (k) => model(2, [0, 1, 0, 0, k]);

  it('of Selmer’s cubic is known', () => {
    expect(jacobian(selmer).minimal).toEqual([0n, 0n, 0n, 0n, -24300n]);
  });

  it('needs no factoring to undo a large scaling', () => {
    const phi = hesseModel(3, 1, 1);
    for (const mu of [Rational.of(P * Q), Rational.of(35n * P * Q), Rational.of(1n, P ** 2n * Q)]) {
      const scaled = transform(transformation(3, { mu }, rationals), phi);
      expect(jacobian(scaled, { effort: 0 }).minimal).toEqual([1n, 0n, 1n, 4n, -6n]);
    }
    // A twist by 5 shares its pattern of exponents with the scaling.
    const twist = (d) => model(2, [0, 1, 0, d ** 2n, d ** 3n]);
    expect(jacobian(twist(5n * (P * Q) ** 2n), { effort: 0 }).minimal).toEqual([0n, 0n, 0n, 25n, 125n]);
    expect(jacobian(mordell((P * Q) ** 6n), { effort: 0 }).minimal).toEqual([0n, 0n, 0n, 0n, 1n]);
  });

  it('past the effort names the cofactor and gives the rest; known primes settle it', () => {
    const k = 5n * P ** 6n * Q;
    const weierstrass = [0n, 0n, 0n, 0n, 6n ** 6n * k];
    expect(jacobian(mordell(k), { effort: 10_000 })).toEqual({ weierstrass, untreatedCofactor: P ** 6n * Q });
    expect(jacobian(mordell(k), { effort: 0, primes: [Q] })).toEqual({
      weierstrass,
      minimal: [0n, 0n, 0n, 0n, 5n * Q],
    });
  });

  it('leaves unfactored only what is too small to hold a sixth power', () => {
    expect(jacobian(mordell(1000003n * 1000033n), { effort: 0 }).minimal[4]).toBe(1000003n * 1000033n);
    expect(jacobian(mordell(4099n ** 6n * 4111n), { effort: 0 }).untreatedCofactor).toBe(4099n ** 6n * 4111n);
    expect(jacobian(mordell(4099n ** 6n * 4111n)).minimal[4]).toBe(4111n);
  });

  it('has only the short form over other rings', () => {
    expect(jacobian(model(2, [0, 1, 0, 0, 1], primeField(5)))).toEqual({ weierstrass: [0n, 0n, 0n, 0n, 1n] });
    const ring = polynomialRing(rationals, ['t']);
    const answer = jacobian(model(2, [0, 1, 0, ring.generators[0], 0], ring));
    expect(JSON.stringify(answer)).toBe('{"weierstrass":["0","0","0","1296*t","0"]}');
  });

  it('says why it has no answer', () => {
    const phi = model(2, [0, 0, 1, 0, 1, 0, -1, 0], { ring: fieldOfFour });
    expectError(() => jacobian(phi), 'BAD_CHARACTERISTIC', /no short Weierstrass form in characteristic 2/);
    expectError(() => jacobian(selmer, { ring: primeField(3) }), 'SINGULAR');
    expectError(() => jacobian(hesseModel(3, 1, -3)), 'SINGULAR', /singular/);
    expectError(() => jacobian([3, 4, 5]), 'INVALID_ARGUMENT');
    expectError(() => jacobian(selmer, { primes: [4n] }), 'NOT_PRIME');
    expectError(() => jacobian(selmer, { effort: -1 }), 'INVALID_ARGUMENT');
  });
});
