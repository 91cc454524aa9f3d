import { beforeAll, describe, expect, test } from 'vitest';
import { rank } from '../../../algebra/linear/elimination.js';
import { range } from '../../../algebra/lists.js';
import { primeField } from '../../../algebra/rings/number-rings.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { Circuit } from '../../../generator/verify/formulas/circuit.js';
import { hesseClaim } from '../../../generator/verify/formulas/hesse-family.js';
import { runOn } from '../../../generator/verify/interpret.js';
import type { Formula } from '../../../generator/verify/paper.js';
import { INDIRECT } from '../../../generator/verify/programs.js';
import { stagesUpTo, type Stage } from '../../../generator/verify/read/evaluators.js';
import {
  Graph,
  memoised,
  nodesMet,
  type EntryNode,
  type Node,
} from '../../../generator/verify/read/graph.js';
import { StageProofs } from '../../../generator/verify/stages/claims.js';
import { Tensors } from '../../../generator/verify/stages/tensors.js';
import { circuitOf, outcome, programOf } from './support.js';

const graph = new Graph();
const field = primeField(1000003);
const random = seededRandom(5);
const atRandomModel = () =>
  runOn(
    field,
    'u',
    range(50).map(() => BigInt(random.below(1000003))),
  );

const stagesOf = (circuit: Circuit, { evaluator, output }: Formula): Stage[] =>
  stagesUpTo(circuit.evaluators[evaluator], circuit.evaluators[evaluator].outputs[output]);

/** Each stage, with the first formula that needs it. The results of all formulas count, so c4c6 comes twice. */
const CASES = [programOf(5), INDIRECT]
  .flatMap((program) => {
    const circuit = circuitOf(program, undefined, graph);
    // c4 does not depend on every stage before it, and c6 does.
    return program.formulas
      .toSorted((f, g) => Number(g.name === 'c6') - Number(f.name === 'c6'))
      .flatMap((formula) =>
        stagesOf(circuit, formula).map((stage, i, all) => ({
          circuit,
          formula,
          stage,
          isResult: i === all.length - 1,
        })),
      );
  })
  .filter(
    ({ stage, isResult }, i, all) =>
      isResult || i === all.findIndex((other) => other.stage.entries[0] === stage.entries[0]),
  );

const caseOf = (array: string) => CASES.find(({ stage }) => stage.array === array)!;

/** The action on the stages as they are is found once, so that a test checks only what it has changed. */
const tensors = new Tensors(5, CASES[0].circuit.model);
beforeAll(() => {
  const proofs = new Map(CASES.map(({ circuit }) => [circuit, new StageProofs(circuit, tensors)]));
  const done = new Set<Node>();
  for (const { circuit, formula, stage, isResult } of CASES) {
    const proof = proofs.get(circuit)!;
    const claims =
      proof.stagesOf(formula).includes(stage) && !done.has(stage.entries[0])
        ? [proof.stageClaim(formula, stage)]
        : [];
    done.add(stage.entries[0]);
    if (isResult) claims.push(proof.formulaClaim(formula));
    for (const claim of claims) expect(outcome(claim), claim.functionName).toBe('proved');
  }
});

/** The circuit with another value for one entry, and copies of the stages from there to one formula. */
function withValue(circuit: Circuit, formula: Formula, entry: EntryNode, value: Node): Circuit {
  const changed = new Set([entry.array]);
  for (const { array, reads } of stagesOf(circuit, formula))
    if (reads.some((read) => changed.has(read))) changed.add(array);
  const copy = memoised<Node>((node, copy) => {
    if (node.op === 'entry')
      return changed.has(node.array) ? { ...node, value: node === entry ? value : copy(node.value!) } : node;
    if (node.op === 'sum')
      return { ...node, added: node.added.map(copy), subtracted: node.subtracted.map(copy) };
    if (node.op === 'product') return { ...node, left: copy(node.left), right: copy(node.right) };
    return node.op === 'constant' ? node : { ...node, operand: copy(node.operand) };
  });
  const stages = stagesOf(circuit, formula).map((stage) => {
    const entries = stage.entries.map(copy) as EntryNode[];
    return changed.has(stage.array)
      ? { ...stage, entries, values: entries.map(({ value }) => value!) }
      : stage;
  });
  const evaluator = circuit.evaluators[formula.evaluator];
  const outputs = evaluator.outputs.with(formula.output, stages.at(-1)!);
  return new Circuit(5, { ...circuit.evaluators, [evaluator.name]: { ...evaluator, stages, outputs } });
}

/**
 * Adds to one value a multiple of one of its own terms, which vanishes on the Hesse family. That keeps the
 * degree and the weights too, so no check on those could see it. With `whole`, the term is the value itself.
 */
