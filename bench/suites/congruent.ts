/** The time of `congruent` on each pair of test/vectors/congruent-pairs.jsonl. */
import { DEGREES } from '../../runtime/models/degrees.js';
import { congruent } from '../../entries/pencil.js';
import { microsecondsEach } from '../support/timing.js';
import { readVectors } from '../support/vectors.js';

interface Pair {
  n: number;
  F: number[];
  E: number[];
  direct: unknown[];
  reverse: unknown[];
}

const asText = (value: unknown): string =>
  JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? `${item}` : item));

/** One call, with no warm-up of its own, so the worst time includes compiling. */
function milliseconds({ n, F, E, direct, reverse }: Pair): number {
  let found: unknown;
  const microseconds = microsecondsEach([E], (curve) => (found = congruent(n, F, curve)));
  if (asText(found) !== asText({ direct, reverse })) throw new Error(`wrong answer for [${F}] and [${E}]`);
  return microseconds / 1000;
}

export function run(): void {
  const pairs = readVectors<Pair>('congruent-pairs');
  console.log('| degree | pairs | median, ms | worst, ms |\n|---|---|---|---|');
  for (const n of DEGREES) {
    const times = pairs
      .filter((pair) => pair.n === n)
      .map(milliseconds)
      .sort((a, b) => a - b);
    console.log(
      `| ${n} | ${times.length} | ${times[times.length >> 1].toFixed(1)} | ${times.at(-1)!.toFixed(1)} |`,
    );
  }
}
