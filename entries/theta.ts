/** genus-one/theta: theta groups (§7 and §12), from a model to its translation matrices, and back. */
export { quotientRing } from '../algebra/rings/quotient-ring.js';
export type { GenericTranslation } from '../toolkit/theta/generic.js';
export {
  heisenbergGroup,
  type HeisenbergGroup,
  type HeisenbergOptions,
} from '../toolkit/theta/heisenberg.js';
export type { Entry, Labelled, ThetaGenerators, ThetaMatrices } from '../toolkit/theta/matrices.js';
export {
  syzygeticPolygon,
  syzygeticPolygons,
  type SyzygeticPolygon,
  type SyzygeticPolygons,
} from '../toolkit/theta/polygons.js';
export { modelsOfThetaGroup, pencilOfThetaGroup, type Pencil } from '../toolkit/theta/recovery.js';
export { thetaGroup, type ThetaGroup } from '../toolkit/theta/theta-group.js';
export type { TorsionPoint } from '../toolkit/theta/torsion.js';
export type { Translation } from '../toolkit/theta/translations.js';
