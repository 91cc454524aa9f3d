import * as bigint from '../../../generated/bigint/degree2.js';
import * as double from '../../../generated/double/degree2.js';
import * as modular from '../../../generated/modular/degree2.js';
import { PLANS as plans } from '../../../generated/plans/degree2.js';
import * as ring from '../../../generated/ring/degree2.js';
import { assembleDegree } from '../evaluator.js';

export const degree2 = assembleDegree(2, { double, modular, bigint, ring, plans });
