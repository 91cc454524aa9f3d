import type { Degree } from '../models/degrees.js';
import { degree2 } from './degrees/degree2.js';
import { degree3 } from './degrees/degree3.js';
import { degree4 } from './degrees/degree4.js';
import { degree5 } from './degrees/degree5.js';
import type { DegreeEvaluators } from './evaluator.js';

export const EVALUATORS: Readonly<Record<Degree, DegreeEvaluators>> = {
  2: degree2,
  3: degree3,
  4: degree4,
  5: degree5,
};
