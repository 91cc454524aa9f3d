import { equivalent } from '../../../toolkit/equivalence/index.js';
import { command } from '../command.js';
import { modelArgument } from '../arguments/curves.js';
import { transformationLines } from '../output/transformation-text.js';

export default command({
  summary: 'whether two models are equivalent over Q, and by which transformation',
  details: 'The transformation takes the first model, as it was read, to the second. "No" is proved.',
  arguments: { first: modelArgument, second: modelArgument },
  example: ['3x^3 + 4y^3 + 5z^3', '5x^3 + 24y^3 + 4z^3'],
  run({ first, second }, onProgress) {
    const found = equivalent(first.model, second.model, { onProgress });
    return {
      json: found,
      text: () =>
        found.equivalent
          ? [
              'equivalent: yes. From the first model to the second:',
              ...transformationLines(found.transformation, first.variables).map((line) => `  ${line}`),
            ]
          : [`equivalent: no, since ${found.explanation}`],
    };
  },
});
