/** A thread of --jobs. */
import { parentPort, workerData } from 'node:worker_threads';
import type { ModelCommand } from '../command.js';
import { loadCommand } from '../registry.js';
import type { Request } from '../arguments/request.js';
import { batchRunner, type Batch } from './batch.js';

const request = workerData as Request;
const run = batchRunner((await loadCommand(request.name)) as ModelCommand, request);
parentPort?.on('message', (batch: Batch) => parentPort?.postMessage(run(batch)));
