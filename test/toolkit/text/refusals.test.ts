import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { primeField } from '../../../algebra/rings/number-rings.js';
import { LIMITS } from '../../../toolkit/text/limits.js';
import { modelReader, parseModel } from '../../../toolkit/text/parse.js';
import { expectError } from '../../support/errors.js';
import { MATRIX } from './support.js';

test.each([
  ['y^2 = x^4 +', /^column 12: expected/],
  ['y^2 = x^4 + * 3', /^column 13: expected/],
  ['y^2 = x^4 3', /^column 11: expected a sign/],
  ['y^2 = x^4 + 1)', /^column 14: the bracket \) closes nothing/],
  ['y^2 = [x^4 + 1)', /^column 7: unclosed bracket \[/],
  ['𝑦² = 𝑥⁴ ± 1', /^column 9: "±"/],
  ['x^2 = y^2 + 1,\nz^2 = @', /^line 2, column 7: "@"/],
  ['y^2 = sqrt(2)x^4 + 1', /^column 7: "sqrt"/],
  ['y^2 = \\sqrt{2}x^4 + 1', /^column 7: "\\sqrt"/],
  ['y = ±√(x^4 + 1)', /^column 5: .*square both sides/],
  ['y^2 = x^4 + 1 where x is rational', /^column 15: "where" is a word/],
  ['y^2 = x^4 + 1 mod p', /^column 15: .*--mod/],
  ['Resultant[f, g, t]', /^column 1: "Resultant"/],
  ['x^4 + 1 = 2□', /^column 12: a square stands alone/],
  ['y^2 = binomial(x, k)', /^column 7: a binomial coefficient/],
  ['y^2 = binomial(binomial(x, 2), 2)', /^column 7: a binomial coefficient/],
  ['y^2 = x^(1/2)', /^column 10: an exponent must be an integer/],
  ['y^2 = x^n', /^column 9: an exponent must be an integer/],
  ['y^2 = x^4/3//2', /^column 13: expected/],
  ['1,,2,3,4,5', /^column 3: an entry is empty/],
  ['1\t2\t\t3\t4\t5', /^column 5: an entry is empty/],
  ['1, 2, NaN, 4, 5', /^column 7: "NaN"/],
  ['{"coefficients": [1,2,3,4,5}', /^column 28: this is not valid JSON/],
  [
    '\\begin{matrix} 0&&b&c&d \\\\ \\end{matrix}'
      .replace('&&', '& &')
      .replace(' \\\\', '\\\\ 0&0&0&0&0'.repeat(4)),
    /an entry is empty/,
  ],
])('the syntax error in %s', (text, message) => expectError(() => parseModel(text), 'SYNTAX', message));

