/** The JSON that the commands print, read without rounding its numbers. */
import { GenusOneError, quote } from '../../algebra/errors.js';
import { constantsOf } from './plain-settings.js';
import { errorAt, sourceOf } from './syntax/source.js';
import { parseTokens } from './syntax/tree.js';
import { tokenise } from './syntax/tokens.js';
import type { Workspace } from './expansion/expander.js';
import type { Fraction } from './parsed-model.js';

export type JsonObject = Readonly<Record<string, unknown>>;

/** The keys of a list of a-invariants: ours, and that of the LMFDB. */
export const CURVE_KEYS = ['weierstrass', 'ainvs'];

export const looksLikeJson = (text: string): boolean => /^\s*\{\s*"[^"]*"\s*:/.test(text);

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const PIECES = /"[^"\\]*(?:\\[^][^"\\]*)*"?|(-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?)/g;

/** An object whose numbers have become strings, since a double would lose digits. */
export function parseJson(text: string): JsonObject {
  let quoted = '';
  let from = 0;
  // Our own output has no long number outside quotes.
  if (/[:[,]\s*-?\d(?:[\d.]{9}|\d*[.eE])/.test(text)) {
    for (const { 1: number, index } of text.matchAll(PIECES)) {
      if (number) [quoted, from] = [`${quoted}${text.slice(from, index)}"${number}"`, index + number.length];
    }
  }
  try {
    const object = JSON.parse(text.replace(/^\ufeff/, ' ')) as JsonObject;
    return from === 0 ? object : (JSON.parse((quoted + text.slice(from)).trim()) as JsonObject);
  } catch (error) {
    const position = /position (\d+)/.exec((error as Error).message)?.[1];
    throw errorAt(text, position ? Number(position) : firstFault(text), 'this is not valid JSON');
  }
}

/** Where JSON goes wrong, for the engines and faults that give no position. */
function firstFault(text: string): number {
  const withoutStrings = text.replace(/"[^"\\]*(?:\\[^][^"\\]*)*"?|true|false|null/g, (s) =>
    '0'.repeat(s.length),
  );
  return /[^\s\d[\]{}:,.eE+-]|[:,[]\s*,|[:,]\s*[\]}]/.exec(withoutStrings)?.index ?? text.trimEnd().length;
}

/** The polynomial under "field". Other programs put a mere name there, such as "Q" or "GF(7)", which is ignored. */
export const fieldIn = ({ field }: JsonObject): string | undefined =>
  typeof field === 'string' && /^(?!G?F[_(\d]|[QZ][(/[])(?:.*?(?:[-+] ?[\d(]|[\^²³]|\*\*)|[a-z]$)/.test(field)
    ? field
    : undefined;

/** The entries of a list under `key`, as texts. */
export function textsAt(object: JsonObject, key: string): string[] {
  const list = object[key];
  if (!Array.isArray(list))
    throw new GenusOneError('INVALID_ARGUMENT', `"${key}" must be a list, not ${quote(list)}`);
  return list.map((value: unknown, i) => {
    if (typeof value === 'string' || typeof value === 'number') return `${value}`;
    throw new GenusOneError('INVALID_COEFFICIENT', `coefficient ${i + 1}: ${quote(value)} is not a number`);
  });
}

/** Coefficients that are each a text of their own, as in JSON. They share one budget. */
export function expandTexts(workspace: Workspace, texts: readonly string[]): Fraction[] {
  const parameters = constantsOf(workspace.settings);
  return texts.map((text, i) => {
    try {
      const source = sourceOf(text);
      const tokens = tokenise(source, parameters);
      workspace.budget.spend(5 * tokens.length);
      const stranger = tokens.find(({ kind, text: name }) => kind === 'name' && !parameters.includes(name));
      if (stranger)
        throw errorAt(
          text,
          stranger.at,
          `${stranger.text} is not a parameter; name it with --parameters`,
          'INVALID_COEFFICIENT',
        );
      if (source.moduli.some((p) => p !== `${workspace.ring.characteristic}`))
        throw errorAt(text, 0, 'give the modulus with --mod');
      return workspace.expandIn(text, parseTokens(text, tokens, false));
    } catch (error) {
      if (!(error instanceof GenusOneError)) throw error;
      throw new GenusOneError(error.code, `coefficient ${i + 1}: ${error.message}`);
    }
  });
}
