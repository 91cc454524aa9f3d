import { minimise } from '../../../toolkit/local/minimise/index.js';
import { formatModel } from '../../../toolkit/text/format.js';
import { modelCommand } from '../command.js';
import { factorOptions } from '../arguments/kinds.js';
import { transformationLines } from '../output/transformation-text.js';

export default modelCommand({
  summary: 'an equivalent integral model with a smaller discriminant',
  details:
    'Seeks the invariants of the minimal Jacobian, which can be had at each prime where the curve has a p-adic point, and lists the primes at which it falls short. The coefficients may be large: reduce it next.',
  options: factorOptions,
  example: ['24x^3 + 108y^3 + 5z^3'],
  run(reading, { primes, effort }, onProgress) {
    const { model, transformation, levels, untreatedCofactor } = minimise(reading.model, {
      primes,
      effort,
      onProgress,
    });
    const shown = (): string => formatModel(model, reading.variables);
    const remarks = levels.map(({ prime, level }) => `level left at ${prime}: ${level}`);
    if (untreatedCofactor !== undefined) {
      remarks.push(
        `level unknown at the primes of ${untreatedCofactor}, which was not factored; give them with --primes, or raise --effort`,
      );
    }
    return {
      json: { ...model.toJSON(), transformation, levels, untreatedCofactor },
      text: () => [
        `minimised: ${shown()}`,
        ...transformationLines(transformation, reading.variables),
        ...(remarks.length > 0 ? remarks : ['level: 0 at every prime']),
      ],
      line: () => [shown(), ...remarks].join('; '),
    };
  },
});
