/** Points on genus one curves, and the maps between those curves and elliptic curves. */
export { coveringMap, type CoveringMap } from './cover.js';
export { embed } from '../projection/embed.js';
export { groupLaw, type GroupLaw } from './group.js';
export { findPoints, type FoundPoints } from './points.js';
export { weierstrassIsomorphism, type WeierstrassIsomorphism } from './weierstrass.js';
