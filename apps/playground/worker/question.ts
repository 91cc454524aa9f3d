/** From the fields of the form to the library's arguments. */
import { explainModel, GenusOneError, integers } from '../../../entries/index.js';
import type { ExplainedModel, FactorOptions, ParseOptions } from '../../../entries/index.js';
import type { SolveOptions } from '../../../entries/solve.js';
import type { Question } from '../messages.js';

const given = (text: string): string | undefined => text.trim() || undefined;

function numberIn(name: string, text: string): number | undefined {
  if (given(text) === undefined) return undefined;
  if (Number.isFinite(Number(text))) return Number(text);
  throw new GenusOneError('INVALID_ARGUMENT', `the option --${name} takes a number`);
}

export const parseOptions = ({
  variables,
  parameters,
  degree,
  mod,
  field,
  curve,
}: Question): ParseOptions => ({
  variables: given(variables),
  parameters: given(parameters),
  degree: given(degree),
  mod: given(mod),
  field: given(field),
  curve: curve !== '',
});

export const factorOptions = ({ primes }: Question): FactorOptions => ({
  primes: given(primes)
    ?.split(/[\s,]+/)
    .map((p) => integers.from(p)),
});

export const solveOptions = (question: Question): SolveOptions & ParseOptions => ({
  ...parseOptions(question),
  ...factorOptions(question),
  positive: question.positive !== '',
  count: numberIn('count', question.count),
  work: numberIn('work', question.work),
});

let latest: { key: string; reading: ExplainedModel } | undefined;

/** Several tasks in a row are about one question, and a singular plane curve is slow to read. */
export function read(question: Question): ExplainedModel {
  const key = JSON.stringify(question);
  if (latest?.key !== key) latest = { key, reading: explainModel(question.equation, parseOptions(question)) };
  return latest.reading;
}
