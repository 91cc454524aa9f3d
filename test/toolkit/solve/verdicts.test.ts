import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../algebra/integers/random.js';
import { Rational } from '../../../algebra/integers/rational.js';
import { range } from '../../../algebra/lists.js';
import { primeField, rationals } from '../../../algebra/rings/number-rings.js';
import { pariEngine } from '../../../entries/pari.js';
import { solve } from '../../../entries/solve.js';
import { equationsOf } from '../../../runtime/models/forms.js';
import { changeRing, model } from '../../../runtime/models/model.js';
import { transform } from '../../../runtime/models/transformation.js';
import { embed } from '../../../toolkit/projection/embed.js';
import { failingModulus } from '../../../toolkit/solve/proof/congruence.js';
import { smallModel } from '../../../toolkit/solve/small-model.js';
import { parseModel } from '../../../toolkit/text/parse.js';
import { weierstrassIsomorphism } from '../../../toolkit/weierstrass/index.js';
import { expectError } from '../../support/errors.js';
import { randomTransformation } from '../../support/models.js';
import { gp, hasPari } from '../../support/pari.js';
import { readVectors } from '../../support/vectors.js';

const liesOn = (phi, point) =>
  equationsOf(changeRing(phi, rationals)).every((f) => f.evaluate(point).sign === 0);
const written = (points) => points.map((point) => point.join());

describe('the shared vectors', () => {
  const vectors = readVectors('solve');
  const answers = new Map();
  const answerTo = ({ input, hard }) => {
    if (!answers.has(input))
      answers.set(input, solve(input, hard && hasPari ? { engine: pariEngine() } : {}));
    return answers.get(input);
  };

  it.each(vectors.filter(({ hard }) => !hard || hasPari))('$input', (vector) => {
    const { input, verdict, reason, count, rank } = vector;
    const found = answerTo(vector);
    expect([found.verdict, found.reason, found.conditions]).toEqual([verdict, reason, []]);
    const listed = found.points.length + found.poles.length + found.atInfinity.length;
    if (verdict === 'infinite') expect(new Set(written(found.points)).size).toBeGreaterThanOrEqual(3);
    else expect(listed).toBe(count ?? 0);
    if (rank !== undefined)
      expect([found.rank.lower <= rank, rank <= (found.rank.upper ?? rank)]).toEqual([true, true]);
    if (input.startsWith('[')) expect(found.points.filter((P) => !liesOn(parseModel(input), P))).toEqual([]);
  });

  it.skipIf(!hasPari)('have solutions that PARI accepts in the text as it was typed', () => {
    const checks = vectors
      .filter(({ input }) => !input.startsWith('['))
      .flatMap((vector) => {
        const { variables, points } = answerTo(vector);
        const holds = vector.input.replaceAll('=', '==').replaceAll(',', '&&');
        return points.map((point) => `print(((${variables}) -> ${holds})(${point}))`);
      });
    expect(gp(checks.join('\n'))).toEqual(checks.map(() => '1'));
  });
});

describe('none', () => {
  it.each(readVectors('paper-examples'))('holds for the elements of Ш($labels.1) in §15', (example) => {
    const { n, psi, combinations } = example;
    const index = combinations.findIndex((combination) => combination.some(Boolean));
    expect(solve(model(n, psi[index]))).toMatchObject({ verdict: 'none', reason: 'sha' });
  });

  it('names a modulus that a reader can check, in the variables of the model', () => {
    const { obstructions, proof } = solve('w = x + y, x^3/2 + y^3 + 2z^3 = 0');
    expect(obstructions).toContain(2n);
    expect(proof.join(' ')).toMatch(
      /smooth curve of degree 3 in x, y, z.*x\^3 \+ 2\*y\^3 \+ 4\*z\^3 = 0.*modulo 8/,
    );
  });

  it('gives the least modulus without a primitive solution', () => {
    const random = seededRandom(3);
    const isSoluble = (c, p, m) =>
      range(m ** 3).some((k) => {
        const v = [k % m, Math.floor(k / m) % m, Math.floor(k / m / m)];
        return v.some((x) => x % p) && v.reduce((sum, x, i) => sum + c[i] * x ** 3, 0) % m === 0;
      });
    const moduli = range(30).map((i) => {
      const [p, c] = [[2, 3, 7][i % 3], range(3).map(() => 1 + random.below(14))];
      const least = [p, p ** 2, p ** 3].filter((m) => m < 30).find((m) => !isSoluble(c, p, m));
      const found = failingModulus(model(3, [...c, 0, 0, 0, 0, 0, 0, 0]), BigInt(p));
      expect(found < 30 && found < p ** 4 ? found : undefined, `${c} at ${p}`).toBe(least);
      return least;
    });
    expect(moduli.filter(Boolean).length).toBeGreaterThan(3);
  });
});

