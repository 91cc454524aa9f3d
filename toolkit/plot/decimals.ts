/** Round numbers of any size, for the ends of a window and the marks on its axes. */
import { abs, mod } from '../../algebra/integers/integer.js';
import { Rational } from '../../algebra/integers/rational.js';
import { log2, nearRational } from './tracing/dyadic.js';

/** The exponent of the power of ten at or just below a positive number. */
export const decade = (x: Rational): number => Math.floor(log2(nearRational(x)) * Math.log10(2) + 1e-9);

export const powerOfTen = (exponent: number): Rational => Rational.of(10n).pow(exponent);

/** The multiple of 10^exponent at or below x. */
export function roundedDown(x: Rational, exponent: number): Rational {
  const { numerator, denominator } = x.div(powerOfTen(exponent));
  return powerOfTen(exponent).mul((numerator - mod(numerator, denominator)) / denominator);
}

/** x exactly: as "-0.25" or "3e40" if it can be, and otherwise as a fraction. */
export function decimalText(x: Rational): string {
  const places = x.denominator.toString(2).length;
  const scaled = x.mul(powerOfTen(places));
  if (x.sign === 0 || !scaled.isInteger) return `${x}`;
  const all = `${abs(scaled.numerator)}`;
  let length = all.length;
  while (all[length - 1] === '0') length--;
  const [sign, digits, whole] = [x.sign < 0 ? '-' : '', all.slice(0, length), all.length - places];
  if (whole < -4 || whole > length + 5) {
    return `${sign}${digits[0]}${length > 1 ? '.' : ''}${digits.slice(1)}e${whole - 1}`;
  }
  if (whole <= 0) return `${sign}0.${'0'.repeat(-whole)}${digits}`;
  return (
    sign + (whole >= length ? digits.padEnd(whole, '0') : `${digits.slice(0, whole)}.${digits.slice(whole)}`)
  );
}

/** x to about this many significant digits. */
export function roundedText(x: Rational, digits: number): string {
  if (x.sign === 0) return '0';
  const exponent = decade(x) - digits + 1;
  return decimalText(roundedDown(x.add(powerOfTen(exponent).div(2)), exponent));
}
