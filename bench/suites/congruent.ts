/** The time of `congruent` on each pair of test/vectors/congruent-pairs.jsonl. The aim is under 50 ms a pair. */
import { readFileSync } from 'node:fs';
import { DEGREES } from '../../runtime/models/degrees.js';
import { congruent } from '../../runtime/pencil/index.js';

interface Pair {
  n: number;
  F: number[];
  E: number[];
  direct: unknown[];
  reverse: unknown[];
}

/** One call, with no warm-up of its own, so the worst time includes compiling. */
function milliseconds({ n, F, E, direct, reverse }: Pair): number {
  const start = performance.now();
  const found = congruent(n, F, E);
  const elapsed = performance.now() - start;
  if (found.direct.length !== direct.length || found.reverse.length !== reverse.length) {
    throw new Error(`wrong answer for [${F}] and [${E}]`);
  }
  return elapsed;
}

export function run(): void {
  const pairs = readFileSync(new URL('../../test/vectors/congruent-pairs.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Pair);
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
