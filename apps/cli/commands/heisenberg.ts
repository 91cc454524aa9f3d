import { mapMatrix } from '../../../algebra/linear/matrix.js';
import { isPrimeField, rationals } from '../../../algebra/rings/number-rings.js';
import { quotientRing } from '../../../algebra/rings/quotient-ring.js';
import type { Ring } from '../../../algebra/rings/ring.js';
import { ringToJson } from '../../../runtime/models/model.js';
import { settingsOf } from '../../../toolkit/text/settings.js';
import { heisenbergGroup, orderOfRoot, type HeisenbergGroup } from '../../../toolkit/theta/heisenberg.js';
import { cyclotomic } from '../../../toolkit/theta/roots-of-unity.js';
import { formatInT } from '../output/binary-forms.js';
import { command, type Answer } from '../command.js';
import { readingOptions } from '../arguments/curves.js';
import { degreeArgument } from '../arguments/kinds.js';

function answer<T>(ring: Ring<T>, group: HeisenbergGroup<T>, ringKeys: object): Answer {
  const [sigma, tau] = [group.sigma, group.tau].map((matrix) => mapMatrix(matrix, (c) => ring.format(c)));
  const zeta = ring.format(group.zeta);
  return {
    json: { sigma, tau, zeta, ...ringKeys },
    text: () => [
      `over ${ring.name}, with sigma*tau = zeta*tau*sigma:`,
      ...Object.entries({ sigma, tau }).map(
        ([name, matrix]) => `${name} = [${matrix.map((row) => row.join(', ')).join('; ')}]`,
      ),
      `zeta = ${zeta}`,
    ],
  };
}

export default command({
  summary: 'generators of the standard Heisenberg group, which fixes every Hesse model',
  details:
    'The entries need a root of unity of order N, or 2N for even N. Without --mod it is t, a root of the "modulus".',
  arguments: { n: degreeArgument },
  options: { mod: readingOptions.mod },
  example: ['3', '--mod', '7'],
  run({ n, mod }) {
    const field = settingsOf({ mod }).field as Ring<unknown>;
    if (isPrimeField(field)) return answer(field, heisenbergGroup(n, { ring: field }), ringToJson(field));
    const modulus = cyclotomic(orderOfRoot(n)).map((c) => rationals.from(c));
    const ring = quotientRing(rationals, modulus);
    return answer(ring, heisenbergGroup(n, { ring, root: [0, 1] }), {
      modulus: formatInT(rationals, modulus),
    });
  },
});
