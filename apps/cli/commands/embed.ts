import { fieldOf } from '../../../algebra/fields/field-of.js';
import { embed } from '../../../toolkit/projection/embed.js';
import { parseCurveIn, parsePointIn } from '../../../toolkit/text/curve.js';
import { formatModel } from '../../../toolkit/text/format.js';
import { ringOfOptions } from '../../../toolkit/text/settings.js';
import { curveArgument, pointArgument, readingOptions, withoutLabel } from '../arguments/curves.js';
import { argument, degreeArgument, text, type Argument } from '../arguments/kinds.js';
import { command } from '../command.js';
import { blaming } from '../failure.js';

/** The argument as it was typed, since the options say in which field to read it. */
const asText = ({ name, description }: Argument<unknown>): Argument<string> =>
  argument(name, description, text);

const { mod, field, parameters } = readingOptions;

export default command({
  summary: 'the model of degree N for an elliptic curve embedded by |(N-1)*O + POINT|',
  details:
    'The model has the invariants of the curve, and over Q it is integral if the curve is. POINT may be O, for zero.',
  arguments: { n: degreeArgument, curve: asText(curveArgument()), point: asText(pointArgument) },
  options: { mod, field, parameters },
  example: ['3', '[1,1,0,-88,284]', '-10,22'],
  run({ n, curve, point, ...options }) {
    const ring = fieldOf(ringOfOptions(options), 'embedding');
    const F = blaming('CURVE', () => parseCurveIn(withoutLabel(curve), ring));
    const P = blaming('POINT', () => parsePointIn(point, ring));
    const model = embed(n, F, P, { ring });
    return { json: model, text: () => [formatModel(model)] };
  },
});
