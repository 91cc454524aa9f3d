import { coveringMapOf } from '../../../toolkit/maps/cover.js';
import { subjectOfReading } from '../../../toolkit/coordinates/subject.js';
import { ringToJson } from '../../../runtime/models/model.js';
import { formatCurve } from '../../../toolkit/text/format.js';
import { modelCommand } from '../command.js';
import { point } from '../arguments/curves.js';
import { required } from '../arguments/kinds.js';
import { curvePointText } from '../output/point-text.js';

export default modelCommand({
  summary: 'the image of a point under the n-covering map to the Jacobian',
  details:
    'The map has degree n^2, so it is not an isomorphism: for that, see weierstrass. ' +
    'It takes P to the class of n*P minus a hyperplane section, on y^2 = x^3 - 27*c4*x - 54*c6.',
  options: { point: required('P', 'a point of the model, in the variables that were typed', point) },
  example: ['x^3 + y^3 = 9', '--point', '1,2'],
  run(reading, options) {
    const subject = subjectOfReading(reading, 'the covering map');
    const { field, model } = subject;
    const map = coveringMapOf(subject);
    const image = map.image(options.point);
    return {
      json: { image, weierstrass: map.jacobian, ...ringToJson(field) },
      text: () => [
        `Jacobian: ${formatCurve(field, map.jacobian)}`,
        `image under the covering map of degree ${model.degree ** 2}: ${curvePointText(image)}`,
      ],
    };
  },
});
