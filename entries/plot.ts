/** Pictures of the real points of a curve and of its Hesse pencil, as SVG. */
export type { CurveInput } from '../toolkit/coordinates/subject.js';
export { plot, type Plot, type PlotOptions, type PlottedMember } from '../toolkit/plot/index.js';
