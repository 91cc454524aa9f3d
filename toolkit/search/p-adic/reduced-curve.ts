/** Walks through the points of a curve over F_p, in doubles. It is projected down to a quartic, which is easy to list. */
import type { PrimeField } from '../../../algebra/rings/number-rings.js';
import { SHAPES } from '../../../runtime/models/degrees.js';
import { crossFormOf, formsOf, fourTimesQuartic } from '../../../runtime/models/forms.js';
import type { Model } from '../../../runtime/models/model.js';
import type { ModelPoint } from '../../projection/model-point.js';
import { project, type Projection } from '../../projection/projection.js';
import { fibredPoints } from '../fibration.js';
import { residueOf } from '../sieve/kernel/arithmetic.js';
import { flattenModP, valueModP } from './flat-form.js';

/** The point is not normalised, and its list is reused. */
export type PointVisitor = (point: Float64Array) => void;

/** `carryUp`, with no division. It is a bijection on points. */
function carriedUp({ relations, toOld }: Projection<bigint>, p: number, visit: PointVisitor): PointVisitor {
  const forms = relations.map((relation) => relation.map((form) => flattenModP(form.terms(), p)));
  const matrix = Float64Array.from(toOld.flat(), Number);
  const n = toOld.length;
  const [centred, image] = [new Float64Array(n), new Float64Array(n)];
  return (point) => {
    let slope = 0;
    centred[n - 1] = 1;
    for (let k = 0; k < forms.length && slope === 0; k++) {
      slope = valueModP(forms[k][1], point, p);
      if (slope !== 0) centred[n - 1] = p - valueModP(forms[k][0], point, p);
    }
    for (let j = 0; j < n - 1; j++) centred[j] = residueOf(slope * point[j], p);
    for (let i = 0; i < n; i++) {
      let sum = 0;
      for (let j = 0; j < n; j++) sum += matrix[i * n + j] * centred[j];
      image[i] = residueOf(sum, p);
    }
    visit(image);
  };
}

function quarticWalk(phi: Model<bigint>, p: number, visit: PointVisitor): (t: number) => void {
  const [quartic, cross] = [formsOf(fourTimesQuartic(phi))[0], crossFormOf(phi)].map((form) =>
    flattenModP(form.terms(), p),
  );
  const roots = new Int32Array(p).fill(-1);
  for (let y = 0; 2 * y < p; y++) roots[residueOf(y * y, p)] = y;
  const point = new Float64Array(3);
  return (t) => {
    point[0] = t < p ? t : 1;
    point[1] = t < p ? 1 : 0;
    const root = roots[valueModP(quartic, point, p)];
    if (root < 0) return;
    const shift = valueModP(cross, point, p);
    for (let sign = root === 0 ? 1 : -1; sign <= 1; sign += 2) {
      point[2] = residueOf(((sign * root - shift) * (p + 1)) / 2, p);
      visit(point);
    }
  };
}

/**
 * For a non-singular model over F_p, with 11 ≤ p < 2²⁵, gives a function of t. As t runs from 0 to p, it visits each
 * point of the curve just once.
 */
export function walkOver(
  field: PrimeField,
  phi: Model<bigint>,
  visit: PointVisitor,
  known?: ModelPoint<bigint>,
): (t: number) => void {
  const p = Number(field.modulus);
  if (SHAPES[phi.degree].isDoubleCover) return quarticWalk(phi, p, visit);
  const projection = project(field, phi, known ?? fibredPoints(field, phi).next().value);
  return walkOver(field, projection.model, carriedUp(projection, p, visit), projection.centre);
}
