/** Reads the option `field`. */
import { GenusOneError } from '../../../algebra/errors.js';
import { extensionField } from '../../../algebra/fields/extension-field.js';
import { range } from '../../../algebra/lists.js';
import type { Field } from '../../../algebra/rings/ring.js';
import { assertText } from '../limits.js';
import { sourceOf } from '../syntax/source.js';
import { tokenise } from '../syntax/tokens.js';
import { parseTokens } from '../syntax/tree.js';
import { differences, Workspace } from './expander.js';

function readExtension(ground: Field<unknown>, text: string): Field<unknown> {
  const invalid = (message: string): GenusOneError => new GenusOneError('INVALID_ARGUMENT', message);
  const source = sourceOf(text);
  if (source.moduli.some((p) => p !== `${ground.characteristic}`))
    throw invalid('give the modulus with --mod');
  // A lone word, as in "zeta^2 + zeta + 1", is the one letter.
  const words = new Set(source.text.match(/(?<![\\A-Za-z])[A-Za-z]+(?![\w([])/g));
  const tokens = tokenise(source, words.size === 1 ? [...words] : []);
  const letters = [...new Set(tokens.filter(({ kind }) => kind === 'name').map((token) => token.text))];
  if (letters.length !== 1)
    throw invalid('expected a polynomial in one letter, such as t^2 - 2; a prime goes in --mod');
  const workspace = new Workspace(text, { field: ground, parameters: [] }, letters);
  const [{ numerator, denominator }, ...others] = differences(workspace, parseTokens(text, tokens, false));
  if (others.length > 0 || denominator.degree() > 0)
    throw invalid('expected one polynomial, such as t^2 - 2');
  const coefficients = range(numerator.degree() + 1).map((i) => numerator.coefficient([i]));
  return extensionField(ground, coefficients, letters[0]);
}

/** Every line of a file may name the same field, and proving a polynomial irreducible is slow. */
let latest: { key: string; field: Field<unknown> } | undefined;

/** The extension of Q or F_p by a root of the polynomial in this text. */
export function extensionBy(ground: Field<unknown>, text: unknown): Field<unknown> {
  assertText(text, '--field');
  const key = `${ground.name} ${text}`;
  try {
    if (latest?.key !== key) latest = { key, field: readExtension(ground, text) };
  } catch (error) {
    throw error instanceof GenusOneError ? new GenusOneError(error.code, `--field: ${error.message}`) : error;
  }
  return latest.field;
}
