import { range } from '../../algebra/lists.js';
import type { Node, OperationCount, Stage } from './graph.js';
import { countOperations } from './cost.js';
import { asTerm, entryNode, scaled, ZERO } from './node.js';
import { optimise } from './passes/optimise.js';
import { cached, entriesRead, substitute } from './traversal.js';

export interface StageHeading {
  readonly name: string;
  readonly description: string;
  readonly labels: readonly string[];
}

/** Zero has every degree, so it takes that of its neighbours. */
function degreesOf(values: readonly Node[]): number[] {
  const highest = Math.max(...values.map((value) => value.degree));
  return values.map((value) => (value === ZERO ? highest : value.degree));
}

function assemble(fields: Omit<Stage, 'entries'>, degrees = degreesOf(fields.values)): Stage {
  const entries: Node[] = [];
  const stage = { ...fields, entries };
  entries.push(...degrees.map((degree, index) => entryNode(stage, index, degree)));
  return stage;
}

/** The values that a caller supplies, each of degree 1 unless `degrees` says otherwise. */
export const inputStage = (heading: StageHeading, degrees = heading.labels.map(() => 1)): Stage =>
  assemble(
    { ...heading, values: [], isInput: true, turns: 1, fixedLayout: true, unoptimised: countOperations([]) },
    degrees,
  );

/** A stage whose values are optimised already. */
export const finishedStage = (
  heading: StageHeading,
  values: readonly Node[],
  unoptimised: OperationCount,
  fixedLayout = true,
): Stage => assemble({ ...heading, values, isInput: false, turns: 1, fixedLayout, unoptimised });

/** Optimises values into a stage that keeps each of them, in order. */
export const fixedStage = (heading: StageHeading, values: readonly Node[], hornerTrials = 0): Stage =>
  finishedStage(heading, optimise(values, hornerTrials), countOperations(values));

/**
 * Optimises values into a stage that stores proportional ones once, and returns the nodes that stand for
 * them. With `primitive`, constant factors are left out of the stage and travel with those nodes.
 */
export function intermediateStage(heading: StageHeading, given: readonly Node[], primitive = false): Node[] {
  const terms = optimise(given).map(asTerm);
  const kept = range(terms.length).filter((i) => terms[i][1].degree > 0 && terms[i][1].op !== 'entry');
  const holder = (i: number): number | undefined =>
    kept.find((j) => terms[j][1] === terms[i][1] && (primitive || terms[i][0] % terms[j][0] === 0n));
  const stored = kept.filter((i) => holder(i) === i);
  const factorStored = (i: number): bigint => (primitive ? 1n : terms[i][0]);
  const stage = finishedStage(
    { ...heading, labels: stored.map((i) => heading.labels[i]) },
    stored.map((i) => scaled(factorStored(i), terms[i][1])),
    countOperations(given),
    false,
  );
  return terms.map(([k, node], i) => {
    const j = holder(i);
    return j === undefined ? scaled(k, node) : scaled(k / factorStored(j), stage.entries[stored.indexOf(j)]);
  });
}

/** Optimises `block` and repeats it `turns` times, each time reading one block further on. */
export function turningStage(heading: StageHeading, block: readonly Node[], turns: number): Stage {
  const repeat = (roots: readonly Node[]): Node[] =>
    range(turns).flatMap((turn) =>
      substitute(roots, (node) => {
        if (node.op !== 'entry') return undefined;
        const { entries } = node.stage;
        return entries[(node.index + (turn * entries.length) / turns) % entries.length];
      }),
    );
  const unoptimised = countOperations(repeat(block));
  return assemble({
    ...heading,
    values: repeat(optimise(block)),
    isInput: false,
    turns,
    fixedLayout: true,
    unoptimised,
  });
}

/** The stages that the roots read directly, oldest first. */
export const stagesRead = (roots: readonly Node[]): Stage[] =>
  [...new Set(entriesRead(roots).map(({ stage }) => stage))].sort(
    (a, b) => a.entries[0].id - b.entries[0].id,
  );

const sourcesOf = cached((stage: Stage) => stagesRead(stage.values));

/**
 * These stages and all that they depend on, in an order of evaluation. Low degrees come first, because
 * they stay within the range of doubles longest.
 */
export function pipeline(last: readonly Stage[]): Stage[] {
  const ranks = new Map<Stage, number>();
  const rankOf = (stage: Stage): number => {
    if (!ranks.has(stage)) {
      const degrees = stage.entries.map((entry) => entry.degree);
      ranks.set(stage, Math.max(...degrees, ...sourcesOf(stage).map(rankOf)));
    }
    return ranks.get(stage) as number;
  };
  last.forEach(rankOf);
  return [...ranks.keys()].sort((a, b) => rankOf(a) - rankOf(b) || a.entries[0].id - b.entries[0].id);
}
