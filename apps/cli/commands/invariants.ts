import { invariants } from '../../../runtime/evaluate/covariants.js';
import { numbersAsJson } from '../output/answer.js';
import { ringToJson } from '../../../runtime/models/model.js';
import { isIntegers } from '../../../algebra/rings/number-rings.js';
import { modelCommand } from '../command.js';
import { formatJ } from '../output/j-invariant.js';

export default modelCommand({
  summary: 'the invariants c4 and c6, the discriminant and j',
  example: ['3x^3 + 4y^3 + 5z^3'],
  run({ model }) {
    const { degree, ring } = model;
    const values = invariants(model);
    const c4 = ring.format(values.c4);
    const c6 = ring.format(values.c6);
    const discriminant = ring.format(values.discriminant);
    const j = ring.isZero(values.discriminant) ? null : formatJ(ring, values.c4, values.discriminant);
    const last = j === null ? 'singular: j is not defined' : `j = ${j}`;
    return {
      // With the model in it, the answer is valid input.
      json() {
        const coefficients = model.coefficients.map((c) => ring.format(c));
        if (!isIntegers(ring))
          return JSON.stringify({ degree, c4, c6, discriminant, j, coefficients, ...ringToJson(ring) });
        const head = `{"degree":${degree},"c4":"${c4}","c6":"${c6}","discriminant":"${discriminant}"`;
        return `${head},"j":${j && `"${j}"`},"coefficients":${numbersAsJson(coefficients)}}`;
      },
      text: () => [`c4 = ${c4}`, `c6 = ${c6}`, `discriminant = ${discriminant}`, last],
      line: () => `c4 = ${c4}; c6 = ${c6}; discriminant = ${discriminant}; ${last}`,
    };
  },
});
