import { describe, expect, test } from 'vitest';
import { embed, equivalent, localSolubility } from '../../../entries/arithmetic.js';
import { invariants, model } from '../../../entries/index.js';
import { sha, visible } from '../../../entries/sha.js';
import { cli, cliError, cliJson, jsonLines } from '../../support/cli.js';
import { expectError } from '../../support/errors.js';
import { gp, hasPari } from '../../support/pari.js';
import { readVectors } from '../../support/vectors.js';

const examples = readVectors('paper-examples');
const census = readVectors('sha');
const areEquivalent = (phi, psi) => equivalent(phi, psi).equivalent;
const BUILTIN = ['--engine', 'builtin'];

/** The number of pairs ±ξ of non-zero elements of (Z/n)². */
const PAIRS = { 2: 3, 3: 4, 4: 9, 5: 12 };

function expectElementsOf(E, n, elements) {
  const wanted = invariants(embed(n, E, []));
  elements.forEach(({ model: phi }, i) => {
    expect(invariants(phi)).toEqual(wanted);
    expect(localSolubility(phi).soluble).toBe(true);
    expect(elements.slice(0, i).filter((other) => areEquivalent(phi, other.model))).toEqual([]);
  });
}

test.each(examples)('§15 from E alone: $labels in degree $n', ({ n, E, psi }) => {
  const found = sha(n, E);
  expect(found).toMatchObject({ atLeast: n * n, distinct: true, unlisted: 0 });
  expect(found.predicted).toEqual({ order: n * n, conjectural: true, outOfReach: 1 });
  expect(found.elements.map(({ nontrivial }) => nontrivial)).toEqual(Array(PAIRS[n]).fill(true));
  expectElementsOf(E, n, found.elements);
  // E(Q) = 0 in each example, so an element has just one class of models.
  for (const theirs of psi.map((coefficients) => model(n, coefficients))) {
    const matches = found.elements.filter((element) => areEquivalent(element.model, theirs));
    expect(matches).toHaveLength(areEquivalent(theirs, embed(n, E, [])) ? 0 : 1);
  }
});

test.each(census.filter((_, i) => i % 12 === 1))('Ш of $label', ({ n, curve, analyticSha }) => {
  const { atLeast, predicted, elements } = sha(n, curve);
  expect([atLeast, predicted.order, elements.length]).toEqual([analyticSha, analyticSha, PAIRS[n]]);
  expectElementsOf(curve, n, elements);
});

test('visible reproduces an element from its F, point and fibre, in an indirect pencil too', () => {
  const curves = [...examples.slice(0, 3), { n: 5, E: readVectors('indirect-pairs')[1].E }];
  const kinds = curves.map(({ n, E }) => {
    const { model: phi, origin } = sha(n, E).elements.at(-1);
    const { F, point, kind, fibre, twist } = origin;
    const { elements } = visible(n, F, E, point.length > 0 ? [point] : [], { kind, fibre, twist });
    expect(elements.map((element) => element.model)).toContainEqual(phi);
    return kind;
  });
  expect(kinds.at(-1)).toMatch(/^indirect/);
});

test("a 3-isogeny gives Selmer's cubic, and its class is listed once", () => {
  const { elements, atLeast } = sha(3, [0, -24300]);
  expect(atLeast).toBe(9);
  expect(elements.map(({ origin }) => origin.route)).toEqual(Array(4).fill('isogeny'));
  const selmer = model(3, [3, 4, 5, 0, 0, 0, 0, 0, 0, 0]);
  expect(elements.filter((element) => areEquivalent(element.model, selmer))).toHaveLength(1);
});

/** 18496k1, 66b3 and 210e7, in which the symbols of degree 4 miss classes of order 2. */
test.each([
  [[17, 0], 4],
  [[1, 1, 1, -352, -2689], 4],
  [[1, 0, 0, -1920800, -1024800150], 4],
])('degree 4 keeps all that degree 2 proves for %j', (E, order) => {
  const [half, whole] = [2, 4].map((n) => sha(n, E, { work: 0.1 }));
  expect(half.atLeast).toBe(order);
  expect(whole.atLeast).toBeGreaterThanOrEqual(order);
  expect(whole.atLeast).toBeLessThanOrEqual(whole.predicted.order);
  expect(whole.elements.filter(({ nontrivial }) => nontrivial).length).toBeGreaterThanOrEqual(order - 1);
  expectElementsOf(E, 4, whole.elements);
});

