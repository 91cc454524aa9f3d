/** Theta groups (§7 and §12): from a model to its translation matrices, and back. */
export { quotientRing } from '../algebra/quotient-ring.js';
export { heisenbergGroup } from './heisenberg.js';
export type { ThetaMatrices } from './matrices.js';
export { syzygeticPolygon, syzygeticPolygons } from './polygons.js';
export { modelsOfThetaGroup, pencilOfThetaGroup } from './recovery.js';
export { thetaGroup, type ThetaGroup } from './theta-group.js';
