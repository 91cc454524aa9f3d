/** Validates the options that say how to read a text. */
import { PolynomialRing } from '../../algebra/polynomials/polynomial.js';
import { isPrimeField, primeField, rationals } from '../../algebra/rings/number-rings.js';
import { assertRing, type Field, type Ring } from '../../algebra/rings/ring.js';
import { GenusOneError, quote } from '../../algebra/errors.js';
import { shapeOf, type Degree } from '../../runtime/models/degrees.js';
import { LIMITS, pastLimit } from './limits.js';
import { isName, keyOf, plainName } from './syntax/names.js';
import type { ParseOptions } from './parsed-model.js';

export interface Settings {
  /** Q or F_p. */
  readonly field: Field<unknown>;
  readonly parameters: readonly string[];
  readonly variables?: readonly string[];
  readonly degree?: Degree;
  readonly curve?: boolean;
  /** The ring that the caller wants the model in. `field` and `parameters` then say what its letters are. */
  readonly ring?: Ring<unknown>;
}

export const PLAIN: Settings = { field: rationals, parameters: [] };

export const READING_KEYS = ['ring', 'mod', 'parameters', 'variables', 'degree', 'curve'] as const;

const invalid = (message: string): GenusOneError => new GenusOneError('INVALID_ARGUMENT', message);

/** Every line of a file may name the same modulus, and testing it for primality is slow. */
let latest: { mod: unknown; field: Field<unknown> } | undefined;

/** The value of an option: a sum of products of powers, such as 2^255 - 19, or 1e6, or a hexadecimal number. */
export function integerIn(text: string): bigint | undefined {
  if (/^(?:[+-]?\d+|0x[\da-f]+)$/i.test(text)) return BigInt(text);
  const plain = text
    .replace(/ ?(\*\*|[-+*^]) ?/g, '$1')
    .replaceAll('**', '^')
    .replace(/^(\d+)e(?=\d+$)/i, '$1*10^')
    .replace(/\{(\d+)\}/g, '$1');
  if (plain.length > 200 || !/^\d+(?:\^\d{1,4})?(?:[-+*]\d+(?:\^\d{1,4})?)*$/.test(plain)) return undefined;
  const times = (product: bigint, factor: string): bigint => {
    const [base, exponent = '1'] = factor.split('^');
    if (base.length * Number(exponent) > LIMITS.digits) throw pastLimit('digits');
    return product * BigInt(base) ** BigInt(exponent);
  };
  const valueOf = (term: string): bigint =>
    term
      .replace(/^[-+]/, '')
      .split('*')
      .reduce(times, term[0] === '-' ? -1n : 1n);
  return plain.split(/(?=[-+])/).reduce((sum, term) => sum + valueOf(term), 0n);
}

function fieldOf(mod: unknown): Field<unknown> {
  if (mod === undefined) return rationals;
  if (latest?.mod === mod) return latest!.field;
  if (typeof mod === 'string' && mod.length > LIMITS.digits) throw pastLimit('digits');
  const p = typeof mod === 'string' ? integerIn(mod.trim()) : mod;
  if (typeof p !== 'bigint' && !Number.isSafeInteger(p))
    throw invalid(`--mod takes a prime, such as 101 or 2^255-19, not ${quote(mod)}`);
  try {
    latest = { mod, field: primeField(p as bigint) };
  } catch (error) {
    if (!(error instanceof GenusOneError) || error.code !== 'NOT_PRIME') throw error;
    throw new GenusOneError('NOT_PRIME', `${error.message}; of the finite fields, only F_p is read`);
  }
  return latest.field;
}

function namesOf(flag: string, value: unknown): string[] | undefined {
  if (value === undefined) return undefined;
  const list =
    typeof value === 'string'
      ? value.trim().split(/\s*,(?![^{}]{0,20}\})\s*|\s+/, LIMITS.letters + 1)
      : value;
  if (!Array.isArray(list)) throw invalid(`${flag} takes a list of names, not ${quote(value)}`);
  if (list.length > LIMITS.letters) throw pastLimit('letters');
  if (value === '' || list.length === 0) return undefined;
  return Array.from(list, (name: unknown) => {
    if (typeof name === 'string' && isName(name)) return plainName(name);
    throw invalid(`${quote(name)} in ${flag} is not a name such as t, a1 or lambda`);
  });
}

