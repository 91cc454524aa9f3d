import { abs } from '../../../algebra/integers/integer.js';
import { SHAPES, type Degree } from '../../../runtime/models/degrees.js';
import { MODEL } from '../formulas/circuit.js';
import { runOn, type Arithmetic, type Run } from '../interpret.js';

/** The triangle inequality: from bounds on the operands, a bound on the result and on each partial sum. */
export const triangle: Arithmetic<bigint> = {
  fromInteger: abs,
  add: (a, b) => a + b,
  sub: (a, b) => a + b,
  mul: (a, b) => a * b,
  divideByInteger: (a, k) => (a + k - 1n) / k,
};

/** Bounds the values of each stage, on every real model with max |u| ≤ size. */
export const worstCases = (n: Degree, size: bigint): Run<bigint> =>
  runOn(triangle, MODEL, new Array<bigint>(SHAPES[n].length).fill(size));
