/** Reads the JSON that `theta` prints. */
import { range } from '../../../algebra/lists.js';
import type { Field } from '../../../algebra/rings/ring.js';
import { GenusOneError } from '../../../algebra/errors.js';
import { isObject, looksLikeJson, parseJson, textsAt } from '../../../toolkit/text/json.js';
import { expandTexts } from '../../../toolkit/text/json.js';
import { settingsOf } from '../../../toolkit/text/settings.js';
import { Workspace } from '../../../toolkit/text/expansion/expander.js';
import type { ThetaMatrices } from '../../../toolkit/theta/matrices.js';

const expected = (): GenusOneError =>
  new GenusOneError(
    'INVALID_ARGUMENT',
    'expected JSON such as {"translations": [{"matrix": [[0, 1], [1, 0]]}, …]}, as `theta --json` prints it',
  );

/** The matrices, and the Jacobian if the JSON has one. */
export function parseThetaMatrices(text: string): ThetaMatrices<unknown> & { curve?: unknown[] } {
  const object = looksLikeJson(text) ? parseJson(text) : {};
  const { translations, mod } = object;
  if (!Array.isArray(translations) || !translations.every(isObject)) throw expected();
  const settings = settingsOf({ mod: mod as string | undefined, parameters: 't' });
  const field = settings.field as Field<unknown>;
  const workspace = new Workspace('', settings, []);

  const polynomials = (list: unknown, key: string): unknown[][] =>
    expandTexts(workspace, textsAt({ [key]: list }, key)).map(({ numerator, denominator }) => {
      if (denominator.degree() > 0)
        throw new GenusOneError('INVALID_COEFFICIENT', `"${key}" has t in a denominator`);
      const scale = field.inv(denominator.coefficient([0]));
      return range(numerator.degree() + 1).map((i) => field.mul(scale, numerator.coefficient([i])));
    });
  const constants = (list: unknown, key: string): unknown[] =>
    polynomials(list, key).map(([constant = field.zero, ...rest]) => {
      if (rest.length === 0) return constant;
      throw new GenusOneError('INVALID_COEFFICIENT', `"${key}" holds t, but has no "modulus"`);
    });
  const read = <Entry>(
    { matrix, point }: Readonly<Record<string, unknown>>,
    entries: (list: unknown, key: string) => Entry[],
  ): { matrix: Entry[][]; point?: Entry[] } => {
    if (!Array.isArray(matrix)) throw expected();
    return {
      matrix: matrix.map((row) => entries(row, 'matrix')),
      point: point === undefined ? undefined : entries(point, 'point'),
    };
  };
  return {
    field,
    translations: translations
      .filter(({ modulus }) => modulus === undefined)
      .map((entry) => read(entry, constants)),
    generic: translations
      .filter(({ modulus }) => modulus !== undefined)
      .map((entry) => ({ ...read(entry, polynomials), modulus: polynomials([entry.modulus], 'modulus')[0] })),
    curve: object.weierstrass === undefined ? undefined : constants(object.weierstrass, 'weierstrass'),
  };
}
