import { describe, expect, it } from 'vitest';
import { content, exactRoot } from '../../../algebra/integers/integer.js';
import { range } from '../../../algebra/lists.js';
import { primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { primesUpTo } from '../../../algebra/integers/primes.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { invariants } from '../../../runtime/evaluate/covariants.js';
import { embed, findPoints } from '../../../entries/maps.js';
import { equationsOf } from '../../../runtime/models/forms.js';
import { changeRing, model } from '../../../runtime/models/model.js';
import { parseModel } from '../../../toolkit/text/parse.js';
import { expectError } from '../../support/errors.js';
import { gp, hasPari } from '../../support/pari.js';
import { isOnModel, KINDS, show, smoothModel, sparseModel, tuples } from '../maps/support.js';

const listed = (curve, options) => findPoints(curve, options).points.map(show);

/** Tries every tuple, in doubles, which are exact on these small models. */
function bruteForce(phi, bound) {
  const values = range(2 * bound + 1).map((x) => x - bound);
  const equations = equationsOf(phi).map((f) => f.terms());
  const valueAt = (terms, point) =>
    terms.reduce(
      (sum, { exponents, coefficient }) =>
        sum + point.reduce((m, x, i) => m * x ** exponents[i], Number(coefficient)),
      0,
    );
  const ordinates = ([x, z]) => {
    const [c, b] = [0, 1].map((y) => valueAt(equations[0], [x, z, y]) - y);
    const discriminant = (b - c) ** 2 - 4 * c;
    const root = discriminant < 0 ? undefined : exactRoot(BigInt(discriminant), 2);
    return root === undefined ? [] : [...new Set([1, -1].map((sign) => (sign * Number(root) + c - b) / 2))];
  };
  return tuples(values, phi.degree)
    .filter((point) => point.findLast((x) => x !== 0) > 0)
    .flatMap((point) => (phi.degree === 2 ? ordinates(point).map((y) => [...point, y]) : [point]))
    .filter((point) => equations.every((terms) => valueAt(terms, point) === 0))
    .filter((point) => content(point.slice(0, phi.degree).map(BigInt)) === 1n)
    .map(show);
}

const BRUTE_BOUND = { 2: 40, 3: 9, 4: 4, 5: 2 };

describe.each(KINDS)('degree %i, %i coefficients', (n, length) => {
  it('finds what trying every tuple finds', () => {
    const random = seededRandom(length);
    let total = 0;
    for (let i = 0; i < 15; i++) {
      const phi = sparseModel(random, n, length);
      const expected = bruteForce(phi, BRUTE_BOUND[n]);
      expect(listed(phi, { bound: BRUTE_BOUND[n] }).sort(), `${phi.coefficients}`).toEqual(expected.sort());
      total += expected.length;
    }
    expect(total).toBeGreaterThan(15);
  });

  it.skipIf(!hasPari)('lists as many points over F_p as PARI counts', () => {
    const random = seededRandom(length);
    const models = [5, 7, 11, 11, 11, 13, 13, 101].map((p) => smoothModel(random, n, length, primeField(p)));
    const counts = gp(
      models
        .map((phi) => ({ ...invariants(phi), p: phi.ring.modulus }))
        .map(({ c4, c6, p }) => `print(ellcard(ellinit([-27*${c4}, -54*${c6}], ${p})))`)
        .join('\n'),
    );
    models.forEach((phi, i) => {
      const { points } = findPoints(phi);
      expect([points.length, new Set(points.map(show)).size]).toEqual([Number(counts[i]), Number(counts[i])]);
      expect(points.every((point) => isOnModel(phi, point, phi.ring))).toBe(true);
    });
  });
});

it('is complete on models in special position', () => {
  const models = [
    'a^2 + b^2 = c^2, a^2 - b^2 = d^2',
    'a^2 + 3b^2 = c^2, a^2 + 8b^2 = d^2',
    'a*c = b^2, a*d + c^2 = d^2 + a*b',
    'a*c + b*d = a^2, c^2 - d^2 = a*b',
    'c*d = a*b, c^2 + a*d + b^2 = a^2',
    'a*b*c + a^2*b + b^2*c + 2c^2*a',
  ].map((text) => parseModel(text));
  for (const phi of [
    ...models,
    embed(4, [0, 0, 1, -1, 0], []),
    embed(5, [0, 0, 1, -1, 0], []),
    embed(5, [-1, 0], [0, 0]),
  ]) {
    const bound = BRUTE_BOUND[phi.degree];
    expect(listed(phi, { bound }).sort()).toEqual(bruteForce(phi, bound).sort());
  }
});

describe.skipIf(!hasPari)('beside PARI', () => {
  it('agrees with hyperellratpoints, also on rows of several chunks', () => {
    const random = seededRandom(8);
    const cases = range(16).map((i) => [sparseModel(random, 2, 8), i < 2 ? 9000 : 500 + i]);
    cases.push([model(2, [0, 0, 1, 0, 1, 0, -7, 6]), 9000]);
    const script = cases.map(
      ([{ coefficients: c }, bound]) =>
        `print(hyperellratpoints([Pol([${c.slice(3)}]), Pol([${c.slice(0, 3)}])], ${bound}))`,
    );
    gp(script.join('\n')).forEach((line, i) => {
      const expected = [...line.matchAll(/\[([^[\]]+)\]/g)].map(([, pair]) => pair.replace(' ', ''));
      const [phi, bound] = cases[i];
      const affine = findPoints(phi, { bound }).points.filter(([, z]) => z.sign !== 0);
      expect(affine.map(([x, z, y]) => show([x.div(z), y.div(z.mul(z))])).sort()).toEqual(expected.sort());
    });
  });

  // The point (a/d², b/d³) is (d⁴ : ad² : bd : a²) in degree 4, and (d⁵ : ad³ : bd² : a²d : ab) in degree 5.
  it.each([
    ['y^2*z + y*z^2 = x^3 - 7x*z^2 + 6z^3', '[x, y, 1]', 'x,y,z'],
    ['x^2 = u*z, y^2 + y*z = u*x - 7x*z + 6z^2', '[x, y, 1, x^2]', 'x,y,z,u'],
    [
      'x^2 = u*z, x*y = v*z, x*v = y*u, y^2 + y*z = u*x - 7x*z + 6z^2, v*y + v*z = u^2 - 7u*z + 6x*z',
      '[x, y, 1, x^2, x*y]',
      'x,y,z,u,v',
    ],
  ])('agrees with ellratpoints on %s', (text, embedding, variables) => {
    const expected = gp(`foreach(ellratpoints(ellinit([0,0,1,-7,6]), 2000), P, [x, y] = P; v = ${embedding}; \
      v /= content(v); if(vecmax(abs(v)) <= 2000, print(v)))`).map((line) => JSON.parse(line));
    const found = findPoints(text, { bound: 2000, variables }).points.filter((point) => point[2].sign !== 0);
    const upright = found.map((point) => point.map((x) => (point[2].sign < 0 ? x.neg() : x)));
    expect(expected.length).toBeGreaterThan(30);
    expect(upright.map(show).sort()).toEqual(expected.map(show).sort());
  });
});

it('includes the bound itself, and sorts by height', () => {
  expect(listed('x^3 + y^3 = 9z^3', { bound: 919 })).toEqual([
    '-1,1,0',
    '2,1,1',
    '1,2,1',
    '20,-17,7',
    '-17,20,7',
    '919,-271,438',
    '-271,919,438',
  ]);
  expect(listed('x^3 + y^3 = 9z^3', { bound: 918n })).toHaveLength(5);
});

it('sieves a curve that is bad at every small prime', () => {
  const primorial = primesUpTo(600).reduce((n, p) => n * BigInt(p), 1n);
  // y² = x⁴ + primorial·z³(2x − 3z)
  expect(listed(model(2, [1, 0, 0, 2n * primorial, -3n * primorial]), { bound: 200 })).toEqual([
    '1,0,1',
    '1,0,-1',
    '3,2,9',
    '3,2,-9',
  ]);
});

it('takes a model over Q', () => {
  const phi = model(2, ['1/4', 0, 0, 0, '1/9'], rationals);
  expect(listed(phi, { bound: 50 })).toEqual(['1,0,1/2', '1,0,-1/2', '0,1,1/3', '0,1,-1/3']);
});

describe('typed coordinates', () => {
  const found = (text, bound) => Object.values(findPoints(text, { bound })).map((list) => list.map(show));

  it('keeps poles and points at infinity apart', () => {
    expect(found('x^3 + y^3 = 9', 10)).toEqual([['2,1', '1,2'], [], ['-1,1,0']]);
    const [points, poles] = found('a/(b+c) + b/(c+a) + c/(a+b) = 4', 11);
    expect(points).toContain('-1,4,11');
    expect(points).toHaveLength(12);
    expect(poles.sort()).toEqual(['-1,-1,1', '-1,0,1', '-1,1,0', '-1,1,1', '0,-1,1', '1,-1,1']);
  });

  it('undoes a rescaling of y', () => {
    expect(found('8y^2 = x^4 + 1', 100)[0]).toEqual(['1,1/2', '1,-1/2', '-1,1/2', '-1,-1/2']);
  });

  it('lists a singular solution once, whether or not its branches are rational', () => {
    expect(found('y^2 = (2x - 1)^2*(x^4 + 3)', 2)[0]).toEqual([
      '1,2',
      '1,-2',
      '-1,-6',
      '-1,6',
      '1/2,0',
      '-1/2,-7/2',
      '-1/2,7/2',
    ]);
    expect(found('y^2 = (2x - 1)^2*(-x^4 - 3)', 2)[0]).toEqual(['1/2,0']);
    expect(found('y^2 = (2x - 1)^2*(-x^4 - 3)', 1)[0]).toEqual([]);
    expect(found('x^2*z^2 + y^2*z^2 = z^4 + 7x^2*y^2', 1)[0].sort()).toEqual([
      '-1,0,1',
      '0,-1,1',
      '0,1,0',
      '0,1,1',
      '1,0,0',
      '1,0,1',
    ]);
  });
});

it.each(['x^3 + y^3 = 9', 'y^2 = x^4 + x + 1'])('reports progress on %s', (curve) => {
  const [fractions, released] = [[], []];
  const onProgress = (_, fraction) => fractions.push(fraction);
  findPoints(curve, { bound: 5000, onProgress, progress: (fraction) => released.push(fraction) });
  expect(fractions.length).toBeGreaterThan(2);
  expect([0, ...fractions, 1]).toEqual([0, ...fractions, 1].sort((a, b) => a - b));
  expect(released).toEqual(fractions);
});

it('refuses bad input', () => {
  const cubic = model(3, [1, 1, -9, 0, 0, 0, 0, 0, 0, 0]);
  for (const bound of [undefined, 0, -1, 1.5, NaN, '10', null])
    expectError(() => findPoints(cubic, { bound }), 'INVALID_ARGUMENT', /bound/);
  expectError(() => findPoints(cubic, { bound: 10n ** 30n }), 'LIMIT_EXCEEDED', /10000000;/);
  expectError(() => findPoints(cubic, 10), 'INVALID_ARGUMENT', /options/);
  expectError(() => findPoints(cubic, { mod: 5 }), 'INVALID_ARGUMENT', /for text/);
  expectError(() => findPoints(cubic, { bound: 5, progress: 1 }), 'INVALID_ARGUMENT', /progress/);
  expectError(() => findPoints([1, 2], { bound: 5 }), 'INVALID_ARGUMENT', /model/);
  expectError(() => findPoints('y^2 = x^3', { bound: 5 }), 'SINGULAR');
  expectError(() => findPoints(model(5, Array(50).fill(0)), { bound: 5 }), 'SINGULAR');
  expectError(
    () => findPoints(changeRing(cubic, polynomialRing(rationals, ['t'])), { bound: 5 }),
    'UNSUPPORTED_RING',
  );
  expectError(() => findPoints('x^3 + y^3 = 9', { mod: 5, bound: 5 }), 'INVALID_ARGUMENT', /height/);
  expectError(() => findPoints('x^3 + y^3 = 9', { mod: 1000003 }), 'LIMIT_EXCEEDED');
});
