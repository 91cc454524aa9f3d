/** What is special to F_p[t]/(f): quick products, a lift that stays small, and Rabin's test. */
import { GenusOneError } from '../errors.js';
import { inverseMod, valuation } from '../integers/integer.js';
import { primesUpTo } from '../integers/primes.js';
import {
  inverseInWords,
  LARGEST_WORD_MODULUS,
  powerModulo,
  productModulo,
  reduceList,
} from '../polynomials/residues.js';
import { addLists, monicGcd, scaleList, subLists } from '../polynomials/univariate.js';
import { integers, integersModulo, type PrimeField } from '../rings/number-rings.js';
import type { Field, Lift, Ring } from '../rings/ring.js';

type List = readonly bigint[];

/** An element of Z_p[t]/(f), known modulo p^precision. */
interface Approximation {
  readonly residues: List;
  readonly precision: number;
}

/** The formulas divide by no larger prime, so only up to here do they go through the lift. */
const LARGEST_LIFTED_PRIME = 7n;

/**
 * The lift to Z_p[t]/(f). In Z[t]/(f) the numbers would grow with every product, by up to a bit for each degree of f.
 * Here they are cut to a word, and each division by p is counted, so that nothing comes down that is not known.
 */
function pAdicLift(p: bigint, polynomial: List, name: string): Lift<List, Approximation> {
  let digits = 1;
  while (p ** BigInt(digits + 1) <= LARGEST_WORD_MODULUS) digits++;
  const m = p ** BigInt(digits);
  const base = integersModulo(m);
  const up = (residues: List): Approximation => ({ residues, precision: digits });
  const binary =
    (operation: (a: List, b: List) => List) =>
    (a: Approximation, b: Approximation): Approximation => ({
      residues: operation(a.residues, b.residues),
      precision: Math.min(a.precision, b.precision),
    });
  const sub = binary((a, b) => subLists(base, a, b));
  const isZero = (a: Approximation): boolean => a.residues.length === 0 && a.precision === digits;
  const ring: Ring<Approximation> = {
    name: `the ${p}-adic lift of ${name}`,
    characteristic: 0n,
    zero: up([]),
    one: up([1n]),
    from: (value) => ring.fromInteger(integers.from(value)),
    fromInteger: (n) => up(reduceList([n], m)),
    add: binary((a, b) => addLists(base, a, b)),
    sub,
    mul: binary(productModulo(polynomial, m)),
    neg: (a) => sub(ring.zero, a),
    divideByInteger({ residues, precision }, k) {
      const lost = valuation(k, p);
      const part = p ** BigInt(lost);
      const quotient = residues.map((c) => c / part);
      return { residues: scaleList(base, inverseMod(k / part, m)!, quotient), precision: precision - lost };
    },
    equals: (a, b) => isZero(sub(a, b)),
    isZero,
    format: ({ residues, precision }) => `[${residues}] + O(${p}^${precision})`,
  };
  const down = ({ residues, precision }: Approximation): List => {
    if (precision > 0) return reduceList(residues, p);
    throw new GenusOneError(
      'LIMIT_EXCEEDED',
      `a formula over ${name} may divide by ${p}^${digits - 1} at most`,
    );
  };
  return { ring, up, down };
}

/** The field `quotient`, which is F_p[t]/(polynomial), with quicker operations. */
export function quickFiniteField(quotient: Field<List>, polynomial: List): Field<List> {
  const p = quotient.characteristic;
  return {
    ...quotient,
    mul: productModulo(polynomial, p),
    inv: (a) =>
      a.length > 0 && p <= LARGEST_WORD_MODULUS ? inverseInWords(a, polynomial, p) : quotient.inv(a),
    ...(p <= LARGEST_LIFTED_PRIME && { lift: pAdicLift(p, polynomial, quotient.name) }),
  };
}

/** Gives t^(p^k) modulo a monic f of degree at least 2, by composing those of smaller k (Brent and Kung). */
function frobeniusPowers({ modulus: p }: PrimeField, f: List): (k: number) => List {
  const mul = productModulo(f, p);
  const block = Math.ceil(Math.sqrt(f.length));
  const compose = (outer: List, inner: List): List => {
    const powers: List[] = [[1n]];
    while (powers.length <= block) powers.push(mul(powers[powers.length - 1], inner));
    let result: List = [];
    for (let start = block * Math.floor(outer.length / block); start >= 0; start -= block) {
      const carried = mul(result, powers[block]);
      const sums = f.map((_, j) => carried[j] ?? 0n);
      outer.slice(start, start + block).forEach((c, i) => {
        if (c !== 0n) powers[i].forEach((x, j) => (sums[j] += c * x));
      });
      result = reduceList(sums, p);
    }
    return result;
  };
  const known = new Map<number, List>([[1, powerModulo([0n, 1n], p, f, p)]]);
  return function image(k): List {
    if (!known.has(k))
      known.set(k, k % 2 ? compose(image(k - 1), image(1)) : compose(image(k / 2), image(k / 2)));
    return known.get(k)!;
  };
}

/** Rabin's test: a monic f of degree n divides t^(pⁿ) − t, and shares no root with a smaller field. */
export function isIrreducibleModP(field: PrimeField, f: List): boolean {
  const n = f.length - 1;
  if (n === 1) return true;
  const image = frobeniusPowers(field, f);
  const moved = (k: number): List => subLists(field, image(k), [0n, 1n]);
  return (
    moved(n).length === 0 &&
    primesUpTo(n).every((q) => n % q !== 0 || monicGcd(field, f, moved(n / q)).length === 1)
  );
}
