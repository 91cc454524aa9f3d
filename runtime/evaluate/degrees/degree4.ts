import * as bigint from '../../../generated/bigint/degree4.js';
import * as double from '../../../generated/double/degree4.js';
import * as modular from '../../../generated/modular/degree4.js';
import { PLANS as plans } from '../../../generated/plans/degree4.js';
import * as ring from '../../../generated/ring/degree4.js';
import { assembleDegree } from '../evaluator.js';

export const degree4 = assembleDegree(4, { double, modular, bigint, ring, plans });
