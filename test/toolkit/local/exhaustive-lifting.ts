/** A second proof that a curve has no p-adic point, for small p. It shares no idea with the library's search. */
import { valuation } from '../../../algebra/integers/integer.js';
import { range } from '../../../algebra/lists.js';
import { equationsOf } from '../../../runtime/models/forms.js';

const MAX_BALLS = 20_000;

/** Integral equations with the same zeros, that are linearly independent modulo p. */
function independent(equations, p) {
  const [first, ...rest] = equations.filter((f) => !f.ring.isZero(f));
  if (!first) return [];
  const { ring } = first;
  const terms = first.terms();
  const orders = terms.map(({ coefficient }) => valuation(coefficient, p));
  const least = Math.min(...orders);
  const f = ring.fromTerms(terms.map((t) => ({ ...t, coefficient: t.coefficient / p ** BigInt(least) })));
  const { exponents } = terms[orders.indexOf(least)];
  const cleared = rest.map((g) =>
    ring.sub(ring.scale(f.coefficient(exponents), g), ring.scale(g.coefficient(exponents), f)),
  );
  return [f, ...independent(cleared, p)];
}

/** True if splitting Z_p-points into ever smaller balls leaves none; false if that is not shown within `depth`. */
export function liftingDiesOut(phi, p, depth = 14) {
  const equations = equationsOf(phi);
  const { ring } = equations[0];
  const substituted = (system, images) =>
    system.map((f) => f.evaluateIn(ring, images, (c) => ring.constant(c)));
  let balls = 0;
  const isEmpty = (system, digits, left) => {
    const reduced = independent(system, p);
    return digits.every((x) => {
      if (reduced.some((f) => f.evaluate(x) % p !== 0n)) return true;
      if (left === 0 || ++balls > MAX_BALLS) return false;
      const images = ring.generators.map((t, i) => ring.add(ring.constant(x[i]), ring.scale(p, t)));
      return isEmpty(substituted(reduced, images), digits, left - 1);
    });
  };
  return range(phi.degree).every((lead) => {
    const chart = ring.generators.map((t, i) => (i < lead ? ring.scale(p, t) : i === lead ? ring.one : t));
    const digits = chart.reduce(
      (tuples, _, i) =>
        tuples.flatMap((x) => range(i === lead ? 1 : Number(p)).map((c) => [...x, BigInt(c)])),
      [[]],
    );
    return isEmpty(substituted(equations, chart), digits, depth);
  });
}
