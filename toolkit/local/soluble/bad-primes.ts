import { Effort } from '../../../algebra/factoring/effort.js';
import { rank } from '../../../algebra/linear/elimination.js';
import { factorWithin, type FactorOptions } from '../../../algebra/factoring/factor.js';
import { ascending, gcd } from '../../../algebra/integers/integer.js';
import { monomials } from '../../../algebra/lists.js';
import type { PrimeField } from '../../../algebra/rings/number-rings.js';
import { SHAPES, type Degree } from '../../../runtime/models/degrees.js';
import { fourTimesQuartic, formsOf } from '../../../runtime/models/forms.js';
import type { Model } from '../../../runtime/models/model.js';
import { piecesAsIfPrime } from '../fibre/as-if-prime.js';
import type { IntegralInput } from '../input.js';
import { gradient, residues, singularLocus } from '../fibre/special-fibre.js';

interface BadPrimes {
  /** Ascending. */
  readonly primes: bigint[];
  /** An unfactored part of the discriminant, at each prime of which the curve is proved soluble. */
  readonly nodal: bigint;
  /** The rest that is unfactored. */
  readonly untreated: bigint;
}

/** The part of the effort that nodal pieces get. Their primes add witnesses, but cannot change the answer. */
const NODAL_SHARE = 1 / 50;

/** A locus is at most one reduced point if its ideal has codimension 1 in some degree. For a node, in this. */
const TEST_DEGREE: Readonly<Record<Degree, number>> = { 2: 4, 3: 3, 4: 3, 5: 2 };

/**
 * Whether the singular locus is at most one reduced point, modulo every prime of the modulus; none is small.
 * That point is a node. Two components swapped by Frobenius and meeting only there would make the arithmetic
 * genus even, so some reduced component is defined over F_p, and its smooth points lift.
 */
function hasOneNodeAtMost(phi: Model, field: PrimeField): boolean {
  const isQuartic = SHAPES[phi.degree].isDoubleCover;
  const forms = isQuartic
    ? gradient(formsOf(fourTimesQuartic(residues(phi, field)))[0])
    : singularLocus(phi, field).forms;
  const degree = TEST_DEGREE[phi.degree];
  const columns = monomials(phi.degree, degree);
  const rows = forms
    .filter((form) => form.degree() > 0)
    .flatMap((form) =>
      monomials(phi.degree, degree - form.degree()).map((m) => form.ring.mul(form.ring.monomial(m), form)),
    )
    .map((multiple) => columns.map((m) => multiple.coefficient(m)));
  return rank(field, rows) >= columns.length - 1;
}

/** The primes of the discriminant. Gcds split it before any effort is spent. */
export function badPrimes(
  { model, c4, discriminant }: IntegralInput,
  options: Required<FactorOptions>,
): BadPrimes {
  const easy = factorWithin(discriminant, options.primes, new Effort(0));
  const pieces = [
    ...piecesAsIfPrime([easy.cofactor, gcd(easy.cofactor, c4)], (field) =>
      hasOneNodeAtMost(model, field) ? 'nodal' : 'untreated',
    ),
  ].sort((a, b) => ascending(a.piece, b.piece));

  const primes = easy.factors.map(([p]) => p);
  const efforts = { nodal: new Effort(options.effort * NODAL_SHARE), untreated: new Effort(options.effort) };
  const left = { nodal: 1n, untreated: 1n };
  for (const { piece, result: kind } of pieces) {
    const { factors, cofactor } = factorWithin(piece, [], efforts[kind]);
    primes.push(...factors.map(([p]) => p));
    left[kind] *= cofactor;
  }
  return { primes: primes.sort(ascending), ...left };
}
