/** The commands about elliptic curves take five bare numbers for a-invariants, where the others take a quartic. */
import { looksLikeCurve } from '../../../toolkit/text/models/a-invariants.js';
import { scanIntegers } from '../../../toolkit/text/models/lists.js';
import type { ParseOptions, Reading } from '../../../toolkit/text/parsed-model.js';

/** A command about elliptic curves sets `bareListIsCurve`; there --degree 2 asks for the quartic. */
export type ReadingValues = ParseOptions & { readonly bareListIsCurve?: boolean };

const WARNING =
  'These five numbers were read as the a-invariants of an elliptic curve. If they are a quartic, add --degree 2; --curve confirms the curve.';

/** The reading of a text, with a warning if it is such a list but is not as tables give a curve. */
export function warningOfQuartics(reading: Reading, text: string, values: ReadingValues): Reading {
  if (!values.bareListIsCurve || values.curve || values.degree) return reading;
  const list = scanIntegers(text.trim().replace(/^\((.*)\)$/, '$1'));
  return list?.length === 5 && !looksLikeCurve(list) ? { ...reading, warnings: [WARNING] } : reading;
}
