import { invariants } from '../../../runtime/evaluate/covariants.js';
import { modelCommand } from '../command.js';
import { formatJ, jOverIntegers } from '../output/j-invariant.js';

const statedJ = (j: string | null): string => (j === null ? 'singular: j is not defined' : `j = ${j}`);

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
    return {
      // With the model in it, the answer is valid input.
      json: { toJSON: () => ({ degree, c4, c6, discriminant, j, ...(model.toJSON() as object) }) },
      text: () => [`c4 = ${c4}`, `c6 = ${c6}`, `discriminant = ${discriminant}`, statedJ(j)],
      line: () => `c4 = ${c4}; c6 = ${c6}; discriminant = ${discriminant}; ${statedJ(j)}`,
    };
  },
  writeJson(model, _, out) {
    const { c4, c6, discriminant } = invariants(model);
    out.add('{"degree":').add(`${model.degree}`).add(',"c4":"').integer(c4).add('","c6":"').integer(c6);
    out.add('","discriminant":"').integer(discriminant);
    if (discriminant === 0n) out.add('","j":null,"coefficients":');
    else {
      const { top, bottom } = jOverIntegers(c4, discriminant);
      out.add('","j":"').integer(top);
      if (bottom !== 1n) out.add('/').integer(bottom);
      out.add('","coefficients":');
    }
    out.integers(model.coefficients).add('}');
  },
});
