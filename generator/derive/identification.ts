import { rowReduce } from '../../algebra/linear/elimination.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import type { Rational } from '../../algebra/integers/rational.js';
import type { Form } from './klein.js';

/** The linear equations, one a monomial, which say that Σ xᵢ·forms[i] = target. */
export function identityEquations(forms: readonly Form[], target: Form): Rational[][] {
  const all = [...forms, target];
  const keys = new Set(all.flatMap((form) => [...form.packed.keys()]));
  return [...keys].map((key) => all.map((form) => form.packed.get(key) ?? rationals.zero));
}

/** Which unknowns the equations fix by themselves. */
export function determinedUnknowns(equations: readonly Rational[][], count: number): boolean[] {
  const { rows, pivots } = rowReduce(rationals, equations);
  const alone = (row: Rational[]): boolean => row.slice(0, count).filter((x) => x.sign !== 0).length === 1;
  return Array.from({ length: count }, (_, i) => pivots.includes(i) && alone(rows[pivots.indexOf(i)]));
}

/** The one solution of equations given as rows (coefficients, right side). Anything else stops the generator. */
export function uniqueSolution(equations: readonly Rational[][], count: number, what: string): Rational[] {
  const { rows, pivots } = rowReduce(rationals, equations);
  if (pivots.includes(count)) throw new Error(`${what}: no scalars fit, so the construction is wrong`);
  if (pivots.length < count) throw new Error(`${what}: the scalars are not determined`);
  return rows.map((row) => row[count]);
}
