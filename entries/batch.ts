/** genus-one/batch: the invariants of many small models, in typed arrays. */
export {
  batchInvariants,
  type BatchInvariants,
  type IntegerColumn,
  type NumberArray,
} from '../runtime/batch/index.js';
