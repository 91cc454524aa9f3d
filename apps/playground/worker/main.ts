/** The worker: it does one task for each message. All the mathematics happens here, through the public API. */
import { GenusOneError, type Progress } from '../../../entries/index.js';
import type { InputOf, OutputOf, Reply, Request, TaskName } from '../messages.js';
import { exportFormula, typesetFormula } from './formulas.js';
import { drawing } from './drawing.js';
import { hessianResult, invariantsResult, jacobianResult, readingResult } from './results.js';
import { verdictOn } from './verdict.js';

const TASKS: { [Name in TaskName]: (input: InputOf<Name>, onProgress: Progress) => OutputOf<Name> } = {
  reading: readingResult,
  invariants: invariantsResult,
  hessian: hessianResult,
  jacobian: jacobianResult,
  solve: verdictOn,
  plot: drawing,
  formula: typesetFormula,
  exportFormula,
};

const reply = (message: Reply): void => postMessage(message);

const PROGRESS_INTERVAL_MS = 50;
let last = { message: '', time: 0 };

const onProgress: Progress = (message, fraction) => {
  const time = performance.now();
  if (message === last.message && time - last.time < PROGRESS_INTERVAL_MS) return;
  last = { message, time };
  reply({ kind: 'progress', message, fraction });
};

const run = <Name extends TaskName>({ task, input }: Request<Name>): OutputOf<Name> =>
  TASKS[task](input, onProgress);

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  try {
    reply({ kind: 'done', output: run(data) });
  } catch (error) {
    if (error instanceof GenusOneError) {
      const { code, message, warnings = [] } = error as GenusOneError & { warnings?: string[] };
      reply({ kind: 'failed', code, message, warnings });
    } else {
      const message = `internal error, not caused by bad input: ${error}`;
      reply({ kind: 'failed', code: 'INTERNAL', message, warnings: [] });
    }
  }
});
