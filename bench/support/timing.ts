import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');

const gc = runInNewContext('gc') as () => void;

/** V8 goes on sweeping, in other threads, after a collection returns. */
const SWEEPING_MILLISECONDS = 100;

/** Called once the inputs are built, so that collecting what their building left is not charged to a timed run. */
export function collectGarbage(): void {
  gc();
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, SWEEPING_MILLISECONDS);
}

/** Holds recent results, so that no evaluation can be optimised away. */
const kept = new Array<unknown>(16);

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

/** Microseconds for each input, evaluated once: elapsed time, or processor time if other work made that less. */
export function microsecondsEach<T>(inputs: readonly T[], compute: (input: T) => unknown): number {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  for (let i = 0; i < inputs.length; i++) kept[i & 15] = compute(inputs[i]);
  const { user, system } = process.cpuUsage(usage);
  return Math.min(1000 * (performance.now() - start), user + system) / inputs.length;
}

/** Calls `compute` on the inputs, over and over, until V8 has had time to optimise it. Returns its last speed. */
export function warmUp<T>(inputs: readonly T[], compute: (input: T) => unknown, milliseconds = 300): number {
  let [spent, each] = [0, 0];
  while (spent < 1000 * milliseconds) {
    each = microsecondsEach(inputs, compute);
    spent += Math.max(each * inputs.length, 1);
  }
  return each;
}
