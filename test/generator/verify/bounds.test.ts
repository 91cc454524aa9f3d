import { describe, expect, test } from 'vitest';
import { handoverClaim } from '../../../generator/verify/bounds/handovers.js';
import { INDIRECT } from '../../../generator/verify/programs.js';
import { readPlans } from '../../../generator/verify/read/tables.js';
import { failuresIn } from '../../../generator/verify/report.js';
import { verify } from '../../../generator/verify/verify.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import {
  circuitOf,
  edited,
  failuresAfter,
  mutate,
  outcome,
  programOf,
  SOURCES,
  textOf,
  verifyAlone,
  type Edit,
} from './support.js';

const doubled = (k: string): string => `${2n * BigInt(k) + 2n}`;

describe('the double target', () => {
  const GUARD = /^ +if \(!/;
  const COMMENT = /^ \* Exact if/;
  const halved = (k: string): string => `${BigInt(k) / 2n}`;
  const LOOSENED = [
    ['limit in a guard', /(?<=Size <= )\d{1,15}\b/g, doubled, GUARD, 'does not keep'],
    ['factor in a guard', /(?<=!\()[2-9]\d*(?= \*)/g, halved, GUARD, 'does not keep'],
    ['limit in a comment', /(?<=Size <= )\d{1,15}\b/g, doubled, COMMENT, 'does not keep'],
    ['bound on the model', /(?<=max \|u\| <= )\d+/g, doubled, /Bound/, 'does not ensure'],
  ] as const;

  test.each(LOOSENED)('a loosened %s is caught', (_, pattern, loosen, lines, message) => {
    for (const n of [2, 3] as const) {
      const path = `double/degree${n}.ts`;
      const { text, line } = mutate(textOf(path), seededRandom(n), [pattern, loosen], lines);
      const failures = failuresIn(verifyAlone('double', n, path, text)).join('\n');
      expect(failures, line).toMatch(new RegExp(`^generated/${path}: \\w+: .*${message}`));
    }
  });

  test('a limit that is too large by one is caught', () => {
    const edit: Edit = [/(?<=function hessian[^]*?Size <= )\d+/, (k) => `${Number(k) + 1}`];
    expect(failuresAfter('double', 2, edit)).toMatch(/hessian: .* does not keep every value below 2⁵³/);
  });

  test.each<[string, Edit, string]>([
    [
      'a size that misses an entry',
      ['(c4c6Terms, 0, 4)', '(c4c6Terms, 0, 3)'],
      'says nothing of c4c6Terms[3]',
    ],
    ['a size that misses a coefficient', ['largest(u, 0, 5)', 'largest(u, 0, 4)'], 'says nothing of u[4]'],
    [
      'guards that are skipped on part of the model',
      ['(u, 0, 5, 25)', '(u, 0, 4, 25)'],
      'a bound on the whole',
    ],
    ['a missing guard', [/ +if \(.*return 0;\n/, ''], 'has no guard'],
    ['a guard that lets 2⁵³ pass', [/(?<=if .*)< EXACT_LIMIT/, '<= EXACT_LIMIT'], 'may itself be rounded'],
    ['guards that are skipped too far', ['(u, 0, 5, 25)', '(u, 0, 5, 26)'], 'skips its guards past'],
    [
      'guards that are skipped on another test',
      ['if (allWithin(', 'if (!allWithin('],
      'a bound on the whole',
    ],
    [
      'guards that are skipped by an `else`',
      [/(?<=allWithin\(u, 0, 5, 25\)\) \{[^}]*\})/, ' else return 3;'],
      'a bound on the whole',
    ],
    [
      'guards that are skipped after the start',
      [/( {2}if \(allWithin\(u, 0, 5, 25\)[^}]*\}\n)\n(.*\n)/, '$2$1'],
      'a bound on the whole',
    ],
    ['a stage that is left out with the guards', [/ {4}c4c6Stage.*\n/, ''], 'the same stages'],
    ['a larger EXACT_LIMIT', ['2 ** 53', '2 ** 54'], 'not the frame'],
    ['a wrong count of stages', ['return 0;', 'return 1;'], 'the number of stages run'],
    ['a `largest` that ignores signs', ['Math.abs(array[i])', 'array[i]'], 'largest: line'],
    ['an `allWithin` that ignores signs', ['Math.abs(array[i]) <=', 'array[i] <='], 'allWithin: line'],
    ['a missing `allWithin`', [/function allWithin[^]*?\n}\n/, ''], 'not the function of the frame'],
  ])('%s is caught', (_, edit, message) => {
    expect(failuresAfter('double', 2, edit)).toContain(message);
  });
});

