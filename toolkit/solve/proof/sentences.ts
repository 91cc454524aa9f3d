/** The steps of a proof, each as whole sentences for a reader who is not a specialist. */
import { GenusOneError } from '../../../algebra/errors.js';
import type { Rational } from '../../../algebra/integers/rational.js';
import { rationals } from '../../../algebra/rings/number-rings.js';
import type { Point } from '../../../runtime/elliptic/curve.js';
import { SHAPES } from '../../../runtime/models/degrees.js';
import { equationsOf } from '../../../runtime/models/forms.js';
import type { Model } from '../../../runtime/models/model.js';
import { typedPointOf, type Coordinate } from '../../coordinates/subject.js';
import { integralInput } from '../../local/input.js';
import type { RankBound, RankState } from '../../mordell-weil/bounds.js';
import type { ModelPoint } from '../../projection/model-point.js';
import { formatCurve, formatModel } from '../../text/format.js';
import type { Existence, LocalResult } from '../first-point.js';
import type { Collection } from '../listing/collection.js';
import { DIGIT_LIMIT, type Shortfall } from '../listing/smallest.js';
import type { Problem } from '../problem.js';
import { failingModulus } from './congruence.js';

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

const tuple = (items: readonly (Coordinate | string)[], affine: boolean): string =>
  `(${items.join(affine ? ', ' : ' : ')})`;

const joined = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items[0];

/** A point, an equation or a number is written in a proof only if it leaves the sentence readable. */
const named = (text: string, otherwise: string, most = 60): string =>
  text.length <= most ? text : otherwise;

const curveText = ({ curve }: Problem): string =>
  named(`E: ${formatCurve(rationals, curve, ['X', 'Y'])}`, 'E, whose equation is too long to show here', 200);

/** On whose word a bound is taken and what it assumes, in brackets; nothing for our own. */
export function attribution({ source, conditions }: RankBound): string {
  const remarks = [
    ...(source === 'builtin' ? [] : [`according to ${source}`]),
    ...conditions.map((c) => `assuming ${c}`),
  ];
  return remarks.length > 0 ? ` (${remarks.join(', ')})` : '';
}

export const because = (bound: RankBound): string => `because ${bound.reason}${attribution(bound)}`;

function equationsClause(phi: Model<bigint>, variables: readonly string[]): string {
  if (SHAPES[phi.degree].isDoubleCover) return `with ${formatModel(phi, variables)}`;
  const equations = equationsOf(phi, variables);
  if (equations.length > 2) return `at which the ${equations.length} quadrics of the model vanish`;
  return `with ${joined(equations.map((f) => `${f} = 0`))}`;
}

/** For a proof that is about the model, where the typed equation is not just the model's own. */
export function modelSentences({ subject, model, variables }: Problem, hasSingular: boolean): string[] {
  const { elimination, planeCurve, ordinate } = subject.typed;
  if (!elimination && !planeCurve && !ordinate) return [];
  const curve = `a smooth curve of degree ${model.degree} in ${variables.join(', ')}`;
  return [
    `A change of variables turns any ${hasSingular ? 'other ' : ''}solution into a rational point of ${curve}.`,
  ];
}

export function localProof({ model, variables }: Problem, failures: readonly ('real' | bigint)[]): string[] {
  if (failures.includes('real')) return ['The curve has no real point, so it has no rational point.'];
  const primes = failures as bigint[];
  const integral = integralInput(model, 'solving').model;
  for (const p of primes) {
    const modulus = failingModulus(integral, p);
    if (modulus === undefined) continue;
    const names = variables.slice(0, model.degree);
    const coprime = names.length === 2 ? `both ${joined(names)}` : `all of ${joined(names)}`;
    const equations = named(equationsClause(integral, variables), 'that satisfy its equations', 400);
    return [
      `Clearing denominators would turn a rational point into integers ${equations}, where ${p} does not divide ${coprime}.`,
      `Trying every residue shows that this is impossible modulo ${modulus}.`,
    ];
  }
  const [p] = primes;
  return [
    `A rational point would also be a ${p}-adic point, which amounts to a solution modulo every power of ${p}.`,
    `A complete search, which lifts the solutions modulo ${p} one power at a time, shows that there is none.`,
  ];
}

export const isLocallySoluble = (local: LocalResult): boolean =>
  !(local instanceof GenusOneError) && local.soluble === true;

export function localSentence(local: LocalResult): string {
  if (local instanceof GenusOneError) return `The tests by congruences were not completed: ${local.message}.`;
  if (local.soluble)
    return 'The curve has real points, and points modulo every prime power, so no sign or congruence rules out a solution.';
  const factor = named(
    `the factor ${local.untreatedCofactor}`,
    `a factor with ${`${local.untreatedCofactor}`.length} digits`,
  );
  return `No sign or congruence was found that rules out a solution, but the discriminant has ${factor}, whose primes were not found and so not tested.`;
}

