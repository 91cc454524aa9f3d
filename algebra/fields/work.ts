/** The limit on work in a field with parameters, where the size of the input does not foretell it. */
import { GenusOneError } from '../errors.js';

/** A step is about one product of two terms. These take some ten seconds. */
const MAX_STEPS = 15_000_000;

let running: { steps: number; readonly task: string } | undefined;

/** Charges the task that is running, if there is one. @throws LIMIT_EXCEEDED */
export function spendOnParameters(steps: number): void {
  if (!running || (running.steps += steps) <= MAX_STEPS) return;
  throw new GenusOneError(
    'LIMIT_EXCEEDED',
    `the limit on ${running.task} with parameters is ${MAX_STEPS / 1e6} million operations on terms; give values to some of them`,
  );
}

/** Runs an action under the limit. An action inside another shares its limit. */
export function limitingWork<T>(task: string, action: () => T): T {
  if (running) return action();
  running = { steps: 0, task };
  try {
    return action();
  } finally {
    running = undefined;
  }
}
