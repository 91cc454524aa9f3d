/** Hesse pencils and congruent curves (§8, §9, §13, and problem (iii) of §12). */
export { congruentCurve, congruentFamily, type Family, type FamilyOptions } from './family.js';
export { congruent, fibresWithJacobian, type Congruence, type Fibre, type FibreOptions } from './fibres.js';
export { dualPencilMember, pencilMember } from './members.js';
export {
  dualHessePolynomials,
  hessePolynomials,
  rubinSilverbergPolynomials,
  type HessePolynomials,
  type RubinSilverbergPolynomials,
} from './polynomials.js';
