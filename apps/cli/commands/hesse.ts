import { rationals } from '../../../algebra/rings/number-rings.js';
import { polynomialRing } from '../../../algebra/polynomials/polynomial.js';
import type { Rational } from '../../../algebra/integers/rational.js';
import { divide, power, type Field, type Ring } from '../../../algebra/rings/ring.js';
import { GenusOneError } from '../../../algebra/errors.js';
import type { Degree } from '../../../runtime/models/degrees.js';
import { readPair, type PencilOptions } from '../../../toolkit/pencil/arguments.js';
import { readPencil } from '../../../toolkit/pencil/kinds.js';
import { hessePolynomials, rubinSilverbergPolynomials } from '../../../toolkit/pencil/polynomials.js';
import { formatBinaryForm, formatInT } from '../output/binary-forms.js';
import { command, type Answer } from '../command.js';
import { point } from '../arguments/curves.js';
import { indirectOption, loadIndirectPencils, modOption } from '../arguments/pencils.js';
import { UsageError } from '../failure.js';
import { degreeArgument, flag, optional } from '../arguments/kinds.js';

function answer<T>(n: Degree, ring: Ring<T>, invariants: readonly T[], options: PencilOptions): Answer {
  const pencil = readPencil(n, options, 'dual');
  const { D, c4, c6 } = hessePolynomials(n, invariants, { ...options, ring });
  const forms = Object.entries({ D, c4, c6 });
  return {
    json: Object.fromEntries(forms.map(([name, form]) => [name, form.map((c) => ring.format(c))])),
    text: () =>
      forms.map(
        ([name, form]) =>
          `${name}(${pencil.parameters.join(', ')}) = ${formatBinaryForm(ring, form, pencil)}`,
      ),
  };
}

function rubinSilverbergAnswer<T>(n: Degree, ring: Ring<T>, J: T): Answer {
  const { alpha, beta, gamma } = rubinSilverbergPolynomials(n, J, { ring });
  const lists = Object.entries({ alpha, beta, gamma });
  return {
    json: Object.fromEntries(lists.map(([name, list]) => [name, list.map((c) => ring.format(c))])),
    text: () => lists.map(([name, list]) => `${name}(${ring.format(J)}, t) = ${formatInT(ring, list)}`),
  };
}

/** J = j/1728. */
function jOver1728<T>(field: Field<T>, invariants: readonly Rational[]): T {
  const [c4, c6] = readPair(field, invariants, 'the invariants are [c4, c6]');
  const denominator = field.sub(power(field, c4, 3), power(field, c6, 2));
  if (!field.isZero(denominator)) return divide(field, power(field, c4, 3), denominator);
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
    indirect: indirectOption,
    mod: modOption,
    rubinSilverberg: flag('alpha, beta and gamma of Rubin and Silverberg, in J = j/1728 and t'),
  },
  example: ['3', '--invariants', '4249,-277181'],
  async run({ n, invariants, dual, indirect, mod, rubinSilverberg }) {
    const field: Field<unknown> = mod ?? rationals;
    if (rubinSilverberg) {
      if (dual || indirect)
        throw new UsageError(`give --${dual ? 'dual' : 'indirect'} or --rubin-silverberg, not both`);
      if (invariants) return rubinSilverbergAnswer(n, field, jOver1728(field, invariants));
      const ring = polynomialRing(field, ['J']);
      return rubinSilverbergAnswer(n, ring, ring.generators[0]);
    }
    const options = { dual, indirect: await loadIndirectPencils(indirect) };
    if (invariants) return answer(n, field, invariants, options);
    const ring = polynomialRing(field, ['c4', 'c6']);
    return answer(n, ring, ring.generators, options);
  },
});
