import { rationals } from '../../../algebra/rings/number-rings.js';
import { embed } from '../../../toolkit/projection/embed.js';
import { formatModel } from '../../../toolkit/text/format.js';
import { command } from '../command.js';
import { curveArgument, pointArgument } from '../arguments/curves.js';
import { degreeArgument } from '../arguments/kinds.js';

export default command({
  summary: 'the model of degree N for an elliptic curve embedded by |(N-1)*O + POINT|',
  details:
    'The model has the invariants of the curve, and is integral if the curve is. POINT may be O, for zero.',
  arguments: { n: degreeArgument, curve: curveArgument(), point: pointArgument },
  example: ['3', '[1,1,0,-88,284]', '-10,22'],
  run({ n, curve, point }) {
    const model = embed(n, curve, point, { ring: rationals });
    return { json: model, text: () => [formatModel(model)] };
  },
});
