import { jacobian } from '../../../runtime/elliptic/jacobian.js';
import { ringToJson } from '../../../runtime/models/model.js';
import { formatCurve } from '../../../toolkit/text/format.js';
import { modelCommand } from '../command.js';
import { minimalModelLines } from '../output/minimal-model.js';
import { factorOptions } from '../arguments/kinds.js';

export default modelCommand({
  summary: 'the Jacobian, and over Q its minimal model',
  details:
    'The Jacobian is y^2 = x^3 - 27*c4*x - 54*c6. In characteristic 2 or 3 it is a long Weierstrass equation.',
  options: factorOptions,
  example: ['y^2 = 3x^4 - 2x^3 + 5x - 7'],
  run({ model }, { primes, effort }) {
    const { ring } = model;
    const found = jacobian(model, { primes, effort });
    const { weierstrass, minimal, untreatedCofactor } = found;
    return {
      json: {
        weierstrass: weierstrass.map((a) => ring.format(a)),
        minimal,
        untreatedCofactor,
        ...ringToJson(ring),
      },
      text: () => [`Jacobian: ${formatCurve(ring, weierstrass)}`, ...minimalModelLines(found)],
    };
  },
  writeJson(model, { primes, effort }, out) {
    const { weierstrass, minimal, untreatedCofactor } = jacobian(model, { primes, effort });
    out.add('{"weierstrass":').integers(weierstrass);
    if (minimal) out.add(',"minimal":').integers(minimal).add('}');
    else out.add(`,"untreatedCofactor":"${untreatedCofactor}"}`);
  },
});
