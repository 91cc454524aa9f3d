/** The alternating matrices φ of linear forms with φ·p = 0, for five quadrics p. */
import { monomials, range } from '../../algebra/lists.js';
import { kernelOver } from '../../algebra/linear/modular-kernel.js';
import {
  polynomialRing,
  type Polynomial,
  type PolynomialRing,
  type Term,
} from '../../algebra/polynomials/polynomial.js';
import { seededRandom } from '../../algebra/integers/random.js';
import type { Field } from '../../algebra/rings/ring.js';
import { GenusOneError } from '../../algebra/errors.js';
import { SHAPES, UPPER_ENTRIES } from '../models/degrees.js';

const { length: COEFFICIENTS } = SHAPES[5];
/** Memory: the entries of one linear system. */
const MAX_SYSTEM_SIZE = 3_000_000;
/** Time: unknowns times non-zero entries, summed over the systems that are tried. This is a second or two. */
const MAX_WORK = 16_000_000;

/**
 * Solves for φ with coefficients that are combinations of the given monomials in the parameters. A term of a
 * quadric has the exponents of x₁ … x₅ and then those of the parameters.
 */
function solveOn<T>(
  field: Field<T>,
  quadrics: readonly (readonly Term<T>[])[],
  support: readonly number[][],
): T[][] {
  const width = COEFFICIENTS * support.length;
  const equations = new Map<string, { order: number; entries: T[] }>();
  const enter = (
    row: number,
    column: number,
    multiplier: number[],
    quadric: readonly Term<T>[],
    negate: boolean,
  ): void => {
    for (const { exponents, coefficient } of quadric) {
      const monomial = exponents.map((e, i) => e + multiplier[i]);
      const key = `${row} ${monomial}`;
      if (!equations.has(key)) {
        if (width * equations.size > MAX_SYSTEM_SIZE) throw tooLarge();
        // By degree, and then by the row of φ·p, the system is block triangular and stays sparse for longer.
        const order = 5 * monomial.reduce((a, b) => a + b) + row;
        equations.set(key, { order, entries: new Array<T>(width).fill(field.zero) });
      }
      equations.get(key)!.entries[column] = negate ? field.neg(coefficient) : coefficient;
    }
  };
  let column = 0;
  for (const monomial of support) {
    for (const [i, j] of UPPER_ENTRIES) {
      for (const variable of SHAPES[5].monomials) {
        enter(i, column, [...variable, ...monomial], quadrics[j], false);
        enter(j, column++, [...variable, ...monomial], quadrics[i], true);
      }
    }
  }
  const rows = [...equations.values()].sort((a, b) => a.order - b.order).map(({ entries }) => entries);
  return kernelOver(field, rows.length > 0 ? rows : [range(width).map(() => field.zero)]);
}

const tooLarge = (): GenusOneError =>
  new GenusOneError(
    'LIMIT_EXCEEDED',
    'these quadrics have too many terms in their parameters for a matrix to be recovered; give the matrix instead',
  );

/** A basis of the solutions, each as a model's 50 coefficients. It has one member if p are the Pfaffians of a curve. */
export const alternatingSyzygies = <T>(field: Field<T>, quadrics: readonly Polynomial<T>[]): T[][] =>
  solveOn(
    field,
    quadrics.map((quadric) => quadric.terms()),
    [[]],
  );

/**
 * The same with parameters: a basis of the solutions of least degree in them, which therefore have no common
 * factor. The degree is found by trial, so that no arithmetic on rational functions is needed.
 */
export function alternatingSyzygiesWithParameters<T>(
  parameters: PolynomialRing<T>,
  field: Field<T>,
  quadrics: readonly Polynomial<Polynomial<T>>[],
): Polynomial<T>[][] {
  // A solution would specialise to one at any values of the parameters.
  const random = seededRandom(5);
  const values = parameters.variables.map(() => field.fromInteger(random.signed(1000n)));
  const plain = polynomialRing(field, SHAPES[5].variables);
  const special = quadrics.map((quadric) => plain.mapCoefficients(quadric, (c) => c.evaluate(values)));
  if (alternatingSyzygies(field, special).length === 0) return [];

  const terms = quadrics.map((quadric) =>
    quadric.terms().flatMap((outer) =>
      outer.coefficient.terms().map(({ exponents, coefficient }) => ({
        exponents: [...outer.exponents, ...exponents],
        coefficient,
      })),
    ),
  );
  // Only the parameters that occur can occur in the answer.
  const used = range(values.length).filter((k) => terms.flat().some(({ exponents }) => exponents[5 + k] > 0));
  const support: number[][] = [];
  // Each term enters the equations once for each of the 20 coefficients in its column of φ.
  const entriesPerMonomial = 20 * terms.flat().length;
  for (let degree = 0, work = 0; ; degree++) {
    for (const exponents of monomials(used.length, degree))
      support.push(values.map((_, k) => exponents[used.indexOf(k)] ?? 0));
    work += COEFFICIENTS * entriesPerMonomial * support.length ** 2;
    if (work > MAX_WORK) throw tooLarge();
    const solutions = solveOn(field, terms, support);
    if (solutions.length === 0) continue;
    return solutions.map((solution) =>
      range(COEFFICIENTS).map((i) =>
        parameters.fromTerms(
          support.map((exponents, m) => ({ exponents, coefficient: solution[m * COEFFICIENTS + i] })),
        ),
      ),
    );
  }
}
