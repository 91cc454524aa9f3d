import { isPrimeField } from '../../../algebra/rings/number-rings.js';
import { MAX_BOUND, pointsOf } from '../../../toolkit/search/points.js';
import { subjectOfReading, type Coordinate } from '../../../toolkit/coordinates/subject.js';
import { modelCommand } from '../command.js';
import { UsageError } from '../failure.js';
import { integer, optional } from '../arguments/kinds.js';
import { typedPointText } from '../output/point-text.js';

export default modelCommand({
  summary: 'all rational points up to a height bound',
  details:
    'The height of a point is the largest of its coprime integer coordinates on the model; in degree 2, y does ' +
    'not count. With --mod p there is no bound, and all points are listed.',
  options: { bound: optional('B', `the greatest height, at most ${MAX_BOUND}; needed over Q`, integer) },
  example: ['x^3 + y^3 = 9', '--bound', '1000'],
  run(reading, { bound }, progress) {
    const subject = subjectOfReading(reading, 'a search for points');
    const { field, chart } = subject;
    if (bound === undefined && !isPrimeField(field)) throw new UsageError('--bound B is needed over Q');
    const found = pointsOf(subject, { bound, onProgress: progress });
    const { points, poles, atInfinity } = found;
    const scope = bound === undefined ? `over ${field.name}` : `of height at most ${bound}`;
    const section = (title: string, names: readonly string[], list: Coordinate[][]): string[] =>
      list.length === 0
        ? []
        : [
            `${title}, as ${typedPointText(subject, names)}:`,
            ...list.map((point) => `  ${typedPointText(subject, point)}`),
          ];
    const heading = `${points.length || 'no'} point${points.length === 1 ? '' : 's'} ${scope}`;
    return {
      json: { ...found, variables: chart.variables },
      text: () => [
        ...(points.length === 0 ? [heading] : section(heading, chart.variables, points)),
        ...section('on the curve, but where a denominator vanishes', chart.variables, poles),
        ...section('at infinity', subject.variables, atInfinity),
      ],
    };
  },
});
