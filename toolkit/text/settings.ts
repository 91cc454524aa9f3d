/** Validates the options that say how to read a text. */
import { isExtensionField, isFractionField } from '../../algebra/fields/kinds.js';
import { PolynomialRing } from '../../algebra/polynomials/polynomial.js';
import { isPrimeField, primeField, rationals } from '../../algebra/rings/number-rings.js';
import { assertRing, type Field, type Ring } from '../../algebra/rings/ring.js';
import { GenusOneError, quote } from '../../algebra/errors.js';
import { shapeOf } from '../../runtime/models/degrees.js';
import { ringToJson } from '../../runtime/models/model.js';
import { extensionBy } from './expansion/field-polynomial.js';
import { LIMITS, pastLimit } from './limits.js';
import { isName, keyOf, plainName } from './syntax/names.js';
import type { ParseOptions } from './parsed-model.js';
import { constantsOf, PLAIN, type Settings } from './plain-settings.js';

export const READING_KEYS = ['ring', 'mod', 'field', 'parameters', 'variables', 'degree', 'curve'] as const;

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

function primeFieldOf(mod: unknown): Field<unknown> {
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
    throw new GenusOneError(
      'NOT_PRIME',
      `${error.message}; for GF(p^k), give --mod p and an irreducible polynomial of degree k in --field`,
    );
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

/** The settings in which a text over this ring is expanded. A ring of the caller's own takes rational numbers. */
export function settingsOver(ring: Ring<unknown>): Settings {
  if (isFractionField(ring)) return settingsOver(ring.polynomials);
  if (isPrimeField(ring) || isExtensionField(ring)) return { field: ring, parameters: [] };
  if (!(ring instanceof PolynomialRing)) return PLAIN;
  const { field, parameters } = settingsOver(ring.base);
  return { field, parameters: [...parameters, ...(namesOf('the ring', ring.variables) ?? [])] };
}

function coefficientsOf({ ring, mod, field, parameters }: ParseOptions): Settings {
  if (ring === undefined) {
    const [names = [], ground] = [namesOf('--parameters', parameters), primeFieldOf(mod)];
    return { parameters: names, field: field === undefined ? ground : extensionBy(ground, field) };
  }
  assertRing(ring);
  if ((mod ?? field ?? parameters) !== undefined)
    throw invalid('give either ring, or mod, field and parameters');
  return settingsOver(ring);
}

/** The ring that the options name: a field, or polynomials over one. */
export function ringOfOptions({ mod, field, parameters }: ParseOptions): Ring<unknown> {
  const settings = settingsOf({ mod, field, parameters });
  return settings.parameters.length > 0
    ? new PolynomialRing(settings.field, settings.parameters)
    : settings.field;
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
  const names = [...constantsOf({ field, parameters }), ...(variables ?? [])];
  const keys = names.map(keyOf);
  const twice = names.find((_, i) => keys.indexOf(keys[i]) < i);
  if (twice)
    throw invalid(
      `${twice} is listed twice among the variables and parameters${isExtensionField(field) ? ', and the letter of --field' : ''}`,
    );
  if (names.length > LIMITS.letters) throw pastLimit('letters');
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
  const conflict = (flag: string, own: unknown, other: unknown): never => {
    throw invalid(`the text has ${flag} ${quote(own)}, which conflicts with ${flag} ${quote(other)}`);
  };
  const given = ringToJson(outer.field);
  const [p, q] = [primeFieldOf(options.mod), outer.field].map((field) => field.characteristic);
  if (p && q && p !== q) conflict('mod', p, q);
  const sameField = options.field === undefined && (q || !p);
  const inner = settingsOf(
    sameField ? options : { ...options, mod: options.mod ?? given.mod, field: options.field ?? given.field },
  );
  const field = sameField ? outer.field : inner.field;
  if (q === field.characteristic && given.field && field.name !== outer.field.name)
    conflict('field', options.field, given.field);
  if (inner.degree && outer.degree && inner.degree !== outer.degree)
    conflict('degree', inner.degree, outer.degree);
  const own = new Set(outer.parameters.map(keyOf));
  const parameters = [...outer.parameters, ...inner.parameters.filter((name) => !own.has(keyOf(name)))];
  if (outer.ring && (field.name !== outer.field.name || parameters.length > outer.parameters.length))
    throw invalid(`the text names another ring than ${outer.ring.name}`);
  const ring = parameters.length > 0 ? new PolynomialRing(field, parameters) : field;
  const variables = outer.variables ?? inner.variables;
  return {
    ...settingsOf({ ring, variables, curve: outer.curve }),
    ring: outer.ring,
    degree: inner.degree ?? outer.degree,
  };
}
