/**
 * A short cut for the lines of a large file: expanded polynomials over Z or F_p, in the letters and of the kind of
 * an earlier line. The full parser reads the first, and decides all that is not a coefficient. Whatever it might
 * read in another way is left to it.
 */
import { isIntegers, isPrimeField } from '../../../algebra/rings/number-rings.js';
import { SHAPES } from '../../../runtime/models/degrees.js';
import { Model } from '../../../runtime/models/model.js';
import { integerAt } from './lists.js';
import type { Reading } from '../parsed-model.js';

/** What the lines of one kind have in common. */
interface Pattern {
  readonly reading: Reading;
  /** "y^2 =" as it was typed, or nothing. */
  readonly opening: string;
  /** The coordinates that the polynomials name, in the model's order. */
  readonly names: readonly string[];
  /** The degree of each form. */
  readonly order: number;
  /** The place of each monomial among a form's coefficients, by its exponents as digits in base RADIX. */
  readonly places: readonly number[];
}

const RADIX = 5;
const MAX_DIGITS = 1000;
/** A file may mix degrees, and affine with projective equations. */
const MAX_PATTERNS = 6;
/** No product of these spells a word, as "mu" and "abs" do, or part of a number, as "e3" does. */
const PLAIN_NAMES = /^(?:(?:[a-d],)+|(?:[r-zR-Z],)+|(?:[a-d]_?\d\d?,)+|(?:[r-zR-Z]_?\d\d?,)+)$/;

const [SPACE, STAR, PLUS, COMMA, MINUS, ZERO, EQUALS, CARET] = [...' *+,-0=^'].map((c) => c.charCodeAt(0));
const END = -1;

const isDigit = (c: number): boolean => c >= ZERO && c <= ZERO + 9;

class Scanner {
  /** Of the latest monomial. */
  #key = 0;
  #degree = 0;
  /** A bit for each name that has appeared. */
  #named = 0;
  #hasLowerTerm = false;
  #at: number;

  constructor(
    readonly text: string,
    readonly pattern: Pattern,
  ) {
    this.#at = pattern.opening.length;
  }

