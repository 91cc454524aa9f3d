import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../algebra/integers/random.js';
import { range } from '../../../algebra/lists.js';
import { invariants, jacobian, model, parseModel } from '../../../entries/index.js';
import { curveInvariants, isOnCurve } from '../../../runtime/elliptic/curve.js';
import { equationsOf } from '../../../runtime/models/forms.js';
import { expectError } from '../../support/errors.js';
import { fieldNamed, sample } from '../../support/fields.js';
import { gp, hasPari } from '../../support/pari.js';
import { isSingular, KINDS, tuples } from '../../toolkit/maps/support.js';

function smoothModels(field, degree, length, count) {
  const random = seededRandom(length);
  const found = [];
  while (found.length < count) {
    const coefficients = range(length).map(() => sample(field, random));
    const phi = model(degree, coefficients, { ring: field });
    if (isSingular(phi)) expectError(() => jacobian(phi), 'SINGULAR');
    else found.push(phi);
  }
  return found;
}

describe.each([
  ['F_2', { mod: 2 }, [0, 1]],
  ['F_3', { mod: 3 }, [0, 1, 2]],
  ['GF(4)', { mod: 2, field: 't^2 + t + 1' }, tuples([0, 1], 2)],
])('over %s', (_, options, values) => {
  const field = fieldNamed(options);
  const elements = values.map((x) => field.from(x));
  // Without cross terms, a quartic is singular in characteristic 2.
  it.each(KINDS.slice(1))(
    'has the invariants and the number of points of a model of degree %i',
    (n, length) => {
      const space = tuples(elements, Math.max(n, 3));
      for (const phi of smoothModels(field, n, length, n === 5 ? 5 : 12)) {
        const E = jacobian(phi).weierstrass;
        expect(curveInvariants(field, E)).toEqual(invariants(phi));
        const equations = equationsOf(phi);
        const cone = space.filter((P) => equations.every((f) => field.isZero(f.evaluate(P))));
        const affine = tuples(elements, 2).filter((P) => isOnCurve(field, E, P));
        expect(affine.length + 1).toBe((cone.length - 1) / (elements.length - 1));
      }
    },
  );
});

it.skipIf(!hasPari).each([
  { mod: 2, field: 't^113 + t^9 + 1' },
  { mod: 3, field: 't^7 + t^2 + 2' },
])('has the j and the order of ellfromeqn over $field', (options) => {
  const field = fieldNamed(options);
  const checks = [...smoothModels(field, 2, 8, 2), ...smoothModels(field, 3, 10, 2)].map((phi) => {
    const ours = jacobian(phi).weierstrass.map(field.format);
    return `print(data(ellfromeqn(subst(${equationsOf(phi)[0]}, z, 1))) == data([${ours}]))`;
  });
  const lines = gp(`t = ffgen(Mod(1, ${options.mod}) * (${options.field}), 't);
    data(v) = my(E = ellinit(v, t)); [E.j, ellcard(E)];
    ${checks.join('\n')}`);
  expect(lines).toEqual(['1', '1', '1', '1']);
});

it.each([2, 3])('keeps parameters as polynomials in characteristic %i', (mod) => {
  const phi = parseModel('a x^3 + b y^3 + z^3 + c x y z + x^2 y', { mod, parameters: 'a,b,c' });
  const shown = (values) => Object.values(values).map(String);
  expect(shown(curveInvariants(phi.ring, jacobian(phi).weierstrass))).toEqual(shown(invariants(phi)));
});
