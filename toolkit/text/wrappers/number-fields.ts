/** A number field that the text itself names, as Sage and PARI print one. */
import { GenusOneError } from '../../../algebra/errors.js';
import { blank, FILLER } from '../syntax/source.js';

const SAGE =
  /\bover Number Field in (\w{1,20}) with defining polynomial ([-+*/^\dx ]{1,9999})(?:with \w{1,20} = [-+*.?\d Ie]{1,99})?\s*$/;
/** Mod(t + 1, t^2 - 2), whose modulus has a letter in it. */
const PARI = /\bMod\(([-+*/^\w ]{1,9999})(, ?((?=[^()]{0,9999}[A-Za-z]\w{0,20}\^)[-+*/^\w ]{1,9999}))\)/g;

/** The text with each element as a polynomial in the field's letter, and the field as `--field` takes it. */
export function withoutNumberField(typed: string): { text: string; field?: string } {
  const fields = new Set<string>();
  const text = typed
    .replace(SAGE, (all, letter: string, polynomial: string) => {
      fields.add(polynomial.trim().replaceAll('x', letter));
      return blank(all);
    })
    .replace(PARI, (_, element: string, rest: string, polynomial: string) => {
      fields.add(polynomial);
      return `${FILLER.repeat(3)}(${element}${FILLER.repeat(rest.length)})`;
    });
  if (fields.size > 1) throw new GenusOneError('AMBIGUOUS', 'the text names more than one number field');
  return { text, field: [...fields][0] };
}
