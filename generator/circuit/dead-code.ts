import { range } from '../../algebra/lists.js';
import type { Stage } from './graph.js';
import { pipeline } from './stage.js';
import { entriesRead } from './traversal.js';

/** For each stage that is needed, the indices of its values that are, in order. */
export type LiveValues = ReadonlyMap<Stage, readonly number[]>;

/** Drops the values that no output depends on, across stages. */
export function findLiveValues(outputs: readonly Stage[]): LiveValues {
  const read = new Set(outputs.flatMap((stage) => stage.entries));
  const live = new Map<Stage, number[]>();
  for (const stage of pipeline(outputs).reverse()) {
    if (!stage.entries.some((entry) => read.has(entry))) continue;
    const indices = range(stage.entries.length).filter(
      (i) => stage.fixedLayout || read.has(stage.entries[i]),
    );
    live.set(stage, indices);
    if (!stage.isInput) entriesRead(indices.map((i) => stage.values[i])).forEach((entry) => read.add(entry));
  }
  return new Map([...live].reverse());
}
