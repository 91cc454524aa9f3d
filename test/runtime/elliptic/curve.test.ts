import { describe, expect, it } from 'vitest';
import { range } from '../../../algebra/lists.js';
import { integers, primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { curveInvariants, isOnCurve, readCurve, readPoint } from '../../../runtime/elliptic/curve.js';
import { addPoints, multiplyPoint, negatePoint } from '../../../runtime/elliptic/group-law.js';
import {
  changeBetween,
  changeCurve,
  changePointBack,
  invertChange,
} from '../../../runtime/elliptic/isomorphism.js';
import { changePoint } from '../../support/curves.js';
import { expectError } from '../../support/errors.js';
import { gp, hasPari } from '../../support/pari.js';

const vector = (values) => (values.length === 0 ? '[0]' : `[${values.join(', ')}]`);

describe.each([rationals, ...[2, 3, 7, 1009].map(primeField)].map((field) => [field.name, field]))(
  'curves over %s',
  (_, field) => {
    const random = seededRandom(13);
    const draw = () => field.from(random.signed(9n));
    const change = () => [field.from([1, -1, 5, '1/5'][random.below(4)]), draw(), draw(), draw()];
    // Each curve passes through (0, 0) and (1, 0) before it is moved.
    const cases = range(80)
      .map(() => {
        const [a1, a2, a3, move] = [draw(), draw(), draw(), change()];
        const curve = changeCurve(field, [a1, a2, a3, field.neg(field.add(a2, field.one)), field.zero], move);
        const [P, Q] = [field.zero, field.one].map((x) => changePoint(field, [x, field.zero], move));
        return { curve, P, Q, k: random.below(15) - 7, v: change() };
      })
      .filter(({ curve }) => !field.isZero(curveInvariants(field, curve).discriminant));

    it.runIf(hasPari)('have PARI’s invariants, group law and changes of coordinates', () => {
      const one = field.modulus ? `Mod(1,${field.modulus})` : '1';
      const script = cases.map(
        ({ curve, P, Q, k, v }) =>
          `o=${one};E=ellinit([${curve}]*o);P=[${P}]*o;Q=[${Q}]*o;v=[${v}]*o;` +
          `print(lift([[E.c4,E.c6,E.disc],elladd(E,P,Q),ellneg(E,P),ellmul(E,P,${k}),ellchangecurve(E,v)[1..5],ellchangepoint(P,v)]))`,
      );
      const ours = cases.map(({ curve, P, Q, k, v }) => {
        const { c4, c6, discriminant } = curveInvariants(field, curve);
        const points = [
          addPoints(field, curve, P, Q),
          negatePoint(field, curve, P),
          multiplyPoint(field, curve, k, P),
        ];
        return vector(
          [[c4, c6, discriminant], ...points, changeCurve(field, curve, v), changePoint(field, P, v)].map(
            vector,
          ),
        );
      });
      expect(ours).toEqual(gp(script.join('\n')));
    });

    it('form groups', () => {
      expect(cases.length).toBeGreaterThan(15);
      for (const { curve, P, Q } of cases) {
        const add = (a, b) => addPoints(field, curve, a, b);
        expect(add(add(P, P), Q)).toEqual(add(P, add(P, Q)));
        expect([add(P, negatePoint(field, curve, P)), add(P, []), add([], P)]).toEqual([[], P, P]);
        expect(isOnCurve(field, curve, add(P, Q))).toBe(true);
      }
    });

    it('have changes that invert', () => {
      for (const { curve, P, v } of cases) {
        const moved = changeCurve(field, curve, v);
        expect(changeCurve(field, moved, invertChange(field, v))).toEqual(curve);
        expect(changePointBack(field, changePoint(field, P, v), v)).toEqual(P);
        if (![2n, 3n].includes(field.characteristic))
          expect(changeBetween(field, curve, moved, v[0])).toEqual(v);
      }
    });
  },
);

describe('reading curves and points', () => {
  it('takes both forms, and zero', () => {
    const curve = readCurve(integers, [-1, '0']);
    expect(curve).toEqual([0n, 0n, 0n, -1n, 0n]);
    expect([readPoint(integers, curve, [1, 0]), readPoint(integers, curve, [])]).toEqual([[1n, 0n], []]);
  });

  it('names the cause of a refusal', () => {
    expectError(() => readCurve(integers, '[1,2]'), 'INVALID_ARGUMENT');
    expectError(() => readCurve(integers, [1, 2, 3]), 'INVALID_LENGTH');
    expectError(() => readCurve(integers, [1, NaN]), 'INVALID_COEFFICIENT');
    expectError(() => readCurve(integers, [-3, 2]), 'SINGULAR', /\[0,0,0,-3,2\]/);
    const curve = readCurve(integers, [-1, 0]);
    expectError(() => readPoint(integers, curve, [1]), 'INVALID_LENGTH');
    expectError(() => readPoint(integers, curve, [1, 1]), 'NOT_ON_CURVE', /\[1,1\] is not on the curve/);
  });
});
