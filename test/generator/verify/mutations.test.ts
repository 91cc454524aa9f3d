import { describe, expect, test } from 'vitest';
import { INDIRECT } from '../../../generator/verify/programs.js';
import { TARGETS, type TargetName } from '../../../generator/verify/read/targets.js';
import { failuresIn, READ, type Row } from '../../../generator/verify/report.js';
import { verify } from '../../../generator/verify/verify.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import type { Degree } from '../../../runtime/models/degrees.js';
import { edited, failuresAfter, mutate, programOf, SOURCES, textOf, verifyAlone } from './support.js';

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
    expect(
      failuresIn(verify(SOURCES, { programs: [programOf(2), programOf(3)], targets: [target] })),
    ).toEqual([]);
  });

  test.each(KINDS)('a wrong %s is caught', (kind) => {
    expectCaught(target, 2, kind, 2);
    expectCaught(target, 3, kind, 1);
  });
});

describe('degree 5', () => {
  const path = 'bigint/degree5.ts';

  test('a fault that the Hesse family cannot see fails its stage, and nothing that rests on that is called proved', () => {
    // On the family each entry of φ has one variable, so the term vanishes there, whatever the turn.
    const text = edited(path, [/(?<=function wBlock\([^]*?out\[[^\]]*\] = )/, 'f121 * f122 * f122 + ']);
    const rows = verifyAlone('bigint', 5, path, text);
    const resultOf = (property: string): string | undefined =>
      rows.find((row) => row.property.startsWith(property))?.result;
    expect(resultOf('H on the Hesse family')).toBe('proved');
    expect(failuresIn(rows).join()).toContain(`generated/${path}: wStage: is not a tensor`);
    const resting = ['c4 is', 'c6 is', 'H is', 'P is', 'Q is', 'every division', 'Theorem 6.7'];
    expect(resting.map(resultOf)).toEqual(resting.map(() => 'not shown'));
  });

  test('a wrong constant for one indirect pencil is caught, and all else is proved', () => {
    const path = 'ring/indirect-hesse-polynomials.ts';
    const constant = /(?<=function psiHesse_DStage[^}]*\}[^}]*?scale\()\d+/;
    const sources = new Map(SOURCES).set(path, edited(path, [constant, (k) => `${BigInt(k) + 1n}`]));
    const rows = verify(sources, { programs: [INDIRECT], targets: ['ring'] });
    expect(failuresIn(rows)).toEqual([`generated/${path}: psiHesse: D(λ, μ) is wrong`]);
    const proved = rows.filter(({ result }) => result === 'proved').map(({ property }) => property);
    expect(proved).toEqual(
      expect.arrayContaining([
        'Ψ7 on the Hesse family',
        'Ξ23 is equivariant into ∧²W* ⊗ V, of degree 23',
        'every division is exact',
        'bounds by the sizes met in doubles',
        'invariants of λΞ13 + μΞ23',
      ]),
    );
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

  test('when cInvariants has a stage of its own', () => {
    const other = `export function cInvariants(u: readonly bigint[]): bigint[][] {
      const c4c6 = new Array<bigint>(2); otherStage(u, c4c6); return [c4c6]; }
      export function otherStage(u: readonly bigint[], out: bigint[]): void { out[0] = u[0]; out[1] = u[1]; }`;
    const failures = failuresAfter('bigint', 2, [/export function cInvariants[^]*?\n\}/, other]);
    expect(failures).toContain('cInvariants: does not run the stages of invariants');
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
