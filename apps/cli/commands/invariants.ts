import { invariants } from '../../../runtime/evaluate/covariants.js';
import { decimal, integersAsJson } from '../output/answer.js';
import { isIntegers } from '../../../algebra/rings/number-rings.js';
import { modelCommand } from '../command.js';
import { formatJ } from '../output/j-invariant.js';

const statedJ = (j: string | null): string => (j === null ? 'singular: j is not defined' : `j = ${j}`);

export default modelCommand({
  summary: 'the invariants c4 and c6, the discriminant and j',
  example: ['3x^3 + 4y^3 + 5z^3'],
  run({ model }) {
    const { degree, ring } = model;
    const values = invariants(model);
    const overZ = isIntegers(ring);
    const format = overZ ? (decimal as typeof ring.format) : (a: typeof ring.one) => ring.format(a);
    const c4 = format(values.c4);
    const c6 = format(values.c6);
    const discriminant = format(values.discriminant);
    const j = ring.isZero(values.discriminant) ? null : formatJ(ring, values.c4, values.discriminant);
    return {
      // With the model in it, the answer is valid input.
      json() {
        if (!overZ) return JSON.stringify({ degree, c4, c6, discriminant, j, ...(model.toJSON() as object) });
        const coefficients = integersAsJson(model.coefficients as bigint[]);
        const head = `{"degree":${degree},"c4":"${c4}","c6":"${c6}","discriminant":"${discriminant}"`;
        return `${head},"j":${j && `"${j}"`},"coefficients":${coefficients}}`;
      },
      text: () => [`c4 = ${c4}`, `c6 = ${c6}`, `discriminant = ${discriminant}`, statedJ(j)],
      line: () => `c4 = ${c4}; c6 = ${c6}; discriminant = ${discriminant}; ${statedJ(j)}`,
    };
  },
});
