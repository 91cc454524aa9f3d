import { describe, expect, test } from 'vitest';
import { jacobi } from '../../../algebra/integers/integer.js';
import { range } from '../../../algebra/lists.js';
import { integers, primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { primesUpTo } from '../../../algebra/integers/primes.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { curveInvariants, readCurve } from '../../../runtime/elliptic/curve.js';
import { jacobian } from '../../../runtime/elliptic/jacobian.js';
import { invariants } from '../../../runtime/evaluate/covariants.js';
import { DEGREES } from '../../../runtime/models/degrees.js';
import { hesseModel } from '../../../runtime/models/hesse-family.js';
import { changeRing, model } from '../../../runtime/models/model.js';
import { fibresWithSameJ } from '../../../toolkit/pencil/fibres.js';
import { REVERSE } from '../../../toolkit/pencil/kinds.js';
import {
  congruent,
  congruentCurve,
  congruentFamily,
  fibresWithJacobian,
  pencilMember,
} from '../../../entries/pencil.js';
import { expectError } from '../../support/errors.js';
import { randomModel } from '../../support/models.js';
import { gp, hasPari } from '../../support/pari.js';
import { readVectors } from '../../support/vectors.js';

const asStrings = (fibres) =>
  fibres.map(({ fibre, twist }) => ({ fibre: fibre.map(String), twist: `${twist}` }));

test.each(readVectors('congruent-pairs'))('$labels mod $n', ({ n, F, E, direct, reverse }) => {
  const found = congruent(n, F, E);
  expect([asStrings(found.direct), asStrings(found.reverse)]).toEqual([direct, reverse]);
  for (const kind of ['direct', 'reverse']) {
    for (const { fibre, twist } of found[kind]) {
      const { minimal } = congruentCurve(
        n,
        F,
        fibre.map((c) => c * twist),
        { reverse: kind === 'reverse' },
      );
      expect(minimal).toEqual(E.map(BigInt));
    }
  }
});

test.each(readVectors('paper-examples'))('§15: the fibre of $labels', ({ n, E, kind, phi, fibre, twist }) => {
  const found = fibresWithJacobian(model(n, phi[0]), E, { dual: kind === 'reverse' });
  expect(asStrings(found)).toEqual(asStrings([{ fibre, twist }]));
  expect(found[0].model.ring).toBe(integers);
  expect(jacobian(found[0].model).minimal).toEqual(E.map(BigInt));
});

test('the same j is not enough: (−2131:1297) is a wrong twist of 2045b1', () => {
  const [F, E] = [
    [1, 1, 0, 7, 37],
    [1, -1, 0, -5470, -862675],
  ];
  const [source, target] = [F, E].map((curve) => curveInvariants(rationals, readCurve(rationals, curve)));
  expect(fibresWithSameJ(4, rationals, source, target, REVERSE).map(({ fibre }) => `${fibre}`)).toEqual([
    '-2131,1297',
  ]);
  expect(congruent(4, F, E)).toEqual({ direct: [{ fibre: [5n, 1n], twist: 1n }], reverse: [] });
});

/** a_p, by counting points. */
const trace = ([, , , A, B], p) =>
  -range(p).reduce((total, i) => total + jacobi(BigInt(i) ** 3n + A * BigInt(i) + B, BigInt(p)), 0);

describe.each(DEGREES)('degree %i', (n) => {
  const random = seededRandom(60 + n);
  const curves = [
    [0n, 2n],
    [0n, 16n],
    [3n, 0n],
    [-1n, 0n],
    ...range(3).map(() => [random.signed(50n), 1n + random.bigBelow(50n)]),
  ];
  const fibres = curves.flatMap((F) =>
    [false, true].flatMap((reverse) =>
      [
        [1n, 0n],
        [1n + random.bigBelow(100n), 101n],
        [-1009n, 1n],
      ].flatMap((fibre) => {
        // For j = 0 or 1728, P(φ) may be singular.
        if (fibre[1] === 0n && congruentFamily(n, F, { reverse }).D[0].sign === 0) return [];
        const { weierstrass } = congruentCurve(n, F, fibre, { reverse, effort: 0 });
        return { F, reverse, fibre, E: weierstrass };
      }),
    ),
  );

  test('fibres have the traces of Frobenius of the curve mod n, for j = 0 and 1728 too', () => {
    let [compared, different] = [0, 0];
    for (const { F, E } of fibres) {
      for (const p of primesUpTo(80).slice(3)) {
        const field = primeField(p);
        const pair = [[0, 0, 0, ...F], E].map((curve) => curve.map((a) => field.from(a)));
        if (pair.some((curve) => curveInvariants(field, curve).discriminant === 0n)) continue;
        const gap = trace(pair[0], p) - trace(pair[1], p);
        expect(Math.abs(gap) % n, `[${F}] and [${E}] at ${p}`).toBe(0);
        [compared, different] = [compared + 1, different + Number(gap !== 0)];
      }
    }
    expect(compared).toBeGreaterThan(500);
    expect(different).toBeGreaterThan(200);
  });

  test('congruent finds each fibre again, (1:0) included', () => {
    for (const { F, reverse, fibre, E } of fibres) {
      expect(congruent(n, F, E)[reverse ? 'reverse' : 'direct']).toContainEqual({ fibre, twist: 1n });
    }
  });

  test.skipIf(!hasPari)(
    'among the twists of j = 0 and 1728, every congruence found shows in PARI’s traces',
    () => {
      const twists = [1, -1, 2, 4, -4, 8, 9, 16, -27, -108, -432].flatMap((d) => [
        [0, d],
        [d, 0],
      ]);
      const pairs = [
        [0, 1],
        [0, 2],
        [0, 16],
        [1, 0],
        [2, 0],
      ].flatMap((F) => twists.map((E) => [F, E]));
      const agree = gp(
        pairs
          .map(
            ([F, E]) =>
              `F=ellinit([${F}]);E=ellinit([${E}]);print(vecmax([(ellap(F,p)-ellap(E,p))%${n}|p<-primes([7,400])])==0)`,
          )
          .join('\n'),
      );
      let found = 0;
      pairs.forEach(([F, E], i) => {
        const { direct, reverse } = congruent(n, F, E);
        if (direct.length + reverse.length > 0) expect(agree[i], `[${F}] and [${E}]`).toBe('1');
        for (const { fibre, twist } of direct) {
          expect(
            congruentCurve(
              n,
              F,
              fibre.map((c) => c * twist),
            ).minimal,
          ).toEqual(congruentCurve(n, E, [1, 0]).minimal);
          found++;
        }
      });
      expect(found).toBeGreaterThanOrEqual(5);
    },
  );

  test('over F_p, problem (iii) agrees with trying every fibre', () => {
    const field = primeField(13);
    const units = range(12).map((u) => BigInt(u + 1));
    const phi = range(9)
      .map(() => changeRing(randomModel(random, n, 6), field))
      .find((m) => invariants(m).discriminant !== 0n);
    const all = [...range(13).map((k) => [BigInt(k), 1n]), [1n, 0n]];
    for (const dual of [false, true]) {
      const members = all.flatMap((fibre) =>
        (n === 2 ? [1n, 2n] : [1n]).map((twist) => ({
          fibre,
          twist,
          ...invariants(
            pencilMember(
              phi,
              fibre.map((c) => c * twist),
              { dual },
            ),
          ),
        })),
      );
      for (const target of members.filter(({ discriminant }) => discriminant !== 0n)) {
        const isomorphic = ({ c4, c6 }) =>
          units.some((u) => (u ** 4n * c4) % 13n === target.c4 && (u ** 6n * c6) % 13n === target.c6);
        const found = fibresWithJacobian(phi, [-27n * target.c4, -54n * target.c6], { dual });
        expect(new Set(asStrings(found))).toEqual(new Set(asStrings(members.filter(isomorphic))));
        expect(found.every(({ model }) => isomorphic(invariants(model)))).toBe(true);
      }
    }
  });
});

test.skipIf(!hasPari)('curves are 2-congruent just when PARI finds their cubic algebras isomorphic', () => {
  const curves = [-7, -3, -1, 0, 1, 6]
    .flatMap((A) => [-6, -1, 0, 1, 2, 4].map((B) => [A, B]))
    .filter(([A, B]) => 4 * A ** 3 + 27 * B ** 2 !== 0);
  const algebras = gp(
    curves
      .map(([A, B]) => `print(vecsort([Vec(polredabs(f))|f<-factor(x^3+(${A})*x+(${B}))[,1]~]))`)
      .join('\n'),
  );
  expect(curves.map((F) => curves.map((E) => congruent(2, F, E).direct.length > 0))).toEqual(
    algebras.map((a) => algebras.map((b) => a === b)),
  );
});

test('for j = 1728 in degree 2, both twists of a fibre are listed', () => {
  const found = fibresWithJacobian(model(2, [1, 0, 0, 0, 3]), [-12, 0]).filter(
    ({ fibre }) => fibre[1] === 0n,
  );
  expect(found.map(({ twist }) => twist)).toEqual([1n, -1n]);
});

test('a twist that cannot be factored is right, and says what is left', () => {
  const [p, q] = [2n ** 89n - 1n, 2n ** 107n - 1n];
  const d = p * q;
  const twisted = [d ** 2n, d ** 3n];
  expect(congruent(2, [1, 1], twisted, { effort: 0 }).direct).toEqual([
    { fibre: [1n, 0n], twist: d, untreatedCofactor: d },
  ]);
  expect(congruent(2, [1, 1], twisted, { primes: [p] }).direct).toEqual([{ fibre: [1n, 0n], twist: d }]);
  expect(congruent(2, [1, 1], [d ** 4n, d ** 6n], { effort: 0 }).direct).toEqual([
    { fibre: [1n, 0n], twist: 1n },
  ]);
});

test('a family may have parameters, or be over F_p', () => {
  const ring = polynomialRing(rationals, ['b']);
  const symbolic = congruentFamily(3, [0, ring.generators[0]], { reverse: true }, ring);
  const at5 = congruentFamily(3, [0, 5], { reverse: true });
  expect(symbolic.a6.map((f) => f.evaluate([rationals.from(5)]))).toEqual(at5.a6);
  const field = primeField(101);
  expect(congruentFamily(3, [0, 5], { reverse: true }, field).a4).toEqual(at5.a4.map((c) => field.from(c)));
});

test('bad input is named', () => {
  expectError(() => congruent(3, [0, 0], [0, 1]), 'SINGULAR');
  expectError(() => congruent(7, [0, 1], [0, 1]), 'INVALID_DEGREE');
  expectError(() => congruent(5, [10n ** 10001n, 1], [0, 1]), 'LIMIT_EXCEEDED', /digits/);
  expectError(() => congruentCurve(3, [0, 1], [0, 1]), 'SINGULAR', /root of the Hesse polynomial D/);
  expectError(() => congruentCurve(3, [0, 1], [0, 0]), 'INVALID_ARGUMENT', /not a fibre/);
  expectError(() => congruentFamily(3, [0, 1], { dual: true }), 'INVALID_ARGUMENT', /reverse/);
  expectError(() => congruentFamily(5, [0, 1], {}, primeField(5)), 'BAD_CHARACTERISTIC', /5 divides 6n/);
  expectError(() => fibresWithJacobian(hesseModel(3, 0, 1), [0, 1]), 'SINGULAR');
  expectError(() => fibresWithJacobian(hesseModel(3, 1, 1, primeField(2)), [0, 1]), 'BAD_CHARACTERISTIC');
  expectError(
    () => fibresWithJacobian(hesseModel(3, 1, 1, polynomialRing(rationals, ['a'])), [0, 1]),
    'UNSUPPORTED_RING',
  );
});

test.each(DEGREES)('degree %i: the fibres of a curve that is not integral are found again', (n) => {
  for (const F of [
    ['1/2', '1/3'],
    ['1/4', 0],
    [0, '-3/7'],
  ]) {
    for (const reverse of [false, true]) {
      const { weierstrass } = congruentCurve(n, F, [2, 3], { reverse, effort: 0 });
      const found = congruent(n, F, weierstrass)[reverse ? 'reverse' : 'direct'];
      expect(found).toContainEqual({ fibre: [2n, 3n], twist: 1n });
    }
  }
});
