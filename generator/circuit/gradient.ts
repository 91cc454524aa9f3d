import { sum } from '../../runtime/algebra/ring.js';
import { circuits, ONE, scaled, type Node } from './node.js';
import { fixedStage, intermediateStage, pipeline, stagesRead, turningStage, type Stage } from './stage.js';
import { reachable } from './traversal.js';

/** For each node, the terms of the derivative by it that have been found so far. */
type Contributions = Map<Node, Node[]>;

/** Reverse-mode differentiation within one stage: carries the derivatives by `roots` to the entries read. */
function pullBack(roots: readonly Node[], seeds: readonly Node[], onEntries: Contributions): void {
  const inner: Contributions = new Map();
  const contribute = (node: Node, term: Node): void => {
    const table = node.op === 'entry' ? onEntries : inner;
    if (!circuits.isZero(term)) table.set(node, [...(table.get(node) ?? []), term]);
  };
  roots.forEach((root, i) => contribute(root, seeds[i]));
  for (const node of reachable(roots).reverse()) {
    const derivative = sum(circuits, inner.get(node) ?? []);
    if (node.op === 'quotient') throw new Error('differentiate the dividend, and divide afterwards');
    if (node.op === 'sum') node.terms.forEach(([k, operand]) => contribute(operand, scaled(k, derivative)));
    if (node.op === 'product') {
      contribute(node.left, circuits.mul(derivative, node.right));
      contribute(node.right, circuits.mul(derivative, node.left));
    }
  }
}

/**
 * The partial derivatives of `root`, called `name`, by the inputs. Each stage on the way gets a stage
 * of derivatives, so the gradient costs a small multiple of the circuit.
 */
export function gradient(root: Node, name: string, letter: string): Node[] {
  const contributions: Contributions = new Map();
  const derivativesBy = (stage: Stage): Node[] => stage.entries.map((entry) => sum(circuits, contributions.get(entry) ?? []));
  const [input, ...stages] = pipeline(stagesRead([root]));
  const readByPlainStage = new Set(stagesRead([root]));

  pullBack([root], [ONE], contributions);
  for (const stage of stages.reverse()) {
    const heading = {
      name: `d${name}By${stage.name[0].toUpperCase()}${stage.name.slice(1)}`,
      description: `The partial derivatives of ${name} by the stage \`${stage.name}\`, up to constant factors.`,
      labels: stage.labels.map((label) => letter + label),
    };
    const derivatives = derivativesBy(stage);
    if (derivatives.every(circuits.isZero)) continue;
    let seeds: readonly Node[];
    if (stage.turns === 1) seeds = intermediateStage(heading, derivatives, true);
    else if (readByPlainStage.has(stage)) seeds = fixedStage(heading, derivatives).entries;
    // Turning commutes with differentiation, if every stage that reads this one turns too.
    else seeds = turningStage(heading, derivatives.slice(0, derivatives.length / stage.turns), stage.turns).entries;
    pullBack(stage.values, seeds, contributions);
    if (stage.turns === 1) stagesRead(stage.values).forEach((read) => readByPlainStage.add(read));
  }
  return derivativesBy(input);
}
