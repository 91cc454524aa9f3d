/** Which fibre of F's pencils is taken for E. */
import type { FactorOptions } from '../../algebra/factoring/factor.js';
import { kthRoots } from '../../algebra/rings/ground-field.js';
import { integers, rationals } from '../../algebra/rings/number-rings.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { GenusOneError, quote } from '../../algebra/errors.js';
import { assertIndirectDegree } from '../../runtime/evaluate/indirect/degree.js';
import type { Degree } from '../../runtime/models/degrees.js';
import type { Scalar } from '../../runtime/models/model.js';
import { readPair } from '../pencil/arguments.js';
import { fibresFromInvariants, fibresWithSameJ, formatFibre, hasRightTwist } from '../pencil/fibres.js';
import {
  distinctPencils,
  hasIndirectPencils,
  holdSameCurves,
  KINDS,
  notCongruentText,
  type Pencil,
  type PencilKind,
} from '../pencil/kinds.js';
import type { Invariants } from '../pencil/preconditions.js';

/** The member twist·(λφ + μH) if the kind is direct, and its like in the pencils of the other kinds. */
export interface CongruentFibre<Kind extends PencilKind = PencilKind> {
  readonly kind: Kind;
  /** As `congruent` gives it: for the invariants of F as it was given. */
  readonly fibre: readonly [bigint, bigint];
  /** 1 unless n = 2. */
  readonly twist: bigint;
}

/** Narrows the choice, where several fibres have the Jacobian E. The first that fits is taken. */
export interface FibreChoice<Kind extends PencilKind = PencilKind> {
  readonly kind?: Kind;
  readonly fibre?: readonly (Scalar | Rational)[];
  readonly twist?: Scalar;
}

/** "the reverse fibre (−55:1)". */
export const nameOfFibre = (found: CongruentFibre): string =>
  `the ${KINDS[found.kind].adjective} fibre ${formatFibre(found)}`;

/** The fibres of one of F's pencils with the Jacobian E. `curves` holds the invariants of F and of E. */
export const congruentFibres = (
  n: Degree,
  [F, E]: readonly Invariants<Rational>[],
  pencil: Pencil,
  factoring: FactorOptions,
): CongruentFibre[] =>
  fibresFromInvariants(n, rationals, F, E, pencil, factoring).map(({ fibre, twist }) => ({
    kind: pencil.kind,
    fibre,
    twist,
  }));

/** @throws INVALID_ARGUMENT, INVALID_COEFFICIENT, INVALID_DEGREE */
function readChoice(
  n: Degree,
  pencils: readonly Pencil[],
  { kind, fibre, twist }: FibreChoice,
): (candidate: CongruentFibre) => boolean {
  if (kind !== undefined && !pencils.some((pencil) => pencil.kind === kind)) {
    if (Object.hasOwn(KINDS, kind)) assertIndirectDegree(n);
    const kinds = pencils.map((pencil) => quote(pencil.kind)).join(' or ');
    throw new GenusOneError('INVALID_ARGUMENT', `the kind is ${kinds}, not ${quote(kind)}`);
  }
  const wanted = fibre === undefined ? undefined : readPair(rationals, fibre, 'a fibre is [λ, μ]');
  if (wanted?.every(rationals.isZero)) throw new GenusOneError('INVALID_ARGUMENT', '(0:0) is not a fibre');
  const d = twist === undefined ? undefined : integers.from(twist);
  if (d === 0n) throw new GenusOneError('INVALID_ARGUMENT', 'the twist must not be 0');
  return (candidate) => {
    const [lambda, mu] = candidate.fibre.map(rationals.fromInteger);
    return (
      (kind === undefined || kind === candidate.kind) &&
      (wanted === undefined || wanted[0].mul(mu).equals(wanted[1].mul(lambda))) &&
      (d === undefined || kthRoots(rationals, rationals.fromInteger(d * candidate.twist), 2).length > 0)
    );
  };
}

/** The fibres that have the j-invariant of E, though their Jacobian is not E. */
const wrongTwists = (n: Degree, [F, E]: readonly Invariants<Rational>[], pencil: Pencil): CongruentFibre[] =>
  fibresWithSameJ(n, rationals, F, E, pencil)
    .filter(({ ratios }) => !hasRightTwist(n, rationals, ratios))
    .map(({ fibre: [lambda, mu] }) => ({
      kind: pencil.kind,
      fibre: [lambda.numerator, mu.numerator],
      twist: 1n,
    }));

const describeTwists = (fibres: readonly CongruentFibre[]): string =>
  fibres.length === 0
    ? ''
    : `; ${fibres.map(nameOfFibre).join(' and ')} ${fibres.length === 1 ? 'has' : 'have'} the j-invariant of E, but the wrong twist`;

/**
 * The chosen fibre, and the others that could give other classes. `curves` holds the invariants of F and of E.
 * @throws NOT_CONGRUENT; INVALID_ARGUMENT if no fibre fits the choice.
 */
export function chooseFibre(
  n: Degree,
  pencils: readonly Pencil[],
  curves: readonly Invariants<Rational>[],
  choice: FibreChoice,
  factoring: FactorOptions,
): { chosen: CongruentFibre; alternatives: CongruentFibre[] } {
  const fits = readChoice(n, pencils, choice);
  const fibresOf = (pencil: Pencil): CongruentFibre[] => congruentFibres(n, curves, pencil, factoring);
  // Pencils that hold the same curves give the same classes (§14), so the second serves only if the choice names it.
  const named = pencils.find(({ kind }) => kind === choice.kind);
  const usual = distinctPencils(n, pencils).map((pencil) =>
    named && holdSameCurves(n, pencil, named) ? named : pencil,
  );
  const all = usual.flatMap(fibresOf);
  const mayNameOther = named === undefined && choice.fibre !== undefined && !all.some(fits);
  const candidates = mayNameOther
    ? pencils.filter((pencil) => !usual.includes(pencil)).flatMap(fibresOf)
    : all;
  const chosen = candidates.find(fits);
  if (chosen) return { chosen, alternatives: candidates.filter((other) => other !== chosen) };

  const twisted = usual.flatMap((pencil) => wrongTwists(n, curves, pencil));
  if (all.length > 0) {
    throw new GenusOneError(
      'INVALID_ARGUMENT',
      `no fibre with the Jacobian E fits that choice${describeTwists(twisted.filter(fits))}; take ${all.map(nameOfFibre).join(' or ')}`,
    );
  }
  const untried = hasIndirectPencils(n) && !pencils.some(({ indirect }) => indirect);
  const advice = untried ? '; `visible` from genus-one/sha also looks for an indirect congruence' : '';
  throw new GenusOneError(
    'NOT_CONGRUENT',
    `${notCongruentText(n, pencils)}${describeTwists(twisted)}${advice}`,
  );
}
