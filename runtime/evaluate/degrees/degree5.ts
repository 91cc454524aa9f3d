import * as bigint from '../../../generated/bigint/degree5.js';
import * as double from '../../../generated/double/degree5.js';
import * as modular from '../../../generated/modular/degree5.js';
import { PLANS as plans } from '../../../generated/plans/degree5.js';
import * as ring from '../../../generated/ring/degree5.js';
import { assembleDegree } from '../evaluator.js';

export const degree5 = assembleDegree(5, { double, modular, bigint, ring, plans });
