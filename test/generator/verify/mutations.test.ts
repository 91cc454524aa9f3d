import { describe, expect, test } from 'vitest';
import { TARGETS, type TargetName } from '../../../generator/verify/read/targets.js';
import { failuresIn, READ, type Row } from '../../../generator/verify/report.js';
import { verify } from '../../../generator/verify/verify.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import type { Degree } from '../../../runtime/models/degrees.js';
import { edited, failuresAfter, mutate, SOURCES, textOf, verifyAlone } from './support.js';

const OPPOSITES: Record<string, string> = { ' + ': ' - ', ' - ': ' + ', 'sub(': 'sum(', 'subtract(': 'add(' };

const MUTATIONS = {
  sign: [/ [+-] (?!ROUND|p \*)|\bsub(tract)?\(/g, (match: string) => OPPOSITES[match]],
  constant: [/(?<=[ (-])\d+(?=n? \*|n,|n?\)?;)/g, (k: string) => `${Number(k) + 1}`],
  index: [/(?<== \w+\[)\d+/g, (i: string) => `${i === '0' ? 1 : Number(i) - 1}`],
} as const;

type Kind = keyof typeof MUTATIONS;
const KINDS = Object.keys(MUTATIONS) as Kind[];

/** The lines of a stage, and JSBI's constants. */
const ARITHMETIC = /^ +(const \w+ = (?!largest|new)|out\[)|^const \w+ = \w+\(\d+\);/;

const wasRead = (rows: Row[]): boolean =>
  rows.every(({ method, result }) => method !== 'strict reader' || result === READ);

/** Every mutant must be caught. It goes on until `count` of them got past the reader, and fell to a proof. */
function expectCaught(target: TargetName, n: Degree, kind: Kind, count: number): void {
  const path = `${target}/degree${n}.ts`;
  const random = seededRandom(
    100 * n + 10 * TARGETS.findIndex(({ name }) => name === target) + KINDS.indexOf(kind),
  );
  let disproved = 0;
  for (let tries = 0; tries < 20 && disproved < count; tries++) {
    const { text, line } = mutate(textOf(path), random, MUTATIONS[kind], ARITHMETIC);
    const rows = verifyAlone(target, n, path, text);
    expect(failuresIn(rows).join('\n'), line).toMatch(new RegExp(`^generated/${path}: \\w+: `, 'm'));
    if (wasRead(rows)) disproved++;
  }
  expect(disproved).toBe(count);
}

describe.each(TARGETS.map(({ name }) => name))('the %s target', (target) => {
  test('passes as it is', () => {
    expect(failuresIn(verify(SOURCES, { degrees: [2, 3], targets: [target] }))).toEqual([]);
  });

  test.each(KINDS)('a wrong %s is caught', (kind) => {
    expectCaught(target, 2, kind, 2);
    expectCaught(target, 3, kind, 1);
  });
});

describe('degree 5', () => {
  const path = 'bigint/degree5.ts';

  test('a wrong sign is caught', () => expectCaught('bigint', 5, 'sign', 1));

  test('a fault that the Hesse family cannot see falls to the random check, which is never called a proof', () => {
    // u[1] vanishes on the family. The term is added to the last value of H, and keeps its degree and integrality.
    const extra = Array<string>(11).fill('u[1]').join(' * ');
    const text = textOf(path)
      .replace(/(?<=function HStage\()/, 'u: readonly bigint[], ')
      .replace(/(?<=^ +HStage\()/m, 'u, ')
      .replace(/(?<=function HStage\([^]*?out\[49\] = )/, `${extra} + `);
    const rows = verifyAlone('bigint', 5, path, text);
    const resultOf = (property: string): string | undefined =>
      rows.find((row) => row.property.startsWith(property))?.result;
    expect(resultOf('H on the Hesse family')).toBe('proved');
    expect(failuresIn(rows)).toContain(`generated/${path}: hessian: H is not covariant`);
    expect(resultOf('Theorem 6.7')).toBe('not shown');
    expect(resultOf('every division')).toBe('follows from the random check');
    for (const name of ['c4', 'c6', 'P', 'Q']) {
      const [, bits] = /^random check passed, error < 2\^-(\d+)$/.exec(resultOf(`${name} is`) ?? '') ?? [];
      expect(Number(bits)).toBeGreaterThan(100);
    }
  });
});

describe('the identities between formulas fail on their own', () => {
  test('when H is doubled, which keeps it covariant', () => {
    const doubled = (stage: string): string => stage.replace(/(out\[\d+\] = )([^;]+);/g, '$12n * ($2);');
    const failures = failuresAfter('bigint', 3, [/function HStage\([^]*?\n\}/, doubled]);
    expect(failures).toContain('hessian: H is wrong on the Hesse family');
    expect(failures).toContain('⟨H, P⟩ is not κ·c6');
    expect(failures).toContain('τ²P(P) = fU + gH fails');
    expect(failures).not.toContain('covariant');
  });

  test('when Δ has the wrong divisor', () => {
    expect(failuresAfter('bigint', 2, ['/ 1728n', '/ 864n'])).toContain('Δ is not (c4³ − c6²)/1728');
  });

  test('when Ω has a wrong sign', () => {
    const failures = failuresAfter('ring', 3, [/(?<=function omegaTableStage[^]*?)neg\((\w+)\)/, '$1']);
    expect(failures).toMatch(/^generated\/ring\/degree3.ts: omegaTensor: Ω\[.*\] is wrong$/);
  });
});

describe('the Hesse polynomials', () => {
  const path = 'ring/hesse-polynomials.ts';

  test.each([
    ['hesse3_D', ['Lemma 8.4', 'Theorem 8.5']],
    ['hesse3_c6', ['Lemma 8.4', 'Theorem 8.5', 'Theorem 9.1']],
    ['dualHesse3_D', ['the definition in §9', 'Theorem 9.2']],
    ['dualHesse3_c4', ['the definition in §9', 'Theorem 9.2']],
    ['rubinSilverberg3_alpha', ['the definitions in §13']],
    ['rubinSilverberg3_gamma', ['the definitions in §13']],
  ])('a wrong constant in %s is caught', (stage, properties) => {
    const constant = new RegExp(`(?<=function ${stage}Stage[^}]*\\}[^}]*?scale\\()\\d+`);
    const rows = verifyAlone('ring', 3, path, edited(path, [constant, (k) => `${Number(k) + 1}`]));
    const failed = rows.filter(({ failure }) => failure);
    expect(failed.map(({ property }) => property)).toEqual(properties);
    for (const { failure } of failed)
      expect(failure).toContain(`generated/${path}: ${stage.split('_')[0]}: `);
  });
});
