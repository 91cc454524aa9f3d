import { mapMatrix } from '../../../algebra/linear/matrix.js';
import type { Progress } from '../../../algebra/progress.js';
import { isPrimeField } from '../../../algebra/rings/number-rings.js';
import { DEGREES } from '../../../runtime/models/degrees.js';
import { subjectOfReading, type Coordinate, type Subject } from '../../../toolkit/coordinates/subject.js';
import { MAX_BOUND, MAX_INTEGRAL_BOUND, MAX_PLANE_BOUND } from '../../../toolkit/search/options.js';
import { searchOf, type Finds, type FoundPoints, type Search } from '../../../toolkit/search/points.js';
import type { Reading } from '../../../toolkit/text/parsed-model.js';
import { flag, integer, optional } from '../arguments/kinds.js';
import { modelCommand } from '../command.js';
import { UsageError } from '../failure.js';
import { typedPointText } from '../output/point-text.js';

interface Settings {
  readonly bound: bigint | undefined;
  readonly integral: boolean;
}

const powerOfTen = (limit: number): string => `10^${`${limit}`.length - 1}`;

function prepare(reading: Reading, { bound, integral }: Settings, onProgress: Progress): [Subject, Search] {
  const subject = subjectOfReading(reading, 'a search for points');
  if (bound === undefined && !isPrimeField(subject.field)) throw new UsageError('--bound B is needed over Q');
  return [subject, searchOf(subject, { bound, integral, onProgress })];
}

/** The finds of all the shares, which cross between threads as text. */
function gathered({ field }: Subject, parts: readonly Finds<string>[]): Finds {
  const all = (key: keyof Finds): Coordinate[][] =>
    parts.flatMap((part) => mapMatrix(part[key], (x) => field.from(x)));
  return { onModel: all('onModel'), inPlane: all('inPlane') };
}

function headingOf(
  { field }: Subject,
  { bound }: Settings,
  { points, bounded, setToOne }: FoundPoints,
): string {
  const counted = (noun: string): string =>
    `${points.length || 'no'} ${noun}${points.length === 1 ? '' : 's'}`;
  if (bound === undefined) return `${counted('point')} over ${field.name}`;
  if (bounded === undefined) return `${counted('point')} of height at most ${bound}`;
  return `${counted('integer solution')} with ${setToOne ? `${setToOne} = 1 and ` : ''}|${bounded}| <= ${bound}`;
}

/** What the list does not show. */
function warningsOf(
  { chart }: Subject,
  { bound = 0n, integral }: Settings,
  { bounded, setToOne }: FoundPoints,
): string[] {
  const caution = 'This is a search, not a proof: there may be integer solutions';
  if (bounded !== undefined)
    return [`${caution} with |${bounded}| > ${bound}${setToOne ? `, or with another ${setToOne}` : ''}.`];
  const homogeneous = `The equations are homogeneous, so the integer solutions are the multiples of their points. ${caution} of greater height.`;
  const plane = `The list is complete to height ${bound} on the model, but only to height ${MAX_PLANE_BOUND} in the typed plane.`;
  return [...(integral ? [homogeneous] : []), ...(chart.plane && bound > MAX_PLANE_BOUND ? [plane] : [])];
}

export default modelCommand({
  summary: 'all rational points up to a height bound',
  details:
    'The height of a point is the largest of its coprime integer coordinates on the model; in degree 2, y does ' +
    `not count. The limits on it in degrees ${DEGREES.join(', ')} are ` +
    `${DEGREES.map((n) => powerOfTen(MAX_BOUND[n])).join(', ')}. With --integral the bound is on one variable, such ` +
    `as x in y^2 = f(x), and its limit is ${powerOfTen(MAX_INTEGRAL_BOUND)}. With --mod p there is no bound, and all ` +
    'points are listed.',
  options: {
    bound: optional('B', 'the greatest height; needed over Q', integer),
    integral: flag('only integer solutions: a search up to the bound, not a proof that there are no more'),
  },
  example: ['x^3 + y^3 = 9', '--bound', '1000'],
  slow: true,
  runShare(reading, settings, share, progress): Finds<string> {
    const { onModel, inPlane } = prepare(reading, settings, progress)[1].run(share);
    return { onModel: mapMatrix(onModel, String), inPlane: mapMatrix(inPlane, String) };
  },
  run(reading, settings, progress, parts) {
    const [subject, search] = prepare(reading, settings, progress);
    const { variables } = subject.chart;
    const found = search.place(parts ? gathered(subject, parts) : search.run());
    const { points, poles, atInfinity } = found;
    const section = (title: string, names: readonly string[], list: Coordinate[][]): string[] =>
      list.length === 0
        ? []
        : [
            `${title}, as ${typedPointText(subject, names)}:`,
            ...list.map((point) => `  ${typedPointText(subject, point)}`),
          ];
    const heading = headingOf(subject, settings, found);
    const lines = (): string[] => [
      ...(points.length === 0 ? [heading] : section(heading, variables, points)),
      ...section('on the curve, but where a denominator vanishes', variables, poles),
      ...section('at infinity', subject.variables, atInfinity),
    ];
    const isEmptyOverQ = points.length === 0 && settings.bound !== undefined;
    const advice =
      '`genus-one solve` looks further for rational solutions, and can often prove that there are none.';
    return {
      json: { ...found, variables },
      text: () => [...lines(), ...(isEmptyOverQ ? [advice] : [])],
      line: () => lines().join('\n'),
      warnings: warningsOf(subject, settings, found),
    };
  },
});
