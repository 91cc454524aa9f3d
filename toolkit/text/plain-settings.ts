/** The options of a reading, once they are validated. */
import { isExtensionField } from '../../algebra/fields/kinds.js';
import { rationals } from '../../algebra/rings/number-rings.js';
import type { Field, Ring } from '../../algebra/rings/ring.js';
import type { Degree } from '../../runtime/models/degrees.js';

export interface Settings {
  /** Q, F_p or an extension of one of them. */
  readonly field: Field<unknown>;
  readonly parameters: readonly string[];
  readonly variables?: readonly string[];
  readonly degree?: Degree;
  readonly curve?: boolean;
  /** The ring that the caller wants the model in. `field` and `parameters` then say what its letters are. */
  readonly ring?: Ring<unknown>;
}

export const PLAIN: Settings = { field: rationals, parameters: [] };

/** The letters that are not coordinates: the parameters, and the generator of the field. */
export const constantsOf = ({ field, parameters }: Settings): readonly string[] =>
  isExtensionField(field) ? [...parameters, field.variable] : parameters;
