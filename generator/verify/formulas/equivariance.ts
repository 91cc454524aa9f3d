// The second half of each proof: the formula is homogeneous, and DF(u)[Xu] = X·F(u) for X in the Lie algebra.
import { range } from '../../../algebra/lists.js';
import type { Term } from '../../../algebra/polynomials/polynomial.js';
import { SHAPES, type Degree } from '../../../runtime/models/degrees.js';
import { MOVED_BY, type Formula } from '../paper.js';
import { demand, PROVED, type Claim } from '../report.js';
import type { Circuit } from './circuit.js';
import { actionOf, generators, scaledMap, transposed, type LinearMap, type Unit } from './lie-algebra.js';

/** How a unit acts on the formula's values. */
export function actionOnValues(n: Degree, { kind }: Formula, unit: Unit): LinearMap {
  return MOVED_BY[kind].flatMap(({ source, dual }, k) => {
    if (source !== unit.matrix) return [];
    const acting: Unit = { ...unit, matrix: k === 0 ? 'A' : 'B' };
    return dual ? scaledMap(-1n, actionOf(n, transposed(acting))) : actionOf(n, acting);
  });
}

/**
 * Numbers the monomials of one degree without repeats, by the combinatorial number system. Small integers are
 * far quicker keys than a polynomial's own, and degree 4 has millions of terms to collect.
 */
export function monomialNumbering(
  variables: number,
  degree: number,
): (exponents: readonly number[]) => number {
  // binomials[i][d] is (d + i) choose (i + 1).
  const binomials = [range(degree + 1)];
  while (binomials.length < variables) {
    let total = 0;
    binomials.push(binomials[binomials.length - 1].map((count) => (total += count)));
  }
  return (exponents) => {
    let number = 0;
    for (let i = 0, d = 0; i < variables - 1; i++) number += binomials[i][(d += exponents[i])];
    return number;
  };
}

/** For a formula that is known to be homogeneous. */
function holdsExpanded(circuit: Circuit, formula: Formula): boolean {
  const { n } = circuit;
  // Each value is expanded only when it is needed, so that a fault shows soon.
  const values = circuit.valuesOf(formula, (stage) =>
    stage.values.map((node) => {
      let terms: Term<bigint>[] | undefined;
      return () => (terms ??= circuit.expanded({ ...stage, values: [node] })[0].terms());
    }),
  );
  const numberOf = monomialNumbering(SHAPES[n].length, formula.degree);
  const holdsAt = (k: number, onModel: LinearMap, onValues: LinearMap): boolean => {
    const defect = new Map<number, bigint>();
    const add = (exponents: readonly number[], coefficient: bigint): void => {
      const number = numberOf(exponents);
      defect.set(number, (defect.get(number) ?? 0n) + coefficient);
    };
    for (const { exponents, coefficient } of values[k]()) {
      const moved = exponents.slice();
      for (const { to, from, factor } of onModel) {
        if (exponents[to] === 0) continue;
        moved[to]--;
        moved[from]++;
        add(moved, coefficient * factor * BigInt(exponents[to]));
        moved[to]++;
        moved[from]--;
      }
    }
    for (const { from, factor } of onValues.filter(({ to }) => to === k)) {
      for (const { exponents, coefficient } of values[from]()) add(exponents, -factor * coefficient);
    }
    return [...defect.values()].every((coefficient) => coefficient === 0n);
  };
  return generators(n).every((unit) => {
    const [onModel, onValues] = [actionOf(n, unit), actionOnValues(n, formula, unit)];
    return values.every((_, k) => holdsAt(k, onModel, onValues));
  });
}

/** Unless another method is given, the formula is expanded. */
export function equivarianceClaim(
  circuit: Circuit,
  formula: Formula,
  method = 'Lie algebra, in Z[u]',
  holds = (): boolean => holdsExpanded(circuit, formula),
): Claim {
  const { name, kind, degree } = formula;
  return {
    functionName: formula.evaluator,
    property: `${name} is ${kind}, of degree ${degree}`,
    method,
    result: PROVED,
    establish(): void {
      const homogeneous = circuit.valuesOf(formula, circuit.degrees).every((d) => d === degree);
      demand(homogeneous, `${name} is not homogeneous of degree ${degree}`);
      demand(holds(), `${name} is not ${kind}`);
    },
  };
}
