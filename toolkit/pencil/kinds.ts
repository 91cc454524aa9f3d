/** The kinds of pencil, as rows of a table. The formulas of the two indirect ones are large, and are in indirect.ts. */
import { GenusOneError, quote } from '../../algebra/errors.js';
import { gcd } from '../../algebra/integers/integer.js';
import { range } from '../../algebra/lists.js';
import { readFlag } from '../../algebra/options.js';
import type { Ring } from '../../algebra/rings/ring.js';
import { contravariants, hessian } from '../../runtime/evaluate/covariants.js';
import { hesseCoefficients } from '../../runtime/evaluate/hesse-polynomials.js';
import { assertIndirectDegree } from '../../runtime/evaluate/indirect/degree.js';
import { SHAPES, type Degree } from '../../runtime/models/degrees.js';
import { completeSquare } from '../../runtime/models/forms.js';
import type { Model } from '../../runtime/models/model.js';

/** The pencils λφ + μH (§8), ξP + ηQ (§9), λΨ7 + μΨ17 and λΞ13 + μΞ23 (Remark 11.3). */
export type PencilKind = 'direct' | 'reverse' | 'indirect' | 'indirectReverse';

/** Three binary forms, each as its coefficients from λᵏ down to μᵏ. */
export interface HessePolynomials<T = bigint> {
  readonly D: readonly T[];
  readonly c4: readonly T[];
  readonly c6: readonly T[];
}

interface Kind {
  readonly kind: PencilKind;
  /** As in "the reverse fibre" and "directly congruent". */
  readonly adjective: string;
  readonly adverb: string;
  /** The options that choose it. */
  readonly dual: boolean;
  readonly indirect: boolean;
  /** Its members' torsion has this power of the model's Weil pairing. */
  readonly power: number;
}

// prettier-ignore
export const KINDS: Readonly<Record<PencilKind, Kind>> = {
  direct: { kind: 'direct', adjective: 'direct', adverb: 'directly', dual: false, indirect: false, power: 1 },
  reverse: { kind: 'reverse', adjective: 'reverse', adverb: 'reverse', dual: true, indirect: false, power: -1 },
  indirect: { kind: 'indirect', adjective: 'indirect', adverb: 'indirectly', dual: false, indirect: true, power: 2 },
  indirectReverse: { kind: 'indirectReverse', adjective: 'indirect reverse', adverb: 'indirectly reverse', dual: true, indirect: true, power: 3 },
};

/** A kind of pencil with its formulas. Pass it on as it is: only `kind` is part of the interface. */
export interface Pencil extends Kind {
  readonly parameters: readonly [string, string];
  /** A member has the invariants 𝐜4/τ² and 𝐜6/τ³. */
  tau(n: Degree): number;
  hesse<T>(n: Degree, ring: Ring<T>, c4: T, c6: T): HessePolynomials<T>;
  /** The two models that span the pencil of φ. */
  basis<T>(phi: Model<T>): [Model<T>, Model<T>];
}

export const DIRECT: Pencil = {
  ...KINDS.direct,
  parameters: ['lambda', 'mu'],
  tau: () => 1,
  hesse: (n, ring, c4, c6) => hesseCoefficients(n, c4, c6, ring),
  basis(phi) {
    const plain = completeSquare(phi);
    return [plain, hessian(plain)];
  },
};

export const REVERSE: Pencil = {
  ...KINDS.reverse,
  parameters: ['xi', 'eta'],
  tau: (n) => SHAPES[n].tau,
  hesse: (n, ring, c4, c6) => hesseCoefficients(n, c4, c6, ring, true),
  basis(phi) {
    const { P, Q } = contravariants(completeSquare(phi));
    return [P, Q];
  },
};

/** The type of `indirectPencils` in `genus-one/indirect`. */
export type IndirectPencils = readonly [Pencil, Pencil];

export interface IndirectOption {
  /** `indirectPencils` from `genus-one/indirect`. It is passed in so that other programs need not load it. */
  readonly indirect?: IndirectPencils;
}

/** Only where there are units other than ±1 mod n can the Weil pairing go to another power. */
export const hasIndirectPencils = (n: Degree): boolean =>
  range(n - 1).some((power) => power > 1 && gcd(BigInt(power), BigInt(n)) === 1n);

/** Whether two pencils hold the same curves: multiplying E[n] by k raises the Weil pairing to the power k² (§13). */
export const holdSameCurves = (n: Degree, a: Pencil, b: Pencil): boolean =>
  range(n).some((k) => (a.power * k * k - b.power) % n === 0);

/** One of each set of pencils that hold the same curves. */
export const distinctPencils = (n: Degree, pencils: readonly Pencil[]): Pencil[] =>
  pencils.filter((pencil) => pencils.find((first) => holdSameCurves(n, first, pencil)) === pencil);

/** Says that none of these pencils holds the other curve. */
export function notCongruentText(n: Degree, pencils: readonly Pencil[]): string {
  const others = pencils.some(({ indirect }) => indirect) ? `, nor indirectly ${n}-congruent` : '';
  return `the curves are neither directly nor reverse ${n}-congruent${others}`;
}

/**
 * Every pencil of degree n, as far as the option supplies them.
 * @throws INVALID_ARGUMENT for an option that is not `indirectPencils`.
 */
export function pencilsOf(n: Degree, { indirect }: IndirectOption): Pencil[] {
  if (indirect === undefined) return [DIRECT, REVERSE];
  if (Array.isArray(indirect) && indirect.length === 2 && indirect.every((row?: Pencil) => row?.indirect))
    return [DIRECT, REVERSE, ...(hasIndirectPencils(n) ? indirect : [])];
  throw new GenusOneError(
    'INVALID_ARGUMENT',
    `the option indirect takes indirectPencils from genus-one/indirect, not ${quote(indirect)}`,
  );
}

/**
 * The pencil that the option `indirect` and a flag choose.
 * @throws INVALID_ARGUMENT, also for a key that is none of these; INVALID_DEGREE
 */
export function readPencil(
  n: Degree,
  options: IndirectOption,
  flag: 'dual' | 'reverse',
  otherKeys: readonly string[] = [],
): Pencil {
  const dual = readFlag(options, flag, ['indirect', ...otherKeys]);
  const [pencils, indirect] = [pencilsOf(n, options), options.indirect !== undefined];
  if (indirect) assertIndirectDegree(n);
  return pencils.find((pencil) => pencil.dual === dual && pencil.indirect === indirect)!;
}
