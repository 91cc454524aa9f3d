import { GenusOneError } from '../errors.js';
import { assertRing, power, product, sum, times, type Lift, type Ring } from '../rings/ring.js';

/** Exponents are packed one to a UTF-16 code unit. */
const MAX_EXPONENT = 0xffff;

const pack = (exponents: readonly number[]): string => String.fromCharCode(...exponents);
function unpack(key: string): number[] {
  const exponents: number[] = [];
  for (let i = 0; i < key.length; i++) exponents.push(key.charCodeAt(i));
  return exponents;
}
const total = (exponents: readonly number[]): number => exponents.reduce((a, b) => a + b, 0);

export interface Term<T> {
  readonly exponents: readonly number[];
  readonly coefficient: T;
}

/** A sparse polynomial in named variables. Immutable; its ring holds the arithmetic. */
export class Polynomial<T> {
  readonly #ring: PolynomialRing<T>;

  /** `packed` maps packed exponents to non-zero coefficients. Build polynomials through their ring. */
  constructor(
    ring: PolynomialRing<T>,
    readonly packed: ReadonlyMap<string, T>,
  ) {
    this.#ring = ring;
  }

  get ring(): PolynomialRing<T> {
    return this.#ring;
  }

  /** The non-zero terms, by falling degree and then lexicographically. */
  terms(): Term<T>[] {
    return [...this.packed]
      .map(([key, coefficient]) => ({ key, exponents: unpack(key), coefficient }))
      .sort((a, b) => total(b.exponents) - total(a.exponents) || (a.key < b.key ? 1 : -1))
      .map(({ exponents, coefficient }) => ({ exponents, coefficient }));
  }

  coefficient(exponents: readonly number[]): T {
    return this.packed.get(pack(exponents)) ?? this.#ring.base.zero;
  }

  /** The total degree, or the degree in the variable with this index; −1 for zero. */
  degree(variable?: number): number {
    let degree = -1;
    for (const key of this.packed.keys()) {
      degree = Math.max(degree, variable === undefined ? total(unpack(key)) : key.charCodeAt(variable));
    }
    return degree;
  }

  derivative(variable: number): Polynomial<T> {
    return this.#ring.fromTerms(
      this.terms()
        .filter(({ exponents }) => exponents[variable] > 0)
        .map(({ exponents, coefficient }) => ({
          exponents: exponents.with(variable, exponents[variable] - 1),
          coefficient: times(this.#ring.base, exponents[variable], coefficient),
        })),
    );
  }

  /** The value at a point of the coefficient ring. */
  evaluate(point: readonly T[]): T {
    return this.evaluateIn(this.#ring.base, point, (coefficient) => coefficient);
  }

  /** The value at a point of another ring, into which `embed` carries the coefficients. */
  evaluateIn<U>(ring: Ring<U>, point: readonly U[], embed: (coefficient: T) => U): U {
    const powers = point.map((): U[] => []);
    const values = [...this.packed].map(([key, coefficient]) => {
      const factors = unpack(key).flatMap((e, i) =>
        e === 0 ? [] : [(powers[i][e] ??= power(ring, point[i], e))],
      );
      return product(ring, [embed(coefficient), ...factors]);
    });
    return sum(ring, values);
  }

  /** Text such as "3*x^2*y - 1/2", which PARI, Sage and Magma read too. */
  toString(): string {
    const { base, variables } = this.#ring;
    const texts = this.terms().map(({ exponents, coefficient }) => {
      const monomial = exponents.flatMap((e, i) =>
        e === 0 ? [] : [e === 1 ? variables[i] : `${variables[i]}^${e}`],
      );
      const scalar = base.format(coefficient);
      if (monomial.length === 0) return scalar;
      if (scalar === '1' || scalar === '-1') return scalar.slice(0, -1) + monomial.join('*');
      return [/.[+-]/.test(scalar) ? `(${scalar})` : scalar, ...monomial].join('*');
    });
    return (
      texts
        .map((text, i) => (i === 0 ? text : text[0] === '-' ? ` - ${text.slice(1)}` : ` + ${text}`))
        .join('') || '0'
    );
  }

  toJSON(): string {
    return this.toString();
  }
}

/** Polynomials in `variables` over `base`. */
export class PolynomialRing<T> implements Ring<Polynomial<T>> {
  readonly name: string;
  readonly characteristic: bigint;
  readonly zero: Polynomial<T>;
  readonly one: Polynomial<T>;
  /** The variables as polynomials, in order. */
  readonly generators: readonly Polynomial<T>[];
  readonly lift?: Lift<Polynomial<T>>;

  constructor(
    readonly base: Ring<T>,
    readonly variables: readonly string[],
  ) {
    this.name = `${base.name}[${variables.join(',')}]`;
    this.characteristic = base.characteristic;
    this.zero = new Polynomial(this, new Map());
    this.one = this.constant(base.one);
    this.generators = variables.map((_, i) => this.monomial(variables.map((_, j) => Number(i === j))));
    const { lift } = base;
    if (lift) {
      const ring = new PolynomialRing(lift.ring, variables);
      this.lift = {
        ring,
        up: (f) => ring.mapCoefficients(f, (c) => lift.up(c)),
        down: (f: Polynomial<unknown>) => this.mapCoefficients(f, (c) => lift.down(c)),
      };
    }
  }

