/** Elements of the Tate–Shafarevich group, from a congruent curve (§14) or from the curve alone. */
export type { RankBound, RankState } from '../toolkit/mordell-weil/bounds.js';
export type { Origin, ShaElement } from '../toolkit/sha/element.js';
export { sha, type Prediction, type Sha, type ShaOptions } from '../toolkit/sha/index.js';
export type { Searched } from '../toolkit/sha/routes.js';
export type { CongruentFibre } from '../toolkit/visibility/congruence.js';
export { visible } from '../toolkit/visibility/every-pencil.js';
export type {
  JudgedVisibility,
  PointList,
  Visibility,
  VisibleElement,
  VisibleOptions,
} from '../toolkit/visibility/index.js';
