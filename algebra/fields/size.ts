import { bitLength } from '../integers/integer.js';
import { Rational } from '../integers/rational.js';
import type { Ring } from '../rings/ring.js';

/** About how many digits an element takes: those of the larger part of a rational number, or else its length as text. */
export const sizeOf = <T>(ring: Ring<T>, a: T): number =>
  a instanceof Rational
    ? Math.max(bitLength(a.numerator), bitLength(a.denominator)) * Math.log10(2)
    : ring.format(a).length;
