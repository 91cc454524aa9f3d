/** A thread of --jobs. It runs lines of a file, or one share of a job. */
import { parentPort, workerData } from 'node:worker_threads';
import type { Progress } from '../../../algebra/progress.js';
import { endGpWithin } from '../../../toolkit/pari/gp.js';
import type { Reading } from '../../../toolkit/text/parsed-model.js';
import { fileOptions, prepare, readOptions, readValues, type Request } from '../arguments/request.js';
import type { Command, Share } from '../command.js';
import { failureOf, type Failure } from '../failure.js';
import { batchRunner, type Batch } from '../files/batch.js';
import { loadCommand } from '../registry.js';

export type Task = { readonly batch: Batch } | { readonly share: Share };

export type Message =
  | { readonly loaded: true }
  | { readonly started: true }
  | { readonly progress: Parameters<Progress> }
  | { readonly result: unknown }
  | { readonly failure: Failure };

const request = workerData as Request;
const command = (await loadCommand(request.name)) as Command & { kind: 'model' };
await prepare(command, request);
const { timeout } = readOptions(fileOptions, request);
const send = (message: Message): void => parentPort?.postMessage(message);
let runBatch: ReturnType<typeof batchRunner> | undefined;

function perform(task: Task): unknown {
  if ('batch' in task) return (runBatch ??= batchRunner(command, request))(task.batch);
  const values = readValues(command, request);
  return command.runShare!(values.model as Reading, values, task.share, (...progress) => send({ progress }));
}

parentPort?.on('message', (task: Task) => {
  send({ started: true });
  // A little after the pool gives up on the line, so that it is always reported as out of time.
  if (timeout) endGpWithin(timeout + 0.5);
  try {
    send({ result: perform(task) });
  } catch (error) {
    send({ failure: failureOf(error) });
  }
});
send({ loaded: true });
