import { integers, rationals } from '../../algebra/number-rings.js';
import { polynomialRing } from '../../algebra/polynomial.js';
import type { Ring } from '../../algebra/ring.js';
import type { Degree } from '../../models/degrees.js';
import { dualHessePolynomials, hessePolynomials } from '../../pencil/polynomials.js';
import { formatBinaryForm, pencilVariables } from '../binary-forms.js';
import { command, type Answer } from '../command.js';
import { point } from '../curve-parameters.js';
import { degreeArgument, flag, optional } from '../parameters.js';

function answer<T>(n: Degree, ring: Ring<T>, invariants: readonly T[], dual: boolean): Answer {
  const { D, c4, c6 } = (dual ? dualHessePolynomials : hessePolynomials)(n, invariants, ring);
  const forms = Object.entries({ D, c4, c6 });
  return {
    json: Object.fromEntries(forms.map(([name, form]) => [name, form.map((c) => ring.format(c))])),
    text: () =>
      forms.map(
        ([name, form]) =>
          `${name}(${pencilVariables(dual).join(', ')}) = ${formatBinaryForm(ring, form, dual)}`,
      ),
  };
}

export default command({
  summary: 'the Hesse polynomials, or their duals',
  details:
    'The model lambda*U + mu*H has the invariants c4(lambda, mu) and c6(lambda, mu), and is singular where D is zero. ' +
    'In JSON, coefficients run from the highest power of lambda down.',
  arguments: { n: degreeArgument },
  options: {
    invariants: optional('c4,c6', 'the invariants of U; without them the answer is symbolic', point),
    dual: flag('the dual Hesse polynomials, for xi*P + eta*Q'),
  },
  example: ['3', '--invariants', '4249,-277181'],
  run({ n, invariants, dual }) {
    if (invariants) return answer(n, rationals, invariants, dual);
    const ring = polynomialRing(integers, ['c4', 'c6']);
    return answer(n, ring, ring.generators, dual);
  },
});
