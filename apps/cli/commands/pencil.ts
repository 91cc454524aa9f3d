import { isIntegers, rationals } from '../../../algebra/rings/number-rings.js';
import { changeRing } from '../../../runtime/models/model.js';
import { fibresWithJacobian } from '../../../toolkit/pencil/fibres.js';
import type { IndirectPencils } from '../../../toolkit/pencil/kinds.js';
import { pencilMember } from '../../../toolkit/pencil/members.js';
import { parseCurve } from '../../../toolkit/text/curve.js';
import { formatModel } from '../../../toolkit/text/format.js';
import { modelCommand } from '../command.js';
import { point, withoutLabel } from '../arguments/curves.js';
import { indirectOption, loadIndirectPencils } from '../arguments/pencils.js';
import { UsageError } from '../failure.js';
import { fibreText } from '../output/fibre-text.js';
import { factorOptions, flag, optional } from '../arguments/kinds.js';

let indirectPencils: IndirectPencils | undefined;

export default modelCommand({
  summary: 'members of the pencil of a model and its Hessian',
  details:
    'The pencil is lambda*U + mu*H, where U is the model as it was read. Give one of --at and --jacobian. ' +
    'In degree 2 the model of a fibre is multiplied by its twist.',
  options: {
    at: optional('λ,μ', 'give this member', point),
    jacobian: optional('CURVE', 'give every member with this Jacobian', (word) =>
      parseCurve(withoutLabel(word)),
    ),
    dual: flag('the dual pencil, xi*P + eta*Q'),
    indirect: indirectOption,
    ...factorOptions,
  },
  example: ['x^3 + y^3 + z^3 + xyz', '--at', '2,1'],
  async load({ indirect }) {
    indirectPencils ??= await loadIndirectPencils(indirect);
  },
  run({ model, variables }, { at, jacobian, dual, indirect, primes, effort }) {
    const choice = { dual, indirect: indirect ? indirectPencils : undefined };
    if (at && !jacobian) {
      const needsFractions = isIntegers(model.ring) && at.some((c) => !c.isInteger);
      const member = pencilMember<unknown>(needsFractions ? changeRing(model, rationals) : model, at, choice);
      return { json: member, text: () => [formatModel(member, variables)] };
    }
    if (at || !jacobian) throw new UsageError('give one of --at and --jacobian');
    const fibres = fibresWithJacobian<unknown>(model, jacobian, { ...choice, primes, effort });
    return {
      json: { fibres },
      text: () =>
        fibres.length === 0
          ? [`no member of the ${dual ? 'dual ' : ''}${indirect ? 'indirect ' : ''}pencil has that Jacobian`]
          : fibres.map((found) => `${fibreText(found)}: ${formatModel(found.model, variables)}`),
    };
  },
});
