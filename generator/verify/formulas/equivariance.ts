// The second half of each proof: the formula is homogeneous, and DF(u)[Xu] = X·F(u) for X in the Lie algebra.
import { randomBytes } from 'node:crypto';
import { bitLength } from '../../../algebra/integers/integer.js';
import { range } from '../../../algebra/lists.js';
import { integers } from '../../../algebra/rings/number-rings.js';
import { SHAPES, type Degree } from '../../../runtime/models/degrees.js';
import { runOn, type Arithmetic, type Run } from '../interpret.js';
import type { Formula } from '../paper.js';
import { demand, PROVED, type Claim } from '../report.js';
import { MODEL, type Circuit } from './circuit.js';
import {
  actionOf,
  applyMap,
  generators,
  scaledMap,
  transposed,
  type LinearMap,
  type Unit,
} from './lie-algebra.js';

/** The degree of zero, which is homogeneous of every degree. NaN marks a sum of unlike degrees. */
const ANY_DEGREE = -Infinity;
const commonDegree = (d: number, e: number): number =>
  d === e || Math.min(d, e) === ANY_DEGREE ? Math.max(d, e) : NaN;

const degrees: Arithmetic<number> = {
  fromInteger: (k) => (k === 0n ? ANY_DEGREE : 0),
  add: commonDegree,
  sub: commonDegree,
  mul: (d, e) => d + e,
  divideByInteger: (d) => d,
};

/** The degree of each value in the model's coefficients, or NaN if the code does not show it homogeneous. */
export const degreesInModel = (n: Degree): Run<number> =>
  runOn(degrees, MODEL, new Array<number>(SHAPES[n].length).fill(1));

/** How a unit acts on the formula's values (Definition 2.5). */
function actionOnValues(n: Degree, { kind }: Formula, unit: Unit): LinearMap {
  if (kind === 'invariant') return [];
  return kind === 'covariant' ? actionOf(n, unit) : scaledMap(-1n, actionOf(n, transposed(unit)));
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
function holdsExactly(circuit: Circuit, formula: Formula): boolean {
  const { n } = circuit;
  const values = circuit.valuesOf(formula, circuit.expanded).map((value) => value.terms());
  const numberOf = monomialNumbering(SHAPES[n].length, formula.degree);
  const holdsAt = (k: number, onModel: LinearMap, onValues: LinearMap): boolean => {
    const defect = new Map<number, bigint>();
    const add = (exponents: readonly number[], coefficient: bigint): void => {
      const number = numberOf(exponents);
      defect.set(number, (defect.get(number) ?? 0n) + coefficient);
    };
    for (const { exponents, coefficient } of values[k]) {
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
      for (const { exponents, coefficient } of values[from]) add(exponents, -factor * coefficient);
    }
    return [...defect.values()].every((coefficient) => coefficient === 0n);
  };
  return generators(n).every((unit) => {
    const [onModel, onValues] = [actionOf(n, unit), actionOnValues(n, formula, unit)];
    return values.every((_, k) => holdsAt(k, onModel, onValues));
  });
}

/** A value and its derivative. */
type Dual = readonly [bigint, bigint];

const duals: Arithmetic<Dual> = {
  fromInteger: (k) => [k, 0n],
  add: ([a, da], [b, db]) => [a + b, da + db],
  sub: ([a, da], [b, db]) => [a - b, da - db],
  mul: ([a, da], [b, db]) => [a * b, a * db + da * b],
  divideByInteger: ([a, da], k) => [integers.divideByInteger(a, k), integers.divideByInteger(da, k)],
};

const RANDOM_BITS = 128;

/** Fresh on each run, so that no code can have been fitted to the point. */
const randomInteger = (): bigint => BigInt(`0x${randomBytes(RANDOM_BITS / 8).toString('hex')}`);

/**
 * With X a combination of the generators, the defect is a polynomial of degree d + 1 in u and the scalars
 * of X. Unless it is zero, it vanishes at a random point with probability at most (d + 1)/2^RANDOM_BITS
 * (Schwartz–Zippel). The arithmetic is in Z, so there is no prime that could divide all its coefficients.
 */
const errorBits = ({ degree }: Formula): number => RANDOM_BITS - bitLength(BigInt(degree + 1));

function holdsAtRandom(circuit: Circuit, formula: Formula): boolean {
  const { n } = circuit;
  const X = generators(n).map((unit) => ({ unit, scalar: randomInteger() }));
  const onModel = X.flatMap(({ unit, scalar }) => scaledMap(scalar, actionOf(n, unit)));
  const onValues = X.flatMap(({ unit, scalar }) => scaledMap(scalar, actionOnValues(n, formula, unit)));
  const u = range(SHAPES[n].length).map(randomInteger);
  const moving = applyMap(onModel, u).map((derivative, i): Dual => [u[i], derivative]);
  const results = circuit.valuesOf(formula, runOn(duals, MODEL, moving));
  const values = results.map(([value]) => value);
  return applyMap(onValues, values).every((expected, i) => results[i][1] === expected);
}

export function equivarianceClaim(circuit: Circuit, formula: Formula): Claim {
  const { name, kind, degree } = formula;
  const { n, expandable } = circuit;
  return {
    functionName: formula.evaluator,
    property: `${name} is ${kind}, of degree ${degree}`,
    method: expandable ? 'Lie algebra, in Z[u]' : 'Lie algebra, at a random point',
    result: expandable ? PROVED : `random check passed, error < 2^-${errorBits(formula)}`,
    establish(): void {
      const homogeneous = circuit.valuesOf(formula, degreesInModel(n)).every((d) => d === degree);
      demand(homogeneous, `${name} is not homogeneous of degree ${degree}`);
      demand((expandable ? holdsExactly : holdsAtRandom)(circuit, formula), `${name} is not ${kind}`);
    },
  };
}
