/** Points on genus one curves, and the maps between those curves and elliptic curves. */
export type { Fraction } from '../algebra/fields/kinds.js';
export type { Coordinate, CurveInput, PointInput } from '../toolkit/coordinates/subject.js';
export { coveringMap, type CoveringMap } from '../toolkit/maps/cover.js';
export type { InField } from '../toolkit/maps/field-types.js';
export { groupLaw, type GroupLaw } from '../toolkit/maps/group.js';
export type { Formula } from '../toolkit/maps/typed-formulas.js';
export type { IsomorphismFormulas, WeierstrassIsomorphism } from '../toolkit/maps/weierstrass.js';
export { embed } from '../toolkit/projection/embed.js';
export {
  findPoints,
  type FindPointsOptions,
  type FoundPoints,
  type SearchOptions,
} from '../toolkit/search/points.js';
export { weierstrassIsomorphism, type WeierstrassOptions } from '../toolkit/weierstrass/index.js';
