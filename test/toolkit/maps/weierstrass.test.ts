import { describe, expect, it } from 'vitest';
import { primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { divide } from '../../../algebra/rings/ring.js';
import { isOnCurve } from '../../../runtime/elliptic/curve.js';
import { jacobian } from '../../../runtime/elliptic/jacobian.js';
import { coveringMap, embed, findPoints, groupLaw, weierstrassIsomorphism } from '../../../entries/maps.js';
import { normalisePoint } from '../../../toolkit/projection/model-point.js';
import { DEGREES } from '../../../runtime/models/degrees.js';
import { model } from '../../../runtime/models/model.js';
import { transform } from '../../../runtime/models/transformation.js';
import { chartOf } from '../../../toolkit/coordinates/chart.js';
import { readModel } from '../../../toolkit/text/parse.js';
import { expectError } from '../../support/errors.js';
import { randomTransformation } from '../../support/models.js';
import { gp, hasPari } from '../../support/pari.js';
import { isOnModel, KINDS, modelsWithPoints, show, smoothModel, tuples } from './support.js';

/** The values of formulas, unless one divides by zero. */
function valuesOf(field, formulas, point) {
  const below = formulas.map(({ denominator }) => denominator.evaluate(point));
  if (below.some((x) => field.isZero(x))) return undefined;
  return formulas.map(({ numerator }, i) => divide(field, numerator.evaluate(point), below[i]));
}

/** The functions undo each other, and the formulas agree with them at all but two points each way. */
function checkIsomorphism(field, phi, iso, points) {
  const { forward, inverse } = iso.formulas();
  const failures = [0, 0];
  for (const point of points) {
    const image = iso.toWeierstrass(point);
    expect(isOnCurve(field, iso.weierstrass, image)).toBe(true);
    expect(iso.fromWeierstrass(image)).toEqual(point);
    const there = valuesOf(field, forward, point);
    if (there) expect(there).toEqual(image);
    else failures[0]++;
    const back = image.length > 0 && valuesOf(field, inverse, image);
    if (back && back.some((x) => !field.isZero(x)))
      expect(normalisePoint(field, phi.degree, back)).toEqual(point);
    else failures[1]++;
  }
  expect(Math.max(...failures)).toBeLessThanOrEqual(2);
  expect(iso.toWeierstrass(iso.basePoint)).toEqual([]);
}

describe.each(KINDS)('degree %i, %i coefficients', (n, length) => {
  it('is an isomorphism over Q to the minimal model', () => {
    for (const { phi, points } of modelsWithPoints(n, length, 3)) {
      for (const point of [points[0], points.at(-1)]) {
        const iso = weierstrassIsomorphism(phi, { point });
        expect(show(iso.weierstrass)).toBe(show(jacobian(phi).minimal));
        expect(iso.basePoint).toEqual(point);
        const multiples = [-3, 2].map((k) =>
          iso.fromWeierstrass(iso.group.multiply(k, iso.toWeierstrass(points[1]))),
        );
        expect(multiples.every((Q) => isOnModel(phi, Q))).toBe(true);
        checkIsomorphism(rationals, phi, iso, [
          ...new Map([...points, ...multiples].map((Q) => [show(Q), Q])).values(),
        ]);
      }
    }
  });

  // Over small fields, flexes, branch points and zeros of the formulas turn up all the time.
  // Without cross terms, degree 2 is singular in characteristic 2.
  it.each([2, 3, 5, 7, 13].filter((p) => p > 2 || length > 5))(
    'is a bijection over F_%i, from every base point',
    (p) => {
      const field = primeField(p);
      const random = seededRandom(p * length);
      for (let i = 0; i < (p < 5 ? 4 : 1); i++) {
        const phi = smoothModel(random, n, length, field);
        const { points } = findPoints(phi);
        const plane = tuples([...Array(p).keys()].map(BigInt), 2);
        for (const point of points) {
          const iso = weierstrassIsomorphism(phi, { point });
          if (p > 3) expect(iso.weierstrass).toEqual(jacobian(phi).weierstrass);
          expect(plane.filter((P) => isOnCurve(field, iso.weierstrass, P))).toHaveLength(points.length - 1);
          checkIsomorphism(field, phi, iso, points);
        }
      }
    },
  );

  it('finds its own base point modulo a large prime', () => {
    const field = primeField(2n ** 127n - 1n);
    const phi = smoothModel(seededRandom(length), n, length, field);
    const iso = weierstrassIsomorphism(phi);
    expect(isOnModel(phi, iso.basePoint, field)).toBe(true);
    expect(iso.weierstrass).toEqual(jacobian(phi).weierstrass);
  });
});

describe.each(DEGREES)('degree %i', (n) => {
  const F = [0, 0, 1, -7, 6];

  it('takes a flex or a branch point as the base point', () => {
    const phi = embed(n, F, []);
    const { points } = findPoints(phi, { bound: 30 });
    const isomorphisms = points.map((point) => weierstrassIsomorphism(phi, { point }));
    // Only from a flex is one of the coordinates of the inverse a constant.
    const fromFlex = isomorphisms.filter((iso) =>
      iso.formulas().inverse.some((f) => f.numerator.degree() === 0),
    );
    expect(fromFlex).toHaveLength(1);
    checkIsomorphism(rationals, phi, fromFlex[0], points);
  });

  it('finds a point on a scrambled model', () => {
    const phi = transform(randomTransformation(seededRandom(n), n, 10 ** 6), embed(n, F, [2, 0]));
    expect(findPoints(phi, { bound: 300 }).points).toEqual([]);
    const iso = weierstrassIsomorphism(phi, { bound: 300 });
    expect(show(iso.weierstrass)).toBe(show(F));
    expect(isOnModel(phi, iso.basePoint)).toBe(true);
  });
});

it('is the identity on a minimal Weierstrass equation', () => {
  for (const degree of [2, 3]) {
    const { forward, inverse } = weierstrassIsomorphism('y^2 + x*y + y = x^3 + 2', { degree }).formulas();
    expect([...forward, ...inverse].map(String)).toEqual(['x', 'y', 'X', 'Y']);
  }
});

it('gives the positive solution of a/(b+c) + b/(c+a) + c/(a+b) = 4', () => {
  const iso = weierstrassIsomorphism('a/(b+c) + b/(c+a) + c/(a+b) = 4', { point: [1, -1, 0] });
  const solution = iso.fromWeierstrass(iso.group.multiply(9, iso.toWeierstrass([-1, 4, 11])));
  expect(solution.map(String).sort()).toEqual([
    '154476802108746166441951315019919837485664325669565431700026634898253202035277999',
    '36875131794129999827197811565225474825492979968971970996283137471637224634055579',
    '4373612677928697257861252602371390152816537558161613618621437993378423467772036',
  ]);
  expect(iso.placeOf([])).toBe('pole');
});

// PARI reads these texts as they stand, so it checks the answers against the equation that was typed.
const TYPED = [
  ['x^3 + y^3 - 9', [1, 2]],
  ['8*y^2 - x^4 - x^3 + x - 1', [1, '1/2']],
  ['3*s^2/2 - t^4/3 - t - 1/6', [1, 1]],
  ['x^2 + y^2 - 1 - 3*x^2*y^2', [0, 1]],
  ['x^2 + y^2 - 1 - x^2*y^2/3', [1, 0]],
  ['(x^2 + 1)*y^2 + x*y - x^2 - 2', [1, 1]],
  ['y^2 - (2*x - 1)^2*(x^4 + 3)', [1, 2]],
  ['x^2*z^2 + y^2*z^2 - z^4 - x^2*y^2/3', [2, 3, 1]],
  ['x + 1/x + y + 1/y - 35/6', [2, 3]],
  ['a/b + b/c + c/a - 6', [2, 12, 9]],
  ['u^2 - x^2 - 5, v^2 - x^2 + 3', undefined],
  ['X^3 + 2*Y^3 - 3*Z^3', [1, 1, 1]],
];

it.skipIf(!hasPari).each(TYPED)('answers in the variables of %s', (text, point) => {
  const iso = weierstrassIsomorphism(text, { point });
  const {
    variables,
    weierstrassVariables: [X, Y],
    forward,
    inverse,
  } = iso.formulas();
  const { points } = findPoints(text, { bound: 50 });
  const regular = points.filter((Q) => valuesOf(rationals, forward, Q));
  const images = regular.map((Q) => iso.toWeierstrass(Q));
  expect(images.map((P) => iso.fromWeierstrass(P))).toEqual(regular);
  expect(regular.map((Q) => valuesOf(rationals, forward, Q))).toEqual(images);
  const [a1, a2, a3, a4, a6] = iso.weierstrass.map((a) => `(${a})`);
  const lines = gp(`W = ${Y}^2 + ${a1}*${X}*${Y} + ${a3}*${Y} - ${X}^3 - ${a2}*${X}^2 - ${a4}*${X} - ${a6};
    vanishes(f) = my(g = numerator(f, ${Y})); g == 0 || polresultant(g, W, ${Y}) == 0;
    back(list) = substvec(list, [${variables}], [${inverse}]);
    print(apply(vanishes, concat(back([${text}]), back([${forward}]) - [${X}, ${Y}])));
    foreach([${points.map((Q) => `[${Q}]`)}], Q, print(substvec([${text}], [${variables}], Q)))`);
  expect(lines[0]).toMatch(/^\[1(, 1)+\]$/);
  expect(lines.slice(1).map((line) => /^\[0(, 0)?\]$/.test(line))).toEqual(points.map(() => true));
  expect(points.length).toBeGreaterThan(0);
});

it('names a point at infinity by the coordinates of the model', () => {
  const iso = weierstrassIsomorphism('x^3 + y^3 = 9', { point: [1, 2] });
  const P = iso.toWeierstrass([3, -3, 0]);
  expect([show(iso.fromWeierstrass(P)), iso.placeOf(P), iso.placeOf([])]).toEqual([
    '-1,1,0',
    'infinity',
    'solution',
  ]);
});

describe('when the search finds no point', () => {
  it('names a local obstruction', () => {
    expectError(() => weierstrassIsomorphism('x^3 + 2y^3 + 4z^3'), 'NO_POINT', /over Q_2 or Q_3$/);
    expectError(() => weierstrassIsomorphism('y^2 = -x^4 - 1'), 'NO_POINT', /over R\b/);
  });

  it('proves that an element of Sha has none', () => {
    for (const curve of ['3x^3 + 4y^3 + 5z^3', '2y^2 = x^4 - 17'])
      expectError(() => weierstrassIsomorphism(curve, { bound: 500 }), 'NO_POINT', /element of Ш/);
  });
});

it('says when the equation may not be minimal', () => {
  const [p, q] = [10n ** 30n + 57n, 10n ** 20n + 39n];
  const phi = model(2, [0, 1, 0, p ** 4n * q, 0]);
  expect(weierstrassIsomorphism(phi, { effort: 0 }).untreatedCofactor).toBe(p ** 4n * q);
  const iso = weierstrassIsomorphism(phi, { primes: [p] });
  expect([show(iso.weierstrass), iso.untreatedCofactor]).toEqual([`0,0,0,${q},0`, undefined]);
});

it('refuses bad input', () => {
  const at = (point) => weierstrassIsomorphism('x^3 + y^3 = 9z^3', { point });
  expectError(() => at([1, 1, 1]), 'NOT_ON_CURVE');
  expectError(() => at([0, 0, 0]), 'INVALID_ARGUMENT');
  expectError(() => at([1, 2]), 'INVALID_ARGUMENT');
  expectError(() => at('1,2,1'), 'INVALID_ARGUMENT');
  expectError(() => at([0.5, 1, 0.5]), 'INVALID_COEFFICIENT');
  expectError(() => at([1, 2, 1]).fromWeierstrass([7, 7]), 'NOT_ON_CURVE');
  expectError(() => weierstrassIsomorphism('x^3 + y^3 = 9', [1, 2]), 'INVALID_ARGUMENT', /options/);
  expectError(() => weierstrassIsomorphism('y^2 = x^3 + x^2', { point: [0, 0] }), 'SINGULAR');
});

describe('the group law', () => {
  const group = groupLaw([0, 0, 1, -1, 0]);

  it('adds, negates and multiplies', () => {
    expect(
      [
        group.add([0, 0], [1, 0]),
        group.negate([0, 0]),
        group.multiply(5, [0, 0]),
        group.multiply('-1', []),
      ].map(show),
    ).toEqual(['-1,-1', '0,-1', '1/4,-5/8', '']);
    expect(groupLaw([0, 0, 1, -1, 0], primeField(5)).multiply(8n * 10n ** 40n, [0, 0])).toEqual([]);
    expectError(() => group.add([0, 0], [5, 5]), 'NOT_ON_CURVE');
  });

  it('refuses a multiple that is too large to write down, but no multiple of torsion', () => {
    expectError(() => group.multiply(10n ** 9n, [0, 0]), 'LIMIT_EXCEEDED');
    expect(show(groupLaw([0, -1, 1, 0, 0]).multiply(10n ** 30n + 1n, [0, 0]))).toBe('0,0');
  });
});

describe('the point from which a plane curve is read as a double cover', () => {
  it.each([
    ['a flex', 'y^2 z = x^3 + z^3', '1,0,0'],
    ['an ordinary point', 'y^2 (x - 2z) + y (x^2 + z^2) = x^3 + 3z^3', '2,1,-5'],
    ['a cusp', 'y^2 x^2 + y z^3 = x^2 z^2 + 3z^4', undefined],
  ])('is carried both ways when it is %s', (_, curve, onModel) => {
    const options = { degree: 2, variables: 'x,y,z' };
    const centre = [0, 1, 0];
    expect(show(weierstrassIsomorphism(curve, { ...options, point: centre }).basePoint)).toBe('0,1,0');
    if (onModel) expect(show(chartOf(readModel(curve, options)).toModel(centre))).toBe(onModel);
  });

  it('is refused when it is a node', () => {
    const options = { degree: 2, variables: 'x,y,z', point: [0, 1, 0] };
    expectError(() => weierstrassIsomorphism('x^2 z^2 + y^2 z^2 = z^4 + 4x^2 y^2', options), 'AMBIGUOUS');
  });
});

it('refuses a misspelt option, which would answer another question', () => {
  const curve = 'x^3 + y^3 = 9';
  expectError(() => weierstrassIsomorphism(curve, { base: [1, 2] }), 'INVALID_ARGUMENT', /point.*not "base"/);
  expectError(() => findPoints(curve, { bound: 5, modulus: 7 }), 'INVALID_ARGUMENT', /not "modulus"/);
  expectError(() => coveringMap(curve, { p: 7 }), 'INVALID_ARGUMENT', /not "p"/);
});
