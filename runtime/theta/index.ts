/** Theta groups (§7 and §12): from a model to its translation matrices, and back. */
export { quotientRing } from '../algebra/quotient-ring.js';
export type { GenericTranslation } from './generic.js';
export { heisenbergGroup, type HeisenbergGroup } from './heisenberg.js';
export type { ThetaMatrices } from './matrices.js';
export {
  syzygeticPolygon,
  syzygeticPolygons,
  type SyzygeticPolygon,
  type SyzygeticPolygons,
} from './polygons.js';
export { modelsOfThetaGroup, pencilOfThetaGroup, type Pencil } from './recovery.js';
export { thetaGroup, type ThetaGroup } from './theta-group.js';
export { translations, type Translation } from './translations.js';
