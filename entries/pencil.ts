/** Hesse pencils and congruent curves (§8, §9, §13, and problem (iii) of §12). */
export { congruent, type Congruence } from '../toolkit/pencil/congruent.js';
export { congruentCurve, congruentFamily, type Family } from '../toolkit/pencil/family.js';
export { fibresWithJacobian, type Fibre } from '../toolkit/pencil/fibres.js';
export { pencilMember } from '../toolkit/pencil/members.js';
export {
  hessePolynomials,
  rubinSilverbergPolynomials,
  type HessePolynomials,
} from '../toolkit/pencil/polynomials.js';
