// The runtime counts its primes from the sizes of the arrays that it has filled in doubles.
import { abs } from '../../../algebra/integers/integer.js';
import { Rational } from '../../../algebra/integers/rational.js';
import { interpret, type Arithmetic } from '../interpret.js';
import type { Evaluator } from '../read/evaluators.js';
import type { Handover, Plan } from '../read/tables.js';
import { demand, PROVED, type Claim } from '../report.js';
import { sparse, term, variableSupply, ZERO, type Sparse } from '../stages/sparse.js';

/** The triangle inequality, on polynomials in the sizes. */
const majorants: Arithmetic<Sparse> = {
  ...sparse,
  fromInteger: (k) => sparse.fromInteger(abs(k)),
  sub: sparse.add,
};

function demandTrue({ input, stages, outputs }: Evaluator, { after, outputs: bounds }: Handover): void {
  demand(after <= stages.length, `there are not ${after} steps to hand over after`);
  demand(
    bounds.length === outputs.length,
    `the handover after ${after} steps needs one bound for each result`,
  );
  const fresh = variableSupply();
  const filled = [input, ...stages.slice(0, after).map(({ array }) => array)];
  const sizes = new Map(filled.map((array) => [array, term(fresh())]));
  const sizeOf = (array: string): Sparse => {
    const size = sizes.get(array);
    demand(size, `${array} is not filled after ${after} steps`);
    return size;
  };
  const boundOf = interpret(majorants, (array) => sizes.get(array));
  outputs.forEach(({ array, entries }, k) => {
    const stated = bounds[k]
      .map(({ bits, sizes }) =>
        sizes.map(sizeOf).reduce(sparse.mul, term('', Rational.of(1n << BigInt(bits)))),
      )
      .reduce(sparse.add, ZERO);
    const isWithin = (bound: Sparse): boolean =>
      [...bound].every(([monomial, coefficient]) => coefficient.compare(stated.get(monomial) ?? 0n) <= 0);
    demand(
      entries.every((entry) => isWithin(boundOf(entry))),
      `${array} may pass its stated bound after ${after} steps`,
    );
  });
}

export const handoverClaim = (plan: Plan, evaluator: Evaluator): Claim => ({
  functionName: `PLANS.${evaluator.name}`,
  property: 'bounds by the sizes met in doubles',
  method: 'triangle inequality',
  result: PROVED,
  establish: () => plan.handovers.forEach((handover) => demandTrue(evaluator, handover)),
});
