import * as bigint from '../../../generated/bigint/degree3.js';
import * as double from '../../../generated/double/degree3.js';
import * as modular from '../../../generated/modular/degree3.js';
import { PLANS as plans } from '../../../generated/plans/degree3.js';
import * as ring from '../../../generated/ring/degree3.js';
import { assembleDegree } from '../evaluator.js';

export const degree3 = assembleDegree(3, { double, modular, bigint, ring, plans });
