import { integers } from '../../algebra/rings/number-rings.js';
import { power, sum } from '../../algebra/rings/ring.js';
import { SHAPES } from '../../runtime/models/degrees.js';
import { circuits, scaled, type Node } from '../circuit/node.js';
import { fixedStage, inputStage, type Stage } from '../circuit/stage.js';
import type { Derivation } from '../derive/derivation.js';
import type { Form } from '../derive/klein.js';
import { Program, type Evaluator } from './program.js';

/** The evaluators of one degree. Ω is wanted over fields only, so only one target asks for it. */
export function covariantProgram(derivation: Derivation, withOmega = false): Program {
  const { degree, formulas, discriminant, omega, descriptions } = derivation;
  const evaluators: Evaluator[] = [
    {
      name: 'invariants',
      description: `The invariants c4, c6 and Δ.\nc4: ${descriptions.c4}\nc6: ${descriptions.c6}`,
      outputs: [formulas.c4c6, discriminant],
    },
    { name: 'hessian', description: `The Hessian H.\n${descriptions.hessian}`, outputs: [formulas.H] },
    {
      name: 'contravariants',
      description: 'The contravariants P and Q, which are the evectants of c4 and c6 (§6).',
      outputs: [formulas.P, formulas.Q],
    },
  ];
  if (withOmega && omega) {
    evaluators.push({
      name: 'omegaTensor',
      description: 'The alternating matrix Ω of quadrics.',
      outputs: [omega],
    });
  }
  return new Program(`Degree ${degree}: ${SHAPES[degree].description}.`, evaluators);
}

/** The circuit of a polynomial over Z. A coefficient that is not an integer stops the generator. */
const circuitOf = (form: Form, variables: readonly Node[]): Node =>
  sum(
    circuits,
    form.terms().map(({ exponents, coefficient }) =>
      scaled(
        integers.from(coefficient),
        exponents.reduce(
          (monomial, e, i) => circuits.mul(monomial, power(circuits, variables[i], e)),
          circuits.one,
        ),
      ),
    ),
  );

/** The Hesse polynomials, their duals and the polynomials of Rubin and Silverberg, in every degree. */
export function hesseProgram(derivations: readonly Derivation[]): Program {
  const c4c6 = inputStage(
    { name: 'c4c6', description: 'The invariants c4 and c6.', labels: ['c4', 'c6'] },
    [2, 3],
  );
  const J = inputStage({ name: 'jOver1728', description: 'J = j/1728.', labels: ['J'] });
  const evaluator = (
    name: string,
    title: string,
    order: string,
    input: Stage,
    forms: Readonly<Record<string, readonly Form[]>>,
  ): Evaluator => ({
    name,
    description: `${title}: ${Object.keys(forms).join(', ')}.`,
    outputs: Object.entries(forms).map(([form, coefficients]) =>
      fixedStage(
        {
          name: `${name}_${form}`,
          description: `${title}: the coefficients of ${form}, ${order}.`,
          labels: coefficients.map((_, i) => `${form}_${i}`),
        },
        coefficients.map((coefficient) => circuitOf(coefficient, input.entries)),
      ),
    ),
  });
  return new Program(
    'The Hesse polynomials (§8), their duals (§9), and the polynomials of Rubin and Silverberg (§13).',
    derivations.flatMap(({ degree: n, hesse, dualHesse, rubinSilverberg }) => [
      evaluator(
        `hesse${n}`,
        `The Hesse polynomials of degree ${n} (Lemma 8.4)`,
        'from λᵏ down to μᵏ',
        c4c6,
        hesse,
      ),
      evaluator(
        `dualHesse${n}`,
        `The dual Hesse polynomials of degree ${n} (§9)`,
        'from ξᵏ down to ηᵏ',
        c4c6,
        dualHesse,
      ),
      evaluator(
        `rubinSilverberg${n}`,
        `The polynomials of Rubin and Silverberg for n = ${n} (§13)`,
        'by rising powers of t',
        J,
        rubinSilverberg,
      ),
    ]),
  );
}
