/** A circuit as a function in the language of a computer algebra system. */
import { lcm } from '../../algebra/integers/integer.js';
import { isInvariant, type Circuit, type Stage, type Step } from './circuit.js';
import { headingOf } from './conventions.js';
import { comment, fill, plainSpelling, runsOf, signedTerms } from './lines.js';

/** Each method gives lines of the function. Its argument is `u`, and `R` is the ring of the coefficients. */
export interface Language {
  readonly comment: string;
  readonly raise: string;
  open(name: string): string[];
  /** Fails with the message unless `u` has this length. */
  requireLength(length: number, message: string): string[];
  /** Names the coefficients, and declares the other variables. */
  declare(inputs: readonly string[], locals: readonly string[]): string[];
  /** Fails with the message if the characteristic is positive and has a factor in common with `divisor`. */
  requireInvertible(divisor: bigint, message: string): string[];
  /** The text before and after a sum, which may span lines, to assign it or its quotient to `name`. */
  assignment(name: string, divisor: bigint | undefined, spansLines: boolean): [string, string];
  /** Encloses a few statements of a long formula, so that their partial results are freed. */
  scope?(statements: readonly string[]): string[];
  /** The text before and after what is returned. */
  result(isList: boolean): [string, string];
  readonly close: readonly string[];
}

/** Up to this many steps, a formula needs no scopes. */
const MOST_UNSCOPED_STEPS = 500;
const STEPS_PER_SCOPE = 10;

const INDENT = '    ';
const indented = (lines: readonly string[]): string[] => lines.map((line) => INDENT + line);

function enclose([before, after]: [string, string], lines: readonly string[]): string[] {
  return [before + lines[0], ...indented(lines.slice(1))].map((line, i) =>
    i === lines.length - 1 ? line + after : line,
  );
}

const list = (around: [string, string], names: readonly string[]): string[] =>
  enclose(around, fill(names.join(', ').split(' ')));

/**
 * GP's default stack has 8 MB, which the degree-5 formulas would fill on 25-digit coefficients. It keeps an
 * assigned value off that stack, and clears the stack after each pass of a loop.
 */
const gp: Language = {
  comment: '\\\\',
  raise: '^',
  open: (name) => [`${name}(u) =`, '{'],
  requireLength: (length, message) => [`if (#u != ${length}, error("${message}"));`],
  declare: (inputs, locals) => [...list(['my([', '] = Vec(u));'], inputs), ...list(['my(', ');'], locals)],
  requireInvertible: (divisor, message) => [
    `if (characteristic(u) && gcd(characteristic(u), ${divisor}) > 1,`,
    `${INDENT}error("${message}"));`,
  ],
  assignment: (name, divisor) => (divisor ? [`${name} = (`, `) / ${divisor};`] : [`${name} = `, ';']),
  scope: (statements) => [`for (once = 1, 1, \\\\ frees the stack`, ...indented(statements), ');'],
  result: (isList) => (isList ? ['[', '];'] : ['', ';']),
  // Without the semicolon, gp would print the whole function when the script is piped in.
  close: ['};'],
};

/** Plain Python, so that it means the same with and without the preparser. Python's own integers would divide to floats. */
const sage: Language = {
  comment: '#',
  raise: '**',
  open: (name) => [
    `def ${name}(u):`,
    ...indented(['from sage.all import Sequence, gcd', 'u = Sequence(list(u), use_sage_types=True)']),
  ],
  requireLength: (length, message) => [`if len(u) != ${length}:`, `${INDENT}raise ValueError("${message}")`],
  declare: (inputs) => ['R = u.universe()', ...list(['[', '] = u'], inputs)],
  requireInvertible: (divisor, message) => [
    `if R.characteristic() != 0 and gcd(R.characteristic(), ${divisor}) != 1:`,
    `${INDENT}raise ValueError("${message}")`,
  ],
  assignment(name, divisor, spansLines) {
    if (divisor) return [`${name} = R((`, `) / ${divisor})`];
    return spansLines ? [`${name} = (`, ')'] : [`${name} = `, ''];
  },
  result: (isList) => (isList ? ['return [R(value) for value in [', ']]'] : ['return R(', ')']),
  close: [],
};

/** A quotient lies in the field of fractions, and is coerced back. */
const magma: Language = {
  comment: '//',
  raise: '^',
  open: (name) => [`${name} := function(u)`],
  requireLength: (length, message) => [`error if #u ne ${length}, "${message}";`],
  declare: (inputs) => ['R := Universe(u);', ...list(['', ' := Explode(u);'], inputs)],
  requireInvertible: (divisor, message) => [
    `error if Characteristic(R) ne 0 and GCD(Characteristic(R), ${divisor}) ne 1,`,
    `${INDENT}"${message}";`,
  ],
  assignment: (name, divisor) => (divisor ? [`${name} := R!((`, `) / ${divisor});`] : [`${name} := `, ';']),
  result: (isList) => (isList ? ['return [R | ', '];'] : ['return R!', ';']),
  close: ['end function;'],
};

export const LANGUAGES = { gp, sage, magma };

export function printScript(language: Language, circuit: Circuit): string[] {
  const { formula, inputs, stages, outputs } = circuit;
  const steps = stages.flatMap((stage) => stage.steps);
  const divisor = steps.reduce((multiple, step) => lcm(multiple, step.divisor ?? 1n), 1n);
  const statement = (step: Step): string[] => {
    const lines = fill(signedTerms(step.terms, plainSpelling(language.raise)));
    return enclose(language.assignment(step.name, step.divisor, lines.length > 1), lines);
  };
  const scope = (steps.length > MOST_UNSCOPED_STEPS && language.scope) || ((lines: string[]) => lines);
  const statements = (stage: Stage): string[] =>
    runsOf(STEPS_PER_SCOPE, stage.steps).flatMap((run) => scope(run.flatMap(statement)));
  // A blank line would end the function at an interactive Python prompt.
  const heading = ({ name, description }: Stage): string[] => [
    language.comment,
    ...comment(language.comment, [`Stage ${name}: ${description}`]),
  ];
  const body = [
    ...language.requireLength(inputs.length, `${formula} takes a list of ${inputs.length} coefficients`),
    ...language.declare(
      inputs,
      steps.map(({ name }) => name),
    ),
    ...(divisor === 1n
      ? []
      : language.requireInvertible(
          divisor,
          `${formula} divides by ${divisor}: lift the coefficients to characteristic 0, and reduce the result`,
        )),
    ...stages.flatMap((stage) => [...(stages.length > 1 ? heading(stage) : []), ...statements(stage)]),
    ...list(language.result(!isInvariant(formula)), outputs),
  ];
  return [
    ...comment(language.comment, headingOf(circuit)),
    ...language.open(formula),
    ...indented(body),
    ...language.close,
  ];
}
