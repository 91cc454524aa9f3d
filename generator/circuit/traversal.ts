import type { Entry, Node } from './graph.js';
import { productNode, quotientNode, reduceNode, sumNode } from './node.js';

export function operands(node: Node): readonly Node[] {
  if (node.op === 'sum') return node.terms.map(([, operand]) => operand);
  if (node.op === 'product') return [node.left, node.right];
  return 'operand' in node ? [node.operand] : [];
}

/** The nodes that the roots depend on within their stage, operands first. All other code is dead. */
export function reachable(roots: readonly Node[]): Node[] {
  const seen = new Set<Node>();
  const visit = (node: Node): void => {
    if (seen.has(node)) return;
    operands(node).forEach(visit);
    seen.add(node);
  };
  roots.forEach(visit);
  return [...seen];
}

export const entriesRead = (roots: readonly Node[]): Entry[] =>
  reachable(roots).filter((node) => node.op === 'entry');

/** How often each node is an operand or a root. */
export function useCounts(roots: readonly Node[]): Map<Node, number> {
  const counts = new Map<Node, number>();
  for (const node of [...roots, ...reachable(roots).flatMap(operands)])
    counts.set(node, (counts.get(node) ?? 0) + 1);
  return counts;
}

/** Gives each node a value computed from those of its operands, once. */
export function memoised<V>(visit: (node: Node, valueOf: (operand: Node) => V) => V): (node: Node) => V {
  const valueOf: (node: Node) => V = cached((node: Node) => visit(node, valueOf));
  return valueOf;
}

/** A function of an immutable object that computes each of its values once. */
export function cached<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const values = new Map<K, V>();
  return (key) => {
    if (!values.has(key)) values.set(key, compute(key));
    return values.get(key) as V;
  };
}

/** The same operation on other operands. */
export function withOperands(node: Node, map: (operand: Node) => Node): Node {
  if (node.op === 'sum')
    return sumNode(node.terms.map(([coefficient, operand]) => [coefficient, map(operand)]));
  if (node.op === 'product') return productNode(map(node.left), map(node.right));
  if (node.op === 'quotient') return quotientNode(map(node.operand), node.divisor);
  return node.op === 'reduce' ? reduceNode(map(node.operand)) : node;
}

/** A copy of the circuit in which `replace` has substituted some nodes. */
export const substitute = (roots: readonly Node[], replace: (node: Node) => Node | undefined): Node[] =>
  roots.map(memoised<Node>((node, copy) => replace(node) ?? withOperands(node, copy)));
