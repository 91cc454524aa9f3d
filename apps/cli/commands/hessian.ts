import { hessian } from '../../../runtime/evaluate/covariants.js';
import { formatModel } from '../../../toolkit/text/format.js';
import { modelCommand } from '../command.js';

export default modelCommand({
  summary: 'the Hessian, a model of the same degree',
  example: ['x^3 + y^3 + z^3 - 5xyz'],
  run({ model, variables }) {
    const H = hessian(model);
    const line = (): string => formatModel(H, variables);
    return { json: H, text: () => [`Hessian: ${line()}`], line };
  },
});