describe('nothing false is claimed', () => {
  /** 11a1, 14a1, 15a1, 37a1, 65a1, 389a1 and 5077a1, whose Ш is trivial; they have torsion, or points, or both. */
  const TRIVIAL = [
    [0, -1, 1, -10, -20],
    [1, 0, 1, 4, -6],
    [1, 1, 1, -10, -10],
    [0, 0, 1, -1, 0],
    [1, 0, 0, -1, 0],
    [0, 1, 1, -2, 0],
    [0, 0, 1, -7, 6],
  ];

  test.each([2, 3, 4, 5])('where Ш is trivial, in degree %i', (n) => {
    for (const E of TRIVIAL) {
      const { atLeast, elements, searched } = sha(n, E, { exhaustive: true, work: 0.2 });
      expect(searched.length).toBeGreaterThan(0);
      expect([atLeast, elements.filter(({ nontrivial }) => nontrivial)], `${E}`).toEqual([1, []]);
    }
  });

  test.skipIf(!hasPari)("on y² = x³ − d²x and y² = x³ + dx, against PARI's 2-descent", () => {
    const curves = [17, 34, 41, 73, 82, 113, 146, 257, 291, 306].flatMap((d) => [-d * d, d]);
    // ellrank gives the dimension of Ш[2]/2Ш[4] and bounds on the rank, whose difference is at least that of 2Ш[4].
    const most = gp(
      `foreach([${curves}], a, r = ellrank(ellinit([a, 0]), 2); print(2^(r[2] - #r[4] + r[3])))`,
    );
    const proved = curves.map((a) => sha(2, [a, 0]).atLeast);
    proved.forEach((order, i) => expect(order, `${curves[i]}`).toBeLessThanOrEqual(Number(most[i])));
    expect(proved.filter((order) => order > 1).length).toBeGreaterThan(4);
  });
});

test('a curve with long coefficients gets an answer, after a search that is cut to fit', () => {
  const E = [7n ** 80n + 2n, 11n ** 95n];
  const counts = [3, 4].map((n) => sha(n, E, { effort: 0 }).searched[0]);
  expect(counts[0].curves).toBeGreaterThan(10);
  expect(counts[1].models).toBeLessThan(10);
});

test('bad input gets its cause', () => {
  expectError(() => sha(6, [0, 1]), 'INVALID_DEGREE');
  expectError(() => sha(2, [0, 0]), 'SINGULAR');
  expectError(() => sha(2, [0, 1], { exhaustive: 1 }), 'INVALID_ARGUMENT');
  expectError(() => sha(2, [1, 10n ** 700n + 1n]), 'LIMIT_EXCEEDED', /2,?000 bits/);
});

describe('the command', () => {
  const E = `[${examples[1].E}]`;

  test('chooses N from the predicted order, and prints models that read back', async () => {
    const json = await cliJson(['sha', E, ...BUILTIN]);
    expect(json).toMatchObject({ degrees: [3], atLeast: 9, predicted: { order: 9, conjectural: true } });
    expect(json.elements.map(({ nontrivial }) => nontrivial)).toEqual([true, true, true, true]);
    const solved = await cliJson(['solve', JSON.stringify(json.elements[0].model), ...BUILTIN]);
    expect(solved).toMatchObject({ verdict: 'none', reason: 'sha' });
  });

  test('says when the predicted order has a prime above 5', async () => {
    // 546f2, whose Ш has the order 49.
    const { stdout } = await cli(['sha', '[1,0,0,-3674496,-2711401518]', ...BUILTIN]);
    expect(stdout).toMatch(/order 49 \(conjectural\).*primes above 5/s);
  });

  test('says what it searched when it finds nothing, and does not call Ш trivial', async () => {
    const { status, stdout } = await cli(['sha', '3', '[0,0,1,-1,0]', ...BUILTIN]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/does not show that there is none.*Searched:.*curves in the.*--work 10/s);
  });

  test('does not advise more work after a complete descent', async () => {
    const { stdout } = await cli(['sha', '2', '[1,0,0,-1920800,-1024800150]', ...BUILTIN]);
    expect(stdout).toMatch(/more work would add nothing.*"sha 4"/);
  });

  test('answers the other lines of a file when one fails', async () => {
    const stdin = `${E}\n[0,0,0,0,0]\n[${census[1].curve}]\n`;
    const { status, stdout } = await cli(['sha', '3', '--file', '-', '--json', ...BUILTIN], { stdin });
    expect(status).toBe(1);
    expect(jsonLines(stdout).map(({ atLeast, error }) => atLeast ?? error.code)).toEqual([9, 'SINGULAR', 9]);
  });

  test('refuses another ring', async () => {
    expect((await cliError(['sha', '3', E, '--mod', '7'])).code).toBe('UNSUPPORTED_RING');
  });
});
