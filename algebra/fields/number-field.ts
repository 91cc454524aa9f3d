/** What is special to Q[t]/(f): arithmetic on integers over one denominator, and the test of irreducibility. */
import { GenusOneError } from '../errors.js';
import { nextPrime } from '../integers/primes.js';
import { clearDenominators, primitiveIntegers, Rational } from '../integers/rational.js';
import { reconstructVector } from '../integers/reconstruction.js';
import { irreducibleFactors } from '../polynomials/factors.js';
import { primitiveGcd } from '../polynomials/integer-univariate.js';
import { productModulo, reduceList } from '../polynomials/residues.js';
import {
  derivativeOfList,
  extendedListGcd,
  longDivision,
  monic,
  mulLists,
  subLists,
} from '../polynomials/univariate.js';
import { integers, integersModulo } from '../rings/number-rings.js';
import type { Field } from '../rings/ring.js';
import { bitLength } from '../integers/integer.js';

type List = readonly Rational[];

/** Up to this degree Euclid's algorithm inverts quicker; past it, its fractions far outgrow the inverse. */
const LARGEST_DEGREE_FOR_EUCLID = 8;
/** An inverse has about as many times the digits of the element as the field has degrees. This is some seconds of work. */
const MAX_INVERSE_WORK = 2 ** 27;

/** Lifts an inverse modulo a prime by Newton's method, until the fractions that it stands for are the inverse. */
function inverseByLifting(field: Field<List>, f: readonly bigint[], a: List): List {
  const { numerators, denominator } = clearDenominators(a);
  let [m, inverse]: [bigint, bigint[]] = [2n ** 31n, []];
  for (let common: bigint[] = []; common.length !== 1;) {
    m = nextPrime(m);
    if (f[f.length - 1] % m !== 0n)
      [common, inverse] = extendedListGcd(integersModulo(m), reduceList(numerators, m), reduceList(f, m));
  }
  while (bitLength(m) * f.length ** 2 < MAX_INVERSE_WORK) {
    m *= m;
    const ring = integersModulo(m);
    const mul = productModulo(monic(ring, reduceList(f, m)), m);
    inverse = mul(inverse, subLists(ring, [2n], mul(inverse, reduceList(numerators, m))));
    const candidate = reconstructVector(inverse, m)?.map((c) => c.mul(denominator));
    if (candidate && field.equals(field.mul(a, candidate), field.one)) return candidate;
  }
  const digits = Math.floor((bitLength(m) * Math.log10(2)) / 2);
  throw new GenusOneError(
    'LIMIT_EXCEEDED',
    `the limit on an inverse in a number field of degree ${f.length - 1} is ${digits} digits`,
  );
}

/** The field `quotient`, which is Q[t]/(polynomial), with quicker operations. */
export function quickNumberField(quotient: Field<List>, polynomial: List): Field<List> {
  const f = primitiveIntegers(polynomial);
  const leading = f[f.length - 1];
  const field: Field<List> = {
    ...quotient,
    mul(a, b) {
      const [left, right] = [clearDenominators(a), clearDenominators(b)];
      const product = mulLists(integers, left.numerators, right.numerators);
      // With this factor, each step of the division is exact.
      const scale = leading ** BigInt(Math.max(0, product.length - f.length + 1));
      const scaled = scale === 1n ? product : product.map((c) => c * scale);
      const denominator = left.denominator * right.denominator * scale;
      const { remainder } = longDivision(integers, scaled, f, (c) => c / leading);
      return remainder.map((c) => Rational.of(c, denominator));
    },
    inv: (a) =>
      a.length <= 2 || f.length - 1 <= LARGEST_DEGREE_FOR_EUCLID
        ? quotient.inv(a)
        : inverseByLifting(field, f, a),
  };
  return field;
}

/**
 * A proper factor of a polynomial over Q, unless it is irreducible.
 * @throws UNDECIDED as `irreducibleFactors` does.
 */
export function properFactor(polynomial: List): readonly bigint[] | undefined {
  const f = primitiveIntegers(polynomial);
  const repeated = primitiveGcd(f, derivativeOfList(integers, f));
  const [factor] = repeated.length > 1 ? [repeated] : irreducibleFactors(f);
  return factor.length < f.length ? factor : undefined;
}
