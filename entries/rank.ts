/** The group of rational points of an elliptic curve over Q. */
export { rank, type RankOptions, type RankResult } from '../toolkit/mordell-weil/rank.js';
export type { RankBound } from '../toolkit/mordell-weil/bounds.js';
export type { Engine, EngineAnswer, EngineBound, EngineQuestion } from '../toolkit/mordell-weil/engine.js';
export type { GroupOptions } from '../toolkit/mordell-weil/options.js';
export type { BadPrime, CurveReduction } from '../toolkit/mordell-weil/reduction/tate.js';
