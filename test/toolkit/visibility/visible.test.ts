import { describe, expect, test } from 'vitest';
import { height } from '../../../algebra/integers/integer.js';
import { range } from '../../../algebra/lists.js';
import { rationals } from '../../../algebra/rings/number-rings.js';
import { nextPrime } from '../../../algebra/integers/primes.js';
import { embed, equivalent, reduce, visible } from '../../../entries/arithmetic.js';
import { combinationsUpToSign } from '../../../toolkit/visibility/combinations.js';
import { curveInvariants, readCurve } from '../../../runtime/elliptic/curve.js';
import { multiplyPoint } from '../../../runtime/elliptic/group-law.js';
import { changeCurve } from '../../../runtime/elliptic/isomorphism.js';
import { jacobian } from '../../../runtime/elliptic/jacobian.js';
import { invariants } from '../../../runtime/evaluate/covariants.js';
import { DEGREES } from '../../../runtime/models/degrees.js';
import { model } from '../../../runtime/models/model.js';
import { changePoint } from '../../support/curves.js';
import { cli, cliJson } from '../../support/cli.js';
import { expectError } from '../../support/errors.js';
import { gp, hasPari } from '../../support/pari.js';
import { readVectors } from '../../support/vectors.js';

const examples = readVectors('paper-examples');
const pairs = readVectors('congruent-pairs');
const pairFrom = (label) => pairs.find(({ labels }) => labels[0] === label);
const isCongruent = ({ direct, reverse }) => direct.length + reverse.length > 0;

const overQ = (values) => values.map(rationals.from);
const invariantsOf = (curve) =>
  Object.values(curveInvariants(rationals, readCurve(rationals, curve))).map(String);
const hasInvariantsOf = (phi, curve) => `${Object.values(invariants(phi))}` === `${invariantsOf(curve)}`;
const areEquivalent = (phi, psi) => equivalent(phi, psi).equivalent;
const words = (n, F, E, points) => [
  'visible',
  `${n}`,
  `[${F}]`,
  `[${E}]`,
  ...points.flatMap((P) => ['--point', `${P}`]),
];

/** A name for ±combination mod n. */
const orbit = (n, combination) =>
  [1, -1].map((sign) => `${combination.map((k) => (sign * k + n * n) % n)}`).sort()[0];

describe('the examples of §15', () => {
  test.each(examples)(
    '$labels in degree $n',
    ({ n, F, E, generators, kind, fibre, twist, combinations, psi }) => {
      const found = visible(n, F, E, generators);
      const { elements } = found;
      expect(found).toMatchObject({ kind, twist: BigInt(twist), alternatives: [] });
      // The paper's quartics have 2⁴c4(F) and 2⁶c6(F), which multiplies λ by 4.
      expect(found.fibre).toEqual([fibre[0] / (n === 2 ? 4 : 1), fibre[1]].map(BigInt));
      expect(elements).toHaveLength({ 2: 4, 3: 4, 4: 10, 5: 12 }[n]);
      for (const element of elements) {
        expect(element).toMatchObject({ soluble: true, insolubleAt: [], levels: [] });
        expect(hasInvariantsOf(element.model, E)).toBe(true);
        expect(height(element.model.coefficients)).toBeLessThanOrEqual(5n * height(psi.flat().map(BigInt)));
      }
      psi.forEach((coefficients, i) => {
        const matches = elements.filter((element) => areEquivalent(element.model, model(n, coefficients)));
        expect(matches.map(({ combination }) => orbit(n, combination))).toEqual([orbit(n, combinations[i])]);
      });
      elements.forEach((element, i) =>
        elements
          .slice(0, i)
          .forEach((other) => expect(areEquivalent(element.model, other.model)).toBe(false)),
      );
      // The paper says which combination gives E itself: the classes are shifted in the first and the fifth.
      const trivial = elements.filter((element) => areEquivalent(element.model, embed(n, E, [])));
      const expected = n % 2 ? [] : [n === 2 ? [0, 1] : kind === 'direct' ? [0, 0] : [0, 2]];
      expect(trivial.map(({ combination }) => combination)).toEqual(expected);
      expect(elements.map(({ nontrivial }) => nontrivial)).toEqual(
        elements.map((element) => !trivial.includes(element)),
      );
    },
  );
});

