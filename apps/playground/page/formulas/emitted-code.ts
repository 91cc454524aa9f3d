/** Finds a formula's stages in the text of an emitted file, so that what is shown is what is in the file. */
import type { FormulaChoice } from '../../messages.js';

export interface EmittedFunction {
  readonly name: string;
  /** The number of its first line in the file, which is that of its comment. */
  readonly line: number;
  readonly text: string;
}

export interface EmittedStage {
  readonly name: string;
  /** What it computes, and at what cost, from the comment on its function. */
  readonly description: string;
  /** The stages that it reads. `u` is the model's coefficients. */
  readonly reads: readonly string[];
  /** Its function, and then those that it calls. */
  readonly functions: readonly EmittedFunction[];
}

/** The exported function that computes each formula, and the stage in which its values stand. */
export const PLACES: Readonly<Record<FormulaChoice['name'], { evaluator: string; stage: string }>> = {
  c4: { evaluator: 'cInvariants', stage: 'c4c6' },
  c6: { evaluator: 'cInvariants', stage: 'c4c6' },
  hessian: { evaluator: 'hessian', stage: 'H' },
  P: { evaluator: 'contravariants', stage: 'P' },
  Q: { evaluator: 'contravariants', stage: 'Q' },
  Psi7: { evaluator: 'indirectCovariants', stage: 'Psi7' },
  Psi17: { evaluator: 'indirectCovariants', stage: 'Psi17' },
  Xi13: { evaluator: 'indirectCovariants', stage: 'Xi13' },
  Xi23: { evaluator: 'indirectCovariants', stage: 'Xi23' },
};

export const isIndirect = (name: FormulaChoice['name']): boolean =>
  PLACES[name].evaluator === 'indirectCovariants';

const FUNCTION = /^(?:\/\*\*(?:[^*]|\*(?!\/))*\*\/\n)?(?:export )?function (\w+)[^]*?\n\}$/gm;

export function functionsIn(source: string): Map<string, EmittedFunction> {
  let [line, counted] = [1, 0];
  return new Map(
    [...source.matchAll(FUNCTION)].map(({ 0: text, 1: name, index }) => {
      line += source.slice(counted, index).split('\n').length - 1;
      counted = index;
      return [name, { name, line, text }];
    }),
  );
}

const withoutComment = (text: string): string => text.replace(/^\/\*\*[^]*?\*\/\n/, '');

function withCallees(functions: Map<string, EmittedFunction>, name: string): EmittedFunction[] {
  const found = new Set([functions.get(name)!]);
  for (const { text } of found) {
    for (const [, called] of withoutComment(text).matchAll(/(\w+)\(/g))
      if (functions.has(called)) found.add(functions.get(called)!);
  }
  return [...found];
}

/** The stages behind a formula, in an order of evaluation. */
export function stagesOf(
  functions: Map<string, EmittedFunction>,
  formula: FormulaChoice['name'],
): EmittedStage[] {
  const stages = new Map<string, EmittedStage>();
  const visit = (name: string): void => {
    if (stages.has(name) || name === 'u') return;
    const { text } = functions.get(`${name}Stage`)!;
    const code = withoutComment(text);
    const parameters = [...code.slice(0, code.indexOf('{')).matchAll(/(\w+): /g)].map(([, word]) => word);
    const reads = parameters.filter((word) => word === 'u' || functions.has(`${word}Stage`));
    reads.forEach(visit);
    const description = text
      .slice(0, -code.length)
      .replace(/^\/\*\*|\*\/\n$|\n \*(?!\/)/g, '')
      .trim();
    stages.set(name, { name, description, reads, functions: withCallees(functions, `${name}Stage`) });
  };
  visit(PLACES[formula].stage);
  return [...stages.values()];
}
