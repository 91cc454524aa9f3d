/** Turns a trace, which has a step for every operation, into code that a person can read. */
import type { Code, Step, Term } from './circuit.js';

/** A traced step is called "#1", "#2", …, until it proves to need a name. */
export const anonymousName = (index: number): string => `#${index}`;
const isAnonymous = (name: string): boolean => name.startsWith('#');

const operandsOf = ({ terms }: Step): string[] => terms.flatMap(({ factors }) => factors);

/** How often the outputs and the steps that they need use each name. A step without a count is dead. */
function countUses({ stages, outputs }: Code): Map<string, number> {
  const uses = new Map(outputs.map((name) => [name, 1]));
  for (const step of stages.flatMap(({ steps }) => steps).reverse()) {
    if (uses.has(step.name)) for (const name of operandsOf(step)) uses.set(name, (uses.get(name) ?? 0) + 1);
  }
  return uses;
}

const scaled = (k: bigint, terms: readonly Term[]): Term[] =>
  terms.map(({ coefficient, factors }) => ({ coefficient: k * coefficient, factors }));

/** Writes anonymous steps in the place of their only use, wherever the result is still a sum of products. */
function inline(steps: readonly Step[], uses: ReadonlyMap<string, number>): Step[] {
  const kept = new Map<string, Step>();
  const take = (name: string, fits: (step: Step) => boolean): Step | undefined => {
    const step = isAnonymous(name) && uses.get(name) === 1 ? kept.get(name) : undefined;
    return step && fits(step) && kept.delete(name) ? step : undefined;
  };
  const isMonomial = ({ terms, divisor }: Step): boolean => terms.length === 1 && !divisor;

  const flatten = ({ coefficient, factors }: Term): Term[] => {
    const parts = factors.map(
      (name) => take(name, isMonomial)?.terms[0] ?? { coefficient: 1n, factors: [name] },
    );
    const term = {
      coefficient: parts.reduce((k, part) => k * part.coefficient, coefficient),
      factors: parts.flatMap((part) => part.factors),
    };
    const inner = term.factors.length === 1 && take(term.factors[0], ({ divisor }) => !divisor);
    return inner ? scaled(term.coefficient, inner.terms) : [term];
  };

  for (const step of steps) {
    const terms = step.terms.flatMap(flatten);
    const isMultiple = !step.divisor && terms.length === 1 && terms[0].factors.length === 1;
    const quotient = isMultiple && take(terms[0].factors[0], () => true);
    kept.set(
      step.name,
      quotient
        ? { ...quotient, name: step.name, terms: scaled(terms[0].coefficient, quotient.terms) }
        : { ...step, terms },
    );
  }
  return [...kept.values()];
}

/**
 * Drops what the outputs do not need, merges operations into sums of products, and numbers the anonymous steps
 * that are left. `fresh` gives a name that is not yet in use.
 */
export function simplify(code: Code, fresh: (wanted: string) => string): Code {
  const uses = countUses(code);
  const names = new Map<string, string>();
  const nameOf = (name: string): string => {
    if (isAnonymous(name) && !names.has(name)) names.set(name, fresh(`t${names.size + 1}`));
    return names.get(name) ?? name;
  };
  const stages = code.stages.map((stage) => ({
    ...stage,
    steps: inline(
      stage.steps.filter(({ name }) => uses.has(name)),
      uses,
    ).map((step) => ({
      ...step,
      name: nameOf(step.name),
      terms: step.terms.map(({ coefficient, factors }) => ({ coefficient, factors: factors.map(nameOf) })),
    })),
  }));
  return { ...code, stages: stages.filter(({ steps }) => steps.length > 0) };
}
