/**
 * What the kernel offers. These files are both TypeScript and AssemblyScript, and so make no object and no closure.
 * After a change to any of them, run `npm run assemble`.
 */
export { allocate, reset } from './allocation.js';
export { addBand, expectBands } from './bands.js';
export { expectModuli, setModulus } from './moduli.js';
export { setWheel } from './residues.js';
export { numeratorReached, pairsFound, rowsLeft, searchStint, setDenominators, setShare } from './rows.js';
export { listSquareResidues } from './square-residues.js';
export { writeTables } from './tables.js';