/** The field in which a text over this ring is expanded, and the letters that are its parameters. */
function partsOf(ring: Ring<unknown>): Pick<Settings, 'field' | 'parameters'> {
  if (!(ring instanceof PolynomialRing))
    return { field: isPrimeField(ring) ? ring : rationals, parameters: [] };
  const { field, parameters } = partsOf(ring.base);
  return { field, parameters: [...parameters, ...(namesOf('the ring', ring.variables) ?? [])] };
}

function coefficientsOf({ ring, mod, parameters }: ParseOptions): Pick<Settings, 'field' | 'parameters'> {
  if (ring === undefined)
    return { parameters: namesOf('--parameters', parameters) ?? [], field: fieldOf(mod) };
  assertRing(ring);
  if ((mod ?? parameters) !== undefined) throw invalid('give either ring, or mod and parameters');
  return partsOf(ring);
}

export function settingsOf(options: ParseOptions | undefined): Settings {
  if (options === undefined) return PLAIN;
  const isObject = typeof options === 'object' && options !== null && !Array.isArray(options);
  if (!isObject || 'characteristic' in options) {
    const found = isObject ? 'a ring' : quote(options);
    throw invalid(`the options are an object such as { ring: primeField(101) }, not ${found}`);
  }
  const unknown = Object.keys(options).find((key) => !READING_KEYS.some((known) => known === key));
  if (unknown) throw invalid(`${quote(unknown)} is not an option; they are ${READING_KEYS.join(', ')}`);
  const { degree, curve, ring } = options;
  if (curve !== undefined && typeof curve !== 'boolean')
    throw invalid(`the option curve is true or false, not ${quote(curve)}`);
  const { field, parameters } = coefficientsOf(options);
  const variables = namesOf('--variables', options.variables);
  const names = [...parameters, ...(variables ?? [])];
  const keys = names.map(keyOf);
  const twice = names.find((_, i) => keys.indexOf(keys[i]) < i);
  if (twice) throw invalid(`${twice} is listed twice among the variables and parameters`);
  if (names.length > LIMITS.letters) throw pastLimit('letters');
  if (variables && variables.length > 5)
    throw invalid(`--variables lists ${variables.length} names; a model has at most 5`);
  return {
    field,
    ring,
    curve,
    parameters,
    variables,
    degree:
      degree === undefined
        ? degree
        : shapeOf(typeof degree === 'string' && /^\d(?:\.0+)?$/.test(degree) ? Number(degree) : degree)
            .degree,
  };
}

/** Adds what the text itself says to what the caller said. The two must agree. */
export function combine(outer: Settings, options: ParseOptions): Settings {
  const inner = settingsOf(options);
  const conflict = (flag: string, own: unknown, other: unknown): never => {
    throw invalid(`the text has ${flag} ${quote(own)}, which conflicts with ${flag} ${quote(other)}`);
  };
  const [p, q] = [inner, outer].map(({ field }) => field.characteristic);
  if (p && q && p !== q) conflict('mod', p, q);
  if (inner.degree && outer.degree && inner.degree !== outer.degree)
    conflict('degree', inner.degree, outer.degree);
  const own = new Set(outer.parameters.map(keyOf));
  const parameters = [...outer.parameters, ...inner.parameters.filter((name) => !own.has(keyOf(name)))];
  if (outer.ring && ((p && !q) || parameters.length > outer.parameters.length))
    throw invalid(`the text names another ring than ${outer.ring.name}`);
  const variables = outer.variables ?? inner.variables;
  return {
    ...settingsOf({ parameters, variables, curve: outer.curve }),
    ring: outer.ring,
    field: p ? inner.field : outer.field,
    degree: inner.degree ?? outer.degree,
  };
}
