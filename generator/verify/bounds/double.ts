// Sums, products and exact quotients of integers are exact in doubles while they stay below 2⁵³.
import { height } from '../../../algebra/integers/integer.js';
import { integers } from '../../../algebra/rings/number-rings.js';
import { polynomialRing, type Polynomial } from '../../../algebra/polynomials/polynomial.js';
import { product, sum, type Ring } from '../../../algebra/rings/ring.js';
import type { Degree } from '../../../runtime/models/degrees.js';
import { interpret, type Arithmetic } from '../interpret.js';
import type { Evaluator } from '../read/evaluators.js';
import { nodesMet, type Node } from '../read/graph.js';
import { statedGuard, type Guard } from '../read/guards.js';
import { EXACT_LIMIT } from '../read/targets.js';
import { demand, PROVED, type Claim } from '../report.js';
import { triangle, worstCases } from './triangle.js';

const leftSide = <T>(ring: Ring<T>, { terms }: Guard, sizeNamed: (name: string) => T): T =>
  sum(
    ring,
    terms.map((factors) =>
      product(
        ring,
        factors.map((factor) => (typeof factor === 'string' ? sizeNamed(factor) : ring.fromInteger(factor))),
      ),
    ),
  );

/** Demands that, where the guard holds, nothing computed on the way to these values reaches 2⁵³. */
function demandSafe(guard: Guard, values: readonly Node[], where: string): void {
  const names = [...guard.sizes.keys()];
  const sizes = [...guard.sizes.values()];
  const sizeOf = (array: string, index: number): number => {
    const k = sizes.findIndex((size) => size.array === array && size.from <= index && index < size.to);
    demand(k >= 0, `\`${guard.text}\` says nothing of ${array}[${index}]`, where);
    return k;
  };
  const computed = nodesMet(values).filter(({ op }) => op !== 'entry');
  const message = `\`${guard.text}\` does not keep every value below 2⁵³`;

  if (guard.terms.flat().length === 1) {
    const boundOf = interpret(triangle, (array, index) => [guard.most][sizeOf(array, index)]);
    return demand(
      computed.every((node) => boundOf(node) < EXACT_LIMIT),
      message,
      where,
    );
  }

  // With several sizes, each bound is a polynomial in them. It must be below the guard's, term by term.
  const ring = polynomialRing(integers, names);
  const majorants: Arithmetic<Polynomial<bigint>> = {
    fromInteger: (k) => ring.constant(triangle.fromInteger(k)),
    add: (f, g) => ring.add(f, g),
    sub: (f, g) => ring.add(f, g),
    mul: (f, g) => ring.mul(f, g),
    divideByInteger: (f, k) => ring.mapCoefficients(f, (c) => triangle.divideByInteger(c, k)),
  };
  const boundOf = interpret(majorants, (array, index) => ring.generators[sizeOf(array, index)]);
  const limit = leftSide(ring, guard, (name) => ring.generators[names.indexOf(name)]);
  const isSafe = (bound: Polynomial<bigint>): boolean =>
    bound
      .terms()
      .every(({ exponents, coefficient }) =>
        bound.degree() === 0 ? coefficient < EXACT_LIMIT : coefficient <= limit.coefficient(exponents),
      );
  demand(
    computed.every((node) => isSafe(boundOf(node))),
    message,
    where,
  );
}

export const guardClaim = ({ name, stages, guards }: Evaluator): Claim => ({
  functionName: name,
  property: 'exact wherever its guards pass',
  method: 'triangle inequality',
  result: PROVED,
  establish: () => stages.forEach((stage, i) => demandSafe(guards[i], stage.written, name)),
});

/** The bounds in the comments: the evaluator's own, and those of the functions that it runs. */
export function statedBoundClaim(n: Degree, evaluator: Evaluator): Claim {
  const { name, comment, input, stages, guards, unguardedUpTo = 0n } = evaluator;
  const stated = /Bound: it runs them all if max \|u\| <= (\d+),/.exec(comment)?.[1];
  return {
    functionName: name,
    property: `stated bounds; max |u| ≤ ${stated ?? '?'}`,
    method: 'triangle inequality',
    result: PROVED,
    establish(): void {
      demand(stated, 'its comment states no bound');
      demand(unguardedUpTo <= BigInt(stated), `it skips its guards past max |u| <= ${stated}`);
      const worst = worstCases(n, BigInt(stated));
      const bounds = new Map(stages.map((stage) => [stage.array, worst(stage)]));
      for (const guard of guards) {
        const largest = new Map(
          [...guard.sizes].map(([size, { array, from, to }]) => [
            size,
            array === input ? BigInt(stated) : height(bounds.get(array)?.slice(from, to) ?? []),
          ]),
        );
        const passes = leftSide(integers, guard, (size) => largest.get(size) as bigint) <= guard.most;
        demand(passes, `max |u| <= ${stated} does not ensure \`${guard.text}\``);
      }
      for (const part of stages.flatMap(({ functions }) => functions)) {
        demandSafe(statedGuard(part.comment, part.name), part.values, part.name);
      }
    },
  };
}
