import type { Progress } from '../../algebra/progress.js';
import type { Reading } from '../../toolkit/text/parsed-model.js';
import type { Argument, Option } from './arguments/kinds.js';

/** What a command found. */
export interface Answer {
  /**
   * Printed with --json. Bigints become strings, and `toJSON` methods are honoured. Looking for bigints doubles
   * the cost, so a command that answers in microseconds gives a function that returns the text.
   */
  readonly json: object | (() => string);
  /** The lines printed for people. */
  text(): readonly string[];
  /** The one line printed for people with --file. By default, the lines of `text` joined by "; ". */
  line?(): string;
}

export type Arguments = Readonly<Record<string, Argument<unknown>>>;
export type Options = Readonly<Record<string, Option<unknown>>>;

/** The parsed value of each argument or option, under its key. */
export type Values<Table extends Arguments | Options> = {
  readonly [Key in keyof Table]: ReturnType<Table[Key]['read']>;
};

interface Declaration<O extends Options> {
  /** One line, for the list of commands. */
  readonly summary: string;
  /** More, for the command's own --help. */
  readonly details?: string;
  /** The key `maxDepth` declares the option --max-depth. */
  readonly options?: O;
  /** The words after the command's name, unquoted. --help shows them and a test runs them. */
  readonly example: readonly string[];
}

export interface PlainCommand<
  A extends Arguments = Arguments,
  O extends Options = Options,
> extends Declaration<O> {
  /** In the order in which they are typed. */
  readonly arguments: A;
  run(values: Values<A> & Values<O>, progress: Progress): Answer | Promise<Answer>;
}

export interface ModelCommand<O extends Options = Options> extends Declaration<O> {
  run(reading: Reading, values: Values<O>, progress: Progress): Answer;
}

export type Command = (PlainCommand & { kind: 'plain' }) | (ModelCommand & { kind: 'model' });

/** Declares a command. It gets --json and --help. */
export const command = <A extends Arguments, O extends Options = Record<never, never>>(
  declaration: PlainCommand<A, O>,
): Command => ({ ...declaration, kind: 'plain' });

/**
 * Declares a command whose one argument is a MODEL. It also gets --file, --jobs and the options that say how
 * to read a model, and its text is preceded by how the model was read.
 */
export const modelCommand = <O extends Options = Record<never, never>>(
  declaration: ModelCommand<O>,
): Command => ({ ...declaration, kind: 'model' });