  /** The model's coefficients, if the text is of the pattern's kind. */
  coefficients(): bigint[] | undefined {
    const { names, reading } = this.pattern;
    const { degree } = reading.model;
    const { forms, length, isDoubleCover } = SHAPES[degree];
    const values = new Array<bigint>(length).fill(0n);
    for (let i = 0; i < forms; i++) {
      if (!this.#form(values, (i * length) / forms)) return undefined;
      if (this.#peek() !== (i < forms - 1 ? COMMA : END)) return undefined;
      this.#at++;
    }
    const sameKind = this.#named === 2 ** names.length - 1 && this.#hasLowerTerm === names.length < degree;
    return sameKind && (!isDoubleCover || values[0] !== 0n) ? values : undefined;
  }

  /** The next character that is not a space. */
  #peek(): number {
    for (const { text } = this; this.#at < text.length; this.#at++) {
      const c = text.charCodeAt(this.#at);
      if (c !== SPACE) return c;
    }
    return END;
  }

  #unit(offset = 0): number {
    return this.#at + offset < this.text.length ? this.text.charCodeAt(this.#at + offset) : END;
  }

  /** Reads a polynomial or an equation that has a term of full degree, and no monomial twice. */
  #form(values: bigint[], offset: number): boolean {
    const { order, places, reading } = this.pattern;
    const { ring, degree } = reading.model;
    let [seen, highest, onRight] = [0, 0, false];
    for (;;) {
      let negative = onRight;
      for (let signs = 0, c; signs < 2 && ((c = this.#peek()) === PLUS || c === MINUS); signs++, this.#at++)
        negative = negative !== (c === MINUS);
      const numbered = isDigit(this.#peek());
      const integer = numbered ? this.#integer(negative) : negative ? -1n : 1n;
      if (integer === undefined || !this.#monomial(numbered)) return false;
      const value = isIntegers(ring) ? integer : (ring.fromInteger(integer) as bigint);
      // The 0 of "= 0" is no term.
      if (this.#degree > 0 || value !== 0n) {
        const place = places[this.#key];
        if (place === undefined || seen & (1 << place)) return false;
        seen |= 1 << place;
        values[offset + place] = value;
        if (value !== 0n && this.#degree < order) this.#hasLowerTerm = true;
        if (value !== 0n) highest = Math.max(highest, this.#degree);
      }
      const c = this.#peek();
      // "0 = f" is f and not −f, and in "U = f" the letter may be a label.
      if (c === EQUALS && !onRight && !SHAPES[degree].isDoubleCover && highest > 1) {
        onRight = true;
        this.#at++;
      } else if (c !== PLUS && c !== MINUS) return highest === order;
    }
  }

  #integer(negative: boolean): bigint | undefined {
    const start = this.#at;
    let size = 0;
    for (let c; isDigit((c = this.#unit())); this.#at++) size = 10 * size + (c - ZERO);
    return this.#at - start > MAX_DIGITS ? undefined : integerAt(this.text, start, this.#at, size, negative);
  }

  /** Reads powers of distinct names. After a number there may be none. */
  #monomial(numbered: boolean): boolean {
    const { names, order } = this.pattern;
    let [key, degree, named] = [0, 0, 0];
    for (;;) {
      const starred = this.#peek() === STAR && (numbered || named > 0);
      if (starred) this.#at++;
      const c = this.#peek();
      let [i, weight] = [0, 1];
      for (; i < names.length && !this.#takeName(names[i], c); i++) weight *= RADIX;
      if (i === names.length) {
        [this.#key, this.#degree] = [key, degree];
        this.#named |= named;
        return !starred && (numbered || named > 0) && degree <= order;
      }
      const exponent = this.#exponent();
      if (exponent < 1 || exponent > order || named & (1 << i)) return false;
      named |= 1 << i;
      key += exponent * weight;
      degree += exponent;
    }
  }

  #takeName(name: string, first: number): boolean {
    if (name.charCodeAt(0) !== first) return false;
    if (name.length > 1 && !this.text.startsWith(name, this.#at)) return false;
    if (isDigit(this.#unit(name.length))) return false;
    this.#at += name.length;
    return true;
  }

  /** Out of range unless it is one digit. A second digit is left over, and spoils what follows. */
  #exponent(): number {
    const sign = this.#unit() === CARET ? 1 : this.#unit() === STAR && this.#unit(1) === STAR ? 2 : 0;
    if (sign === 0) return 1;
    this.#at += sign + 1;
    return this.#unit(-1) - ZERO;
  }
}

const scan = (text: string, pattern: Pattern): bigint[] | undefined =>
  text.startsWith(pattern.opening) ? new Scanner(text, pattern).coefficients() : undefined;

/** The pattern of a text that the full parser has read, if the short cut gives the same model. */
function patternOf(text: string, reading: Reading): Pattern | undefined {
  const { model, variables, typed } = reading;
  const { degree, ring } = model;
  if (reading.warnings || reading.label) return undefined;
  if (degree === 5 || typed.ordinate || (!isIntegers(ring) && !isPrimeField(ring))) return undefined;
  const affine = typed.homogeniser !== undefined;
  const names = variables.slice(0, affine ? degree - 1 : degree);
  const [opening = '', ...ordinate] =
    (SHAPES[degree].isDoubleCover && /^ *(\w+)(?:\^|\*\*)2 *=/.exec(text)) || [];
  if (!PLAIN_NAMES.test(`${[...names, ...ordinate]},`)) return undefined;
  const places: number[] = [];
  SHAPES[degree].monomials.forEach((exponents, place) => {
    places[names.reduce((key, _, i) => key + exponents[i] * RADIX ** i, 0)] = place;
  });
  const pattern = { reading, opening, names, order: 6 - degree, places };
  const values = scan(text, pattern);
  const same = values?.length === model.coefficients.length;
  return same && values.every((value, i) => value === model.coefficients[i]) ? pattern : undefined;
}

/** The same function as `readInFull`, but quick on texts that are like one that it has read. */
export function withShortCut(readInFull: (text: string) => Reading): (text: string) => Reading {
  let patterns: Pattern[] = [];
  return (text) => {
    for (const pattern of patterns) {
      const values = scan(text, pattern);
      if (!values) continue;
      const { model, variables, notes, typed } = pattern.reading;
      return { model: new Model(model.degree, values, model.ring), variables, notes, typed };
    }
    const reading = readInFull(text);
    const pattern = patternOf(text, reading);
    if (pattern) patterns = [pattern, ...patterns].slice(0, MAX_PATTERNS);
    return reading;
  };
}
