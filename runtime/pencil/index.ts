/** Hesse pencils and congruent curves (§8, §9, §13, and problem (iii) of §12). */
export { congruent, type Congruence } from './congruent.js';
export { congruentCurve, congruentFamily, type Family } from './family.js';
export { fibresWithJacobian, type Fibre } from './fibres.js';
export { pencilMember } from './members.js';
export { hessePolynomials, rubinSilverbergPolynomials, type HessePolynomials } from './polynomials.js';