describe('pairs from Cremona’s tables', () => {
  test.each(pairs.filter(isCongruent))('$labels in degree $n', ({ n, F, E, generators, direct, reverse }) => {
    const { elements, alternatives, ...chosen } = visible(n, F, E, generators);
    const listed = n === 2 || n === 5 ? { direct } : { direct, reverse };
    expect(
      [chosen, ...alternatives].map(({ kind, fibre, twist }) => `${kind} ${fibre} ${twist}`).sort(),
    ).toEqual(
      Object.entries(listed)
        .flatMap(([kind, fibres]) => fibres.map(({ fibre, twist }) => `${kind} ${fibre} ${twist}`))
        .sort(),
    );
    for (const { model: phi, soluble, insolubleAt, levels } of elements) {
      expect(jacobian(phi).minimal).toEqual(E.map(BigInt));
      expect(soluble).toBe(insolubleAt.length === 0);
      expect(hasInvariantsOf(phi, E)).toBe(levels.length === 0);
      expect(insolubleAt).toEqual(expect.arrayContaining(levels.map(({ prime }) => prime)));
    }
  });

  test('the other pairs are refused', () => {
    const others = pairs.filter((pair) => !isCongruent(pair));
    expect(others.length).toBeGreaterThan(0);
    for (const { n, F, E, generators } of others) {
      const message = n === 5 ? /neither directly nor reverse 5-congruent.*indirect/ : /neither directly nor/;
      expectError(() => visible(n, F, E, generators), 'NOT_CONGRUENT', message);
    }
  });

  test.skipIf(!hasPari)('in degree 2, the soluble models are those that lie in PARI’s 2-Selmer group', () => {
    const cases = pairs.filter((pair) => pair.n === 2 && isCongruent(pair));
    const ranks = gp(cases.map(({ E }) => `print(#ell2cover(ellinit([${E}])))`).join('\n')).map(Number);
    const bases = gp(
      cases.map(({ E }) => `print([Vec(c[1], -5) | c <- ell2cover(ellinit([${E}]))])`).join('\n'),
    );
    let complete = 0;
    cases.forEach(({ F, E, generators }, i) => {
      const { elements } = visible(2, F, E, generators);
      const selmer = [embed(2, E, []), ...JSON.parse(bases[i]).map((quartic) => model(2, quartic))];
      const matched = elements.filter((element) => selmer.some((phi) => areEquivalent(phi, element.model)));
      const soluble = elements.filter((element) => element.soluble);
      expect(soluble).toEqual(expect.arrayContaining(matched));
      expect(soluble.length).toBeLessThanOrEqual(2 ** ranks[i]);
      if (soluble.length === 2 ** ranks[i]) expect(matched).toHaveLength(selmer.length);
      complete += Number(soluble.length === 2 ** ranks[i]);
    });
    expect(complete).toBeGreaterThan(3);
  });
});

test.each(DEGREES)('the combinations in degree %i are one of each ± pair', (n) => {
  for (const points of [1, 2, 3]) {
    const all = range(n ** points).map((k) => [...k.toString(n).padStart(points, '0')].map(Number));
    const orbits = new Set(all.slice(n % 2).map((combination) => orbit(n, combination)));
    expect(
      combinationsUpToSign(n, points)
        .map((c) => orbit(n, c))
        .sort(),
    ).toEqual([...orbits].sort());
  }
});

