import { describe, expect, test } from 'vitest';
import { divisionClaim, sliceOf } from '../../../generator/verify/formulas/divisions.js';
import { equivarianceClaim, monomialNumbering } from '../../../generator/verify/formulas/equivariance.js';
import { hesseClaim } from '../../../generator/verify/formulas/hesse-family.js';
import { runOn } from '../../../generator/verify/interpret.js';
import { formulasOf } from '../../../generator/verify/paper.js';
import { INDIRECT } from '../../../generator/verify/programs.js';
import { monomials, range } from '../../../algebra/lists.js';
import { primeField } from '../../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import { power } from '../../../algebra/rings/ring.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { DEGREES } from '../../../runtime/models/degrees.js';
import { section10 } from './section10.js';
import { circuitOf, edited, failuresAfter, mutate, outcome, programOf, textOf } from './support.js';

describe('§10.3', () => {
  const program = { ...programOf(4), evaluators: { hessian: [20], contravariants: [20, 20] } };
  const [printed, corrected] = [1, 2].map((k) => circuitOf(program, section10(k)));

  test.each(['H', 'P', 'Q'] as const)('%s as printed is right on the Hesse family, and is caught', (name) => {
    const formula = formulasOf(4)[name];
    expect(outcome(hesseClaim(printed, formula))).toBe('proved');
    expect(outcome(equivarianceClaim(printed, formula))).toBe(
      `generated/file.ts: ${formula.evaluator}: ${name} is not ${formula.kind}`,
    );
  });

  test.each(['H', 'P'] as const)('%s with 2b and 2d is proved', (name) => {
    const claims = [hesseClaim, equivarianceClaim].map((claim) => claim(corrected, formulasOf(4)[name]));
    expect(claims.map(outcome)).toEqual(['proved', 'proved']);
  });
});

test('wrong signs in the Hessian of degree 4 are caught', () => {
  const random = seededRandom(4);
  for (let i = 0; i < 5; i++) {
    const { text, line } = mutate(textOf('bigint/degree4.ts'), random, [/ - /g, () => ' + '], /\/\/ H\d/);
    expect(outcome(equivarianceClaim(circuitOf(programOf(4), text), formulasOf(4).H)), line).toContain(
      'H is not covariant',
    );
  }
});

describe('divisions', () => {
  const firstOfH = /(?<=function HStage[^]*?out\[0\] = )[^;]+/;

  test('a remainder is caught where the formula is right over Q', () => {
    // The Hesse family has u[1] = 0, so there the halves are exact.
    const failures = failuresAfter('bigint', 2, [firstOfH, '$& + (u[1] * u[1]) / 2n - (u[1] * u[1]) / 2n']);
    expect(failures).toContain('hessian: a division on the way to H is not exact');
  });

  test('a divisor that the modular target may lack is caught', () => {
    expect(failuresAfter('bigint', 2, [firstOfH, '(11n * ($&)) / 11n'])).toContain(
      'divides by a prime above 7',
    );
  });

  test.each([2n, 3n, 5n, 7n])('the slice shows that Δ/%i is not integral', (p) => {
    const circuit = circuitOf(programOf(3), edited('bigint/degree3.ts', ['/ 1728n', `/ ${1728n * p}n`]));
    expect(outcome(divisionClaim(circuit, [formulasOf(3).c4, formulasOf(3).c6]))).toContain('is not exact');
  });

  test('the slice shows that Ψ7/3 is not integral', () => {
    const thirds = (stage: string): string => stage.replace(/(?<=\/ )\d+/g, (k) => `${3 * Number(k)}`);
    const circuit = circuitOf(
      INDIRECT,
      edited('bigint/indirect.ts', [/function Psi7Stage\([^]*?\n\}/, thirds]),
    );
    expect(outcome(divisionClaim(circuit, INDIRECT.formulas))).toContain('on the way to Psi7 is not exact');
  });

  test.each(DEGREES)(
    'j varies along the slice of degree %i mod 2, 3, 5 and 7, as it must if that is dense',
    (n) => {
      const slice = sliceOf(n);
      const { outputs } = circuitOf(programOf(n)).evaluators.invariants;
      const [[c4], [discriminant]] = outputs.map(runOn(slice[0].ring, 'u', slice));
      // Every quartic has 16 | c4 and 16 | Δ.
      const content = n === 2 ? 16n : 1n;
      for (const p of [2, 3, 5, 7]) {
        const ring = polynomialRing(primeField(p), c4.ring.variables);
        const [f, g] = [c4, discriminant].map((h) =>
          ring.mapCoefficients(h, (c) => ring.base.from(c / content)),
        );
        const multiples = range(p).map((k) => ring.scale(BigInt(k), g));
        expect(ring.isZero(g) || multiples.some((h) => ring.equals(h, power(ring, f, 3))), `mod ${p}`).toBe(
          false,
        );
      }
    },
  );

  test('the slice is not trusted with a quotient that is not a result', () => {
    const failures = failuresAfter('bigint', 2, ['/ 1728n', '/ 1728n + (c6 * c6) / 2n - (c6 * c6) / 2n']);
    expect(failures).toContain('discriminantStage: a quotient is neither a result nor');
  });
});

test('a term of the wrong degree is caught, even if it cancels', () => {
  const failures = failuresAfter('bigint', 2, [/(?<=function HStage[^]*?out\[0\] = )/, 'u[0] - u[0] + ']);
  expect(failures).toContain('H is not homogeneous of degree 2');
});

test('the monomials of one degree get distinct numbers', () => {
  for (const [variables, degree] of [
    [5, 1],
    [10, 6],
    [20, 3],
  ]) {
    const numbers = monomials(variables, degree).map(monomialNumbering(variables, degree));
    expect(numbers.sort((a, b) => a - b)).toEqual(range(numbers.length));
  }
});