function mutant({ circuit, formula, stage, isResult }: (typeof CASES)[number], whole = false): Circuit {
  const [from, to] = isResult ? [formula.from, formula.to] : [0, undefined];
  const degreeOf = (node: Node) => circuit.degrees({ ...stage, values: [node] })[0];
  const vanishes = (node: Node) => circuit.onHesseFamily({ ...stage, values: [node] })[0].degree() < 0;
  for (const entry of stage.entries.slice(from, to) as EntryNode[]) {
    const value = entry.value!;
    const terms = whole ? [value] : nodesMet([value]).reverse();
    const term = terms.find((node) => degreeOf(node) === degreeOf(value) && vanishes(node));
    // The multiple is one that every later division takes.
    const multiple = term && graph.product(graph.constant(2n ** 12n * 105n ** 2n), term);
    if (multiple) return withValue(circuit, formula, entry, graph.sum([value, multiple], []));
  }
  throw new Error(`no term of ${stage.array} vanishes on the Hesse family`);
}

/** The outcomes of the claims about what has changed, up to the first that fails. */
function outcomesFor(changed: Circuit, { circuit, formula }: (typeof CASES)[number]): string[] {
  const proofs = new StageProofs(changed, tensors);
  const stages = proofs.stagesOf(formula).filter((stage) => !stagesOf(circuit, formula).includes(stage));
  const outcomes: string[] = [];
  for (const claim of [
    ...stages.map((stage) => proofs.stageClaim(formula, stage)),
    proofs.formulaClaim(formula),
  ])
    if (outcomes.every((result) => result === 'proved')) outcomes.push(outcome(claim));
  return outcomes;
}

describe('a change that keeps the values on the Hesse family, and breaks equivariance, is caught', () => {
  const atModel = atRandomModel();

  test.each(CASES.map((item) => [item.stage.array, item.formula.name, item] as const))(
    'in %s, for %s',
    (_, __, item) => {
      const { circuit, formula } = item;
      const changed = mutant(item);
      // The family determines an equivariant map. So one that is right there, and differs elsewhere, is not equivariant.
      expect(outcome(hesseClaim(changed, formula))).toBe('proved');
      expect(changed.valuesOf(formula, atModel)).not.toEqual(circuit.valuesOf(formula, atModel));

      // Rescaling a whole entry is only a change of basis, until something reads it.
      const outcomes = outcomesFor(changed, item);
      expect(outcomes.length).toBeLessThanOrEqual(2);
      expect(outcomes.at(-1)).toMatch(
        /is not (a tensor|what the chain rule gives|covariant|contravariant|equivariant)/,
      );
    },
  );

  test.each([
    ['A', 'c4c6Stage: is not a tensor'],
    ['Y', 'YOmegaStage: is not a tensor'],
    ['dc4ByW', 'dc4ByPfaffiansStage: is not what the chain rule gives for c4'],
  ])('where a rescaled entry of %s is read', (array, message) => {
    const item = caseOf(array);
    expect(outcomesFor(mutant(item, true), item)).toEqual(['proved', expect.stringContaining(message)]);
  });
});

test('a covariant that is negated is equivariant, and wrong on the Hesse family', () => {
  const { circuit, formula, stage } = caseOf('Psi17');
  const values = stage.values.map((value) => graph.sum([], [value]));
  const negated = { ...stage, values, entries: values.map((value, i) => graph.entry(stage.array, i, value)) };
  const evaluator = circuit.evaluators[formula.evaluator];
  const outputs = evaluator.outputs.with(formula.output, negated);
  const changed = new Circuit(5, { [evaluator.name]: { ...evaluator, outputs } });
  const proofs = new StageProofs(changed, tensors);
  expect([proofs.stageClaim(formula, negated), proofs.formulaClaim(formula)].map(outcome)).toEqual([
    'proved',
    'proved',
  ]);
  expect(outcome(hesseClaim(changed, formula))).toContain('Ψ17 is wrong on the Hesse family');
});

test('each of the four actions on 50 coefficients is told from the others', () => {
  const cases = ['H', 'Psi7', 'Xi13'].map((array) => caseOf(array));
  const kinds = ['contravariant', ...cases.map(({ formula }) => formula.kind)] as const;
  for (const { circuit, formula } of cases) {
    const proofs = new StageProofs(circuit, tensors);
    const proved = kinds.filter((kind) => outcome(proofs.formulaClaim({ ...formula, kind })) === 'proved');
    expect(proved).toEqual([formula.kind]);
  }
});

test('the relations found among the entries of Ω are those that hold at random models', () => {
  const { entries, values } = caseOf('omega').stage;
  const copies = entries.map((entry) => ({ ...entry }));
  const { spanned } = tensors.add(copies, values, 300);
  expect(spanned).toBeLessThan(entries.length);
  expect(
    rank(
      field,
      range(spanned + 3).map(() => atRandomModel()(caseOf('omega').stage)),
    ),
  ).toBe(spanned);
});
