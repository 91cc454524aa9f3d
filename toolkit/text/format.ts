/** Models and curves as text that reads back. */
import { polynomialRing, type Polynomial } from '../../algebra/polynomials/polynomial.js';
import { lettersOfRing } from '../../algebra/fields/kinds.js';
import type { Ring } from '../../algebra/rings/ring.js';
import type { Curve } from '../../runtime/elliptic/curve.js';
import {
  alternatingMatrix,
  coordinateRing,
  crossFormOf,
  formOn,
  formsOf,
} from '../../runtime/models/forms.js';
import { SHAPES } from '../../runtime/models/degrees.js';
import { hasCrossTerms, type Model } from '../../runtime/models/model.js';
import { standardFrame } from './models/frames.js';
import { freshName } from './syntax/names.js';
import { PLAIN } from './plain-settings.js';

/**
 * A model on one line: an equation in degree 2, then a cubic, two quadrics or a matrix as PARI writes it.
 * In degree 2 the variables are x, z, y.
 */
export function formatModel<T>(phi: Model<T>, variables?: readonly string[]): string {
  const { degree } = phi;
  const names = standardFrame(degree, { ...PLAIN, variables, parameters: lettersOfRing(phi.ring) }).variables;
  const ring = coordinateRing(phi, names.slice(0, degree));
  const forms = formsOf(phi, ring);
  const cross = crossFormOf(phi, ring);
  // A variable that a non-zero model lacks is shown with the coefficient 0, or it would not read back.
  const lacks = (i: number): boolean => [cross, ...forms].every((f) => f.degree(i) <= 0);
  const missing = ring.variables.filter((_, i) => lacks(i));
  const exponent = degree === 5 ? '' : `^${6 - degree}`;
  const padding = missing.length === degree ? [] : missing.map((name) => ` + 0*${name}${exponent}`);
  const padded = (f: Polynomial<T>, i: number): string =>
    (i === 0 ? f + padding.join('') : `${f}`).replace(/^0 \+ /, '');
  if (degree === 5) {
    const rows = alternatingMatrix(ring, forms).map((row, i) =>
      row.map((f, j) => padded(f, i === 0 ? j - 1 : 1)).join(', '),
    );
    return `[${rows.join('; ')}]`;
  }
  const equations = forms.map(padded).join(', ');
  if (!SHAPES[degree].isDoubleCover) return equations;
  const y = names[2];
  const linear = hasCrossTerms(phi) ? ` + ${cross.packed.size > 1 ? `(${cross})` : cross}*${y}` : '';
  return `${y}^2${linear.replace(/^ \+ -/, ' - ')} = ${equations}`;
}

/** A Weierstrass equation such as "y^2 + y = x^3 - x". Its variables avoid the names of the ring's parameters. */
export function formatCurve<T>(
  ring: Ring<T>,
  [a1, a2, a3, a4, a6]: Curve<T>,
  variables = ['x', 'y'],
): string {
  const names = variables.map((name) => freshName([name, name.toUpperCase()], lettersOfRing(ring)));
  const plane = polynomialRing(ring, names);
  const square = `${names[1]}^2`;
  const cross = formOn(
    plane,
    [
      [1, 1],
      [0, 1],
    ],
    [a1, a3],
  );
  const cubic = formOn(
    plane,
    [
      [3, 0],
      [2, 0],
      [1, 0],
      [0, 0],
    ],
    [ring.one, a2, a4, a6],
  );
  return `${plane.isZero(cross) ? square : `${square} + ${cross}`.replace('+ -', '- ')} = ${cubic}`;
}