describe('a curve whose points are past every search', () => {
  // The congruent number 157, with Zagier's point.
  const curve = [0, 0, 0, -(157 ** 2), 0].map(Rational.from);
  const P = [
    '-166136231668185267540804/2825630694251145858025',
    '167661624456834335404812111469782006/150201095200135518108761470235125',
  ].map(Rational.from);

  it.each([2, 3, 4, 5])('is solved in degree %i from a given generator, however it is scrambled', (n) => {
    const small = smallModel(embed(n, curve, P, rationals), {}).model;
    const phi = transform(randomTransformation(seededRandom(n), n, 9).over(rationals), small);
    const { verdict, points } = solve(phi, { generators: [P] });
    expect([verdict, points.filter((Q) => liesOn(phi, Q)).length >= 3]).toEqual(['infinite', true]);
  });

  it('gets a base point for its Weierstrass equation', () => {
    const phi = smallModel(embed(2, curve, P, rationals), {}).model;
    expect(liesOn(phi, weierstrassIsomorphism(phi).basePoint)).toBe(true);
    expectError(() => weierstrassIsomorphism('3x^3 + 4y^3 + 5z^3'), 'NO_POINT', /element of Ш/);
  });
});

describe('singular solutions', () => {
  it.each([
    ['y^2 = (x - 1)^2 (-x^4 - 1)', ['1,0']],
    ['y^2 = (x - 1)^2 (2x^4 - 34)', ['1,0']],
    ['y^2 z^2 = 2x^4 - 34z^4', ['0,1,0']],
    ['y^2 z^2 = x^4 + z^4', ['0,1,0', '0,1,1', '0,-1,1']],
  ])('count in %s', (text, points) => {
    const found = solve(text);
    expect([found.verdict, found.reason, written(found.points)]).toEqual(['finite', undefined, points]);
    expect(found.proof[0]).toContain('singular');
  });

  it.each([
    [
      '(x^2 + y^2)^2 + x^2*z^2 + 3*y^2*z^2 + z^4 = 0',
      (x, y, z) => (x * x + y * y) ** 2 + z * z * (x * x + 3 * y * y + z * z),
    ],
    [
      '(x^2 + y^2)^2 = z^2*(x^2 + 4*y^2) - x*z^3',
      (x, y, z) => (x * x + y * y) ** 2 - z * z * (x * x + 4 * y * y) + x * z ** 3,
    ],
    // Cremona's involution takes a cubic through one of its centres to this quintic.
    [
      '(x + y)^2 (z - x)^3 + x (x + y)^3 (z - x) + x^2 (z - x)^3 + 2x^2 (x + y)^3 = 0',
      (x, y, z) => ((x + y) ** 2 + x * x) * (z - x) ** 3 + x * (x + y) ** 3 * (z + x),
    ],
  ])('and all others agree with brute force in %s', (text, f) => {
    const span = range(25).map((i) => i - 12);
    const size = (point) => Math.max(...point.map((x) => Math.abs(Number(`${x}`))));
    const gcd = (a, b) => (b ? gcd(b, a % b) : Math.abs(a));
    const expected = span
      .flatMap((x) => span.flatMap((y) => span.map((z) => [x, y, z])))
      .filter((v) => f(...v) === 0 && v.reduce(gcd, 0) === 1 && v.findLast(Boolean) > 0);
    const { points } = solve(text, { count: expected.length + 1 });
    expect(written(points.filter((point) => size(point) <= 12)).sort()).toEqual(written(expected).sort());
  });
});

describe('plain words', () => {
  it.each([
    ['x^3 + y^3 = 3', 'the only rational point of the curve lies at infinity'],
    ['x/y + y/z + z/x = 4', 'the only rational points of the curve lie where a denominator vanishes'],
    ['x + 1/x + y + 1/y = 7', 'lie where a denominator vanishes or at infinity'],
    ['x + y + z = 1, x y z = 1', 'lie at infinity'],
  ])('say why %s has no solution', (text, words) => {
    const { verdict, summary, points } = solve(text);
    expect([verdict, points]).toEqual(['finite', []]);
    expect(summary).toMatch(/^there is no rational solution; /);
    expect(summary).toContain(words);
  });
});

