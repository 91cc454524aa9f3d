import { demand } from '../report.js';
import { EvaluatorReader, type Evaluator, type Signature, type StageCache } from './evaluators.js';
import { readFrame } from './frame.js';
import type { Graph } from './graph.js';
import { parse } from './syntax.js';
import type { Target } from './targets.js';

/** One file of evaluators, as circuits. */
export interface Module {
  readonly path: string;
  readonly target: Target;
  readonly header: string;
  readonly evaluators: Readonly<Record<string, Evaluator>>;
}

/** Reads every statement of a file. Each function must be one of these evaluators, or be run by one. */
export function readModule(
  path: string,
  text: string,
  target: Target,
  signatures: readonly Signature[],
  graph: Graph,
): Module {
  const frame = readFrame(parse(text), target, graph);
  const cache: StageCache = new Map();
  const evaluators = signatures.map((signature) => new EvaluatorReader(frame, cache, signature).read());
  const functions = [...evaluators, ...[...cache.values()].flatMap(({ stage }) => stage.functions)];
  for (const [name, { kind }] of frame.scope.own) {
    const covered = kind !== 'function' || functions.some((read) => read.name === name);
    demand(covered, 'no evaluator runs it, so no proof covers it', name);
  }
  const named = Object.fromEntries(evaluators.map((evaluator) => [evaluator.name, evaluator]));
  return { path, target, header: frame.header, evaluators: named };
}
