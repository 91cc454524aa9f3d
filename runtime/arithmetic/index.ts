export { minimise, type Minimisation } from './minimise/index.js';
export { reduce, type Reduction } from './reduce/index.js';
export { localSolubility, solubilityAt, type LocalSolubility } from './soluble/index.js';
export type { PadicWitness, PlaceVerdict, RealWitness } from './soluble/verdict.js';
export { embed } from '../projection/embed.js';
export { equivalent, type Equivalence } from './equivalent/index.js';
export { visible, type Visibility, type VisibleElement, type VisibleOptions } from './visible/index.js';
