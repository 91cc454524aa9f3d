import { formatModel } from '../../../toolkit/text/format.js';
import { readModel } from '../../../toolkit/text/parse.js';

/** The model of a text, printed in its own names. */
export function reprint(text, options?) {
  const { model, variables } = readModel(text, options);
  return formatModel(model, variables);
}

export const MATRIX =
  '[0, a, b, c, 2*e; -a, 0, e, a - d, b; -b, -e, 0, c, d; -c, -a + d, -c, 0, -e; -2*e, -b, -d, e, 0]';
