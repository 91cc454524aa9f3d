/** What every export says about its formula and the order of the coefficients. */
import { integers } from '../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../algebra/polynomials/polynomial.js';
import { SHAPES, UPPER_ENTRIES, type Degree } from '../../runtime/models/degrees.js';
import { isInvariant, type Circuit, type AnyFormulaName } from './circuit.js';

export const TITLES: Readonly<Record<AnyFormulaName, string>> = {
  c4: 'The invariant c4',
  c6: 'The invariant c6',
  hessian: 'The Hessian H',
  P: 'The contravariant P',
  Q: 'The contravariant Q',
  Psi7: 'The covariant Ψ7',
  Psi17: 'The covariant Ψ17',
  Xi13: 'The covariant Ξ13',
  Xi23: 'The covariant Ξ23',
};

interface Notation {
  /** The paper's names for the forms of a model. */
  readonly forms: readonly string[];
  /** The customary letters for the coefficients, where there are any. */
  readonly letters?: readonly string[];
  readonly remark?: string;
}

export const NOTATION: Readonly<Record<Degree, Notation>> = {
  2: {
    forms: ['f'],
    letters: ['a', 'b', 'c', 'd', 'e'],
    remark:
      'The curve is y^2 = f(x,z). With cross terms, y^2 + g(x,z)*y = q(x,z), complete the square first: use the five coefficients of f = g^2/4 + q.',
  },
  3: { forms: ['U'], letters: ['a', 'b', 'c', 'a2', 'a3', 'b1', 'b3', 'c1', 'c2', 'm'] },
  4: { forms: ['q1', 'q2'] },
  5: {
    forms: UPPER_ENTRIES.map(([i, j]) => `phi${i + 1}${j + 1}`),
    remark: 'The forms phi12, ..., phi45 are the entries of the matrix above its diagonal.',
  },
};

export function conventionsOf(degree: Degree, formula: AnyFormulaName): string[] {
  const { length, variables, monomials } = SHAPES[degree];
  const { forms, remark } = NOTATION[degree];
  const ring = polynomialRing(integers, variables);
  const order = monomials.map((exponents) => ring.monomial(exponents)).join(', ');
  const where = forms.length === 1 ? forms[0] : `each of ${forms.join(', ')} in turn`;
  return [
    `Coefficient order: the ${length} coefficients are those of ${order} in ${where}.`,
    ...(remark ? [remark] : []),
    ...(isInvariant(formula) ? [] : [`The result is ${length} coefficients in the same order.`]),
  ];
}

/** The paragraphs with which an export opens. */
export const headingOf = ({ degree, formula, description, conventions }: Circuit): string[] => [
  `${TITLES[formula]} of a genus one model of degree ${degree}, ${SHAPES[degree].description}.`,
  description,
  ...conventions,
  'Exported by genus-one. Sections and theorems are those of Tom Fisher, The Hessian of a genus one curve.',
];
