import type { Progress } from '../../algebra/progress.js';
import type { Model } from '../../runtime/models/model.js';
import type { Reading } from '../../toolkit/text/parsed-model.js';
import type { Argument, Option } from './arguments/kinds.js';
import type { PlainList } from './files/plain-lists.js';
import type { AsciiBuffer } from './output/ascii-buffer.js';

/** What a command found. */
export interface Answer {
  /** Printed with --json. Bigints become strings, and `toJSON` methods are honoured. */
  readonly json: object;
  /** The lines printed for people. */
  text(): readonly string[];
  /** The one line printed for people with --file. By default, the lines of `text` joined by "; ". */
  line?(): string;
  /** Sentences for standard error, or with --json for the list `notes`. */
  readonly warnings?: readonly string[];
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

/** One of `count` parts of a job, numbered from 0. */
export interface Share {
  readonly index: number;
  readonly count: number;
}

export interface ModelCommand<
  O extends Options = Options,
  A extends Arguments = Arguments,
  Part = unknown,
> extends Declaration<O> {
  /** Arguments that are typed before the model, and that stay on the command line with --file. */
  readonly before?: A;
  /** In place of the usual MODEL argument, to give it another name and description. */
  readonly argument?: Pick<Argument<unknown>, 'name' | 'description'>;
  /** Whether two or five bare numbers are a-invariants, as with --curve. */
  readonly bareListIsCurve?: boolean;
  /** Whether one model can take seconds. Such a command gets --timeout, and its lines are shared out one by one. */
  readonly slow?: boolean;
  /**
   * For a command that answers in microseconds: writes the JSON that `run` would give for a model over Z. The lines
   * of a file come here, since making an answer and printing it in the general way would take twice as long.
   */
  writeJson?(model: Model<bigint>, values: Values<O> & Values<A>, out: AsciiBuffer): void;
  /** The same for a plain list, which spares making the model. It may write nothing, and says whether it wrote. */
  writeJsonOfList?(list: PlainList, out: AsciiBuffer): boolean;
  /** Loads code that only some options need. It is awaited before anything is run. */
  load?(values: Values<O>): Promise<void>;
  /** For --jobs on one model: does one share in a thread. The result must survive `structuredClone`. */
  runShare?(reading: Reading, values: Values<O> & Values<A>, share: Share, progress: Progress): Part;
  /** `parts` holds the results of `runShare`, in order, if the job was shared out. */
  run(reading: Reading, values: Values<O> & Values<A>, progress: Progress, parts?: readonly Part[]): Answer;
}

export type Command = (PlainCommand & { kind: 'plain' }) | (ModelCommand & { kind: 'model' });

/** Declares a command. It gets --json and --help. */
export const command = <A extends Arguments, O extends Options = Record<never, never>>(
  declaration: PlainCommand<A, O>,
): Command => ({ ...declaration, kind: 'plain' });

/**
 * Declares a command whose last argument is a MODEL. It also gets --file, --jobs and the options that say how
 * to read a model, and its text is preceded by how the model was read.
 */
export const modelCommand = <
  O extends Options = Record<never, never>,
  A extends Arguments = Record<never, never>,
  Part = never,
>(
  declaration: ModelCommand<O, A, Part>,
): Command => ({ ...declaration, kind: 'model' });
