import { content, gcd } from '../../../algebra/integers/integer.js';
import type { Node, Term } from '../graph.js';
import { ONE, productNode, quotientNode, sumNode, ZERO } from '../node.js';
import { memoised, useCounts } from '../traversal.js';

/** Builds nodes in a normal form, with constants pulled outwards, so that proportional expressions are one node. */
class NormalForms {
  readonly #known = new Map<string, Node>();

  product([j, a]: Term, [k, b]: Term): Term {
    if (j * k === 0n) return [0n, ZERO];
    if (a === ONE || b === ONE) return [j * k, a === ONE ? b : a];
    const [left, right] = a.id <= b.id ? [a, b] : [b, a];
    return [j * k, this.#intern(`${left.id}*${right.id}`, () => productNode(left, right))];
  }

  sum(given: readonly Term[]): Term {
    const merged = new Map<Node, bigint>();
    for (const [k, node] of given) merged.set(node, (merged.get(node) ?? 0n) + k);
    const sorted = [...merged].filter(([, k]) => k !== 0n).sort(([a], [b]) => a.id - b.id);
    if (sorted.length === 0) return [0n, ZERO];
    const factor = content(sorted.map(([, k]) => k)) * (sorted[0][1] < 0n ? -1n : 1n);
    const terms = sorted.map(([node, k]): Term => [k / factor, node]);
    return [factor, this.#intern(terms.map(([k, node]) => `${k}·${node.id}`).join(), () => sumNode(terms))];
  }

  quotient([k, node]: Term, divisor: bigint): Term {
    const common = gcd(k, divisor);
    if (common === divisor) return [k / divisor, node];
    const build = (): Node => quotientNode(sumNode([[k / common, node]]), divisor / common);
    return [1n, this.#intern(`${k}·${node.id}/${divisor}`, build)];
  }

  #intern(key: string, build: () => Node): Node {
    if (!this.#known.has(key)) this.#known.set(key, build());
    return this.#known.get(key) as Node;
  }
}

/** Rebuilds a circuit in normal form, merging each sum that is used once into the sum that uses it. */
function normalise(roots: readonly Node[]): Node[] {
  const forms = new NormalForms();
  const uses = useCounts(roots);
  const flatten = (terms: readonly Term[]): Term[] =>
    terms.flatMap(([k, node]) =>
      node.op === 'sum' && uses.get(node) === 1
        ? flatten(node.terms.map(([j, inner]) => [j * k, inner]))
        : [[k, node]],
    );
  const normal = memoised<Term>((node, normalOf) => {
    if (node.op === 'product') return forms.product(normalOf(node.left), normalOf(node.right));
    if (node.op === 'quotient') return forms.quotient(normalOf(node.operand), node.divisor);
    if (node.op !== 'sum') return [1n, node];
    return forms.sum(
      flatten(node.terms).map(([k, operand]) => [k * normalOf(operand)[0], normalOf(operand)[1]]),
    );
  });
  return roots.map((root) => sumNode([normal(root)]));
}

/** Computes equal or proportional subexpressions once. The first round changes the use counts that the second needs. */
export const shareSubexpressions = (roots: readonly Node[]): Node[] => normalise(normalise(roots));
