import { fieldOf } from '../../algebra/fields/field-of.js';
import { isFractionField } from '../../algebra/fields/kinds.js';
import { randomElement } from '../../algebra/fields/roots.js';
import { ringOfOptions } from '../../toolkit/text/settings.js';

/** The field that the options `mod`, `field` and `parameters` name. */
export const fieldNamed = (options) => fieldOf(ringOfOptions(options), 'a test');

/** Every kind of field that we have beyond Q and F_p. */
const FIELDS = {
  'GF(4)': { mod: 2, field: 't^2 + t + 1' },
  'GF(27)': { mod: 3, field: 't^3 - t + 1' },
  'GF(25)': { mod: 5, field: 't^2 - 2' },
  'GF(2^17)': { mod: 2, field: 't^17 + t^3 + 1' },
  'GF((2^61 - 1)^2)': { mod: '2^61 - 1', field: 't^2 + 1' },
  'Q(√2)': { field: 't^2 - 2' },
  'Q(∛(3/2))': { field: '2t^3 - 3' },
  'Q(a)': { parameters: 'a' },
  'F_2(a)': { mod: 2, parameters: 'a' },
  'F_3(a)': { mod: 3, parameters: 'a' },
  'Q(i)(a)': { field: 't^2 + 1', parameters: 'a' },
};

export const fieldTable = (more = {}) =>
  Object.entries({ ...FIELDS, ...more }).map(([name, options]) => [name, fieldNamed(options)]);

/** Any element of a finite field, a small one of a number field, or a linear polynomial in the parameters. */
export function sample(field, random) {
  if (!isFractionField(field)) return randomElement(field, random);
  const ring = field.polynomials;
  const terms = [ring.one, ...ring.generators].map((x) => ring.scale(randomElement(ring.base, random), x));
  return field.from(terms.reduce((f, g) => ring.add(f, g)));
}
