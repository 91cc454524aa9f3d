/** Points on genus one curves, and the maps between those curves and elliptic curves. */
export { coveringMap, type CoveringMap } from '../toolkit/maps/cover.js';
export { embed } from '../toolkit/projection/embed.js';
export { groupLaw, type GroupLaw } from '../toolkit/maps/group.js';
export { findPoints, type FoundPoints } from '../toolkit/search/points.js';
export type { WeierstrassIsomorphism } from '../toolkit/maps/weierstrass.js';
export { weierstrassIsomorphism } from '../toolkit/weierstrass/index.js';
