import { limitingWork } from '../../../algebra/fields/work.js';
import type { Point } from '../../../runtime/elliptic/curve.js';
import { ringToJson } from '../../../runtime/models/model.js';
import { modelPointOf, subjectOverAnyField, type Subject } from '../../../toolkit/coordinates/subject.js';
import { isomorphismAt, type WeierstrassIsomorphism } from '../../../toolkit/maps/weierstrass.js';
import { DEFAULT_BOUND } from '../../../toolkit/solve/base-point.js';
import { parsePointIn } from '../../../toolkit/text/curve.js';
import { formatCurve } from '../../../toolkit/text/format.js';
import { chooseBasePoint } from '../../../toolkit/weierstrass/base-point.js';
import { targetCurve } from '../../../toolkit/weierstrass/index.js';
import { withoutLabel } from '../arguments/curves.js';
import { factorOptions, integer, listOf, optional, repeated, text } from '../arguments/kinds.js';
import { modelCommand, type Answer } from '../command.js';
import { engineOption } from '../engine.js';
import { blaming, UsageError } from '../failure.js';
import { curvePointText, typedPointText } from '../output/point-text.js';
import { workOption } from './rank.js';

interface Requests<T> {
  readonly map: readonly T[][];
  readonly back: readonly T[][];
  readonly combine?: readonly bigint[];
  /** Whether the Weierstrass curve is the caller's own. */
  readonly isGiven: boolean;
}

const REMARKS = { solution: '', pole: ', where a denominator vanishes', infinity: ', at infinity' };

function scalingRemark<T>({ chart }: Subject<T>): string {
  if (chart.affine) return '';
  const heavy = chart.variables.find((_, i) => chart.weights[i] > 1);
  return `, up to scaling${heavy ? ` (${heavy} has weight 2)` : ''}`;
}

function answerFor<T>(subject: Subject<T>, iso: WeierstrassIsomorphism<T>, requests: Requests<T>): Answer {
  const { map, back, combine, isGiven } = requests;
  const { field } = subject;
  const { minimal, untreatedCofactor, group } = iso;
  const shown = (values: readonly T[]): string[] => values.map(field.format);
  const images = map.map((Q) => iso.toWeierstrass(Q));
  const summands = [...images, ...back];
  const sum = combine?.reduce(
    (total: Point<T>, k, i) => group.add(total, group.multiply(k, summands[i])),
    [],
  );
  const json = {
    weierstrass: shown(iso.weierstrass),
    minimal,
    untreatedCofactor,
    basePoint: shown(iso.basePoint),
    ...iso.formulas(),
    images: images.map(shown),
    preimages: back.map((P) => shown(iso.fromWeierstrass(P))),
    places: back.map((P) => iso.placeOf(P)),
    combination: sum && {
      image: shown(sum),
      point: shown(iso.fromWeierstrass(sum)),
      place: iso.placeOf(sum),
    },
    ...ringToJson(field),
  };
  const { variables, weierstrassVariables, forward, inverse, preimages, places, combination } = json;
  const typedText = (P: readonly string[]): string =>
    P.length < variables.length
      ? curvePointText(P)
      : typedPointText(subject as Subject<unknown> as Subject, P);
  const placed = (P: readonly string[], place: keyof typeof REMARKS): string => typedText(P) + REMARKS[place];
  const lines = (): string[] => [
    `base point: ${placed(json.basePoint, iso.placeOf([]))}`,
    `Weierstrass equation: ${formatCurve(field, iso.weierstrass, [...weierstrassVariables])}`,
    `a-invariants: [${json.weierstrass}]`,
    ...(untreatedCofactor === undefined || isGiven
      ? []
      : [
          `it may not be minimal, since ${untreatedCofactor} was not factored; give its primes with --primes, or raise --effort`,
        ]),
    'forward:',
    ...forward.map((f, i) => `  ${weierstrassVariables[i]} = ${f}`),
    `inverse${scalingRemark(subject)}:`,
    ...inverse.map((f, i) => `  ${variables[i]} = ${f}`),
    ...map.map((Q, i) => `${typedText(shown(Q))} maps to ${curvePointText(json.images[i])}`),
    ...back.map(
      (P, i) =>
        `${P.length > 2 ? `(${shown(P).join(' : ')})` : curvePointText(shown(P))} maps back to ${placed(preimages[i], places[i])}`,
    ),
    ...(combination
      ? [
          `combination: ${curvePointText(combination.image)}`,
          `it maps back to ${placed(combination.point, combination.place)}`,
        ]
      : []),
  ];
  return { json, text: lines };
}

export default modelCommand({
  summary: 'a Weierstrass equation, with the isomorphism in both directions',
  details:
    'The base point goes to O, the zero. Without --to, the equation over Q is the reduced minimal one. Points of the model are ' +
    'in the variables that were typed. Without --point a small point is searched for, and over Q the methods of ' +
    'solve follow; if they find none, the answer says whether it is proved that there is none.',
  slow: true,
  options: {
    point: optional('P', 'the base point', text),
    to: optional('CURVE', 'map to this Weierstrass equation, on which --back and --combine then work', text),
    map: repeated('Q', 'carry a point of the model to the Weierstrass curve', text),
    back: repeated('x,y', 'carry a point of the Weierstrass curve, or O, to the model', text),
    combine: optional(
      'k,l',
      'add up these multiples of the --map points and then of the --back points',
      listOf(integer),
    ),
    bound: optional('B', `the height to search for a base point (default ${DEFAULT_BOUND})`, integer),
    work: workOption,
    engine: engineOption,
    ...factorOptions,
  },
  example: ['x^3 + y^3 = 9', '--point', '1,-1,0', '--map', '1,2', '--combine', '2'],
  run(reading, { point: given, to, map, back, combine, bound, work, engine, primes, effort }, onProgress) {
    if (combine && combine.length !== map.length + back.length) {
      throw new UsageError(
        `--combine needs one integer for each --map and --back point: ${map.length + back.length}, not ${combine.length}`,
      );
    }
    const subject = subjectOverAnyField(reading, 'a Weierstrass equation');
    const { field } = subject;
    const read =
      (flag: string) =>
      (word: string): unknown[] =>
        blaming(flag, () => parsePointIn(word, field));
    const target =
      to === undefined ? undefined : blaming('--to', () => targetCurve(subject, withoutLabel(to)));
    const requests = {
      map: map.map(read('--map')),
      back: back.map(read('--back')),
      combine,
      isGiven: target !== undefined,
    };
    const [known] = [...(given === undefined ? [] : [read('--point')(given)]), ...requests.map].map((P) =>
      modelPointOf(subject, P),
    );
    const search =
      given === undefined
        ? chooseBasePoint(subject, { bound, work, engine, primes, effort, onProgress }, known)
        : { point: known };
    if ('point' in search)
      return limitingWork('weierstrass', () =>
        answerFor(subject, isomorphismAt(subject, search.point, { primes, effort }, target), requests),
      );
    return { json: { weierstrass: null, ...search }, text: () => [search.message] };
  },
});
