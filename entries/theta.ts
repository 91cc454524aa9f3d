/** Theta groups (§7 and §12): from a model to its translation matrices, and back. */
export { quotientRing } from '../algebra/rings/quotient-ring.js';
export { heisenbergGroup } from '../toolkit/theta/heisenberg.js';
export type { ThetaMatrices } from '../toolkit/theta/matrices.js';
export { syzygeticPolygon, syzygeticPolygons } from '../toolkit/theta/polygons.js';
export { modelsOfThetaGroup, pencilOfThetaGroup } from '../toolkit/theta/recovery.js';
export { thetaGroup, type ThetaGroup } from '../toolkit/theta/theta-group.js';
