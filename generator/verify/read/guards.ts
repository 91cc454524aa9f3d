import { demand } from '../report.js';
import { EXACT_LIMIT } from './targets.js';

/** The largest absolute value among array[from … to − 1]. */
export interface Size {
  readonly array: string;
  readonly from: number;
  readonly to: number;
}

/** The condition that a sum of products of sizes and positive integers is at most `most`. */
export interface Guard {
  readonly text: string;
  readonly sizes: ReadonlyMap<string, Size>;
  readonly terms: readonly (readonly (bigint | string)[])[];
  readonly most: bigint;
}

const FACTOR = String.raw`(?:[1-9]\d*|[A-Za-z_]\w*)`;
const CONDITION = new RegExp(String.raw`^(${FACTOR}(?: [*+] ${FACTOR})*) (<=?) (0|[1-9]\d*|EXACT_LIMIT)$`);

/**
 * Reads a condition, from code or from a comment. Rounding is monotonic and 2⁵³ is a double, so a sum of
 * products of non-negative integers is either computed exactly, or is at least 2⁵³ both in doubles and in
 * fact, or is NaN. A guard whose limit is below 2⁵³ therefore passes in doubles only if it is true.
 */
export function readGuard(text: string, sizeNamed: (name: string) => Size | undefined, where: string): Guard {
  const match = CONDITION.exec(text);
  demand(match, `\`${text}\` is not a sum of products of sizes, below a limit`, where);
  const [, left, comparison, limit] = match;
  const most = (limit === 'EXACT_LIMIT' ? EXACT_LIMIT : BigInt(limit)) - (comparison === '<' ? 1n : 0n);
  demand(most < EXACT_LIMIT, `\`${text}\` may itself be rounded`, where);

  const sizes = new Map<string, Size>();
  const readFactor = (factor: string): bigint | string => {
    if (/^\d/.test(factor)) return BigInt(factor);
    const size = sizeNamed(factor);
    demand(size, `\`${text}\`: ${factor} is not the size of an array`, where);
    sizes.set(factor, size);
    return factor;
  };
  return { text, sizes, terms: left.split(' + ').map((term) => term.split(' * ').map(readFactor)), most };
}

/** The guard that a comment states as "Exact if …, where uSize = max |u[0 … 4]|, …". */
export function statedGuard(comment: string, where: string): Guard {
  const match = /Exact if (.+?), where (.+)/.exec(comment);
  demand(match, 'its comment states no bound', where);
  const sizes = new Map(
    [...match[2].matchAll(/(\w+) = max \|(\w+)\[(\d+) … (\d+)\]\|/g)].map(([, name, array, from, last]) => [
      name,
      { array, from: Number(from), to: Number(last) + 1 },
    ]),
  );
  return readGuard(match[1], (name) => sizes.get(name), where);
}