describe.each(examples)('other input for $labels', ({ n, F, E, generators: [P], psi, combinations }) => {
  const expected = model(n, psi[combinations.findIndex((c) => `${c}` === '1,0')]);
  const check = ({ elements }) => {
    const element = elements.find(({ combination }) => combination[0] === 1);
    expect(hasInvariantsOf(element.model, E)).toBe(true);
    expect(height(element.model.coefficients)).toBeLessThanOrEqual(5n * height(psi.flat().map(BigInt)));
    expect(areEquivalent(element.model, expected)).toBe(true);
  };

  test('curves that are neither minimal nor integral', () => {
    const [first, second] = [
      overQ(['35/6', '1/2', -3, '2/7']),
      overQ(['1/10000000000000000051', 1, '1/3', 0]),
    ];
    const [otherF, otherE] = [
      changeCurve(rationals, overQ(F), first),
      changeCurve(rationals, overQ(E), second),
    ];
    check(visible(n, otherF, otherE, [changePoint(rationals, overQ(P), first)]));
  });

  test('a point of large height in the same class', () => {
    check(visible(n, F, E, [multiplyPoint(rationals, overQ(F), 1 + n * Math.floor(10 / n), overQ(P))]));
  });
});

test.each(DEGREES)('in degree %i the model for a point of large height reduces to one digit', (n) => {
  const F = [1, 0, 1, 0, 2];
  const phi = embed(n, F, multiplyPoint(rationals, overQ(F), 11, overQ([-1, 1])));
  expect(height(phi.coefficients)).toBeGreaterThan(10n ** 80n);
  expect(height(reduce(phi).model.coefficients)).toBeLessThan(10n);
});

test.each(DEGREES)('in degree %i a curve is congruent to itself, also at j = 0 and 1728', (n) => {
  for (const [F, P] of [
    [
      [0, -2],
      [3, 5],
    ],
    [
      [-2, 0],
      [-1, 1],
    ],
  ]) {
    const { elements } = visible(n, F, F, [P], { kind: 'direct', fibre: [1, 0], twist: 1 });
    for (const { model: phi, point, soluble } of elements) {
      expect(soluble).toBe(true);
      expect(areEquivalent(phi, embed(n, F, point))).toBe(true);
    }
  }
});

test('in degree 5 the reverse fibre gives the same classes', () => {
  const { n, F, E, generators } = examples.at(-1);
  const [direct, reverse] = ['direct', 'reverse'].map((kind) => visible(n, F, E, [generators[0]], { kind }));
  expect(reverse.kind).toBe('reverse');
  expect(visible(n, F, E, [generators[0]], { fibre: reverse.fibre })).toEqual(reverse);
  expect(
    direct.elements.map((a) => reverse.elements.filter((b) => areEquivalent(a.model, b.model)).length),
  ).toEqual([1, 1]);
});

/** The curves of §15.1 twisted by pq, which gives both additive reduction at p and q. */
const [p, q] = [nextPrime(10n ** 7n), nextPrime(10n ** 8n)];
const twistedPair = [examples[0].F, examples[0].E].map((curve) => {
  const [c4, c6] = invariantsOf(curve).map(BigInt);
  return [-27n * c4 * (p * q) ** 2n, -54n * c6 * (p * q) ** 3n];
});

test('solubility is not claimed while a cofactor is untreated, unless there is a rational point', () => {
  const run = (options, [F, E] = twistedPair) => visible(2, F, E, [], options).elements[0];
  expect(run({ effort: 0 })).toMatchObject({ soluble: undefined, untreatedCofactor: p * q });
  for (const options of [{}, { effort: 0, primes: [p] }]) {
    expect(run(options).soluble).toBeTypeOf('boolean');
    expect(run(options)).not.toHaveProperty('untreatedCofactor');
  }
  const [F] = twistedPair;
  expect(run({ effort: 0 }, [F, F])).toMatchObject({
    soluble: true,
    nontrivial: false,
    untreatedCofactor: p * q,
  });
});

