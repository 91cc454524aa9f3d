import { abs } from '../../../algebra/integers/integer.js';

/** How a target spells arithmetic. Brackets may be redundant: Prettier drops those. */
export interface Syntax {
  constant(k: bigint): string;
  /** The first list's sum less the second's. One of them may be empty. */
  sum(added: readonly string[], subtracted: readonly string[]): string;
  product(left: string, right: string): string;
  scaling(k: bigint, operand: string): string;
  quotient(operand: string, divisor: bigint): string;
}

function operators(constant: (k: bigint) => string): Syntax {
  return {
    constant,
    sum: (added, subtracted) => `(${[added.join(' + '), ...subtracted].join(' - ')})`,
    product: (left, right) => `(${left} * ${right})`,
    scaling: (k, operand) => `(${constant(k)} * ${operand})`,
    quotient: (operand, divisor) => `(${operand} / ${constant(divisor)})`,
  };
}

function safeInteger(k: bigint): string {
  if (abs(k) > Number.MAX_SAFE_INTEGER) throw new Error(`the constant ${k} is not a double`);
  return `${k}`;
}

export const doubleSyntax = operators(safeInteger);
export const bigintSyntax = operators((k) => `${k}n`);

/** A division is a product with the divisor's inverse mod p. */
export const modularSyntax: Syntax = {
  ...doubleSyntax,
  quotient: (operand, divisor) => `(${operand} * inverseOf${divisor})`,
};

const total = (terms: readonly string[]): string =>
  terms.length === 1 ? terms[0] : `sum(${terms.join(', ')})`;

export const ringSyntax: Syntax = {
  constant: (k) => `integer(${k}n)`,
  sum(added, subtracted) {
    if (subtracted.length === 0) return total(added);
    return added.length === 0 ? `neg(${total(subtracted)})` : `sub(${total(added)}, ${total(subtracted)})`;
  },
  product: (left, right) => `mul(${left}, ${right})`,
  scaling: (k, operand) => `scale(${k}n, ${operand})`,
  quotient: (operand, divisor) => `divide(${operand}, ${divisor}n)`,
};

/** The file declares a constant `k12` for each 12 that it uses. */
export const jsbiSyntax: Syntax = {
  ...ringSyntax,
  constant: (k) => `k${safeInteger(k)}`,
  scaling: (k, operand) => `mul(k${safeInteger(k)}, ${operand})`,
  quotient: (operand, divisor) => `divide(${operand}, k${safeInteger(divisor)})`,
};
