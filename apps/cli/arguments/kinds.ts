import type { FactorOptions } from '../../../algebra/factoring/factor.js';
import { GenusOneError, quote } from '../../../algebra/errors.js';
import { shapeOf, type Degree } from '../../../runtime/models/degrees.js';
import { integerIn } from '../../../toolkit/text/settings.js';
import { UsageError } from '../failure.js';

/** Turns a word into a value. Throws a GenusOneError for bad input, or a UsageError. */
export type Parser<T> = (word: string) => T;

export interface Argument<T> {
  /** As in the usage line: "CURVE". */
  readonly name: string;
  readonly description: string;
  /** Whether it may be left out. Only the first argument of a command can be. */
  readonly optional?: boolean;
  /** Options that the argument brings with it. `read` gets their values. */
  readonly options?: Readonly<Record<string, Option<unknown>>>;
  read(word: string, options: Readonly<Record<string, unknown>>): T;
  /** Lines for people that say how the word was read. */
  describe?(value: T): readonly string[];
}

export interface Option<T> {
  /** The name of its value, as in the usage line: "p". A flag has none. */
  readonly value?: string;
  readonly description: string;
  readonly required?: boolean;
  readonly repeatable?: boolean;
  /** Gets a word for each time that the option was given. */
  read(words: readonly string[]): T;
}

export const text: Parser<string> = (word) => word;

/** In digits, or as 10^4, 1e4 or 2^61-1. */
export const integer: Parser<bigint> = (word) => {
  const value = integerIn(word.trim());
  if (value !== undefined) return value;
  throw new GenusOneError('INVALID_ARGUMENT', `${quote(word)} is not an integer`);
};

/** A setting of the program, such as a number of threads. */
export const count =
  (least: number, most: number): Parser<number> =>
  (word) => {
    const value = Number(integerIn(word));
    if (value >= least && value <= most) return value;
    throw new UsageError(`${quote(word)} is not a whole number from ${least} to ${most}`);
  };

export const oneOf =
  <const Choice extends string>(choices: readonly Choice[]): Parser<Choice> =>
  (word) => {
    const choice = choices.find((candidate) => candidate === word);
    if (choice !== undefined) return choice;
    throw new UsageError(`${quote(word)} is not one of ${choices.join(', ')}`);
  };

/** Items between commas. */
export const listOf =
  <T>(parse: Parser<T>): Parser<T[]> =>
  (word) =>
    word.split(',').map((item) => parse(item.trim()));

export const degree: Parser<Degree> = (word) => shapeOf(/^\d{1,9}$/.test(word) ? Number(word) : word).degree;

/** For the word `-`, `parse` gets all of standard input. */
export const argument = <T>(name: string, description: string, parse: Parser<T>): Argument<T> => ({
  name,
  description,
  read: (word) => parse(word),
});

/** Its value is undefined where it is left out. */
export const optionalArgument = <T>(needed: Argument<T>): Argument<T | undefined> => ({
  ...needed,
  optional: true,
});

export const degreeArgument = argument('N', 'the degree: 2, 3, 4 or 5', degree);

export const flag = (description: string): Option<boolean> => ({
  description,
  read: (words) => words.length > 0,
});

export const optional = <T>(value: string, description: string, parse: Parser<T>): Option<T | undefined> => ({
  value,
  description,
  read: (words) => (words.length === 0 ? undefined : parse(words[0])),
});

export const required = <T>(value: string, description: string, parse: Parser<T>): Option<T> => ({
  value,
  description,
  required: true,
  read: ([word]) => parse(word),
});

export const repeated = <T>(value: string, description: string, parse: Parser<T>): Option<T[]> => ({
  value,
  description: `${description} (may be repeated)`,
  repeatable: true,
  read: (words) => words.map((word) => parse(word)),
});

/** For commands that factor. The values of a command that has these are a `FactorOptions`. */
export const factorOptions = {
  primes: optional('p,q', 'primes to try first when factoring', listOf(integer)),
  effort: optional('n', 'how hard to try to factor', count(0, Number.MAX_SAFE_INTEGER)),
} satisfies { [Key in keyof FactorOptions]-?: Option<FactorOptions[Key]> };
