import type { Evaluator, Stage } from '../read/evaluators.js';
import { memoised, nodesMet, operandsOf } from '../read/graph.js';
import type { Module } from '../read/module.js';
import type { PrimeFile } from '../read/tables.js';
import { EXACT_LIMIT } from '../read/targets.js';
import { demand, PROVED, type Claim } from '../report.js';

/**
 * Let 7 < p < 2²⁵ and |x| ≤ REDUCIBLE. Two roundings leave x·reciprocal within |x|·(2⁻⁵² + 2⁻¹⁰⁶)/p < 2/p of
 * x/p, and below 2⁵¹, so ROUND gives an integer q with |x − pq| < p/2 + 2 < RESIDUE. Then |pq| < 2⁵³, and so
 * the reduction x − pq is computed exactly.
 */
const RESIDUE = 2n ** 24n + 2n;
const REDUCIBLE = EXACT_LIMIT - RESIDUE;

/** What the comments must promise, for these to be the bounds that matter. */
export const statesTheBounds = (comment: string): boolean =>
  comment.includes('with 7 < p < 2²⁵') && comment.includes('absolute value at most 2²⁴ + 2.');

function demandSafe({ functionName, array, written }: Stage, { divisors }: PrimeFile): void {
  const boundOf = memoised<bigint>((node, bound) => {
    const operands = operandsOf(node).map((operand) => bound(operand));
    switch (node.op) {
      case 'constant':
        return node.value;
      case 'entry':
        return RESIDUE;
      case 'sum':
        return operands.reduce((a, b) => a + b);
      case 'product':
        return operands[0] * operands[1];
      case 'quotient':
        demand(divisors.includes(node.divisor), `a prime has no inverseOf${node.divisor}`, functionName);
        return operands[0] * RESIDUE;
      case 'reduction':
        demand(operands[0] <= REDUCIBLE, 'a value may be too large to reduce', functionName);
        return RESIDUE;
    }
  });
  demand(
    nodesMet(written).every((node) => boundOf(node) < EXACT_LIMIT),
    'a value may reach 2⁵³',
    functionName,
  );
  written.forEach((node, i) =>
    demand(boundOf(node) <= RESIDUE, `${array}[${i}] may not be a residue`, functionName),
  );
}

export const residueClaim = ({ header }: Module, { name, stages }: Evaluator, prime: PrimeFile): Claim => ({
  functionName: name,
  property: 'exact on residues, for 7 < p < 2²⁵',
  method: 'triangle inequality',
  result: PROVED,
  establish(): void {
    demand(statesTheBounds(header), 'the header states other bounds than those proved', 'top level');
    for (const stage of stages) demandSafe(stage, prime);
  },
});
