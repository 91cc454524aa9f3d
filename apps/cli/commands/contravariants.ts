import { contravariants } from '../../../runtime/evaluate/covariants.js';
import { formatModel } from '../../../toolkit/text/format.js';
import { modelCommand } from '../command.js';

export default modelCommand({
  summary: 'the contravariants P and Q, models of the same degree',
  details: 'They are written in the names of the coordinates to which their own are dual.',
  example: ['x^3 + y^3 + z^3 - 5xyz'],
  run({ model, variables }) {
    const { P, Q } = contravariants(model);
    return {
      json: { P, Q },
      text: () => [`P: ${formatModel(P, variables)}`, `Q: ${formatModel(Q, variables)}`],
    };
  },
});
