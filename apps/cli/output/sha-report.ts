/** The answer of `sha`, for people. */
import { integers } from '../../../algebra/rings/number-rings.js';
import { shapeOf } from '../../../runtime/models/degrees.js';
import type { Engine } from '../../../toolkit/mordell-weil/engine.js';
import { KINDS } from '../../../toolkit/pencil/kinds.js';
import type { Origin, ShaElement } from '../../../toolkit/sha/element.js';
import type { Sha } from '../../../toolkit/sha/index.js';
import { partOf, type Searched } from '../../../toolkit/sha/routes.js';
import { formatCurve, formatModel } from '../../../toolkit/text/format.js';
import { nameOfFibre } from '../../../toolkit/visibility/congruence.js';
import { engineAdvice } from '../engine.js';
import { curvePointText } from './point-text.js';
import { flagsFor, rankLines } from './sha-text.js';

const productOf = (degrees: readonly number[]): number => degrees.reduce((N, n) => N * n, 1);

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** The lines that introduce the elements of one source. */
function heading(origin: Origin, degree: number, { curve }: Sha): string[] {
  if (origin.route === 'isogeny') return [`From a descent by a ${origin.degree}-isogeny:`];
  if (origin.route === 'quartic') return ['From the quartics that "sha 2" finds, embedded in degree 4:'];
  const E = curve.minimal ?? curve.weierstrass;
  return [
    `From the ${degree}-congruent curve F = [${origin.F}], of which E is ${nameOfFibre(origin)}.`,
    `To repeat one: visible ${degree} '[${origin.F}]' '[${E}]' ${flagsFor(shapeOf(degree).degree, origin)} --point x,y`,
  ];
}

function elementLines({ model, nontrivial, origin }: ShaElement, index: number): string[] {
  const point = origin.route === 'pencil' ? `, from the point ${curvePointText(origin.point)} of F` : '';
  return [
    `${index + 1}. ${nontrivial ? 'non-trivial' : 'perhaps trivial'}${point}`,
    `  ${formatModel(model)}`,
  ];
}

function listing(found: Sha): string[] {
  const headings = found.elements.map(({ origin, model }) => heading(origin, model.degree, found));
  return found.elements.flatMap((element, i) => [
    ...(`${headings[i]}` === `${headings[i - 1]}` ? [] : ['', ...headings[i]]),
    ...elementLines(element, i),
  ]);
}

function predictionLines({ predicted }: Sha): string[] {
  if (!predicted) return ['No order of Sha is predicted: that needs L(E,1), and that it is not zero.'];
  const { order, outOfReach } = predicted;
  return [
    `Birch and Swinnerton-Dyer predict that Sha(E) has order ${order} (conjectural).`,
    ...(outOfReach > 1
      ? [`Its factor ${outOfReach} is made of primes above 5, which no model of degree up to 5 can show.`]
      : []),
  ];
}

function searchedText(search: Searched): string {
  const models = `${counted(search.models, 'model')} tested`;
  if (search.route === 'isogeny') return `  a descent by a ${search.degree}-isogeny; ${models}`;
  const pencils = search.pencils.map((kind) => KINDS[kind].adjective).join(' and ');
  return `  ${counted(search.curves, 'curve')} in the ${pencils} ${search.pencils.length > 1 ? 'pencils' : 'pencil'} of degree ${search.degree}, ${search.withPoints} with points; ${models}`;
}

function proofLines({ distinct, unlisted, atLeast, degrees }: Sha): string[] {
  const N = productOf(degrees);
  const bound = `Proved: Sha(E)[${N}] has at least ${atLeast} elements.`;
  return [
    distinct
      ? 'Each model has points over R and every Q_p, but no rational point, since it is equivalent to none that E(Q) gives.'
      : 'Each model has points over R and every Q_p, and is equivalent to none that the known points of E give.',
    distinct
      ? 'Each stands for an element of Sha(E) and its negative, and no element is listed twice.'
      : 'E(Q) is not fully known, so some may have a rational point, and some may be the same element of Sha(E).',
    ...(unlisted > 0
      ? [`Their sums give ${counted(unlisted, 'further pair')}, for which no model was found.`]
      : []),
    ...(atLeast > 1 ? [bound] : []),
  ];
}

function conclusion(found: Sha, work: number): string[] {
  const { elements, degrees, predicted, searched, atLeast, unlisted } = found;
  const N = productOf(degrees);
  const expected = predicted && partOf(predicted.order, N);
  if (searched.length === 0) {
    return [
      `Nothing was searched, since the predicted order has no factor ${degrees.length > 0 ? `in common with ${N}` : '2, 3 or 5'}.`,
      'That is no proof that there is nothing to find. To search all the same, add --exhaustive.',
    ];
  }
  const result =
    elements.length > 0
      ? proofLines(found)
      : [`No element of Sha(E)[${N}] was found. That does not show that there is none.`];
  if (atLeast === expected && atLeast > 1 && unlisted === 0)
    return [
      ...result,
      `That is all of ${atLeast === predicted?.order ? 'Sha(E)' : `the ${N}-part of Sha(E)`}, if the prediction is right.`,
    ];
  const isExhausted = searched.every((search) => search.route === 'isogeny' && search.exhaustive) && N === 2;
  const larger = expected !== undefined && atLeast > 1 && atLeast < expected;
  return [
    ...result,
    ...(larger
      ? [`The predicted ${N}-part has order ${expected}; the rest was missed, or is not killed by ${N}.`]
      : []),
    'Searched:',
    ...searched.map(searchedText),
    isExhausted
      ? 'That descent tries every class, so more work would add nothing in degree 2. "sha 4" looks for elements of order 4.'
      : `To search more curves, and each further, add --work ${Math.ceil(10 * work)}.`,
  ];
}

export function shaLines(found: Sha, { work = 1, engine }: { work?: number; engine?: Engine }): string[] {
  const { curve, rank, distinct } = found;
  return [
    ...(curve.minimal ? [`E: ${formatCurve(integers, curve.minimal)}`] : []),
    ...(rank ? rankLines('E', rank) : []),
    ...(distinct ? [] : engineAdvice(engine)),
    ...predictionLines(found),
    ...listing(found),
    '',
    ...conclusion(found, work),
  ];
}

/** The one line for --file. */
export function shaLine({ elements, degrees, atLeast, predicted }: Sha): string {
  const group = degrees.length > 0 ? `Sha[${productOf(degrees)}]` : 'Sha';
  return [
    `${group} has order at least ${atLeast}`,
    ...(predicted ? [`predicted order of Sha ${predicted.order} (conjectural)`] : []),
    ...elements.map(
      ({ model, nontrivial }) => `${nontrivial ? 'non-trivial' : 'perhaps trivial'} [${model.coefficients}]`,
    ),
  ].join('; ');
}