  monomial(exponents: readonly number[], coefficient: T = this.base.one): Polynomial<T> {
    return this.fromTerms([{ exponents, coefficient }]);
  }

  constant(value: T): Polynomial<T> {
    return this.monomial(
      this.variables.map(() => 0),
      value,
    );
  }

  /** The sum of the terms, which may repeat a monomial. */
  fromTerms(terms: Iterable<Term<T>>): Polynomial<T> {
    const packed = new Map<string, T>();
    for (const { exponents, coefficient } of terms) {
      if (exponents.length !== this.variables.length || exponents.some((e) => e !== (e & MAX_EXPONENT))) {
        throw new GenusOneError(
          'INVALID_ARGUMENT',
          `a term needs one exponent from 0 to ${MAX_EXPONENT} for each variable`,
        );
      }
      this.#accumulate(packed, pack(exponents), coefficient);
    }
    return new Polynomial(this, packed);
  }

  /** Carries a polynomial in the same number of variables into this ring. */
  mapCoefficients<U>(f: Polynomial<U>, map: (coefficient: U) => T): Polynomial<T> {
    const packed = new Map<string, T>();
    for (const [key, coefficient] of f.packed) this.#accumulate(packed, key, map(coefficient));
    return new Polynomial(this, packed);
  }

  from(value: unknown): Polynomial<T> {
    if (!(value instanceof Polynomial)) return this.constant(this.base.from(value));
    if (value.ring.name === this.name) return value as Polynomial<T>;
    if (this.base instanceof PolynomialRing) return this.constant(this.base.from(value) as T);
    throw new GenusOneError(
      'INVALID_COEFFICIENT',
      `a polynomial of ${value.ring.name} is not in ${this.name}`,
    );
  }

  fromInteger(n: bigint): Polynomial<T> {
    return this.constant(this.base.fromInteger(n));
  }

  add(f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> {
    if (f.packed.size < g.packed.size) return this.add(g, f);
    if (g.packed.size === 0) return f;
    const packed = new Map(f.packed);
    for (const [key, coefficient] of g.packed) this.#accumulate(packed, key, coefficient);
    return new Polynomial(this, packed);
  }

  sub(f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> {
    return this.add(f, this.neg(g));
  }

  mul(f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> {
    if (f.packed.size === 0 || g.packed.size === 0) return this.zero;
    const packed = new Map<string, T>();
    const exponents = this.variables.map(() => 0);
    for (const [left, a] of f.packed) {
      for (const [right, b] of g.packed) {
        for (let i = 0; i < exponents.length; i++) {
          exponents[i] = left.charCodeAt(i) + right.charCodeAt(i);
          if (exponents[i] > MAX_EXPONENT) {
            throw new GenusOneError(
              'LIMIT_EXCEEDED',
              `the limit on degree in one variable is ${MAX_EXPONENT}`,
            );
          }
        }
        this.#accumulate(packed, pack(exponents), this.base.mul(a, b));
      }
    }
    return new Polynomial(this, packed);
  }

  neg(f: Polynomial<T>): Polynomial<T> {
    return this.mapCoefficients(f, (c) => this.base.neg(c));
  }

  scale(scalar: T, f: Polynomial<T>): Polynomial<T> {
    return this.mapCoefficients(f, (c) => this.base.mul(scalar, c));
  }

  divideByInteger(f: Polynomial<T>, k: bigint): Polynomial<T> {
    return this.mapCoefficients(f, (c) => this.base.divideByInteger(c, k));
  }

  equals(f: Polynomial<T>, g: Polynomial<T>): boolean {
    return this.isZero(this.sub(f, g));
  }

  isZero(f: Polynomial<T>): boolean {
    return f.packed.size === 0;
  }

  format(f: Polynomial<T>): string {
    return f.toString();
  }

  #accumulate(packed: Map<string, T>, key: string, coefficient: T): void {
    const earlier = packed.get(key);
    const value = earlier === undefined ? coefficient : this.base.add(earlier, coefficient);
    if (this.base.isZero(value)) packed.delete(key);
    else packed.set(key, value);
  }
}

/**
 * The ring of polynomials in named variables.
 * @example const [a, b] = polynomialRing(rationals, ['a', 'b']).generators;
 * @throws INVALID_ARGUMENT unless `base` is a ring and the names are distinct, non-empty strings.
 */
export function polynomialRing<T>(base: Ring<T>, variables: readonly string[]): PolynomialRing<T> {
  assertRing(base);
  const valid =
    Array.isArray(variables) && variables.every((name) => typeof name === 'string' && name !== '');
  if (!valid || new Set(variables).size !== variables.length) {
    throw new GenusOneError('INVALID_ARGUMENT', 'the variables must be a list of distinct names');
  }
  return new PolynomialRing(base, [...variables]);
}
