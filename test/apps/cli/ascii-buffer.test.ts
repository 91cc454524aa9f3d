import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Rational } from '../../../algebra/integers/rational.js';
import { range } from '../../../algebra/lists.js';
import { AsciiBuffer } from '../../../apps/cli/output/ascii-buffer.js';
import { jOverIntegers } from '../../../apps/cli/output/j-invariant.js';
import { cli } from '../../support/cli.js';

const out = new AsciiBuffer();
const expectJson = (list) =>
  expect(out.integers(list).take().toString()).toBe(JSON.stringify(list.map(String)));

test('integers are written as their digits, on both sides of each change of method or length', () => {
  const edges = [
    ...range(25).map((k) => 10n ** BigInt(k)),
    2n ** 31n,
    2n ** 32n,
    2n ** 53n,
    2n ** 64n,
    9007199n * 10n ** 9n,
  ];
  expectJson([0n, ...edges.flatMap((n) => [n - 1n, n, n + 1n]).flatMap((n) => [n, -n])]);
  expectJson(range(40_001).map((i) => BigInt(i - 20_000)));
  const integer = fc
    .nat(80)
    .chain((bits) => fc.bigInt({ min: -(1n << BigInt(bits)), max: 1n << BigInt(bits) }));
  fc.assert(fc.property(fc.array(integer, { minLength: 1, maxLength: 40 }), (list) => void expectJson(list)));
});

test('the buffer grows, and keeps what it held', () =>
  expectJson(range(50).map((k) => 7n ** BigInt(100 * k))));

test('the longest double fits, wherever it starts near the end of a new buffer', () => {
  for (const length of range(40).map((i) => 1000 + i)) {
    const [start, n] = ['x'.repeat(length), Number.MIN_SAFE_INTEGER];
    expect(new AsciiBuffer().add(start).integer(n).take().toString()).toBe(start + n);
  }
});

test.each(['invariants', 'jacobian'])(
  '%s prints the same JSON for a line of a file as for one model',
  async (command) => {
    const [p, q] = [2n ** 89n - 1n, 2n ** 107n - 1n];
    const lines = [
      '[1,2,91,0,0,0,0,0,0,-17]',
      '[3,4,5,0,-0,0,0,0,0,0]',
      '[2, -1, 1, 100, -99]',
      '[0,-1,1,-10,-20]',
      '[2,0,0,0,0]',
      `[2,0,0,0,${p ** 4n * q}]`,
      'y^2 + x y = x^4 + 3',
      'y^2 = x^4 + 1/2',
    ];
    const flags = ['--json', ...(command === 'jacobian' ? ['--effort', '0'] : [])];
    const { stdout } = await cli([command, '--file', '-', ...flags], { stdin: lines.join('\n') });
    const singly = await Promise.all(
      lines.map(async (line) => (await cli([command, line, ...flags])).stdout),
    );
    expect(stdout.replace(/,"line":\d+/g, '')).toBe(singly.join(''));
  },
);

test('j is in lowest terms, in doubles and past them', () => {
  const smooth = fc
    .tuple(fc.array(fc.constantFrom(2n, 3n, 7n, 1009n), { maxLength: 20 }), fc.bigInt(-99_999n, 99_999n))
    .map(([primes, rest]) => primes.reduce((n, p) => n * p, rest));
  const edges = [2n ** 52n - 1n, 2n ** 52n, -(2n ** 52n) - 1n, 2n ** 53n + 2n, 165_140n, 165_141n, 208_065n];
  const integer = fc.oneof(smooth, fc.constantFrom(...edges));
  const check = (c4, discriminant) => {
    fc.pre(discriminant !== 0n);
    const { numerator, denominator } = Rational.of(c4 ** 3n, discriminant);
    const { top, bottom } = jOverIntegers(c4, discriminant);
    expect([BigInt(top), BigInt(bottom)]).toEqual([numerator, denominator]);
  };
  fc.assert(fc.property(integer, integer, check), { numRuns: 2000 });
});
