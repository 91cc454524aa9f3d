import type { Coordinate, Subject } from './subject.js';

/**
 * A typed curve can be singular although its model is smooth. A singular point whose branches are not rational solves
 * the equations, but lies under no point of the model. `wanted` gets its (x : z), or its (x : y : z) in the plane.
 */
export const singularSolutions = (
  { chart }: Subject,
  wanted: (point: Coordinate[]) => boolean,
): Coordinate[][] => chart.singularSolutions(wanted);
