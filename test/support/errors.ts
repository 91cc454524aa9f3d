import { expect } from 'vitest';
import { GenusOneError } from '../../algebra/errors.js';

/** Asserts that `action` throws the typed error `code`, with a message that matches. */
export function expectError(action, code, message = /./) {
  let thrown;
  try {
    action();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toBeInstanceOf(GenusOneError);
  expect({ code: thrown.code, message: thrown.message }).toEqual({
    code,
    message: expect.stringMatching(message),
  });
}
