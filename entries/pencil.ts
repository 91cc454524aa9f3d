/** Hesse pencils and congruent curves (§8, §9, §13, and problem (iii) of §12). */
export type { Pair, PencilOptions } from '../toolkit/pencil/arguments.js';
export { congruent, type Congruence } from '../toolkit/pencil/congruent.js';
export {
  congruentCurve,
  congruentFamily,
  type CurveOver,
  type Family,
  type FamilyOptions,
} from '../toolkit/pencil/family.js';
export {
  fibresWithJacobian,
  type CurveCoefficients,
  type Fibre,
  type MatchingFibre,
} from '../toolkit/pencil/fibres.js';
export type {
  HessePolynomials,
  IndirectOption,
  IndirectPencils,
  Pencil,
  PencilKind,
} from '../toolkit/pencil/kinds.js';
export { pencilMember } from '../toolkit/pencil/members.js';
export {
  hessePolynomials,
  rubinSilverbergPolynomials,
  type RubinSilverbergPolynomials,
} from '../toolkit/pencil/polynomials.js';
export type { Twist } from '../toolkit/pencil/twists.js';
