import { describe, expect, it } from 'vitest';
import { exactRoot } from '../../../algebra/integers/integer.js';
import { applyMatrix } from '../../../algebra/linear/matrix.js';
import { primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { Rational } from '../../../algebra/integers/rational.js';
import { curveInvariants, readCurve, readPoint } from '../../../runtime/elliptic/curve.js';
import { changeBetween } from '../../../runtime/elliptic/isomorphism.js';
import { jacobian } from '../../../runtime/elliptic/jacobian.js';
import { hessian } from '../../../runtime/evaluate/covariants.js';
import { coveringMap, embed, findPoints, groupLaw, weierstrassIsomorphism } from '../../../entries/maps.js';
import { DEGREES } from '../../../runtime/models/degrees.js';
import { formsOf } from '../../../runtime/models/forms.js';
import { changeRing } from '../../../runtime/models/model.js';
import { translations } from '../../../toolkit/theta/translations.js';
import { changePoint } from '../../support/curves.js';
import { expectError } from '../../support/errors.js';
import { KINDS, modelsWithPoints, show, smoothModel } from './support.js';

/** The isomorphism with positive u from a curve over Q to another model of it. */
function carrier(from, to) {
  const ratio = curveInvariants(rationals, from).discriminant.div(
    curveInvariants(rationals, to).discriminant,
  );
  const u = Rational.of(exactRoot(ratio.numerator, 12), exactRoot(ratio.denominator, 12));
  return (P) => changePoint(rationals, P, changeBetween(rationals, from, to, u));
}

describe.each(KINDS)('degree %i, %i coefficients', (n, length) => {
  it('has cover(Q) − cover(P) = n times the image of Q, over Q', () => {
    for (const { phi, points } of modelsWithPoints(n, length, 3)) {
      const cover = coveringMap(phi);
      expect(show(cover.jacobian)).toBe(show(jacobian(phi).weierstrass));
      const group = groupLaw(cover.jacobian);
      const iso = weierstrassIsomorphism(phi, { point: points[1] });
      const carry = carrier(iso.weierstrass, cover.jacobian);
      const minusBase = group.negate(cover.image(points[1]));
      for (const Q of points) {
        expect(group.add(cover.image(Q), minusBase)).toEqual(group.multiply(n, carry(iso.toWeierstrass(Q))));
      }
    }
  });

  it.each([5, 7, 23])('has the same over F_%i', (p) => {
    const phi = smoothModel(seededRandom(p + length), n, length, primeField(p));
    const [cover, iso] = [coveringMap(phi), weierstrassIsomorphism(phi)];
    const base = cover.image(iso.basePoint);
    for (const Q of findPoints(phi).points) {
      expect(cover.image(Q)).toEqual(iso.group.add(base, iso.group.multiply(n, iso.toWeierstrass(Q))));
    }
  });
});

it("has x = −3H/y² on a quartic, as in Weil's formula", () => {
  for (const { phi, points } of modelsWithPoints(2, 5, 3)) {
    const [H] = formsOf(changeRing(hessian(phi), rationals));
    for (const [x, z, y] of points.filter((point) => point[2].sign !== 0)) {
      expect(coveringMap(phi).image([x, z, y])[0]).toEqual(
        H.evaluate([x, z]).mul(Rational.of(-3n)).div(y.mul(y)),
      );
    }
  }
});

describe.each(DEGREES)('degree %i', (n) => {
  it('takes some point of embed(n, F, P) to −P, which fixes the class of the model', () => {
    const F = readCurve(rationals, [0, 0, 1, -7, 6]);
    for (const P of [[], [2, 0], [2, -1], [-3, 0], ['1/4', '13/8']]) {
      const phi = embed(n, F, P);
      const cover = coveringMap(phi);
      const images = findPoints(phi, { bound: 100 })
        .points.slice(0, 12)
        .map((Q) => show(cover.image(Q)));
      const minusP = groupLaw(F).negate(readPoint(rationals, F, P));
      expect(images).toContain(show(carrier(F, cover.jacobian)(minusP)));
    }
  });
});

describe.each([3, 4, 5])('degree %i', (n) => {
  it('sees the matrix M_T of the theta group as translation by T', () => {
    const field = primeField(31);
    const random = seededRandom(n);
    for (let seen = 0; seen < 6;) {
      const phi = smoothModel(random, n, undefined, field);
      const iso = weierstrassIsomorphism(phi);
      for (const { point, matrix } of translations(phi)) {
        expect(iso.toWeierstrass(applyMatrix(field, matrix, iso.basePoint))).toEqual(point);
        if (point[1] !== 0n) seen++;
      }
    }
  });
});

it('refuses bad input', () => {
  expectError(() => coveringMap('x^3 + y^3 = 9').image([1, 1]), 'NOT_ON_CURVE');
  expectError(() => coveringMap('x*y*z'), 'SINGULAR');
});
