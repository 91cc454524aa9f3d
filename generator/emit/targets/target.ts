import type { Node, Stage } from '../../circuit/graph.js';
import type { Evaluator, Program } from '../program.js';
import type { Syntax } from './syntax.js';

export interface Parameter {
  readonly name: string;
  readonly type: string;
}

export interface EvaluatorCode {
  readonly parameters: readonly Parameter[];
  readonly returnType: string;
  readonly statements: readonly string[];
  /** Sentences for the doc comment, on where the results go. */
  readonly remarks: readonly string[];
}

/** A kind of number. Its files go to generated/NAME/ and are framed by templates/NAME.ts.hbs. */
export interface Target {
  readonly name: string;
  readonly syntax: Syntax;
  /** The types of an array that a stage fills, and of one that it reads. */
  readonly arrayType: string;
  readonly readType: string;
  readonly typeParameters: string[];
  /** Parameters that every function takes first. */
  readonly context: readonly Parameter[];
  /** A last rewriting of a stage's circuit. */
  prepare?(roots: readonly Node[]): Node[];
  /** Statements that take what `code` needs from the context. */
  prologue?(roots: readonly Node[], code: readonly string[]): string[];
  /** Sentences on the inputs for which a stage is exact. */
  describeBound?(program: Program, stage: Stage): string[];
  /** `call` is the statement that runs a stage into the array of its name. */
  evaluator(program: Program, evaluator: Evaluator, call: (stage: Stage) => string): EvaluatorCode;
}
