/** The polynomials on the page: the short formulas, and the families of §8, §9 and §13. */
import { integers } from '../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../algebra/polynomials/polynomial.js';
import { expandedCode, termsOf } from '../../toolkit/formulas/circuit.js';
import { equationRows, latexSpelling, stageRows, symbolOf } from '../../toolkit/formulas/latex.js';
import { signedTerms } from '../../toolkit/formulas/lines.js';
import { evaluateAt } from '../circuit/evaluation.js';
import type { Entry } from '../circuit/graph.js';
import type { Derivation } from '../derive/derivation.js';
import type { Form } from '../derive/klein.js';
import { labelOf } from '../emit/statements.js';
import { folded, MOST_TYPESET_TERMS, typeset } from './markdown.js';

export function expandedFormula({ degree, input }: Derivation, entries: readonly Entry[]): string {
  const ring = polynomialRing(integers, input.labels);
  const [labels, values] = [entries.map(labelOf), evaluateAt(ring, entries, ring.generators)];
  const size = values.reduce((total, f) => total + f.packed.size, 0);
  if (size <= MOST_TYPESET_TERMS) return typeset(stageRows(degree, expandedCode(labels, values)).flat());
  return folded(
    `${size} terms, with the names of the emitted code`,
    values.map((f, i) => `${labels[i]} = ${f}`),
  );
}

/** How one of the three families is written. */
interface Family {
  readonly variables: readonly string[];
  /** The exponents of the variables that go with coefficient i of a list of this length. */
  exponents(i: number, length: number): number[];
  /** The left side of a polynomial's equation, in LaTeX. */
  left(name: string): string;
}

function binaryForms(font: string, variables: readonly string[]): Family {
  return {
    variables,
    exponents: (i, length) => [length - 1 - i, i],
    left: (name) => `\\${font}{${name[0]}}${symbolOf(name).slice(1)}(${variables.map(symbolOf).join(', ')})`,
  };
}

const FAMILIES = {
  hesse: binaryForms('mathbf', ['lambda', 'mu']),
  dualHesse: binaryForms('mathfrak', ['xi', 'eta']),
  rubinSilverberg: { variables: ['t'], exponents: (i) => [i], left: (name) => `${symbolOf(name)}(J, t)` },
} satisfies Record<string, Family>;

/** Each polynomial of a family is typeset if it is short, and all the long ones are folded away together. */
export function familyOf(derivation: Derivation, key: keyof typeof FAMILIES): string {
  const { variables, exponents, left }: Family = FAMILIES[key];
  const rows: string[] = [];
  const long = new Map<string, string>();
  for (const [name, list] of Object.entries<readonly Form[]>(derivation[key])) {
    const base = polynomialRing(integers, list[0].ring.variables);
    const ring = polynomialRing(base, variables);
    const form = ring.fromTerms(
      list.map((f, i) => ({
        exponents: exponents(i, list.length),
        coefficient: base.mapCoefficients(f, integers.from),
      })),
    );
    const terms = form.terms().flatMap(({ exponents, coefficient }) => {
      const monomial = exponents.flatMap((e, i) => Array<string>(e).fill(variables[i]));
      return termsOf(coefficient).map((term) => ({ ...term, factors: [...term.factors, ...monomial] }));
    });
    if (terms.length > MOST_TYPESET_TERMS / 3) long.set(name, `${name}(${variables.join(', ')}) = ${form}`);
    else rows.push(...equationRows(left(name), signedTerms(terms, latexSpelling())));
  }
  const rest = long.size > 0 && folded(`${[...long.keys()].join(', ')}, as text`, [...long.values()]);
  return [typeset(rows), rest].filter(Boolean).join('\n\n');
}
