import type { Polynomial, Term } from './polynomial.js';
import { divide, isField } from './ring.js';

/** f / g for polynomials over a field, if g divides f. */
export function exactQuotient<T>(f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> | undefined {
  const { ring } = f;
  const { base } = ring;
  const [leading] = g.terms();
  if (!leading || !isField(base)) return undefined;
  const quotient: Term<T>[] = [];
  for (let rest = f; !ring.isZero(rest); ) {
    const [top] = rest.terms();
    const exponents = top.exponents.map((e, i) => e - leading.exponents[i]);
    if (exponents.some((e) => e < 0)) return undefined;
    const coefficient = divide(base, top.coefficient, leading.coefficient);
    quotient.push({ exponents, coefficient });
    rest = ring.sub(rest, ring.mul(ring.monomial(exponents, coefficient), g));
  }
  return ring.fromTerms(quotient);
}
