/** The polynomials on the page: the short formulas, and the families of the pencils. */
import { polynomialRing, type Polynomial } from '../algebra/polynomials/polynomial.js';
import { integers } from '../algebra/rings/number-rings.js';
import { hesseCoefficients, rubinSilverbergCoefficients } from '../runtime/evaluate/hesse-polynomials.js';
import { indirectHesseCoefficients } from '../runtime/evaluate/indirect/hesse-polynomials.js';
import type { Degree } from '../runtime/models/degrees.js';
import { termsOf, type AnyFormulaName } from '../toolkit/formulas/circuit.js';
import { equationRows, latexSpelling, stageRows, symbolOf } from '../toolkit/formulas/latex.js';
import { plainSpelling, signedTerms } from '../toolkit/formulas/lines.js';
import { circuitOf } from '../toolkit/formulas/trace.js';
import { folded, MOST_TYPESET_TERMS, typeset } from './markdown.js';

export function expandedFormula(degree: Degree, name: AnyFormulaName): string {
  const circuit = circuitOf(degree, name);
  const [{ steps }] = circuit.stages;
  const size = steps.reduce((total, { terms }) => total + terms.length, 0);
  if (size <= MOST_TYPESET_TERMS) return typeset(stageRows(degree, circuit).flat());
  return folded(
    `${size} terms, with the names of the emitted code`,
    steps.map((step) => `${step.name} = ${signedTerms(step.terms, plainSpelling()).join(' ')}`),
  );
}

/** How a family of polynomials is written. */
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

const HESSE = binaryForms('mathbf', ['lambda', 'mu']);
const DUAL_HESSE = binaryForms('mathfrak', ['xi', 'eta']);
const RUBIN_SILVERBERG: Family = {
  variables: ['t'],
  exponents: (i) => [i],
  left: (name) => `${symbolOf(name)}(J, t)`,
};

/** Each polynomial of a family is typeset if it is short, and all the long ones are folded away together. */
function printFamily(
  { variables, exponents, left }: Family,
  lists: Readonly<Record<string, readonly Polynomial<bigint>[]>>,
): string {
  const rows: string[] = [];
  const long = new Map<string, string>();
  for (const [name, list] of Object.entries(lists)) {
    const form = polynomialRing(list[0].ring, variables).fromTerms(
      list.map((coefficient, i) => ({ exponents: exponents(i, list.length), coefficient })),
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

/** The families of §8, §9 and §13, from the emitted code run on symbols. */
export function pencilFamilies(n: Degree): Record<'hesse' | 'dualHesse' | 'rubinSilverberg', string> {
  const [ring, inJ] = [['c4', 'c6'], ['J']].map((names) => polynomialRing(integers, names));
  const [c4, c6] = ring.generators;
  return {
    hesse: printFamily(HESSE, hesseCoefficients(n, c4, c6, ring)),
    dualHesse: printFamily(DUAL_HESSE, hesseCoefficients(n, c4, c6, ring, true)),
    rubinSilverberg: printFamily(RUBIN_SILVERBERG, rubinSilverbergCoefficients(n, inJ.generators[0], inJ)),
  };
}

/** The Hesse polynomials of the pencil of Ψ, or with `dual` of Ξ. */
export function indirectFamily(dual: boolean): string {
  const ring = polynomialRing(integers, ['c4', 'c6', 'Delta']);
  const [c4, c6, discriminant] = ring.generators;
  return printFamily(HESSE, indirectHesseCoefficients({ c4, c6, discriminant }, ring, dual));
}
