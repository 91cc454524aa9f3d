/** Which fibre of F's pencils is taken for E. */
import type { FactorOptions } from '../../algebra/factoring/factor.js';
import { kthRoots } from '../../algebra/rings/ground-field.js';
import { integers, rationals } from '../../algebra/rings/number-rings.js';
import type { Rational } from '../../algebra/integers/rational.js';
import { GenusOneError, quote } from '../../algebra/errors.js';
import type { Degree } from '../../runtime/models/degrees.js';
import type { Scalar } from '../../runtime/models/model.js';
import { readPair } from '../pencil/arguments.js';
import { fibresFromInvariants, fibresWithSameJ } from '../pencil/fibres.js';
import { DIRECT, REVERSE } from '../pencil/kinds.js';
import type { Invariants } from '../pencil/preconditions.js';

/** The member twist·(λφ + μH) if the kind is direct, and twist·(ξP + ηQ) if it is reverse. */
export interface CongruentFibre {
  readonly kind: 'direct' | 'reverse';
  /** As `congruent` gives it: for the invariants of F as it was given. */
  readonly fibre: readonly [bigint, bigint];
  /** 1 unless n = 2. */
  readonly twist: bigint;
}

/** Narrows the choice, where several fibres have the Jacobian E. The first that fits is taken. */
export interface FibreChoice {
  readonly kind?: CongruentFibre['kind'];
  readonly fibre?: readonly (Scalar | Rational)[];
  readonly twist?: Scalar;
}

export const formatFibre = ({ kind, fibre, twist }: CongruentFibre): string =>
  `the ${kind} fibre (${fibre.join(':')})${twist === 1n ? '' : ` with twist ${twist}`}`;

/** @throws INVALID_ARGUMENT, INVALID_COEFFICIENT */
function readChoice({ kind, fibre, twist }: FibreChoice): (candidate: CongruentFibre) => boolean {
  if (kind !== undefined && kind !== 'direct' && kind !== 'reverse') {
    throw new GenusOneError('INVALID_ARGUMENT', `the kind is "direct" or "reverse", not ${quote(kind)}`);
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
function wrongTwists(
  n: Degree,
  [F, E]: readonly Invariants<Rational>[],
  kinds: readonly CongruentFibre['kind'][],
): CongruentFibre[] {
  return kinds.flatMap((kind) =>
    fibresWithSameJ(n, rationals, F, E, kind === 'reverse' ? REVERSE : DIRECT)
      .filter(({ ratios }) => !ratios.some((s) => n === 2 || kthRoots(rationals, s, 2).length > 0))
      .map(({ fibre: [lambda, mu] }): CongruentFibre => ({
        kind,
        fibre: [lambda.numerator, mu.numerator],
        twist: 1n,
      })),
  );
}

const describeTwists = (fibres: readonly CongruentFibre[]): string =>
  fibres.length === 0
    ? ''
    : `; ${fibres.map(formatFibre).join(' and ')} ${fibres.length === 1 ? 'has' : 'have'} the j-invariant of E, but the wrong twist`;

/**
 * The chosen fibre, and the others that could give other classes. `curves` holds the invariants of F and of E.
 * @throws NOT_CONGRUENT; INVALID_ARGUMENT if no fibre fits the choice.
 */
export function chooseFibre(
  n: Degree,
  curves: readonly Invariants<Rational>[],
  choice: FibreChoice,
  factoring: FactorOptions,
): { chosen: CongruentFibre; alternatives: CongruentFibre[] } {
  const fits = readChoice(choice);
  const fibresOf = (kind: CongruentFibre['kind']): CongruentFibre[] =>
    fibresFromInvariants(
      n,
      rationals,
      curves[0],
      curves[1],
      kind === 'reverse' ? REVERSE : DIRECT,
      factoring,
    ).map(({ fibre, twist }) => ({ kind, fibre, twist }));
  // Where −1 is a square mod n, the reverse fibres give the direct ones' classes again (§14).
  const kindsAgree = n === 2 || n === 5;
  const kinds: CongruentFibre['kind'][] = kindsAgree ? [choice.kind ?? 'direct'] : ['direct', 'reverse'];
  const all = kinds.flatMap(fibresOf);
  const mayNameReverse = kindsAgree && choice.kind === undefined && choice.fibre !== undefined;
  const candidates = mayNameReverse && !all.some(fits) ? fibresOf('reverse') : all;
  const chosen = candidates.find(fits);
  if (chosen) return { chosen, alternatives: candidates.filter((other) => other !== chosen) };

  const twisted = wrongTwists(n, curves, kinds);
  if (all.length > 0) {
    throw new GenusOneError(
      'INVALID_ARGUMENT',
      `no fibre with the Jacobian E fits that choice${describeTwists(twisted.filter(fits))}; take ${all.map(formatFibre).join(' or ')}`,
    );
  }
  const thirdKind = n === 5 ? '; a congruence that multiplies the Weil pairing by ±2 is not looked for' : '';
  throw new GenusOneError(
    'NOT_CONGRUENT',
    `the curves are neither directly nor reverse ${n}-congruent${describeTwists(twisted)}${thirdKind}`,
  );
}
