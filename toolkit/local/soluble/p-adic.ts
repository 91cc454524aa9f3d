/**
 * Solubility over Q_p, by a search through integral models. A smooth point modulo p lifts. If there is none,
 * every p-adic point reduces into one of finitely many subspaces, and the search zooms in on each. "No" rests
 * only on the completeness of these covers. Minimising first just keeps the fibres simple.
 */
import { rank, solve } from '../../../algebra/linear/elimination.js';
import { valuation } from '../../../algebra/integers/integer.js';
import { identity, mapMatrix, multiply, type Matrix } from '../../../algebra/linear/matrix.js';
import type { PrimeField } from '../../../algebra/rings/number-rings.js';
import { GenusOneError } from '../../../algebra/errors.js';
import { equationsOf } from '../../../runtime/models/forms.js';
import type { Model } from '../../../runtime/models/model.js';
import { rationalPoints } from '../fibre/finite-algebra.js';
import { decompose } from '../fibre/locus.js';
import { branchLocus, jacobianAt, singularLocus, specialFibre } from '../fibre/special-fibre.js';
import type { IntegralInput } from '../input.js';
import { descend } from '../minimise/descend.js';
import { excessOf } from '../minimise/index.js';
import { saturate } from '../minimise/saturate.js';
import { endOfTrail, latticeOver, restrict, startTrail, type Trail } from '../minimise/trail.js';
import { smoothPoint } from './smooth-point.js';
import type { PadicWitness, Verdict } from './verdict.js';

/** The search meets about one model for each component of the Néron model, and those number at most v(Δ). */
const MODELS_PER_VALUATION = 20;

interface Branch {
  readonly trail: Trail;
  /**
   * Takes coordinates modulo p to those of the first model. The branch answers only for points that this does
   * not take to zero: the others are multiples of p there, and other branches have them.
   */
  readonly toRoot: Matrix<bigint>;
}

function liftsModuloSquare(phi: Model, field: PrimeField, point: readonly bigint[]): boolean {
  const errors = equationsOf(phi).map((f) => [field.fromInteger(f.evaluate(point) / field.modulus)]);
  return solve(field, jacobianAt(specialFibre(phi, field), point), errors) !== undefined;
}

/** Subspaces that hold the reductions of all p-adic points, for a model with no smooth point modulo p. */
function cover(phi: Model, field: PrimeField): Matrix<bigint>[] {
  const { subspace, finiteParts } = decompose(branchLocus(phi, field) ?? singularLocus(phi, field));
  const points = finiteParts
    .flatMap((part) => rationalPoints(field, part))
    .filter((point) => liftsModuloSquare(phi, field, point))
    .map((point) => point.slice(0, phi.degree))
    .filter((point) => rank(field, [...subspace, point]) > subspace.length);
  return [subspace, ...points.map((point) => [point])];
}

/** @throws UNDECIDED if the search does not end within its limits. */
export function padicVerdict(input: IntegralInput, field: PrimeField): Verdict<bigint, PadicWitness> {
  const [place, n] = [field.modulus, input.model.degree];
  const order = valuation(input.discriminant, place);
  const level = order < 12 ? 0 : valuation(excessOf(input, { primes: [place], effort: 0 }).excess, place);
  const root = (trail: Trail): Branch[] => [{ trail, toRoot: identity(field, n) }];
  let open = root(saturate(descend(startTrail(input), field, level), field));
  let examined = 0;
  for (let branch = open.pop(); branch; branch = open.pop()) {
    const { trail, toRoot } = branch;
    const point = smoothPoint(trail.model, field);
    if (point) return { place, soluble: true, witness: { ...endOfTrail(trail), point } };

    const subspaces = cover(trail.model, field).filter((U) => rank(field, multiply(field, U, toRoot)) > 0);
    if (++examined > MODELS_PER_VALUATION * (order + 1) || subspaces.some((U) => U.length === n)) {
      throw new GenusOneError('UNDECIDED', `the search for a point over Q_${place} did not end`);
    }
    for (const subspace of subspaces) {
      const lattice = latticeOver(field, subspace, n);
      const zoomed = restrict(trail, { B: lattice });
      const next = saturate(zoomed, field);
      if (next.B !== zoomed.B) {
        // Saturation moved the points too, so `toRoot` is lost. Start again, answering for every point.
        open = root(next);
        break;
      }
      open.push({
        trail: next,
        toRoot: multiply(field, mapMatrix(lattice.basis, field.fromInteger), toRoot),
      });
    }
  }
  const models = examined === 1 ? 'one model' : `${examined} models`;
  return { place, soluble: false, reason: `no point modulo ${place} lifts (${models} searched completely)` };
}
