import { integers, rationals } from '../../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import type { Rational } from '../../../algebra/integers/rational.js';
import type { Ring } from '../../../algebra/rings/ring.js';
import { GenusOneError } from '../../../algebra/errors.js';
import type { Degree } from '../../../runtime/models/degrees.js';
import { readPair } from '../../../toolkit/pencil/arguments.js';
import { hessePolynomials, rubinSilverbergPolynomials } from '../../../toolkit/pencil/polynomials.js';
import { formatBinaryForm, formatInT, pencilVariables } from '../output/binary-forms.js';
import { command, type Answer } from '../command.js';
import { point } from '../arguments/curves.js';
import { UsageError } from '../failure.js';
import { degreeArgument, flag, optional } from '../arguments/kinds.js';

function answer<T>(n: Degree, ring: Ring<T>, invariants: readonly T[], dual: boolean): Answer {
  const { D, c4, c6 } = hessePolynomials(n, invariants, { dual }, ring);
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

function rubinSilverbergAnswer<T>(n: Degree, ring: Ring<T>, J: T): Answer {
  const { alpha, beta, gamma } = rubinSilverbergPolynomials(n, J, ring);
  const lists = Object.entries({ alpha, beta, gamma });
  return {
    json: Object.fromEntries(lists.map(([name, list]) => [name, list.map((c) => ring.format(c))])),
    text: () => lists.map(([name, list]) => `${name}(${ring.format(J)}, t) = ${formatInT(ring, list)}`),
  };
}

/** J = j/1728. */
function jOver1728(invariants: readonly Rational[]): Rational {
  const [c4, c6] = readPair(rationals, invariants, 'the invariants are [c4, c6]');
  const denominator = c4.pow(3).sub(c6.pow(2));
  if (denominator.sign !== 0) return c4.pow(3).div(denominator);
  throw new GenusOneError(
    'SINGULAR',
    'those invariants are singular, so they have no J = c4^3/(c4^3 - c6^2)',
  );
}

export default command({
  summary: 'the Hesse polynomials, or their duals',
  details:
    'The model lambda*U + mu*H has the invariants c4(lambda, mu) and c6(lambda, mu), and is singular where D is zero. ' +
    'In JSON, coefficients run from the highest power of lambda down, or from t^0 up.',
  arguments: { n: degreeArgument },
  options: {
    invariants: optional('c4,c6', 'the invariants of U; without them the answer is symbolic', point),
    dual: flag('the dual Hesse polynomials, for xi*P + eta*Q'),
    rubinSilverberg: flag('alpha, beta and gamma of Rubin and Silverberg, in J = j/1728 and t'),
  },
  example: ['3', '--invariants', '4249,-277181'],
  run({ n, invariants, dual, rubinSilverberg }) {
    if (rubinSilverberg) {
      if (dual) throw new UsageError('give --dual or --rubin-silverberg, not both');
      if (invariants) return rubinSilverbergAnswer(n, rationals, jOver1728(invariants));
      const ring = polynomialRing(integers, ['J']);
      return rubinSilverbergAnswer(n, ring, ring.generators[0]);
    }
    if (invariants) return answer(n, rationals, invariants, dual);
    const ring = polynomialRing(integers, ['c4', 'c6']);
    return answer(n, ring, ring.generators, dual);
  },
});
