import { StructureKind, type FunctionDeclarationStructure } from 'ts-morph';
import { addCounts, describeCount } from '../circuit/cost.js';
import { docComment } from './comments.js';
import type { Program } from './program.js';
import { formatCode, frame, ONE_LINE_A_VALUE, printDeclarations } from './render.js';
import { callWith, emitStage } from './stage-functions.js';
import type { Target } from './targets/target.js';

/** The source of one program for one target: the evaluators, and then the stages that they call. */
export function emitProgram(program: Program, target: Target): Promise<string> {
  const computed = program.stages.filter(({ isInput }) => !isInput);
  const emitted = computed.map((stage) => emitStage(program, stage, target));

  const evaluators = program.evaluators.map((evaluator): FunctionDeclarationStructure => {
    const { parameters, returnType, statements, remarks } = target.evaluator(program, evaluator, (stage) =>
      callWith(target, `${stage.name}Stage`, program.reads(stage), stage.name),
    );
    const stages = program.stagesOf(evaluator).slice(1);
    const count = addCounts(stages.map((stage) => emitted[computed.indexOf(stage)].count));
    return {
      kind: StructureKind.Function,
      name: evaluator.name,
      isExported: true,
      docs: docComment([evaluator.description, `Operations: ${describeCount(count)}.`, ...remarks]),
      typeParameters: target.typeParameters,
      parameters: [...parameters],
      returnType,
      statements: [...statements],
    };
  });

  const functions = printDeclarations([...evaluators, ...emitted.flatMap((stage) => stage.functions)]);
  const constants = new Set([...functions.matchAll(/\bk(\d+)\b/g)].map(([, digits]) => Number(digits)));
  const text = frame(`${target.name}.ts`, {
    title: program.title,
    inputs: program.stages
      .filter(({ isInput }) => isInput)
      .map(({ name, labels }) => ({ name, order: labels.join(', ') })),
    arrays: program.stages.map((stage) => ({ name: stage.name, length: program.labels(stage).length })),
    constants: [...constants].sort((a, b) => a - b),
    negates: functions.includes('neg('),
    skipsGuards: functions.includes('allWithin('),
    functions,
  });
  return formatCode(text, ONE_LINE_A_VALUE);
}
