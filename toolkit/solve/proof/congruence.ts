/** A local obstruction as a reader can check it: a modulus at which the equations have no solution. */
import { range } from '../../../algebra/lists.js';
import { SHAPES } from '../../../runtime/models/degrees.js';
import { equationsOf } from '../../../runtime/models/forms.js';
import type { Model } from '../../../runtime/models/model.js';

/** The most residues to try. The modulus stays below 2²⁶, so that products of two residues are exact in doubles. */
const MAX_TRIALS = 20_000;
const MAX_MODULUS = 2 ** 26;

/**
 * The least power of p modulo which the equations of an integral model have no solution, other than those in which
 * p divides all the variables (y apart, in degree 2). Nothing if that takes too long to find.
 */
export function failingModulus(phi: Model<bigint>, prime: bigint): number | undefined {
  const { degree } = phi;
  const { length } = SHAPES[degree].weights;
  const p = Number(prime);
  if (p ** (length - 1) > MAX_TRIALS) return undefined;
  const equations = equationsOf(phi).map((f) => f.terms());
  const digits = (free: readonly boolean[]): number[][] =>
    free.reduce(
      (tuples: number[][], isFree) => tuples.flatMap((t) => range(isFree ? p : 1).map((d) => [...t, d])),
      [[]],
    );
  // Scaling makes the first variable that is prime to p equal to 1.
  let classes = range(degree).flatMap((unit) =>
    digits(range(length).map((i) => i > unit)).map((point) => ({ unit, point: point.with(unit, 1) })),
  );
  const lifts = range(degree).map((unit) => digits(range(length).map((i) => i !== unit)));
  for (let [modulus, trials] = [p, 0]; modulus < MAX_MODULUS; modulus *= p) {
    const reduced = equations.map((terms) =>
      terms.map(({ coefficient, exponents }) => ({
        residue: Number(coefficient % BigInt(modulus)),
        factors: exponents.flatMap((e, i) => Array<number>(e).fill(i)),
      })),
    );
    const solves = (point: readonly number[]): boolean =>
      reduced.every(
        (terms) =>
          terms.reduce(
            (sum, { residue, factors }) => sum + factors.reduce((v, i) => (v * point[i]) % modulus, residue),
            0,
          ) %
            modulus ===
          0,
      );
    const solutions = classes.filter(({ point }) => solves(point));
    if (solutions.length === 0) return modulus;
    trials += solutions.length * lifts[0].length;
    if (trials > MAX_TRIALS) return undefined;
    classes = solutions.flatMap(({ unit, point }) =>
      lifts[unit].map((lift) => ({ unit, point: point.map((x, i) => x + modulus * lift[i]) })),
    );
  }
  return undefined;
}
