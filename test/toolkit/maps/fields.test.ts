/** The maps over number fields, finite fields and parameters, to a curve of the caller's, and in typed coordinates. */
import { describe, expect, it } from 'vitest';
import { isFractionField } from '../../../algebra/fields/kinds.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { range } from '../../../algebra/lists.js';
import { divide } from '../../../algebra/rings/ring.js';
import { invariants, jacobian, model } from '../../../entries/index.js';
import { coveringMap, embed, groupLaw, weierstrassIsomorphism } from '../../../entries/maps.js';
import { curveInvariants } from '../../../runtime/elliptic/curve.js';
import { changeCurve } from '../../../runtime/elliptic/isomorphism.js';
import { UPPER_ENTRIES } from '../../../runtime/models/degrees.js';
import { cli, cliError, cliJson } from '../../support/cli.js';
import { expectError } from '../../support/errors.js';
import { fieldNamed, fieldTable, sample } from '../../support/fields.js';
import { gp, hasPari } from '../../support/pari.js';
import { isOnModel, isSingular, KINDS } from './support.js';

/** A smooth model through the first two coordinate points. Few of its coefficients hold a parameter. */
function modelThroughTwoPoints(field, degree, length, random) {
  const small = () => field.fromInteger(random.signed(1n));
  const any = () => (field.characteristic && !isFractionField(field) ? sample(field, random) : small());
  for (;;) {
    const c = range(length).map(any);
    c[length - 1] = sample(field, random);
    for (const i of { 2: [3, 7], 3: [0, 1], 4: [0, 4, 10, 14], 5: [] }[degree]) c[i] = field.zero;
    if (degree === 5) {
      UPPER_ENTRIES.forEach((pair, k) => {
        [c[5 * k], c[5 * k + 1]] = ['0,1', '2,3'].map((entry) =>
          `${pair}` === entry ? field.one : field.zero,
        );
      });
    }
    const phi = model(degree, c, { ring: field });
    const points = [0, 1].map((i) =>
      range(Math.max(degree, 3)).map((j) => field.fromInteger(BigInt(i === j))),
    );
    if (!isSingular(phi)) return { phi, points };
  }
}

describe.each(fieldTable({ F_2: { mod: 2 }, F_3: { mod: 3 } }))('over %s', (name, field) => {
  const show = (list) => list.map(field.format).join();
  const valuesOf = (formulas, point) =>
    formulas.map((f) => divide(field, f.numerator.evaluate(point), f.denominator.evaluate(point)));

  it.each(KINDS.slice(1))('a model of degree %i is isomorphic to its Jacobian', (n, length) => {
    const { phi, points } = modelThroughTwoPoints(field, n, length, seededRandom(n + name.length));
    const to = jacobian(phi).weierstrass;
    const iso = weierstrassIsomorphism(phi, { point: points[0], ...(/^F_.$/.test(name) && { to }) });
    expect(show(iso.weierstrass)).toBe(show(to));
    expect(iso.toWeierstrass(points[0])).toEqual([]);
    const P = iso.toWeierstrass(points[1]);
    expect(show(iso.fromWeierstrass(P))).toBe(show(points[1]));

    const minusP = iso.group.negate(P);
    const Q = iso.fromWeierstrass(minusP);
    expect(isOnModel(phi, Q, field)).toBe(true);
    expect(show(iso.toWeierstrass(Q))).toBe(show(minusP));
    const { forward, inverse } = iso.formulas();
    if (forward.every((f) => !field.isZero(f.denominator.evaluate(Q))))
      expect(show(valuesOf(forward, Q))).toBe(show(minusP));
    const back = valuesOf(inverse, P);
    if (!back.every(field.isZero)) expect(show(iso.toWeierstrass(back))).toBe(show(P));

    // In characteristic 2 or 3 the two maps may differ by an automorphism, which keeps x unless j = 0.
    const cover = coveringMap(phi);
    const difference = iso.group.add(cover.image(points[1]), iso.group.negate(cover.image(points[0])));
    const kept = ![2n, 3n].includes(field.characteristic) ? 2 : Number(!field.isZero(invariants(phi).c4));
    if (n < 4 || !isFractionField(field))
      expect(show(difference.slice(0, kept))).toBe(show(iso.group.multiply(n, P).slice(0, kept)));
  });

  it('maps to any other equation of the curve', () => {
    const random = seededRandom(5);
    const { phi, points } = modelThroughTwoPoints(field, 3, 10, random);
    const u = range(9)
      .map(() => sample(field, random))
      .find((x) => !field.isZero(x));
    const change = [u, ...range(3).map(() => sample(field, random))];
    const to = changeCurve(field, jacobian(phi).weierstrass, change);
    const iso = weierstrassIsomorphism(phi, { point: points[0], to });
    expect(show(iso.weierstrass)).toBe(show(to));
    expect(show(iso.fromWeierstrass(iso.toWeierstrass(points[1])))).toBe(show(points[1]));
  });

  it('embeds a curve with its invariants', () => {
    const random = seededRandom(1);
    const curves = range(20).map(() => [...range(4).map(() => sample(field, random)), field.zero]);
    const E = curves.find((curve) => !field.isZero(curveInvariants(field, curve).discriminant));
    for (const n of [2, 3, 4, 5]) {
      const found = invariants(embed(n, E, [0, 0], { ring: field }));
      expect(show(Object.values(found))).toBe(show(Object.values(curveInvariants(field, E))));
    }
  });
});

