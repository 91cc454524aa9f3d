import { Worker } from 'node:worker_threads';
import type { Request } from '../arguments/request.js';
import type { Batch, Outcome } from './batch.js';

interface Thread {
  readonly worker: Worker;
  /** The batches that it was given and has not answered, oldest first. */
  readonly waiting: { resolve(outcome: Outcome): void; reject(error: unknown): void }[];
}

/** A line leaves only garbage, and V8's default would add about 40 MB to each thread. */
const YOUNG_GENERATION_MB = 6;

/** Worker threads, each started when those before it are all busy. */
export class Pool {
  readonly #request: Request;
  readonly #size: number;
  readonly #threads: Thread[] = [];

  constructor(request: Request, size: number) {
    this.#request = request;
    this.#size = size;
  }

  run(batch: Batch): Promise<Outcome> {
    const [idlest] = this.#threads.toSorted((a, b) => a.waiting.length - b.waiting.length);
    const thread =
      idlest?.waiting.length === 0 || this.#threads.length === this.#size ? idlest : this.#start();
    return new Promise((resolve, reject) => {
      thread.waiting.push({ resolve, reject });
      thread.worker.postMessage(batch);
    });
  }

  async close(): Promise<void> {
    await Promise.all(this.#threads.map(({ worker }) => worker.terminate()));
  }

  #start(): Thread {
    const worker = new Worker(new URL('./worker.js', import.meta.url), {
      workerData: this.#request,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
    });
    const thread: Thread = { worker, waiting: [] };
    worker.on('message', (outcome: Outcome) => thread.waiting.shift()?.resolve(outcome));
    worker.on('error', (error) => thread.waiting.splice(0).forEach(({ reject }) => reject(error)));
    this.#threads.push(thread);
    return thread;
  }
}
