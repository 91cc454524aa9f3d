import { indirectCovariants } from '../../../runtime/evaluate/indirect/covariants.js';
import { formatModel } from '../../../toolkit/text/format.js';
import { modelCommand } from '../command.js';

export default modelCommand({
  summary: 'the covariants Psi7, Psi17, Xi13 and Xi23 of a model of degree 5',
  details:
    'Each is a model of degree 5. The pencils of Psi7 and Psi17, and of Xi13 and Xi23, hold the curves that are ' +
    "indirectly 5-congruent to the model's Jacobian. Their coordinates are not the model's, but are written in its names.",
  example: [
    '[0, x1, x2, -x3, -x4; -x1, 0, x3, x4, -x5; -x2, -x3, 0, x5, x1; x3, -x4, -x5, 0, 2x2; x4, x5, -x1, -2x2, 0]',
  ],
  run({ model, variables }) {
    const covariants = indirectCovariants(model);
    return {
      json: covariants,
      text: () => Object.entries(covariants).map(([name, phi]) => `${name}: ${formatModel(phi, variables)}`),
    };
  },
});
