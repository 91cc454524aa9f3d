export { solve, type SolveOptions } from '../toolkit/solve/index.js';
export type { Solutions } from '../toolkit/solve/solutions.js';
export type { Engine } from '../toolkit/mordell-weil/engine.js';
export type { GroupOptions } from '../toolkit/mordell-weil/options.js';
export type { CurveInput, PointInput } from '../toolkit/coordinates/subject.js';
