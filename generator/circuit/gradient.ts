import { range } from '../../algebra/lists.js';
import { applyMatrix, buildMatrix, type Matrix } from '../../algebra/linear/matrix.js';
import { sum } from '../../algebra/rings/ring.js';
import type { Node, Stage } from './graph.js';
import { circuits, ONE, scaled } from './node.js';
import {
  fixedStage,
  intermediateStage,
  pipeline,
  stagesRead,
  turningStage,
  type StageHeading,
} from './stage.js';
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

/** Row i holds the derivatives of a stage's values by the i-th input. */
export interface KnownDerivatives {
  readonly stage: Stage;
  readonly byInput: Matrix<Node>;
}

/**
 * The partial derivatives of `root`, called `name`, by the inputs. Each stage on the way gets a stage
 * of derivatives, so the gradient costs a small multiple of the circuit.
 */
export function gradient(root: Node, name: string, letter: string, known?: KnownDerivatives): Node[] {
  // Turning commutes with differentiation, so what comes through stages that turn needs one block of code.
  const [throughPlain, throughTurning]: Contributions[] = [new Map(), new Map()];
  const collect = (table: Contributions, stage: Stage): Node[] =>
    stage.entries.map((entry) => sum(circuits, table.get(entry) ?? []));
  const [input, ...stages] = pipeline(stagesRead([root]));
  const turns = Math.max(1, ...stages.map((stage) => stage.turns));

  const seedsFor = (stage: Stage): readonly Node[] => {
    const heading = (suffix = '', mark = '', remark = ''): StageHeading => ({
      name: `d${name}By${stage.name[0].toUpperCase()}${stage.name.slice(1)}${suffix}`,
      description: `The partial derivatives of ${name} by the stage \`${stage.name}\`${remark}, up to constant factors.`,
      labels: stage.labels.map((label) => letter + label + mark),
    });
    const [plain, turning] = [collect(throughPlain, stage), collect(throughTurning, stage)];
    if (turning.every(circuits.isZero)) {
      return stage.turns === 1
        ? intermediateStage(heading(), plain, true)
        : fixedStage(heading(), plain).entries;
    }
    const block = turning.slice(0, turning.length / turns);
    if (plain.every(circuits.isZero)) return turningStage(heading(), block, turns).entries;
    const part = turningStage(
      heading('Cyclic', 'c', ' through the cyclic stages alone'),
      block,
      turns,
    ).entries;
    return fixedStage(
      heading(),
      plain.map((node, i) => circuits.add(node, part[i])),
    ).entries;
  };

  pullBack([root], [ONE], throughPlain);
  for (const stage of stages.reverse()) {
    const seeds = seedsFor(stage);
    if (stage === known?.stage)
      pullBack(input.entries, applyMatrix(circuits, known.byInput, seeds), throughPlain);
    else pullBack(stage.values, seeds, stage.turns === 1 ? throughPlain : throughTurning);
  }
  return collect(throughPlain, input);
}

/**
 * Differentiates each value of a stage that has few. Several gradients that pass through it then share
 * this work, and multiply their large values once where they would at each earlier stage.
 */
export function differentiateStage(stage: Stage): KnownDerivatives {
  const [input] = pipeline([stage]);
  const count = input.entries.length;
  const derivatives = intermediateStage(
    {
      name: `${stage.name}Derivatives`,
      description: `The partial derivatives of the stage \`${stage.name}\` by the model's coefficients, without constant factors.`,
      labels: stage.labels.flatMap((label) => range(count).map((i) => `${label}_by_${input.labels[i]}`)),
    },
    stage.values.flatMap((value, k) => gradient(value, stage.labels[k], stage.labels[k])),
    true,
  );
  return { stage, byInput: buildMatrix(count, stage.values.length, (i, k) => derivatives[k * count + i]) };
}
