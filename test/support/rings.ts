import { defineRing } from '../../algebra/rings/define-ring.js';
import { mod } from '../../algebra/integers/integer.js';

/** The operations of Z[t]/(t² − trace·t + norm) on pairs [a, b] for a + bt, with `reduce` applied to each part. */
export const quadraticOperations = (trace, norm, reduce = (n) => n) => ({
  fromInteger: (n) => [reduce(n), 0n],
  add: ([a, b], [c, d]) => [a + c, b + d].map((n) => reduce(n)),
  sub: ([a, b], [c, d]) => [a - c, b - d].map((n) => reduce(n)),
  mul: ([a, b], [c, d]) => [a * c - norm * b * d, a * d + b * c + trace * b * d].map((n) => reduce(n)),
  divideByInteger: ([a, b], k) => [a / k, b / k],
  equals: ([a, b], [c, d]) => a === c && b === d,
});

export const gaussianIntegers = defineRing({ name: 'Z(i)', ...quadraticOperations(0n, 1n) });

const overTwo = quadraticOperations(-1n, 1n, (n) => mod(n, 2n));

/** F₄, as the Eisenstein integers mod 2. */
export const fieldOfFour = defineRing({
  name: 'GF(4)',
  ...overTwo,
  inv: (a) => overTwo.mul(a, a),
  lift: {
    ring: defineRing(quadraticOperations(-1n, 1n)),
    up: (a) => a,
    down: (a) => a.map((n) => mod(n, 2n)),
  },
});
