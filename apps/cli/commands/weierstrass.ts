import type { Point } from '../../../runtime/elliptic/curve.js';
import { DEFAULT_BOUND, searchBasePoint } from '../../../toolkit/solve/base-point.js';
import {
  modelPointOf,
  subjectOfReading,
  type Coordinate,
  type PointInput,
  type Subject,
} from '../../../toolkit/coordinates/subject.js';
import { isomorphismAt, type WeierstrassIsomorphism } from '../../../toolkit/maps/weierstrass.js';
import { ringToJson } from '../../../runtime/models/model.js';
import { formatCurve } from '../../../toolkit/text/format.js';
import { modelCommand, type Answer } from '../command.js';
import { point } from '../arguments/curves.js';
import { UsageError } from '../failure.js';
import { factorOptions, integer, listOf, optional, repeated } from '../arguments/kinds.js';
import { curvePointText, searchProgress, typedPointText } from '../output/point-text.js';

interface Requests {
  readonly map: readonly PointInput[];
  readonly back: readonly PointInput[];
  readonly combine?: readonly bigint[];
}

const REMARKS = { solution: '', pole: ', where a denominator vanishes', infinity: ', at infinity' };

function scalingRemark({ model, chart, typed }: Subject): string {
  if (chart.affine) return '';
  const weighted = model.degree === 2 && !typed.ordinate?.plane;
  return `, up to scaling${weighted ? ` (${typed.variables[typed.positions.indexOf(2)]} has weight 2)` : ''}`;
}

function answerFor(subject: Subject, iso: WeierstrassIsomorphism, { map, back, combine }: Requests): Answer {
  const { field } = subject;
  const { weierstrass, untreatedCofactor, basePoint, group } = iso;
  const formulas = iso.formulas();
  const { variables, weierstrassVariables, forward, inverse } = formulas;
  const images = map.map((Q) => iso.toWeierstrass(Q));
  const preimages = back.map((P) => iso.fromWeierstrass(P));
  const summands = [...images, ...back];
  const sum = combine?.reduce(
    (total: Point<Coordinate>, k, i) => group.add(total, group.multiply(k, summands[i])),
    [],
  );
  const combination = sum && { image: sum, point: iso.fromWeierstrass(sum), place: iso.placeOf(sum) };
  const places = back.map((P) => iso.placeOf(P));

  const inField = (P: PointInput): Coordinate[] => P.map((x) => field.from(x));
  const placed = (P: Coordinate[], place: keyof typeof REMARKS): string =>
    typedPointText(subject, P) + REMARKS[place];
  const text = (): string[] => [
    `base point: ${placed(basePoint, iso.placeOf([]))}`,
    `Weierstrass equation: ${formatCurve(field, weierstrass, [...weierstrassVariables])}`,
    `a-invariants: [${weierstrass}]`,
    ...(untreatedCofactor === undefined
      ? []
      : [
          `it may not be minimal, since ${untreatedCofactor} was not factored; give its primes with --primes, or raise --effort`,
        ]),
    'forward:',
    ...forward.map((f, i) => `  ${weierstrassVariables[i]} = ${f}`),
    `inverse${scalingRemark(subject)}:`,
    ...inverse.map((f, i) => `  ${variables[i]} = ${f}`),
    ...map.map((Q, i) => `${typedPointText(subject, inField(Q))} maps to ${curvePointText(images[i])}`),
    ...back.map((P, i) => `${curvePointText(inField(P))} maps back to ${placed(preimages[i], places[i])}`),
    ...(combination
      ? [
          `combination: ${curvePointText(combination.image)}`,
          `it maps back to ${placed(combination.point, combination.place)}`,
        ]
      : []),
  ];
  return {
    json: {
      weierstrass,
      untreatedCofactor,
      basePoint,
      ...formulas,
      images,
      preimages,
      places,
      combination,
      ...ringToJson(field),
    },
    text,
  };
}

export default modelCommand({
  summary: 'a Weierstrass equation, with the isomorphism in both directions',
  details:
    'The base point goes to O, the zero. Over Q the equation is the reduced minimal one. Points of the model are ' +
    'in the variables that were typed. Without --point a small point is searched for; if there is none, the ' +
    'answer says whether a local obstruction rules one out.',
  options: {
    point: optional('P', 'the base point', point),
    map: repeated('Q', 'carry a point of the model to the Weierstrass curve', point),
    back: repeated('x,y', 'carry a point of the Weierstrass curve, or O, to the model', point),
    combine: optional(
      'k,l',
      'add up these multiples of the --map points and then of the --back points',
      listOf(integer),
    ),
    bound: optional('B', `the height to search for a base point (default ${DEFAULT_BOUND})`, integer),
    ...factorOptions,
  },
  example: ['x^3 + y^3 = 9', '--point', '1,-1,0', '--map', '1,2', '--combine', '2'],
  run(reading, { point: given, map, back, combine, bound, primes, effort }, progress) {
    if (combine && combine.length !== map.length + back.length) {
      throw new UsageError(
        `--combine needs one integer for each --map and --back point: ${map.length + back.length}, not ${combine.length}`,
      );
    }
    const subject = subjectOfReading(reading, 'a Weierstrass equation');
    const [known] = [...(given ? [given] : []), ...map].map((P) => modelPointOf(subject, P));
    const search = given
      ? { point: known }
      : searchBasePoint(subject, { bound, primes, effort, progress: searchProgress(progress) });
    const answer = (base: Coordinate[]): Answer =>
      answerFor(subject, isomorphismAt(subject, base, { primes, effort }), { map, back, combine });
    if ('point' in search) return answer(search.point);
    // A point to map will do as the base point.
    if (known) return answer(known);
    return { json: { weierstrass: null, ...search }, text: () => [search.message] };
  },
});
