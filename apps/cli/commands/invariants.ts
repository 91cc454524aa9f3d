import { isIntegers } from '../../../algebra/rings/number-rings.js';
import { invariants, type Invariants } from '../../../runtime/evaluate/covariants.js';
import type { Model } from '../../../runtime/models/model.js';
import { modelCommand, type Answer } from '../command.js';
import type { AsciiBuffer } from '../output/ascii-buffer.js';
import { formatJ, jOverIntegers } from '../output/j-invariant.js';

function formatted<T>(
  { ring }: Model<T>,
  values: Invariants<T>,
): Record<'c4' | 'c6' | 'discriminant' | 'j', string | null> {
  return {
    c4: ring.format(values.c4),
    c6: ring.format(values.c6),
    discriminant: ring.format(values.discriminant),
    j: ring.isZero(values.discriminant) ? null : formatJ(ring, values.c4, values.discriminant),
  };
}

const linesOf = ({ c4, c6, discriminant, j }: ReturnType<typeof formatted>): string[] => [
  `c4 = ${c4}`,
  `c6 = ${c6}`,
  `discriminant = ${discriminant}`,
  j === null ? 'singular: j is not defined' : `j = ${j}`,
];

/** The same answer as over any other ring, but nothing is formatted until it is printed. */
function overIntegers(model: Model<bigint>): Answer {
  const values = invariants(model);
  return {
    json(out: AsciiBuffer) {
      const { c4, c6, discriminant } = values;
      out.add('{"degree":').add(`${model.degree}`).add(',"c4":"').integer(c4).add('","c6":"').integer(c6);
      out.add('","discriminant":"').integer(discriminant);
      if (discriminant === 0n) out.add('","j":null,"coefficients":');
      else {
        const { top, bottom } = jOverIntegers(c4, discriminant);
        out.add('","j":"').integer(top);
        if (bottom !== 1n) out.add('/').integer(bottom);
        out.add('","coefficients":');
      }
      return out.integers(model.coefficients).add('}');
    },
    text: () => linesOf(formatted(model, values)),
    line: () => linesOf(formatted(model, values)).join('; '),
  };
}

export default modelCommand({
  summary: 'the invariants c4 and c6, the discriminant and j',
  example: ['3x^3 + 4y^3 + 5z^3'],
  run({ model }) {
    if (isIntegers(model.ring)) return overIntegers(model as Model<bigint>);
    const values = formatted<unknown>(model, invariants(model));
    return {
      // With the model in it, the answer is valid input.
      json: { degree: model.degree, ...values, ...(model.toJSON() as object) },
      text: () => linesOf(values),
      line: () => linesOf(values).join('; '),
    };
  },
});
