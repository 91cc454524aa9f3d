import { rationals } from '../../../algebra/rings/number-rings.js';
import { reduce } from '../../../toolkit/local/reduce/index.js';
import { formatModel } from '../../../toolkit/text/format.js';
import { modelCommand } from '../command.js';
import { transformationLines } from '../output/transformation-text.js';

export default modelCommand({
  summary: 'an equivalent model with small coefficients',
  details:
    'The transformation is integral, of determinant 1. The invariants do not change, so minimise first.',
  example: ['y^2 = x^4 + 40x^3 + 600x^2 + 4000x + 10002'],
  run(reading) {
    const { model, transformation } = reduce(reading.model);
    const line = (): string => formatModel(model, reading.variables);
    return {
      json: { ...model.toJSON(), transformation },
      text: () => [
        `reduced: ${line()}`,
        ...transformationLines(transformation.over(rationals), reading.variables),
      ],
      line,
    };
  },
});
