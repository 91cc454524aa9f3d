import { GenusOneError } from '../../algebra/errors.js';

/** The result of a step that an answer can do without, or undefined if it is past a limit or cannot be decided. */
export function withinLimits<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch (error) {
    if (error instanceof GenusOneError && ['UNDECIDED', 'LIMIT_EXCEEDED'].includes(error.code))
      return undefined;
    throw error;
  }
}