it.each(KINDS.slice(1))('finds a base point in degree %i over a finite field', (n, length) => {
  for (const options of [
    { mod: 2, field: 't^3 + t + 1' },
    { mod: 101, field: 't^2 - 2' },
  ]) {
    const [ring, random] = [fieldNamed(options), seededRandom(n)];
    const models = range(4).map(() =>
      model(
        n,
        range(length).map(() => sample(ring, random)),
        { ring },
      ),
    );
    const phi = models.find((psi) => !isSingular(psi));
    expect(isOnModel(phi, weierstrassIsomorphism(phi).basePoint, ring)).toBe(true);
  }
});

it.skipIf(!hasPari).each([
  ['y^2 - (x^4 + a*x + b^2)', 'a,b', [0, 'b']],
  ['x^3 + y^3 - a^3 - b^3', 'a,b', ['a', 'b']],
  ['x^2 + y^2 - 1 - d*x^2*y^2', 'd', [0, 1]],
  ['x*y - 1 - x^2*y/a + y^2 - (a + 1/a^2 - 1)*a*y', 'a', undefined],
  ['x + y + z - 1 - a - b, x*y*z - a*b', 'a,b', [1, 'a', 'b']],
  ['x^2 + a - y^2, x^2 + b^2 - z^2', 'a,b', undefined],
  ['(x^2 + y^2)^2 - 2*a*(x^2 - y^2) - 1 + 2*a', 'a', [1, 0]],
])('has formulas that PARI confirms on %s', (text, parameters, point) => {
  const iso = weierstrassIsomorphism(text, { parameters, point });
  const { variables, weierstrassVariables, forward, inverse } = iso.formulas();
  const [X, Y] = weierstrassVariables;
  const [a1, a2, a3, a4, a6] = iso.weierstrass.map((a) => `(${a})`);
  const [line] = gp(`${Y} = varhigher("${Y}"); ${X};
    W = ${Y}^2 + ${a1}*${X}*${Y} + ${a3}*${Y} - ${X}^3 - ${a2}*${X}^2 - ${a4}*${X} - ${a6};
    onCurve = subst([${inverse}], ${Y}, Mod(${Y}, W)); at = [${X}, Mod(${Y}, W)];
    some(v) = substvec(v, [${parameters}, ${X}], [17, -23/5, 31/7][3 - #[${parameters}]..3]);
    back(list) = substvec(some(list), [${variables}], some(onCurve));
    print(back([${text}]) == 0 && back([${forward}]) == some(at))`);
  expect(line).toBe('1');
});