describe('undecided', () => {
  it('is said where no generator is reached, until one is given', () => {
    const found = solve('y^2 = x^3 + 7823', { work: 0.01 });
    expect(found).toMatchObject({ verdict: 'undecided', points: [] });
    expect(found.missing).not.toEqual([]);
    const P = [
      '2263582143321421502100209233517777/143560497706190989485475151904721',
      '186398152584623305624837551485596770028144776655756/1720094998106353355821008525938727950159777043481',
    ];
    expect(written(solve('y^2 = x^3 + 7823', { generators: [P], work: 0.01 }).points)).toContain(P.join());
  });

  it('never takes an L-value of zero for a proof of finiteness or of an empty curve', () => {
    // 389a1 has rank 2 and no point of order 2, so no built-in method bounds its rank.
    const [curve, P] = [
      [0, 1, 1, -2, 0],
      [4, 8],
    ].map((list) => list.map(Rational.from));
    expect(solve(embed(3, curve, P, rationals))).toMatchObject({
      verdict: 'infinite',
      rank: { upper: null },
    });
  });

  it("rests on an engine's word only with its name and its conditions", () => {
    // The work is too little for the L-series, and the curve has no point of order 2.
    const text = 'x^3 + y^3 = 9931';
    const upper = { value: 0, reason: 'it says so', conditions: ['a hypothesis'] };
    const engine = { name: 'Oracle 1', rank: () => ({ upper, points: [] }) };
    expect(solve(text, { work: 0.001 }).verdict).toBe('undecided');
    const found = solve(text, { work: 0.001, engine });
    const caveat = 'according to Oracle 1, assuming a hypothesis';
    expect(found).toMatchObject({ verdict: 'finite', conditions: ['a hypothesis'], rank: { caveat } });
    expect([found.summary, found.proof[1]]).toEqual([
      expect.stringContaining(caveat),
      expect.stringContaining(caveat),
    ]);
  });
});

describe('large input', () => {
  const big = 10n ** 700n + 7n;

  it('past the limit of the rank methods is still infinite if a point shows it', () => {
    const { verdict, points, rank } = solve(`y^2 = x^3 + ${big}x + 1`);
    expect([verdict, rank, points.length]).toEqual(['infinite', { lower: 1, upper: null }, 3]);
    expect(written(points.slice(0, 2))).toEqual(['0,1', '0,-1']);
  });

  it('is undecided if the points at hand have finite order', () => {
    const { verdict, points, missing } = solve(`y^2 = x^3 + ${big}x`);
    expect([verdict, written(points)]).toEqual(['undecided', ['0,0']]);
    expect(missing.join()).toContain('limit');
  });

  it('is refused past the limit on the Jacobian', () =>
    expectError(() => solve(`x^3 + ${big ** 2n}x y z + y^3 + z^3`), 'LIMIT_EXCEEDED', /21000 bits/));
});

it('refuses singular models, other rings and bad options', () => {
  expectError(() => solve('y^2 = x^3'), 'SINGULAR', /singular/);
  expectError(() => solve('x^3 + y^3 = 2', { ring: primeField(7) }), 'UNSUPPORTED_RING', /`points` lists/);
  expectError(() => solve('x^3 + y^3 = k z^3', { parameters: 'k' }), 'UNSUPPORTED_RING', /over Z or Q/);
  expectError(() => solve('x^3 + y^3 = 2', { field: 't^2 - 2' }), 'UNSUPPORTED_RING', /over Z or Q/);
  for (const options of [{ count: 0 }, { count: 1.5 }, { positive: 1 }, { generators: [1] }, { cuont: 1 }])
    expectError(() => solve('x^3 + y^3 = 9', options), 'INVALID_ARGUMENT');
  expectError(() => solve('x^3 + y^3 = 9', { count: 10_001 }), 'LIMIT_EXCEEDED');
  expectError(() => solve('x^3 + y^3 = 9', { generators: [[1, 1]] }), 'NOT_ON_CURVE', /nor is it/);
});
