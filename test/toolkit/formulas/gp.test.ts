import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../algebra/integers/random.js';
import { hesseModel, model, polynomialRing, primeField, rationals } from '../../../entries/index.js';
import { DEGREES } from '../../../runtime/models/degrees.js';
import { randomModel } from '../../support/models.js';
import { hasPari } from '../../support/pari.js';
import { expected, exported, NAMES, samples, temporaryFiles } from './support.js';

const save = temporaryFiles();

/** With gp's own defaults, its 8 MB stack among them, which the shared `gp` helper would raise. */
function plainGp(lines) {
  const input = `${lines.join('\n')}\n`;
  const { stdout, stderr } = spawnSync('gp', ['-q', '-f'], { input, encoding: 'utf8', maxBuffer: 1 << 28 });
  expect(stderr).toBe('');
  return stdout.split('\n').slice(0, -1);
}

const scripts = (degree, format = 'gp') => NAMES.map((name) => exported(degree, name, format));

/** Lines that each print 1 if a function agrees with the library. `inGp` carries a vector into the ring. */
const comparisons = (phi, inGp = (vector) => vector) =>
  NAMES.map((name) => {
    const [argument, value] = [phi.coefficients, expected(name, phi)].map((list) => inGp(`[${list}]`));
    return `print(concat([], ${name}(${argument})) == ${value})`;
  });

function expectAllTrue(setUp, checks) {
  expect(plainGp([...setUp, ...checks])).toEqual(checks.map(() => '1'));
}

describe.skipIf(!hasPari).each(DEGREES)('the five GP exports of degree %i, loaded together', (degree) => {
  const small = samples(degree)[1].coefficients;

  test('piped in, print nothing and agree with the library over Z, Q, F_p and Q[a,b]', () => {
    const ring = polynomialRing(rationals, ['a', 'b']);
    const large = randomModel(seededRandom(1), degree, 10n ** 300n);
    expectAllTrue(scripts(degree), [
      ...[...samples(degree), large].flatMap((phi) => comparisons(phi)),
      ...comparisons(
        model(
          degree,
          small.map((c, i) => `${c}/${1 + (i % 7)}`),
          rationals,
        ),
      ),
      ...comparisons(model(degree, small, primeField(101)), (vector) => `Mod(${vector}, 101)`),
      ...comparisons(hesseModel(degree, ...ring.generators, ring)),
    ]);
  });

  test("work through read(), and leave the user's variables and functions alone", () => {
    const words = new Set(scripts(degree).flatMap((text) => text.match(/\b[A-Za-z]\w*(?= = )/g)));
    const [mine, ...variables] = [...words].filter((word) => !NAMES.includes(word)).concat('u');
    expectAllTrue(
      [
        `${mine}(x) = 7;`,
        ...variables.map((name) => `${name} = 7;`),
        'c4 = 1; P = [0, 1]; Q = Q^2;',
        ...scripts(degree).map((text, i) => `read(${JSON.stringify(save(`${i}.gp`, text))});`),
      ],
      [...comparisons(samples(degree)[1]), `print(Set([${mine}(0), ${variables}]) == [7])`],
    );
  });

  test('refuse a wrong length, and in small characteristic are right or say to lift', () => {
    const attempt = (call) => `print(iferr(${call}, E, Str(E)))`;
    const cases = [2, 3, 5, 7].flatMap((p) =>
      comparisons(model(degree, small, primeField(p)), (vector) => `Mod(${vector}, ${p})`),
    );
    const [tooLong, ...answers] = plainGp([
      ...scripts(degree),
      attempt(`c4([${small}, 0, 0, 0])`),
      ...cases.map((line) => attempt(line.slice('print'.length))),
    ]);
    expect(tooLong).toContain(`c4 takes a list of ${small.length} coefficients`);
    expect(answers).toHaveLength(cases.length);
    for (const answer of answers) expect(answer).toMatch(degree <= 3 ? /^1$/ : /^1$|divides by \d+: lift/);
  });
});

/** No Magma is at hand. This checks the arithmetic of its scripts, and says nothing of what Magma accepts. */
test.skipIf(!hasPari).each(DEGREES)(
  'the Magma exports of degree %i, respelt for GP, agree with the library',
  (degree) => {
    const respelt = scripts(degree, 'magma').map((text) =>
      text
        .replace(/^ *\/\/.*\n/gm, '')
        .replace(/^(\w+) := function\(u\)/, 'magma_$1(u) = {')
        .replace(/error if [^;]*;|R := Universe\(u\);|R!|R \| |return /g, '')
        .replace(/([\w,\s]+) := Explode\(u\)/, '[$1] = u')
        .replaceAll(':=', '=')
        .replace('end function;', '};'),
    );
    expectAllTrue(
      respelt,
      comparisons(samples(degree)[1]).map((line) => line.replace('[], ', '[], magma_')),
    );
  },
);
