/** The options that the commands on pencils share. */
import { primeField } from '../../../algebra/rings/number-rings.js';
import type { IndirectPencils } from '../../../toolkit/pencil/kinds.js';
import { flag, integer, optional } from './kinds.js';

export const modOption = optional('p', 'work over the field with p elements', (word) =>
  primeField(integer(word)),
);

export const indirectOption = flag(
  'in degree 5, the pencil of Psi7 and Psi17; its dual is that of Xi13 and Xi23',
);

/** Their formulas are large, so a command loads them only when it needs them. */
export const loadIndirectPencils = async (needed: boolean): Promise<IndirectPencils | undefined> =>
  needed ? (await import('../../../toolkit/pencil/indirect.js')).indirectPencils : undefined;