/** What is proved of the rank, as the rest of a sentence whose subject is E. */
function rankClause({ lower, upper }: RankState): string {
  if (upper?.value === 0) return `has finitely many rational points (its rank is 0), ${because(upper)}`;
  if (upper?.value === lower.value) return `has rank exactly ${upper.value}, ${because(upper)}`;
  if (upper) return `has rank from ${lower.value} to ${upper.value}; it is no more ${because(upper)}`;
  return lower.value > 0 ? `has rank at least ${lower.value}` : 'has an unknown rank';
}

export const jacobianSentence = (problem: Problem, state: RankState): string =>
  `Its Jacobian, the elliptic curve ${curveText(problem)}, ${rankClause(state)}.`;

export const rankSentence = (state: RankState): string => `E ${rankClause(state)}.`;

export function shaProof(
  problem: Problem,
  { local, classes }: Existence & { kind: 'sha' },
  state: RankState,
): string[] {
  const n = problem.model.degree;
  const known =
    classes === 1
      ? `Every rational point of E is ${n} times another, so up to a change of variables just one model of degree ${n} has this Jacobian and a rational point.`
      : `The rational points of E fall into ${classes} classes modulo multiples of ${n}. Each class gives a model of degree ${n}, and up to a change of variables no others have this Jacobian and a rational point.`;
  return [
    localSentence(local),
    jacobianSentence(problem, state),
    known,
    `An exact test shows that this model is ${classes === 1 ? 'not that one' : 'none of them'}` +
      (isLocallySoluble(local) ? ': it is a non-zero element of the Tate–Shafarevich group Ш(E).' : '.'),
  ];
}

export function isomorphismSentence(problem: Problem, base: ModelPoint<Rational>): string {
  const { subject } = problem;
  const { place, coordinates } = typedPointOf(subject, base);
  const text = tuple(coordinates, subject.chart.affine && place !== 'infinity');
  const point =
    named(`the rational point ${text}`, 'a rational point') + (place === 'infinity' ? ' at infinity' : '');
  return `The curve has ${point}, so a change of variables matches its rational points with those of the elliptic curve ${curveText(problem)}.`;
}

export function torsionSentence(order: number, collection: Collection): string {
  const { singular } = collection;
  const { points, poles, atInfinity } = collection.sorted();
  const parts = [
    ...(points.length > 0 ? [counted(points.length, 'solution')] : []),
    ...(poles.length > 0 ? [`${counted(poles.length, 'point')} where a denominator vanishes`] : []),
    ...(atInfinity.length > 0 ? [`${counted(atInfinity.length, 'point')} at infinity`] : []),
  ];
  const own =
    order === 1
      ? 'a complete search for such points finds only its zero. That gives'
      : `a complete search for such points finds ${order}. They give`;
  return `So each rational point of E has finite order, and ${own} ${joined(parts)}${singular.length > 0 ? ', with the singular ones counted' : ''}.`;
}

export function infiniteOrderSentence(P: Point<Rational>): string {
  const point = named(`The point ${tuple(P, true)} of E`, 'A rational point that was found on E');
  return `${point} has infinite order: none of its first 12 multiples is zero, and by Mazur's theorem that is enough. Its multiples give infinitely many solutions.`;
}

export const MAY_SKIP =
  'E may have more generators than were found, so the list may skip a smaller solution.';

export function shortfallSentences(shortfall: Shortfall | undefined, positive: boolean): string[] {
  if (!shortfall) return [];
  const { digits, tried, work } = shortfall;
  const [size, limit] = [Number(digits.toPrecision(2)), DIGIT_LIMIT].map((n) => n.toLocaleString('en-US'));
  const stop =
    tried === undefined
      ? `The list stops before the next ${positive ? 'positive ' : ''}solution, which has about ${size} digits.`
      : `The search for positive solutions stopped after the ${tried} smallest points, at about ${size} digits.`;
  return [
    `${stop} ${work ? `To go on, the work must be at least ${work}.` : `The limit is ${limit} digits.`}`,
  ];
}

export function singularSentences({ subject }: Problem, singular: readonly Rational[][]): string[] {
  if (singular.length === 0) return [];
  const list = joined(singular.map((point) => tuple(point, subject.chart.affine)));
  const verb = singular.length === 1 ? 'that is a solution' : 'those are solutions';
  return [`The curve is singular at ${list}, and ${verb}. From here on, its singularities are resolved.`];
}
