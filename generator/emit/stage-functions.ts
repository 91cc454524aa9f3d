import { StructureKind, type FunctionDeclarationStructure } from 'ts-morph';
import { range } from '../../algebra/lists.js';
import type { Entry, Node, OperationCount, Stage } from '../circuit/graph.js';
import { addCounts, countOperations, describeCount } from '../circuit/cost.js';
import { splitForV8 } from '../circuit/splitting.js';
import { stagesRead } from '../circuit/stage.js';
import { entriesRead } from '../circuit/traversal.js';
import { docComment } from './comments.js';
import type { Program } from './program.js';
import { labelOf, printStatements } from './statements.js';
import type { Target } from './targets/target.js';

export interface EmittedStage {
  /** The function `${name}Stage`, which fills `out`, after any parts that it calls. */
  readonly functions: readonly FunctionDeclarationStructure[];
  readonly count: OperationCount;
}

/** A call of a function that has a stage's parameters. */
export const callWith = (target: Target, name: string, reads: readonly Stage[], ...rest: string[]): string =>
  `${name}(${[...target.context, ...reads]
    .map((parameter) => parameter.name)
    .concat(rest)
    .join(', ')});`;

/** Names each entry that is read. In a stage that turns, block b of an array starts at `${array}At${b}`. */
function loads(program: Program, entries: readonly Entry[], turns: number): string[] {
  const starts = new Set<string>();
  const named = entries
    .toSorted((a, b) => a.id - b.id)
    .map((entry) => {
      const [{ name }, position] = [entry.stage, program.position(entry)];
      if (turns === 1) return `const ${labelOf(entry)} = ${name}[${position}];`;
      const length = entry.stage.entries.length / turns;
      const block = Math.floor(position / length);
      starts.add(
        `const ${name}At${block} = ${length} * ${block === 0 ? 'turn' : `((turn + ${block}) % ${turns})`};`,
      );
      return `const ${labelOf(entry)} = ${name}[${name}At${block} + ${position % length}];`;
    });
  return [...starts, ...named];
}

/** A block's values in runs that each fit one function, and the operations in `turns` runs of them all. */
export function cutIntoParts(
  block: readonly Node[],
  turns: number,
): { parts: { positions: number[]; roots: Node[] }[]; count: OperationCount } {
  const parts = splitForV8(block).map((positions) => ({ positions, roots: positions.map((i) => block[i]) }));
  const counts = parts.map(({ roots }) => countOperations(roots));
  return { parts, count: addCounts(range(turns).flatMap(() => counts)) };
}

export function emitStage(program: Program, stage: Stage, target: Target): EmittedStage {
  const { turns } = stage;
  const labels = program.labels(stage);
  const block = target.prepare?.(program.block(stage)) ?? program.block(stage);
  const { parts, count } = cutIntoParts(block, turns);
  const bound = target.describeBound?.(program, stage) ?? [];

  const declare = (
    name: string,
    doc: string[],
    reads: readonly Stage[],
    statements: string[],
    isPart: boolean,
  ): FunctionDeclarationStructure => ({
    kind: StructureKind.Function,
    name,
    isExported: !isPart,
    docs: docComment([...doc, ...bound]),
    typeParameters: target.typeParameters,
    parameters: [
      ...target.context,
      ...reads.map((read) => ({ name: read.name, type: target.readType })),
      { name: 'out', type: target.arrayType },
      ...(isPart && turns > 1 ? [{ name: 'turn', type: 'number' }] : []),
    ],
    returnType: 'void',
    statements,
  });
  const body = (positions: readonly number[], roots: readonly Node[]): string[] => {
    const offset = turns === 1 ? '' : `${block.length} * turn + `;
    const code = printStatements(
      roots,
      target.syntax,
      (i, expression) => `out[${offset}${positions[i]}] = ${expression}; // ${labels[positions[i]]}`,
    );
    return [...(target.prologue?.(roots, code) ?? []), ...loads(program, entriesRead(roots), turns), ...code];
  };

  const name = `${stage.name}Stage`;
  const doc = [stage.description, `Operations: ${describeCount(count)}.`];
  if (turns === 1 && parts.length === 1) {
    return {
      count,
      functions: [declare(name, doc, program.reads(stage), body(parts[0].positions, block), false)],
    };
  }

  const partName = (k: number): string =>
    `${stage.name}${turns === 1 ? 'Part' : 'Block'}${parts.length === 1 ? '' : k + 1}`;
  const partFunctions = parts.map(({ positions, roots }, k) => {
    const span = `The values ${labels[positions[0]]} to ${labels[positions[positions.length - 1]]} of \`${name}\``;
    const summary =
      turns === 1 ? `${span}.` : `${span}, with every index moved on by \`turn\` (mod ${turns}).`;
    return declare(
      partName(k),
      [summary, `Operations: ${describeCount(countOperations(roots))}.`],
      stagesRead(roots),
      body(positions, roots),
      true,
    );
  });
  const calls = parts.map(({ roots }, k) =>
    callWith(target, partName(k), stagesRead(roots), 'out', ...(turns === 1 ? [] : ['turn'])),
  );
  const statements =
    turns === 1 ? calls : [`for (let turn = 0; turn < ${turns}; turn++) {\n${calls.join('\n')}\n}`];
  return {
    count,
    functions: [...partFunctions, declare(name, doc, program.reads(stage), statements, false)],
  };
}