describe('the modular target', () => {
  const REDUCTION = / - p \* \(\w+ \* reciprocal \+ ROUND - ROUND\)/;

  test.each<[string, Edit, RegExp]>([
    [
      'an unreduced result',
      [new RegExp(`(?<=out\\[\\d\\] = \\w+)${REDUCTION.source}`), ''],
      /may not be a residue/,
    ],
    [
      'a missing reduction',
      [new RegExp(`(?<=function discriminantStage[^]*?)${REDUCTION.source}`), ''],
      /too large to reduce/,
    ],
    ['a wrong ROUND', ['6755399441055744', '4503599627370496'], /not the frame/],
    ['a promise of larger primes', ['p < 2²⁵', 'p < 2²⁶'], /other bounds/],
  ])('%s is caught', (_, edit, message) => {
    expect(failuresAfter('modular', 2, edit)).toMatch(message);
  });

  test.each<[string, Edit, RegExp]>([
    ['a wrong inverse', ['inverse(1728)', 'inverse(864)'], /preparePrime: .*not p, 1 \/ p and the inverses/],
    ['a missing inverse', ['inverseOf1728: inverse(1728),', ''], /has no inverseOf1728/],
    ['an inverse that 11 lacks', ['1 / p,', '1 / p, inverseOf22: inverse(22),'], /a prime above 7/],
  ])('%s in prime.ts is caught', (_, edit, message) => {
    expect(failuresAfter('modular', 2, edit, 'modular/prime.ts')).toMatch(message);
  });
});

describe('the plans', () => {
  test.each<[string, Edit, string]>([
    ['too few bits', [/(?<=constantBits: \[)\d+/, (k) => `${Number(k) - 1}`], 'may pass its stated growth'],
    ['a missing bound', [/(?<=constantBits: \[)\d+, /, ''], 'one bound for each value'],
    ['a wrong degree', ['degrees: [2, 3]', 'degrees: [2, 2]'], 'the degrees of'],
    ['a wrong operand', ["reads: ['u'] }", "reads: ['u', 'u'] }"], 'its steps are not the calls'],
    ['a wrong output', [/'\w+'(?=, degrees: \[6\])/, "'u'"], 'its outputs are not'],
  ])('%s is caught', (_, edit, message) => {
    const failures = failuresAfter('bigint', 2, edit, 'plans/degree2.ts');
    expect(failures).toMatch(/^generated\/plans\/degree2.ts: PLANS.invariants: /);
    expect(failures).toContain(message);
  });

  test('a target that is right alone, but lays out a stage in its own way, is caught', () => {
    const path = 'bigint/degree2.ts';
    const [, array] = /const (\w+) = new Array/.exec(textOf(path)) ?? [];
    const swap = (code: string, name: string): string =>
      code.replace(new RegExp(`(?<=\\b${name}\\[)[01](?=\\])`, 'g'), (i) => `${1 - Number(i)}`);
    const stage = new RegExp(`function ${array}Stage\\([^]*?\\n\\}`);
    const text = swap(edited(path, [stage, (code) => swap(code, 'out')]), array);
    expect(failuresIn(verifyAlone('bigint', 2, path, text))).toEqual([]);
    const rows = verify(new Map(SOURCES).set(path, text), {
      programs: [programOf(2)],
      targets: ['double', 'modular', 'bigint'],
    });
    expect(failuresIn(rows)).toEqual([
      `generated/${path}: ${array}Stage: its values are not those in generated/double/degree2.ts`,
    ]);
  });
});

describe('the bounds by the sizes met in doubles', () => {
  const { indirectCovariants: plan } = readPlans(textOf('plans/indirect.ts'), ['indirectCovariants']);
  const { indirectCovariants: evaluator } = circuitOf(INDIRECT).evaluators;
  const last = plan.handovers.at(-1)!;
  const [term, ...others] = last.outputs.at(-1)!;
  const withTerms = (...terms: (typeof term)[]) => ({
    ...last,
    outputs: last.outputs.with(-1, [...terms, ...others]),
  });

  test.each([
    ['no change', last, /^proved$/],
    ['too few bits', withTerms({ ...term, bits: term.bits - 1 }), /Xi23 may pass its stated bound/],
    ['a missing size', withTerms({ ...term, sizes: term.sizes.slice(1) }), /Xi23 may pass its stated bound/],
    ['a missing term', withTerms(), /Xi23 may pass its stated bound/],
    [
      'the size of an array that is not yet filled',
      withTerms({ bits: 0, sizes: ['Xi23'] }),
      /Xi23 is not filled/,
    ],
    ['a missing result', { ...last, outputs: last.outputs.slice(1) }, /one bound for each result/],
    ['a step past the end', { ...last, after: 99 }, /there are not 99 steps/],
  ])('with %s', (_, handover, message) => {
    expect(outcome(handoverClaim({ ...plan, handovers: [handover] }, evaluator))).toMatch(message);
  });
});
