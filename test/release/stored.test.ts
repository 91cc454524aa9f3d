/** Models that users have stored must open in every later release. Add to this list; never change an entry. */
import { expect, test } from 'vitest';
import { parseModel } from '../../entries/index.js';

test.each([
  '{"degree":2,"coefficients":["1","0","1","-3","0","0","5","7"]}',
  '{"degree":3,"coefficients":["3","4","5","0","0","0","0","0","0","-123456789012345678901234567890"]}',
  '{"degree":2,"coefficients":["2/7","0","0","0","-3"]}',
  '{"degree":2,"coefficients":["1","0","0","0","100"],"mod":"101"}',
  '{"degree":2,"coefficients":["a","0","a*b - 1","0","b^2"],"parameters":["a","b"]}',
  '{"degree":2,"coefficients":["t","0","0","0","6"],"mod":"7","parameters":["t"]}',
])('the stored model %s opens whole', (stored) => {
  expect(JSON.stringify(parseModel(stored))).toBe(stored);
});