test('bad input gets its cause', () => {
  const { F, E, generators } = examples[1];
  const refused = (args, code, message) => expectError(() => visible(...args), code, message);
  refused([3, F, E, [[1, 1]]], 'NOT_ON_CURVE', /\[1,1\] is not on the curve \[1,1,0,-88,284\], which is F$/);
  refused([3, E, F, generators], 'NOT_ON_CURVE', /it is on E/);
  refused([3, F, E, generators[0]], 'INVALID_ARGUMENT', /a list such as/);
  refused([3, F, E, []], 'INVALID_ARGUMENT', /at least one point/);
  refused([3, F, [0, 0], generators], 'SINGULAR', /singular/);
  refused([6, F, E, generators], 'INVALID_DEGREE', /6/);
  refused(
    [3, F, E, Array(8).fill(generators[0])],
    'LIMIT_EXCEEDED',
    /2000 models, which in degree 3 is 7 points/,
  );
  refused([3, F, E, Array(5000).fill([])], 'LIMIT_EXCEEDED', /7 points/);
  refused(
    [3, F, E, [multiplyPoint(rationals, overQ(F), 40, overQ(generators[0]))]],
    'LIMIT_EXCEEDED',
    /1000 bits, and P1/,
  );
  refused([3, F, E, generators, { kind: 'reverse' }], 'INVALID_ARGUMENT', /take the direct fibre \(521:9\)$/);
  refused([3, F, E, generators, { kind: 'dual' }], 'INVALID_ARGUMENT', /"direct" or "reverse"/);
  refused([3, F, E, generators, { fibre: [0, 0] }], 'INVALID_ARGUMENT', /not a fibre/);
  refused([3, F, E, generators, { fiber: [1, 0] }], 'INVALID_ARGUMENT', /keys kind, fibre/);
});

test('a fibre with the right j and the wrong twist is named', () => {
  const { F, E, generators } = examples[3];
  const wrong = /the reverse fibre \(-2131:1297\) has the j-invariant of E, but the wrong twist/;
  expectError(() => visible(4, F, E, generators, { fibre: [-2131, 1297] }), 'INVALID_ARGUMENT', wrong);
  const [c4, c6] = invariantsOf(E).map(BigInt);
  const twistOfE = [-27n * c4 * 49n, -54n * c6 * 343n];
  expectError(
    () => visible(4, F, twistOfE, generators),
    'NOT_CONGRUENT',
    /direct fibre \(5:1\).*wrong twist/,
  );
});

describe('the command', () => {
  test('prints JSON whose models read back', async () => {
    const { n, F, E, generators } = examples[2];
    const found = await cliJson(words(n, F, E, generators));
    expect(found).toMatchObject({ kind: 'reverse', fibre: ['-55', '1'], twist: '1', alternatives: [] });
    expect(found.elements.map(({ combination }) => combination)).toEqual([
      [1, 0],
      [0, 1],
      [1, 1],
      [1, -1],
    ]);
    expect(found.elements[0]).toMatchObject({ point: ['-2', '2'], soluble: true });
    const { minimal } = await cliJson(['jacobian', JSON.stringify(found.elements[0].model)]);
    expect(minimal).toEqual(E.map(String));
  });

  test('offers the other fibre, by flags that select it', async () => {
    const { n, F, E, generators } = pairFrom('2736h1');
    const { stdout } = await cli(words(n, F, E, generators));
    const flags = /for its models, add (.*)/.exec(stdout)[1].split(' ');
    const [first, second] = [
      await cliJson(words(n, F, E, generators)),
      await cliJson([...words(n, F, E, generators), ...flags]),
    ];
    expect(second).toMatchObject(first.alternatives[0]);
    expect(first).toMatchObject(second.alternatives[0]);
    expect(stdout).toMatch(/not locally soluble: no point over/);
  });

  test('says when it cannot tell', async () => {
    const args = [...words(2, ...twistedPair, []), '--effort', '0', '--engine', 'builtin'];
    expect((await cliJson(args)).elements[0].soluble).toBe(null);
    expect((await cli(args)).stdout).toMatch(/0: undecided.*in Sha\(E\)\[2\]: 0 of 1.*--primes/s);
  });

  test('shows progress on a terminal', async () => {
    const { n, F, E, generators } = examples[1];
    expect((await cli(words(n, F, E, generators), { terminal: true })).stderr).toContain(
      'finding the congruence',
    );
    const messages = [];
    visible(n, F, E, generators, { progress: (message) => messages.push(message) });
    expect(messages.at(-1)).toBe('model 4 of 4: P1 - P2');
  });
});
