import { integers } from '../../algebra/rings/number-rings.js';
import { power, sum } from '../../algebra/rings/ring.js';
import { circuits, scaled } from '../circuit/node.js';
import type { Derivation } from '../derive/derivation.js';
import type { IndirectDerivation } from '../derive/indirect/derivation.js';
import { Program, type Evaluator } from './program.js';
import type { Node, Stage } from '../circuit/graph.js';
import { fixedStage, inputStage } from '../circuit/stage.js';
import type { Form } from '../derive/klein.js';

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

/** An evaluator of polynomials, each of which is a list of coefficients. */
const polynomialsEvaluator = (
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

/** The Hesse polynomials, their duals and the polynomials of Rubin and Silverberg, in every degree. */
export function hesseProgram(derivations: readonly Derivation[]): Program {
  const c4c6 = inputStage(
    { name: 'c4c6', description: 'The invariants c4 and c6.', labels: ['c4', 'c6'] },
    [2, 3],
  );
  const J = inputStage({ name: 'jOver1728', description: 'J = j/1728.', labels: ['J'] });
  return new Program(
    'The Hesse polynomials (§8), their duals (§9), and the polynomials of Rubin and Silverberg (§13).',
    derivations.flatMap(({ degree: n, hesse, dualHesse, rubinSilverberg }) => [
      polynomialsEvaluator(
        `hesse${n}`,
        `The Hesse polynomials of degree ${n} (Lemma 8.4)`,
        'from λᵏ down to μᵏ',
        c4c6,
        hesse,
      ),
      polynomialsEvaluator(
        `dualHesse${n}`,
        `The dual Hesse polynomials of degree ${n} (§9)`,
        'from ξᵏ down to ηᵏ',
        c4c6,
        dualHesse,
      ),
      polynomialsEvaluator(
        `rubinSilverberg${n}`,
        `The polynomials of Rubin and Silverberg for n = ${n} (§13)`,
        'by rising powers of t',
        J,
        rubinSilverberg,
      ),
    ]),
  );
}

/** The Hesse polynomials of the two indirect pencils. */
export function indirectHesseProgram({ hesse }: IndirectDerivation): Program {
  const input = inputStage(
    { name: 'c4c6Delta', description: 'The invariants c4, c6 and Δ.', labels: ['c4', 'c6', 'discriminant'] },
    [2, 3, 6],
  );
  const evaluator = (name: keyof typeof hesse, pencil: string): Evaluator =>
    polynomialsEvaluator(
      `${name}Hesse`,
      `The Hesse polynomials of ${pencil}`,
      'from λᵏ down to μᵏ',
      input,
      hesse[name],
    );
  return new Program('The Hesse polynomials of the pencils of Remark 11.3.', [
    evaluator('psi', 'λΨ7 + μΨ17'),
    evaluator('xi', 'λΞ13 + μΞ23'),
  ]);
}
