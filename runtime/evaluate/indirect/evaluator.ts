import * as bigint from '../../../generated/bigint/indirect.js';
import * as double from '../../../generated/double/indirect.js';
import * as modular from '../../../generated/modular/indirect.js';
import { PLANS as plans } from '../../../generated/plans/indirect.js';
import * as ring from '../../../generated/ring/indirect.js';
import { assemble } from '../evaluator.js';

export const indirectEvaluator = assemble(5, 'indirectCovariants', { double, modular, bigint, ring, plans });