test.each([
  ['8*D*y^2 = x^4 + 1', /--parameters D$/],
  ['y^2 = x^4 + ax + b', /--parameters a,b$/],
  ['ax^3 + by^3 + cz^3', /--parameters a,b,c$/],
  ['x^2 - t y^2 = z^2, x^2 + y^2 = w^2', /--parameters t$/],
  ['[1, 0, a, 0, 1]', /--parameters a$/],
  ['1 0 a 0 1', /--parameters a$/],
  ['[1, 1, 1, 0, 0, 0, a, b, c, d]', /--parameters a,b,c,d$/],
  ['[a, b, c, 0, 0, 0, 0, 0, 0, d]', /--variables.*--parameters/],
  ['x^2 + y^2 = z^2, x^2 = 2z^2 + y^2', /only three letters.*--variables/],
  ['yy^2 = x^3 + 1', /one name or a product.*--variables/],
  ['y^2 = x^4 + 1/xy', /above or below the fraction bar/],
  ['y^2 = x^5/2x', /above or below the fraction bar/],
  ['y^2 = x^3 + 2x (3)', /^column 16: this may be the number of the equation/],
  ['x^3 + y^3 + z^3  (3)', /^column 18: this may be the number of the equation/],
  ['(2) y^2 = x^3 + 1', /^column 1: this may be the number of the equation/],
  ['2. y^2 = x^3 + 1', /^column 1: this may be the number of the equation/],
  ['x^2 - 2y^2 = 5 y^2 - 3z^2 = 1', /^column 16: a second equation may begin here/],
  ['x^2 - 2y^2 = 5  -y^2 + 3z^2 = 1', /^column 17: a second equation may begin here/],
  ['y^2 = X^3 + x + 1', /--parameters X \(X and x are different letters/],
  ['y^2 = x^4 + 2½', /mixed number/],
  ['1,5;2;3;4', /decimal commas.*--degree 2/],
  ['1 2 3 4 5\n6 7 8 9 10', /several models.*--degree 3/],
  ['1,000,2,3,4', /thousands/],
  ['1 - 2 3 4 5 6', /^column 3: this sign stands apart/],
  ['{"P": {}, "Q": {}}', /two models/],
])('%s is ambiguous', (text, message) => expectError(() => parseModel(text), 'AMBIGUOUS', message));

test.each([
  ['y2 = x3 + 17', /x3 is read as a name; a power is x\^3/],
  ['y^2 = x^3 + 0,5', /write numbers without commas/],
  ["EllipticCurve('37a1')", /no table of labelled curves/],
  ['y = x^4 + 1', /plane quartic/],
  ['x^4 + y^4 = 1', /plane quartic/],
  ['x^4 + x = 2', /in x alone/],
  ['y^2 = (x^4 + 1)/(x - 1)', /discriminant in y has degree 5/],
  ['y^2 = x^4(x^2 + 1)', /degree 2 in x, apart from squares/],
  ['(x - 1)y^2 = (x - 1)(x^4 + 1)', /reducible/],
  ['x^2 + y^2 + z^2 = w^2', /surface/],
  ['x + y + z = 6, x^2 + y^2 = z^2', /^once z is eliminated: one quadric is a conic/],
  ['x^2 = y^2, y^2 = z^2, z^2 = 2', /three equations/],
  ['[0 a b c]\n[-a 0 e a]\n[-b -e 0 c]\n[-c -a -c 0]', /rows have 4, 4, 4, 4 entries/],
  [MATRIX.replace('[0', '[a'), /entry \(1,1\) is not 0/],
  ['{"degree": 3, "c4": "0"}', /no "coefficients"/],
])('%s is not a model', (text, message) => expectError(() => parseModel(text), 'NOT_A_MODEL', message));

test.each([
  ['x^3 + y^3 + k', { variables: 'x,y' }, 'AMBIGUOUS', /column 13: k is not among.*--parameters k/],
  ['x^3 + y^3 + z^3', { degree: 4 }, 'INVALID_DEGREE', /one equation cannot/],
  ['1 2 3 4 5', { degree: 3 }, 'INVALID_LENGTH', /degree 3 has 10/],
  ['1 2 3 4 5', { degree: 6 }, 'INVALID_DEGREE', /must be/],
  ['1 2 3 4 5', { variables: 'a,b,c,d' }, 'INVALID_ARGUMENT', /lists 4 names/],
  ['1 2 3 4 5', { variables: 'x1,y', parameters: 'x_1' }, 'INVALID_ARGUMENT', /listed twice/],
  ['1 2 3 4 5', { parameters: 'a+b' }, 'INVALID_ARGUMENT', /not a name/],
  ['1 2 3 4 5', { mod: '2.5' }, 'INVALID_ARGUMENT', /--mod takes a prime/],
  ['1 2 3 4 5', primeField(7), 'INVALID_ARGUMENT', /options are an object/],
  ['x^4 + 1 mod 7', { mod: 11 }, 'INVALID_ARGUMENT', /conflicts/],
  ['{"coefficients": [1, 2, 3, 4, 5], "mod": "7"}', { mod: 11 }, 'INVALID_ARGUMENT', /conflicts/],
  ['{"coefficients": [1, 2, 3, 4, null]}', {}, 'INVALID_COEFFICIENT', /coefficient 5/],
  ['{"coefficients": [1, 2, 3, 4, "t"]}', {}, 'INVALID_COEFFICIENT', /coefficient 5.*--parameters/],
  ['{"coefficients": ["1,2", 3, 4, 5]}', {}, 'INVALID_LENGTH', /4 coefficients/],
  ['{"degree": 3, "coefficients": [1, 2, 3, 4, 5]}', {}, 'INVALID_LENGTH', /degree 3 has 10/],
  ['1.23457E+11,1,2,3,4', {}, 'INVALID_COEFFICIENT', /rounded by a spreadsheet/],
  ['x^4 + 0.5', { mod: 2 }, 'NOT_INVERTIBLE', /column 7.*mod 2/],
  ['x^4 + 1/(x - x)', {}, 'NOT_INVERTIBLE', /division by zero/],
  [[1, 2, 3, 4, 5], {}, 'INVALID_ARGUMENT', /must be text/],
])('%s with %o is refused', (text, options, code, message) =>
  expectError(() => parseModel(text, options), code, message),
);

test('a reader checks its options before it has a text', () =>
  expectError(() => modelReader({ mod: 15 }), 'NOT_PRIME'));

test.each([
  ['length', '1'.repeat(LIMITS.length + 1)],
  ['length', 'x+'.repeat(LIMITS.symbols)],
  ['length', '1 '.repeat(LIMITS.symbols + 1)],
  ['nesting', `${'('.repeat(LIMITS.nesting + 1)}x^4${')'.repeat(LIMITS.nesting + 1)}`],
  ['nesting', `${'x^'.repeat(10_000)}1`],
  ['nesting', '\\frac'.repeat(10_000)],
  ['variables', Array.from({ length: LIMITS.letters + 1 }, (_, i) => `x${i}`).join('+')],
  ['a number', `${'1'.repeat(LIMITS.digits + 1)},0,0,0,1`],
  ['a number', 'x^4 + (9^99999)^99999'],
  ['a number', 'x^4 + 1e999999999'],
  ['an exponent', 'x^4 + 9^9^9^9'],
  ['degree', 'x^600 * x^600'],
  ['expansion', '(x + y + z + 1)^900'],
  ['expansion', `x^4${' + 9^99999'.repeat(10_000)}`],
])('the limit on %s (%#)', (limit, text) =>
  expectError(() => parseModel(text), 'LIMIT_EXCEEDED', new RegExp(`^the limit on ${limit}`)),
);

test('real use lies well within the limits', () => {
  const n = 10n ** 10_000n / 7n;
  expect(parseModel(`${n}y^2 = (${n}x + 1)^4 + x/${n}`).coefficients[0].toString()).toBe(`${n ** 5n}`);
  expect(parseModel(`(x^2 + ${n}y^2)z^2 = z^4 + ${n + 2n}x^2y^2`).coefficients.at(-1)).toBe(n);
  expect(parseModel(Array(50).fill(n).join()).coefficients[49]).toBe(n);
  expect(parseModel(`${'('.repeat(LIMITS.nesting)}x^4${')'.repeat(LIMITS.nesting)}`).degree).toBe(2);
});

test('the manual states these limits', () => {
  const [, section] = readFileSync(new URL('../../../docs/input.md', import.meta.url), 'utf8').split(
    '## Limits',
  );
  const stated = [...section.matchAll(/([\d,]+) \|$/gm)].map(([, figure]) =>
    Number(figure.replaceAll(',', '')),
  );
  expect(stated).toEqual(Object.values(LIMITS));
});
