import { integers } from '../../algebra/rings/number-rings.js';
import type { Ring } from '../../algebra/rings/ring.js';
import type { Node, Operation, Stage, Term } from './graph.js';

let nextId = 0;
const create = (operation: Operation, degree: number): Node => ({ ...operation, id: nextId++, degree });

export const ONE = create({ op: 'one' }, 0);
export const ZERO = create({ op: 'sum', terms: [] }, 0);

export const entryNode = (stage: Stage, index: number, degree: number): Node =>
  create({ op: 'entry', stage, index }, degree);

export function sumNode(given: readonly Term[]): Node {
  const terms = given.filter(([coefficient, node]) => coefficient !== 0n && node !== ZERO);
  if (terms.length === 0) return ZERO;
  if (terms.length === 1 && terms[0][0] === 1n) return terms[0][1];
  return create({ op: 'sum', terms }, Math.max(...terms.map(([, node]) => node.degree)));
}

export const productNode = (left: Node, right: Node): Node =>
  create({ op: 'product', left, right }, left.degree + right.degree);

export const quotientNode = (operand: Node, divisor: bigint): Node =>
  divisor === 1n || operand === ZERO ? operand : create({ op: 'quotient', operand, divisor }, operand.degree);

export const reduceNode = (operand: Node): Node => create({ op: 'reduce', operand }, operand.degree);

/** A node as a multiple of one that is not itself a multiple. */
export function asTerm(node: Node): Term {
  if (node.op !== 'sum' || node.terms.length !== 1) return [1n, node];
  const [inner, core] = asTerm(node.terms[0][1]);
  return [node.terms[0][0] * inner, core];
}

export const scaled = (k: bigint | number, node: Node): Node => {
  const [inner, core] = asTerm(node);
  return sumNode([[BigInt(k) * inner, core]]);
};

/** Nodes as a ring, so that determinants and polynomials build circuits. It simplifies only 0 and 1. */
export const circuits: Ring<Node> = {
  name: 'circuits',
  characteristic: 0n,
  zero: ZERO,
  one: ONE,
  from: (value) => (typeof value === 'object' ? (value as Node) : scaled(integers.from(value), ONE)),
  fromInteger: (n) => scaled(n, ONE),
  add: (a, b) => sumNode([asTerm(a), asTerm(b)]),
  sub: (a, b) => sumNode([asTerm(a), asTerm(scaled(-1, b))]),
  neg: (a) => scaled(-1, a),
  mul(a, b) {
    if (a === ZERO || b === ZERO) return ZERO;
    const [[j, left], [k, right]] = [asTerm(a), asTerm(b)];
    return scaled(j * k, left === ONE ? right : right === ONE ? left : productNode(left, right));
  },
  divideByInteger: quotientNode,
  equals: (a, b) => a === b,
  isZero: (a) => a === ZERO,
  format: (a) => `#${a.id}`,
};
