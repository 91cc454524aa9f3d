import { changePointBack, invertChange } from '../../runtime/elliptic/isomorphism.js';

/** Carries (x, y) to (x′, y′), on the changed curve, as PARI's `ellchangepoint` does. */
export const changePoint = (field, point, change) =>
  changePointBack(field, point, invertChange(field, change));
