/** The bridge to PARI/GP. It starts processes, so unlike the other subpaths it needs Node. */
export { hasPari, pariEngine, type PariOptions } from '../toolkit/pari/engine.js';
export { cremonaCurve } from '../toolkit/pari/labels.js';
export type { Engine } from '../toolkit/mordell-weil/engine.js';
