/** Solves one equation of a system for one variable, and puts its value into the others. */
import { rowReduce } from '../../../algebra/linear/elimination.js';
import { coefficientsIn } from '../../../algebra/polynomials/polynomial-gcd.js';
import { power, type Field } from '../../../algebra/rings/ring.js';
import { Workspace } from '../expansion/expander.js';
import { LIMITS, pastLimit } from '../limits.js';
import type { Expansion, Fraction } from '../parsed-model.js';

export interface System {
  readonly workspace: Workspace;
  readonly equations: readonly Expansion[];
}

/** The variable with this index equals `value`, by the equation with the index `by`. */
export interface Solution {
  readonly by: number;
  readonly index: number;
  readonly value: Fraction;
}

/** The same system in a basis that shows a linear equation, or has fewer equations, if there is one. */
export function simplified(system: System): System {
  const { workspace } = system;
  const { ring, coordinates, budget } = workspace;
  const equations = system.equations.filter((f) => !ring.isZero(f));
  if (equations.some((f) => workspace.degree(f) === 1)) return { workspace, equations };
  const byKey = new Map(
    equations.flatMap((f) => f.terms()).map(({ exponents }) => [`${exponents}`, exponents]),
  );
  budget.spend(byKey.size * equations.length);
  const degreeOf = (exponents: readonly number[]): number =>
    coordinates.reduce((sum, _, i) => sum + exponents[i], 0);
  const columns = [...byKey.values()].sort((a, b) => degreeOf(b) - degreeOf(a));
  const { rows, pivots } = rowReduce(
    ring.base as Field<unknown>,
    equations.map((f) => columns.map((exponents) => f.coefficient(exponents))),
  );
  if (rows.length === equations.length && pivots.every((j) => degreeOf(columns[j]) > 1))
    return { workspace, equations };
  const basis = rows.map((row) =>
    ring.fromTerms(row.map((coefficient, j) => ({ exponents: columns[j], coefficient }))),
  );
  return { workspace, equations: basis.map((f) => workspace.primitive([f])[0]) };
}

/**
 * The best way to solve an equation of at most this degree for a variable whose coefficient is a constant. It divides
 * by no parameter if it can, and then spares the variables of high degree in the other equations.
 */
export function bestSolution({ workspace, equations }: System, maxDegree: number): Solution | undefined {
  const { ring, coordinates, budget } = workspace;
  const degrees = equations.map((f) => workspace.degree(f));
  const candidates = coordinates.flatMap((_, index) => {
    budget.spend(equations.reduce((total, f) => total + f.packed.size, 0));
    const highest = equations.reduce((most, f) => Math.max(most, f.degree(index)), 0);
    const uses = equations.filter((f) => f.degree(index) > 0).length;
    return equations.flatMap((f, by) => {
      if (degrees[by] > maxDegree || f.degree(index) !== 1) return [];
      const [rest, slope] = coefficientsIn(f, index);
      if (workspace.degree(slope) > 0) return [];
      const isUnit = [ring.one, ring.neg(ring.one)].some((unit) => ring.equals(slope, unit));
      return [
        {
          by,
          index,
          rest,
          slope,
          rank: [degrees[by], slope.degree(), highest, uses, Number(!isUnit), -index],
        },
      ];
    });
  });
  const [best] = candidates.sort((a, b) => a.rank.map((x, i) => x - b.rank[i]).find(Boolean) ?? 0);
  if (!best) return undefined;
  const { by, index, rest, slope } = best;
  const value =
    slope.degree() > 0
      ? { numerator: ring.neg(rest), denominator: slope }
      : { numerator: workspace.quotient(ring.neg(rest), slope), denominator: ring.one };
  return { by, index, value };
}

/** The other equations in the other variables. What the text divides by goes with them. */
export function substituted({ workspace, equations }: System, { by, index, value }: Solution): System {
  const { ring, text, settings, coordinates, budget, names } = workspace;
  const variables = coordinates.toSpliced(index, 1);
  const inner = new Workspace(text, { ...settings, variables }, variables, budget, names);
  const substitute = (f: Expansion): Expansion => {
    if (f.degree(index) * value.numerator.degree() > LIMITS.degree) throw pastLimit('degree');
    const parts = coefficientsIn(f, index).reverse();
    const horner = (total: Expansion, part: Expansion, k: number): Expansion =>
      ring.add(ring.mul(total, value.numerator), ring.mul(part, power(ring, value.denominator, k)));
    return inner.adopt(parts.reduce(horner, ring.zero));
  };
  inner.denominators.push(...workspace.denominators.map(substitute));
  // A component on which a denominator vanishes was never part of the curve.
  const withoutPoles = (f: Expansion): Expansion =>
    inner.denominators.reduce(
      (rest, g) =>
        inner.degree(g) > 0 && inner.degree(rest) > 0 ? inner.quotient(rest, inner.gcd(rest, g)) : rest,
      f,
    );
  const tidy = (f: Expansion): Expansion =>
    inner.ring.isZero(f) ? f : inner.primitive([withoutPoles(f)])[0];
  return { workspace: inner, equations: equations.toSpliced(by, 1).map((f) => tidy(substitute(f))) };
}
