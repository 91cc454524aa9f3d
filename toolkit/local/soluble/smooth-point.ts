import { identity } from '../../../algebra/linear/matrix.js';
import type { PrimeField } from '../../../algebra/rings/number-rings.js';
import { seededRandom } from '../../../algebra/integers/random.js';
import { GenusOneError } from '../../../algebra/errors.js';
import type { Model } from '../../../runtime/models/model.js';
import { rationalPoints } from '../fibre/finite-algebra.js';
import { randomForm, section, type ModularLocus } from '../fibre/locus.js';
import { isSmoothPoint, residues, specialFibre } from '../fibre/special-fibre.js';
import { PROOFS_OF_NO_SMOOTH_POINT } from './no-smooth-point.js';

/** From here on, a reduced component over F_p has smooth points on a good part of all hyperplanes. */
const SEARCH_BELOW = 30n;
/** A proof of absence costs about as much as this many hyperplanes. */
const HYPERPLANES_PER_ROUND = 8;
const ROUNDS = 60;

/** The points over F_p whose first non-zero coordinate is at `lead`, and that satisfy the linear forms `zeros`. */
function* pointsOfChart(locus: ModularLocus, lead: number, zeros: bigint[][]): Generator<bigint[]> {
  const { field, n } = locus;
  const coordinates = identity(field, n);
  const algebra = section(locus, zeros, coordinates[lead]);
  if (algebra) return yield* rationalPoints(field, algebra);
  // Each form in `zeros` fixes one coordinate, so this is the next that is free.
  const free = coordinates[zeros.length + 1];
  for (let c = 0n; c < field.modulus; c++) {
    yield* pointsOfChart(locus, lead, [...zeros, free.with(lead, field.neg(c))]);
  }
}

function* allPoints(locus: ModularLocus): Generator<bigint[]> {
  const coordinates = identity(locus.field, locus.n);
  for (let lead = 0; lead < locus.n; lead++) yield* pointsOfChart(locus, lead, coordinates.slice(0, lead));
}

/**
 * A smooth point of the model modulo p, or undefined if it is proved that there is none.
 * @throws UNDECIDED
 */
export function smoothPoint(
  phi: Model,
  field: PrimeField,
  proofs = PROOFS_OF_NO_SMOOTH_POINT[phi.degree],
): bigint[] | undefined {
  const fibre = specialFibre(phi, field);
  if (field.modulus < SEARCH_BELOW) {
    for (const point of allPoints(fibre)) if (isSmoothPoint(fibre, point)) return point;
    return undefined;
  }
  const random = seededRandom(1);
  const [chart] = identity(field, fibre.n);
  for (let round = 0; round < ROUNDS; round++) {
    for (let i = 0; i < HYPERPLANES_PER_ROUND; i++) {
      // The first coordinate is 1 if that can be; but a whole component may lie where it is 0.
      const algebra = section(
        fibre,
        [randomForm(fibre, random)],
        i % 4 === 3 ? randomForm(fibre, random) : chart,
      );
      const point = algebra && rationalPoints(field, algebra).find((x) => isSmoothPoint(fibre, x));
      if (point) return point;
    }
    if (proofs.some((proof) => proof(residues(phi, field), fibre, random))) return undefined;
  }
  throw new GenusOneError(
    'UNDECIDED',
    `a smooth point modulo ${field.modulus} was neither found nor ruled out`,
  );
}
