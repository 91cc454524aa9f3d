/**
 * The equivalences over Q_p, at a prime where all of E[n] is rational. For each sign they are the n² classes
 * of matrices N with N·M′_T ∝ M_(sign·T)·N, where M′ belongs to the second model. N is the transpose of B.
 */
import { range } from '../../algebra/lists.js';
import {
  adjugate,
  applyMatrix,
  buildMatrix,
  determinant,
  identity,
  mapMatrix,
  type Matrix,
} from '../../algebra/linear/matrix.js';
import { integers } from '../../algebra/rings/number-rings.js';
import { sum } from '../../algebra/rings/ring.js';
import { rootsModP } from '../../algebra/polynomials/roots.js';
import { evaluateList, longDivision, mulLists } from '../../algebra/polynomials/univariate.js';
import { curveFromInvariants } from '../../runtime/elliptic/curve.js';
import { multiplyPoint } from '../../runtime/elliptic/group-law.js';
import { SHAPES, type Degree } from '../../runtime/models/degrees.js';
import { rowsOf } from '../theta/flat-matrices.js';
import type { RationalOperators } from '../theta/operators.js';
import { divisionPolynomial, ordersDividing } from '../theta/torsion.js';
import type { PAdicIntegers } from './p-adic.js';
import type { Pair, ReducedPair, Sign } from './pair.js';

/** A point of order n over Z_p. The roots of `others` are the x of all the non-zero points of E[n] but ± it. */
interface LiftedPoint {
  readonly y: bigint;
  readonly others: readonly bigint[];
}

/** The places, in the list of all torsion points, of two that generate E[n]. */
function basisOfTorsion(n: Degree, { field, invariants, translations }: ReducedPair): number[] {
  const curve = curveFromInvariants(field, invariants.c4, invariants.c6);
  const multiples = translations[0].map(({ point }) =>
    range(n - 1).map((k) => `${multiplyPoint(field, curve, k + 1, point)}`),
  );
  // The points come by rising order.
  const last = multiples.length - 1;
  return [last, multiples.findLastIndex((own) => own.every((point) => !multiples[last].includes(point)))];
}

function liftPoint(
  ring: PAdicIntegers,
  { degree, invariants }: Pair,
  residues: readonly bigint[],
): LiftedPoint {
  const curve = { c4: ring.fraction(invariants.c4), c6: ring.fraction(invariants.c6) };
  const all = ordersDividing(degree)
    .map((order) => divisionPolynomial(order, integers, curve).map(ring.reduce))
    .reduce((f, g) => mulLists(integers, f, g));
  const x = ring.root(all, residues[0]);
  const square = ring.reduce(evaluateList(integers, divisionPolynomial(2, integers, curve), x));
  return {
    y: SHAPES[degree].isDoubleCover ? 0n : ring.root([-square, 0n, 1n], residues[1]),
    others: longDivision(integers, all, [-x, 1n], ring.reduce).quotient,
  };
}

/** M_T from its residue mod p: the factors (X − x_S) and (Y + y_T) kill every other M_S, and so the error. */
function liftTranslation(
  ring: PAdicIntegers,
  { degree: n, ...operators }: RationalOperators,
  { y, others }: LiftedPoint,
  residue: Matrix<bigint>,
): bigint[][] {
  const [X, Y] = [operators.x, operators.y].map(({ numerators, denominator }) => {
    const [matrix, scale] = [
      mapMatrix(numerators, (entry) => entry % ring.modulus),
      ring.inverse(denominator),
    ];
    return (v: readonly bigint[], c: bigint, w: readonly bigint[]): bigint[] =>
      applyMatrix(integers, matrix, v).map((entry, i) => ring.reduce(scale * entry + c * w[i]));
  });
  // With trace zero, the start has no part along M_0, the identity.
  const start = residue.flat();
  start[0] -= sum(
    integers,
    residue.map((row, i) => row[i]),
  );
  const vector = others.reduceRight(
    (v, c) => X(v, c, start),
    start.map(() => 0n),
  );
  return rowsOf(n, y === 0n ? vector : Y(vector, y, vector));
}

const powersOf = (ring: PAdicIntegers, M: Matrix<bigint>): Matrix<bigint>[] =>
  M.reduce((powers) => [...powers, ring.multiply(powers.at(-1)!, M)], [identity(integers, M.length)]);

/** Z ↦ Σ (aM)ⁱ·Z·M′ⁿ⁻ⁱ, where det aM = det M′: up to a unit, the projection on the N with aM·N = N·M′. */
function averaging(
  ring: PAdicIntegers,
  { field }: ReducedPair,
  M: Matrix<bigint>,
  otherPowers: readonly Matrix<bigint>[],
): (Z: Matrix<bigint>) => bigint[][] {
  const n = M.length;
  const [own, other] = [M, otherPowers[1]].map((matrix) => ring.reduce(determinant(integers, matrix)));
  const equation = [-other, ...range(n - 1).map(() => 0n), own];
  const a = ring.root(equation, rootsModP(field, equation)[0]);
  const powers = powersOf(
    ring,
    mapMatrix(M, (entry) => ring.reduce(a * entry)),
  );
  return (Z) => {
    const terms = range(n).map((i) => ring.multiply(ring.multiply(powers[i], Z), otherPowers[n - i]));
    return buildMatrix(n, n, (i, j) =>
      sum(
        integers,
        terms.map((term) => term[i][j]),
      ),
    );
  };
}

/** Every N for these signs, which the symbols at the prime must allow. Each N has a unit entry. */
export function* localEquivalences(
  ring: PAdicIntegers,
  pair: Pair,
  split: ReducedPair,
  signs: readonly Sign[],
): Generator<Matrix<bigint>> {
  const n = pair.degree;
  const operators = pair.operatorsModulo(ring.modulus);
  const generators = basisOfTorsion(n, split).map((index) => {
    const point = liftPoint(ring, pair, split.translations[0][index].point);
    const [M, other] = operators.map((own, k) =>
      liftTranslation(ring, own, point, split.translations[k][index].matrix),
    );
    return { M, otherPowers: powersOf(ring, other) };
  });
  for (const sign of signs) {
    const [overS, overT] = generators.map(({ M, otherPowers }) =>
      averaging(ring, split, sign === 1 ? M : adjugate(integers, M), otherPowers),
    );
    let N: Matrix<bigint> = [];
    for (let k = 0; !N.flat().some(ring.isUnit); k++) {
      if (k === n * n) throw new Error('the translation matrices of the two models are not conjugate');
      N = overS(overT(buildMatrix(n, n, (i, j) => (i * n + j === k ? 1n : 0n))));
    }
    const [ofS, ofT] = generators.map(({ otherPowers }) => otherPowers.slice(0, n));
    for (const left of ofS.map((power) => ring.multiply(N, power))) {
      for (const power of ofT) yield ring.multiply(left, power);
    }
  }
}
