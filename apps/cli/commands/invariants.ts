import { invariants, type Invariants } from '../../../runtime/evaluate/covariants.js';
import { EVALUATORS } from '../../../runtime/evaluate/evaluators.js';
import { invariantsOfDoubles } from '../../../runtime/evaluate/integers/tiers.js';
import { DEGREES, LENGTH_WITH_CROSS_TERMS, type Degree } from '../../../runtime/models/degrees.js';
import { modelCommand } from '../command.js';
import { phrase, type AsciiBuffer, type Whole } from '../output/ascii-buffer.js';
import { formatJ, jOverIntegers } from '../output/j-invariant.js';

const statedJ = (j: string | null): string => (j === null ? 'singular: j is not defined' : `j = ${j}`);

const C4 = DEGREES.map((degree) => phrase(`{"degree":${degree},"c4":"`));
const [C6, DISCRIMINANT, J] = ['c6', 'discriminant', 'j'].map((key) => phrase(`","${key}":"`));
const [OVER, COEFFICIENTS, END] = ['/', '","coefficients":', '}'].map(phrase);

/** The JSON of an answer, as far as the list of coefficients. */
function writeInvariants(
  degree: Degree,
  { c4, c6, discriminant }: Invariants<Whole>,
  out: AsciiBuffer,
): AsciiBuffer {
  out
    .phrase(C4[degree - 2])
    .integer(c4)
    .phrase(C6)
    .integer(c6)
    .phrase(DISCRIMINANT)
    .integer(discriminant);
  if (Number(discriminant) === 0) return out.add('","j":null,"coefficients":');
  const { top, bottom } = jOverIntegers(c4, discriminant);
  out.phrase(J).integer(top);
  if (Number(bottom) !== 1) out.phrase(OVER).integer(bottom);
  return out.phrase(COEFFICIENTS);
}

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
    writeInvariants(model.degree, invariants(model), out).integers(model.coefficients).phrase(END);
  },
  writeJsonOfList({ degree, values }, out) {
    if (values.length === LENGTH_WITH_CROSS_TERMS) return false;
    const found = invariantsOfDoubles(EVALUATORS[degree].invariants, values);
    writeInvariants(degree, found, out).integers(values).phrase(END);
    return true;
  },
});
