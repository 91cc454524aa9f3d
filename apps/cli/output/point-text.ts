/** Points as the commands print them for people, in a form that reads back. */
import type { Coordinate, Subject } from '../../../toolkit/coordinates/subject.js';

export const tupleText = (items: readonly (Coordinate | string)[], projective: boolean): string =>
  `(${items.join(projective ? ' : ' : ', ')})`;

/** A point of a Weierstrass curve. */
export const curvePointText = (point: readonly (Coordinate | string)[]): string =>
  point.length === 0 ? 'O' : tupleText(point, false);

/** A point of a typed curve, or its variables. A list that is too long is in the coordinates of the model. */
export const typedPointText = ({ chart }: Subject, point: readonly (Coordinate | string)[]): string =>
  tupleText(point, !chart.affine || point.length > chart.variables.length);
