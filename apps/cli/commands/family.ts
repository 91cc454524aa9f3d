import { rationals } from '../../../algebra/rings/number-rings.js';
import type { Field } from '../../../algebra/rings/ring.js';
import { readPencil } from '../../../toolkit/pencil/kinds.js';
import { congruentCurve, congruentFamily } from '../../../toolkit/pencil/family.js';
import { formatCurve } from '../../../toolkit/text/format.js';
import { formatBinaryForm } from '../output/binary-forms.js';
import { command } from '../command.js';
import { curveArgument, point } from '../arguments/curves.js';
import { indirectOption, loadIndirectPencils, modOption } from '../arguments/pencils.js';
import { minimalModelLines } from '../output/minimal-model.js';
import { degreeArgument, factorOptions, flag, optional } from '../arguments/kinds.js';

export default command({
  summary: 'the family of curves that are n-congruent to a curve',
  details:
    'Every curve over Q, or over F_p with --mod, that is directly n-congruent to CURVE is a fibre; with --reverse, every one that is reverse n-congruent; ' +
    'with --indirect, every one that is 5-congruent in neither way.',
  arguments: { n: degreeArgument, curve: curveArgument() },
  options: {
    reverse: flag('the curves that are reverse n-congruent'),
    at: optional('λ,μ', 'give this fibre, and its minimal model', point),
    indirect: indirectOption,
    mod: modOption,
    ...factorOptions,
  },
  example: ['3', '[1,1,0,-88,284]', '--at', '521,9'],
  async run({ n, curve, reverse, indirect, mod, at, primes, effort }) {
    const ring: Field<unknown> = mod ?? rationals;
    const choice = { reverse, indirect: await loadIndirectPencils(indirect) };
    if (at) {
      const member = congruentCurve(n, curve, at, { ...choice, ring, primes, effort });
      return {
        json: member,
        text: () => [`fibre: ${formatCurve(ring, member.weierstrass)}`, ...minimalModelLines(member)],
      };
    }
    const family = congruentFamily(n, curve, { ...choice, ring });
    const pencil = readPencil(n, choice, 'reverse');
    return {
      json: family,
      text: () => [
        'y^2 = x^3 + a4*x + a6, which is singular where D = 0',
        ...(['a4', 'a6', 'D'] as const).map(
          (name) => `${name} = ${formatBinaryForm(ring, family[name], pencil)}`,
        ),
      ],
    };
  },
});
