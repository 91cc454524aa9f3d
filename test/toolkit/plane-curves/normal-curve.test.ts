import { expect, test } from 'vitest';
import { gcd } from '../../../algebra/integers/integer.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { range } from '../../../algebra/lists.js';
import { primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { power, product } from '../../../algebra/rings/ring.js';
import { weierstrassCubic } from '../../../toolkit/projection/embed.js';
import { curveInvariants } from '../../../runtime/elliptic/curve.js';
import { jacobian } from '../../../runtime/elliptic/jacobian.js';
import { invariants } from '../../../runtime/evaluate/covariants.js';
import { equationsOf } from '../../../runtime/models/forms.js';
import { normalise } from '../../../toolkit/plane-curves/normal-curve.js';
import { findPoints } from '../../../toolkit/search/points.js';
import { parseModel } from '../../../toolkit/text/parse.js';
import { expectError } from '../../support/errors.js';
import { cremonaTransform, imageOf, moved, plane, projection } from './support.js';

const ROUNDS = Number(process.env.PLANE_ROUNDS ?? 2);
const random = seededRandom(45);
const CURVES = [
  [0n, 0n, 1n, -7n, 6n],
  [1n, 0n, 1n, 4n, -6n],
  [0n, -1n, 1n, -10n, -20n],
];
const over = (field, f) => polynomialRing(field, plane.variables).mapCoefficients(f, field.fromInteger);
const read = (f, options = {}) => parseModel(`${f}`, { degree: f.degree(), variables: 'x,y,z', ...options });

test.each([4, 5])('a projection of degree %i has the Jacobian that it came from', (d) => {
  for (const size of range(ROUNDS).flatMap(() => [1, 4])) {
    const curve = CURVES[random.below(3)];
    const f = moved(random, projection(random, curve, d, size), 1);
    expect(jacobian(read(f)).minimal, `${f}`).toEqual(curve);
  }
});

/** Functions with poles of orders 0, 2, 3, 4 and 5. Where the orders leave a gap, there is a cusp. */
test.each([
  ['a cusp', 4, [[1n], [0n, 1n], [0n, 0n, 1n, 1n]]],
  ['another cusp', 5, [[1n], [0n, 0n, 1n], [0n, 0n, 0n, 0n, 1n]]],
  ['a triple point', 5, [[1n], [0n, 1n], [0n, 0n, 0n, 0n, 1n]]],
  ['a flex with four points', 5, [[1n], [0n, 0n, 0n, 1n], [0n, 0n, 0n, 0n, 1n]]],
])('%s on a curve of degree %i, in any position', (_, d, functions) => {
  const f = moved(random, imageOf(CURVES[0], d, functions), 2);
  expect(jacobian(read(f)).minimal).toEqual(CURVES[0]);
});

test('Cremona transformations of a cubic, centred at one or two of its points', () => {
  for (let i = 0; i < 2 * ROUNDS; i++) {
    const [cubic] = equationsOf(
      parseModel(
        range(10)
          .map((k) => (k <= i % 2 ? 0 : 1 + random.below(9)))
          .join(),
      ),
    );
    const f = moved(random, cremonaTransform(plane.from(cubic)), 2);
    expect(f.degree()).toBe(5 - (i % 2));
    expect(jacobian(read(f)).minimal).toEqual(jacobian(parseModel(`${cubic}`)).minimal);
  }
});

test('a generic projection with long coefficients gives a small model of the least discriminant', () => {
  const functions = [
    [7n, -301n, 52n, 113n, 40n],
    [211n, 18n, -97n, 5n, 333n],
    [-64n, 129n, 400n, -271n, 9n],
  ];
  for (const d of [4, 5]) {
    const phi = read(
      imageOf(
        CURVES[0],
        d,
        functions.map((row) => row.slice(0, d)),
      ),
    );
    expect(invariants(phi).discriminant).toBe(5077n);
    expect(phi.coefficients.every((c) => c * c < 400n)).toBe(true);
  }
});

/** yᵐ = xᵃ(x − z)ᵇ(x + z)ᶜ is reducible if the exponents share a factor. Otherwise Riemann–Hurwitz gives its genus. */
test.each([[rationals], [primeField(7)]])('the genus of cyclic covers (%#)', (field) => {
  const [x, y, z] = plane.generators;
  const lines = [x, plane.sub(x, z), plane.add(x, z)];
  const common = (...values) => Number(values.map(BigInt).reduce((a, b) => gcd(a, b)));
  for (const m of [2, 3, 4, 5]) {
    for (const exponents of ['400', '310', '220', '211', '500', '410', '320', '311', '221'].map((e) =>
      [...e].map(Number),
    )) {
      const n = exponents.reduce((a, b) => a + b);
      const d = Math.max(m, n);
      const right = product(plane, [
        ...lines.map((l, i) => power(plane, l, exponents[i])),
        power(plane, z, d - n),
      ]);
      const f = plane.sub(plane.mul(power(plane, y, m), power(plane, z, d - m)), right);
      const ramification = [...exponents, n].reduce((total, e) => total + m - common(m, e), 0);
      const genus = common(m, ...exponents) > 1 ? undefined : ramification / 2 - m + 1;
      expect(normalise(over(field, f)).genus, `${f}`).toBe(genus);
    }
  }
});

test.each([2, 3, 5])('mod %i the model has as many points as the curve that was projected', (p) => {
  const field = primeField(p);
  const curve = CURVES[0].map(field.fromInteger);
  const count = (phi) => findPoints(phi).points.length;
  const j = ({ c4, discriminant }) => field.mul(power(field, c4, 3), field.inv(discriminant));
  let found = 0;
  for (let i = 0; i < 30 * ROUNDS && found < 2 * ROUNDS; i++) {
    const f = projection(random, CURVES[0], 4 + (i % 2), 2);
    // The projection may fail to be birational mod p.
    if (normalise(over(field, f)).genus !== 1) continue;
    const phi = read(f, { mod: p });
    expect([count(phi), j(invariants(phi))]).toEqual([
      count(weierstrassCubic(field, curve)),
      j(curveInvariants(field, curve)),
    ]);
    found++;
  }
  expect(found).toBe(2 * ROUNDS);
});

test('with parameters, and over a number field, the answer specialises', () => {
  const text = (a, b) => `(x^2 + y^2)^2 + ${a} x (x^2 + y^2) + ${b} x^2 + 3y + 1`;
  const j = (field, { c4, discriminant }, value) =>
    field.mul(power(field, value(c4), 3), field.inv(value(discriminant)));
  const general = invariants(parseModel(text('a', 'b'), { parameters: 'a,b' }));
  const special = invariants(parseModel(text(2, 5)));
  const at = (f) => f.evaluate([2, 5].map(rationals.from));
  expect(j(rationals, general, at)).toEqual(j(rationals, special, rationals.from));
  const phi = parseModel(text('t', 't^3'), { field: 't^2 - 2' });
  const { ring } = phi;
  const atRoot = (f) => f.evaluateIn(ring, [ring.generator, ring.from([0, 2])], ring.from);
  expect(j(ring, invariants(phi), (c) => c)).toEqual(j(ring, general, atRoot));
});

test.each([
  ['x^4 + y^4 = z^4', {}, 'NOT_A_MODEL', /genus 3/],
  ['x^5 + y^5 = 1', {}, 'NOT_A_MODEL', /genus 6/],
  ['(x^2 + y^2)^2 = 2(x^2 - y^2)', {}, 'NOT_A_MODEL', /genus 0/],
  ['x^4 + y^4 = xy', {}, 'NOT_A_MODEL', /genus 2/],
  ['y^2 = x^7 + 1', {}, 'NOT_A_MODEL', /genus 3/],
  ['y^2 + y = x^5', { mod: 2 }, 'NOT_A_MODEL', /genus 2/],
  ['(x^3 + y^3 + 1)(x + y + 3)', {}, 'NOT_A_MODEL', /reducible/],
  ['(x^3 + y^3 + 1)(x^2 + 3y^2 - 2)', {}, 'NOT_A_MODEL', /reducible/],
  ['(x^3 + y^3 + z^3)z^2', {}, 'NOT_A_MODEL', /reducible/],
  ['(x^3 + y^3 + 1)(x - 2)^2', {}, 'NOT_A_MODEL', /reducible/],
  ['(x^2 + y^2 + 1)^2 = 2(xy + x)^2', {}, 'NOT_A_MODEL', /reducible/],
  ['x^5 = 2y^5', {}, 'NOT_A_MODEL', /reducible/],
  ['x^4 + y^4 + z^4', { mod: 2 }, 'NOT_A_MODEL', /reducible/],
  ['x^6 + y^6 = 1', {}, 'LIMIT_EXCEEDED', /degree 6: the limit .* is 5/],
  ['x^4 + y^4 = 10^200', {}, 'LIMIT_EXCEEDED', /200 digits/],
  [
    '(x + a y + b)^5 + (y + c x)^5 + (d + e x)^5 + (x + f)^3 y^2',
    { parameters: 'a,b,c,d,e,f' },
    'LIMIT_EXCEEDED',
    /resolving/,
  ],
  ['(x^2 + y^2)^2 = a x + 1', { parameters: 'a', mod: 11 }, 'BAD_CHARACTERISTIC', /above 12/],
  ['(x^2 + y^2)^2 = x + 1', { degree: 5 }, 'INVALID_DEGREE', /one equation/],
])('%s with %o is refused', (text, options, code, message) =>
  expectError(() => parseModel(text, options), code, message),
);
