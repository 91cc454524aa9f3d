import { range } from '../../../algebra/lists.js';
import { rationals } from '../../../algebra/rings/number-rings.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { invariants } from '../../../runtime/evaluate/covariants.js';
import { findPoints } from '../../../toolkit/search/points.js';
import { SHAPES } from '../../../runtime/models/degrees.js';
import { equationsOf } from '../../../runtime/models/forms.js';
import { changeRing, model } from '../../../runtime/models/model.js';
import { randomModel } from '../../support/models.js';

/** Each degree, and degree 2 again with cross terms. */
export const KINDS = [
  [2, 5],
  [2, 8],
  [3, 10],
  [4, 20],
  [5, 50],
];

/** A point as text, for comparing. */
export const show = (point) => point.join(',');

export const isSingular = (phi) => phi.ring.isZero(invariants(phi).discriminant);

export function isOnModel(phi, point, field = rationals) {
  const values = point.map((x) => field.from(x));
  return equationsOf(changeRing(phi, field)).every((f) => field.isZero(f.evaluate(values)));
}

export function smoothModel(random, degree, length, ring, bound = 50) {
  for (;;) {
    const phi = changeRing(randomModel(random, degree, bound, length), ring);
    if (!isSingular(phi)) return phi;
  }
}

/** A non-singular integer model with small, often zero, coefficients: such models tend to have small points. */
export function sparseModel(random, degree, length = SHAPES[degree].length) {
  for (;;) {
    const phi = model(
      degree,
      range(length).map(() => (random.below(3) ? random.signed(degree === 5 ? 1n : 3n) : 0n)),
    );
    if (!isSingular(phi)) return phi;
  }
}

/** Every tuple of `length` values. */
export const tuples = (values, length) =>
  range(length).reduce((all) => all.flatMap((tuple) => values.map((x) => [...tuple, x])), [[]]);

/** Some models over Z that have at least four small points, with the first eight of those. */
export function modelsWithPoints(degree, length, count) {
  const random = seededRandom(length);
  const found = [];
  while (found.length < count) {
    const phi = sparseModel(random, degree, length);
    const points = findPoints(phi, { bound: 50 }).points.slice(0, 8);
    if (points.length >= 4) found.push({ phi, points });
  }
  return found;
}
