import { coveringMapOf } from '../../../toolkit/maps/cover.js';
import { subjectOverAnyField } from '../../../toolkit/coordinates/subject.js';
import { ringToJson } from '../../../runtime/models/model.js';
import { parsePointIn } from '../../../toolkit/text/curve.js';
import { formatCurve } from '../../../toolkit/text/format.js';
import { modelCommand } from '../command.js';
import { factorOptions, required, text } from '../arguments/kinds.js';
import { blaming } from '../failure.js';
import { curvePointText } from '../output/point-text.js';

export default modelCommand({
  summary: 'the image of a point under the n-covering map to the Jacobian',
  details:
    'The map has degree n^2, so it is not an isomorphism: for that, see weierstrass. ' +
    'It takes P to the class of n*P minus a hyperplane section, on the curve that jacobian gives.',
  options: {
    point: required('P', 'a point of the model, in the variables that were typed', text),
    ...factorOptions,
  },
  example: ['x^3 + y^3 = 9', '--point', '1,2'],
  run(reading, { point, primes, effort }) {
    const subject = subjectOverAnyField(reading, 'the covering map');
    const { field, model } = subject;
    const map = coveringMapOf(subject, { primes, effort });
    const image = map.image(blaming('--point', () => parsePointIn(point, field))).map(field.format);
    return {
      // Only the JSON has the minimal model, which may need factoring.
      json: {
        toJSON: () => ({
          image,
          weierstrass: map.weierstrass.map(field.format),
          minimal: map.minimal?.map(String),
          untreatedCofactor: map.untreatedCofactor?.toString(),
          ...ringToJson(field),
        }),
      },
      text: () => [
        `Jacobian: ${formatCurve(field, map.weierstrass)}`,
        `image under the covering map of degree ${model.degree ** 2}: ${curvePointText(image)}`,
      ],
    };
  },
});
