import { findLiveValues, type LiveValues } from '../circuit/dead-code.js';
import type { Entry, Node, Stage } from '../circuit/graph.js';
import { pipeline, stagesRead } from '../circuit/stage.js';
import { gatherConstants } from '../circuit/passes/constants.js';
import { cached } from '../circuit/traversal.js';

/** An exported function: it runs the stages that its outputs need. */
export interface Evaluator {
  readonly name: string;
  readonly description: string;
  readonly outputs: readonly Stage[];
}

/** The content of one emitted file, for any target: evaluators, and their stages without dead values. */
export class Program {
  readonly #live: LiveValues;

  constructor(
    readonly title: string,
    readonly evaluators: readonly Evaluator[],
  ) {
    this.#live = findLiveValues(evaluators.flatMap(({ outputs }) => outputs));
  }

  /** The inputs and the computed stages, in an order of evaluation. */
  get stages(): Stage[] {
    return [...this.#live.keys()];
  }

  /** The evaluator's input, and then the stages that it runs. */
  stagesOf({ outputs }: Evaluator): Stage[] {
    const needed = new Set(outputs);
    for (const stage of needed) this.reads(stage).forEach((read) => needed.add(read));
    return pipeline(outputs).filter((stage) => needed.has(stage));
  }

  readonly reads = cached((stage: Stage): readonly Stage[] =>
    stage.isInput ? [] : stagesRead(this.values(stage)),
  );

  /** The circuit that every target prints for a stage: its first block, with the constants where they cost least. */
  readonly block = cached((stage: Stage): readonly Node[] => {
    const values = this.values(stage);
    return gatherConstants(values.slice(0, values.length / stage.turns));
  });

  values(stage: Stage): Node[] {
    return this.#kept(stage, stage.values);
  }

  entries(stage: Stage): Node[] {
    return this.#kept(stage, stage.entries);
  }

  labels(stage: Stage): string[] {
    return this.#kept(stage, stage.labels);
  }

  /** Where an entry stands in the array of its stage. */
  position({ stage, index }: Entry): number {
    return (this.#live.get(stage) ?? []).indexOf(index);
  }

  #kept<T>(stage: Stage, list: readonly T[]): T[] {
    return (this.#live.get(stage) ?? []).map((i) => list[i]);
  }
}
