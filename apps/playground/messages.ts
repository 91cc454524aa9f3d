/** What the page and its workers say to each other. */
import type { Degree, ErrorCode } from '../../entries/index.js';
import type { FormulaFormat, FormulaName, IndirectFormulaName } from '../../entries/formulas.js';

/** The fields of the form. Each but `equation` is the command-line option of that name; an empty one is not given. */
export const QUESTION_KEYS = [
  'equation',
  'variables',
  'parameters',
  'degree',
  'mod',
  'field',
  'curve',
  'positive',
  'count',
  'work',
  'primes',
] as const;
export type Question = Readonly<Record<(typeof QUESTION_KEYS)[number], string>>;

/** A result in the forms in which it can be copied. */
export interface Copies {
  readonly latex: string;
  readonly gp: string;
  readonly json: Readonly<Record<string, unknown>>;
}

export interface Result {
  /** Lines of LaTeX. */
  readonly lines: readonly string[];
  readonly notes: readonly string[];
  readonly warnings?: readonly string[];
  readonly copies: Copies;
}

export interface Verdict {
  readonly verdict: 'none' | 'finite' | 'infinite' | 'undecided';
  readonly summary: string;
  readonly lists: readonly { readonly title: string; readonly points: readonly string[] }[];
  readonly proof: readonly string[];
  readonly missing: readonly string[];
  readonly copies: Copies;
}

export interface PlotRequest {
  readonly question: Question;
  /** A member of the pencil, as "λ:μ" or as a position from 0 to 1; or empty for the curve alone. */
  readonly member: string;
  /** Whether to draw other members and the singular fibres too. */
  readonly pencil: boolean;
}

export interface Member {
  readonly position: number;
  /** "λ:μ", or empty for a singular member that is only known roughly. */
  readonly fibre: string;
  readonly result?: Result;
  /** The member as a question of its own. */
  readonly question?: Partial<Question>;
}

export interface Drawing {
  /** An SVG document. */
  readonly svg: string;
  readonly description: string;
  /** The positions of the real singular members. There is no list if the pencil cannot be drawn. */
  readonly singularPositions?: readonly number[];
  readonly member?: Member;
  /** Why the pencil, or the member that was asked for, is not there. */
  readonly refusal?: string;
}

export interface FormulaChoice {
  readonly degree: Degree;
  readonly name: FormulaName | IndirectFormulaName;
}

export interface Formula {
  readonly description: string;
  readonly conventions: readonly string[];
  /** Blocks of LaTeX: the generic model, the formula if it is short enough to expand, and otherwise its stages. */
  readonly model: readonly string[];
  readonly expanded: readonly string[];
  readonly stages: Readonly<Partial<Record<string, readonly string[]>>>;
}

/** The work that a worker does. */
export interface Tasks {
  reading(question: Question): Result;
  invariants(question: Question): Result;
  hessian(question: Question): Result;
  jacobian(question: Question): Result;
  solve(question: Question): Verdict;
  plot(request: PlotRequest): Drawing;
  formula(choice: FormulaChoice): Formula;
  exportFormula(request: FormulaChoice & { readonly format: FormulaFormat }): string;
}

export type TaskName = keyof Tasks;
export type InputOf<Name extends TaskName> = Parameters<Tasks[Name]>[0];
export type OutputOf<Name extends TaskName> = ReturnType<Tasks[Name]>;

export interface Request<Name extends TaskName = TaskName> {
  readonly task: Name;
  readonly input: InputOf<Name>;
}

export type FailureCode = ErrorCode | 'INTERNAL' | 'CANCELLED';

export type Reply =
  | { readonly kind: 'progress'; readonly message: string; readonly fraction?: number }
  | { readonly kind: 'done'; readonly output: unknown }
  | {
      readonly kind: 'failed';
      readonly code: FailureCode;
      readonly message: string;
      readonly warnings: readonly string[];
    };
