export { minimise, type Minimisation } from '../toolkit/local/minimise/index.js';
export { reduce, type Reduction } from '../toolkit/local/reduce/index.js';
export { localSolubility, solubilityAt, type LocalSolubility } from '../toolkit/local/soluble/index.js';
export type { PadicWitness, PlaceVerdict, RealWitness, Verdict } from '../toolkit/local/soluble/verdict.js';
export { embed } from '../toolkit/projection/embed.js';
export { equivalent, type Equivalence } from '../toolkit/equivalence/index.js';
export {
  visible,
  type DirectOrReverse,
  type Visibility,
  type VisibleElement,
  type VisibleOptions,
} from '../toolkit/visibility/index.js';