describe('a curve of the caller', () => {
  const QUARTIC = 'y^2 = x^4 + x + 1';

  it('is where --back and --combine work, also on points as Sage prints them', async () => {
    for (const back of ['0,32', '(0 : 32 : 1)', '[0, 64, 2]']) {
      const args = ['--to', '[0,36,0,368,1024]', '--back', back, '--back', '(0 : 1 : 0)', '--combine', '2,1'];
      expect(await cliJson(['weierstrass', QUARTIC, ...args])).toMatchObject({
        weierstrass: ['0', '36', '0', '368', '1024'],
        minimal: ['0', '0', '0', '-4', '1'],
        preimages: [['1/2', '5/4'], expect.any(Array)],
        combination: { image: ['-47/16', '-967/64'], point: ['-51/80', '4649/6400'] },
      });
    }
    expectError(() => groupLaw([-1, 0]).negate([1, 1, 0]), 'NOT_ON_CURVE');
  });

  it('is refused if it is another curve, or a twist', () => {
    expectError(
      () => weierstrassIsomorphism(QUARTIC, { to: [-4, 2] }),
      'INVALID_ARGUMENT',
      /j-invariants differ/,
    );
    expectError(() => weierstrassIsomorphism(QUARTIC, { to: [-16, 8] }), 'INVALID_ARGUMENT', /twist/);
    const iso = weierstrassIsomorphism(QUARTIC, { to: 'y^2 = x^3 - 16x + 8', field: 't^2 - 2' });
    expect(iso.formulas().forward.join()).toContain('t');
  });

  it('gets the identity if it is the curve that was typed', () => {
    for (const options of [{}, { mod: 2 }, { mod: 3 }, { mod: 7 }, { field: 't^2 + 3' }]) {
      const curve = 'y^2 + y = x^3 - x^2 - 10x - 20';
      const iso = weierstrassIsomorphism(curve, { ...options, to: curve });
      expect(iso.formulas().forward.map(String)).toEqual(['x', 'y']);
    }
  });
});

it.each(['ellinit([0,1,1,-2,0])', 'EllipticCurve([0,1,1,-2,0])', 'y^2 + y = x^3 + x^2 - 2x'])(
  '%s takes its affine points and O',
  async (curve) => {
    const args = ['weierstrass', curve, '--map', '0,0', '--map', 'O'];
    expect((await cliJson(args)).images).toEqual([['0', '0'], []]);
    expect((await cli(args)).stdout).toContain('\n(0, 0) maps to (0, 0)\nO maps to O\n');
    expect((await cliJson(['cover', curve, '--point', 'O'])).image).toEqual([]);
    expect((await cliJson(['cover', curve, '--point', '0,0'])).image).toEqual(['-32', '332']);
  },
);

it('embeds a curve with parameters, denominators too, in JSON that reads back', async () => {
  const json = await cliJson(['embed', '3', '[a,b^2/a^2]', '0,b/a', '--parameters', 'a,b']);
  const j = async (...args) => (await cliJson(['invariants', ...args])).j;
  expect(await j(JSON.stringify(json))).toBe(await j('y^2 = x^3 + a x + b^2/a^2', '--parameters', 'a,b'));
});

it.each([
  ['y^2 + (a^2 + a) x y = x^3 + a', 2],
  ['y^2 + (a^2 + a) y = x^3 + a x', 2],
  ['y^2 = x^3 + (a^3 - a) x + a', 3],
])('maps %s to itself, although it is singular at every a in F_%i', (curve, mod) => {
  const { forward } = weierstrassIsomorphism(curve, { mod, parameters: 'a' }).formulas();
  expect(forward.map(String)).toEqual(['x', 'y']);
});

it('says when it has no search for a base point', async () => {
  expect(await cliJson(['weierstrass', 'a x^3 + b y^3 + z^3', '--parameters', 'a,b'])).toMatchObject({
    weierstrass: null,
    soluble: null,
    message: expect.stringContaining('give a base point'),
  });
  const iso = weierstrassIsomorphism('x^3 + y^3 + a z^3 + b x y z', { parameters: 'a,b', mod: 2 });
  expect(iso.basePoint.join()).toBe('1,1,0');
});

it.each(['soluble', 'minimise', 'reduce', 'theta', 'points'])(
  '%s names the field that it needs',
  async (name) => {
    expect(await cliError([name, 'y^2 = x^3 + t x + 1', '--field', 't^2 - 2'])).toMatchObject({
      code: 'UNSUPPORTED_RING',
      message: expect.stringContaining('Q[t]/(t^2 - 2)'),
    });
  },
);

it('refuses a projection whose numbers would be too long', () => {
  const x = 10n ** 140_000n;
  const cubic = model(3, [1, 0, -1, 0, -x, 0, 1, 0, 0, 0]);
  expectError(() => weierstrassIsomorphism(cubic, { point: [x, 1, 1] }), 'LIMIT_EXCEEDED', /400000 digits/);
});
