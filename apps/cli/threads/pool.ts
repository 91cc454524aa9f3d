import { Worker } from 'node:worker_threads';
import { GenusOneError, type ErrorCode } from '../../../algebra/errors.js';
import { NO_PROGRESS, type Progress } from '../../../algebra/progress.js';
import { range } from '../../../algebra/lists.js';
import type { Request } from '../arguments/request.js';
import { UsageError } from '../failure.js';
import type { Message, Task } from './worker.js';

interface Job {
  readonly task: Task;
  readonly progress: Progress;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** A line leaves only garbage, and V8's default would add about 40 MB to each thread. */
const YOUNG_GENERATION_MB = 6;

/**
 * Worker threads, each started when those before it are all busy. A thread has one task at a time, so a task that
 * is slow, runs out of time or kills its thread costs no other task anything.
 */
export class Pool {
  readonly #request: Request;
  readonly #size: number;
  readonly #seconds?: number;
  readonly #waiting: Job[] = [];
  readonly #threads = new Set<Worker>();
  /** For each thread without a task, the function that has it look for one. */
  readonly #idle: (() => void)[] = [];

  constructor(request: Request, size: number, seconds?: number) {
    this.#request = request;
    this.#size = size;
    this.#seconds = seconds;
  }

  run<Result>(task: Task, progress: Progress = NO_PROGRESS): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ task, progress, resolve, reject });
      this.#dispatch();
    });
  }

  async close(): Promise<void> {
    this.#waiting.length = 0;
    await Promise.all([...this.#threads].map((worker) => worker.terminate()));
  }

  #dispatch(): void {
    if (this.#waiting.length === 0) return;
    if (this.#idle.length > 0) this.#idle.pop()!();
    else if (this.#threads.size < this.#size) this.#start();
  }

  #start(): void {
    const worker = new Worker(new URL('./worker.js', import.meta.url), {
      workerData: this.#request,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
    });
    this.#threads.add(worker);
    let job: Job | undefined;
    let timer: NodeJS.Timeout | undefined;
    const takeNext = (): void => {
      clearTimeout(timer);
      job = this.#waiting.shift();
      if (job) worker.postMessage(job.task);
      else this.#idle.push(takeNext);
    };
    const lose = (error: unknown): void => {
      job?.reject(error);
      job = undefined;
      void worker.terminate();
    };
    worker.on('message', (message: Message) => {
      if (!job) return;
      if ('progress' in message) return job.progress(...message.progress);
      if ('started' in message) {
        // The clock starts here, so that loading the thread is not charged to a line.
        if (this.#seconds) timer = setTimeout(() => lose(outOfTime(this.#seconds!)), 1000 * this.#seconds);
        return;
      }
      if ('result' in message) job.resolve(message.result);
      else job.reject(errorOf(message.failure));
      takeNext();
    });
    worker.on('error', lose);
    worker.on('exit', () => {
      clearTimeout(timer);
      this.#threads.delete(worker);
      this.#dispatch();
    });
    takeNext();
  }
}

const outOfTime = (seconds: number): GenusOneError =>
  new GenusOneError('LIMIT_EXCEEDED', `no answer within the ${seconds} s that --timeout allows`);

/** An error loses its class on the way from a thread. */
function errorOf({ code, message }: { code: string; message: string }): Error {
  if (code === 'INTERNAL') return new Error(message);
  return code === 'USAGE' ? new UsageError(message) : new GenusOneError(code as ErrorCode, message);
}

/** The results of a command's `runShare` for each of `count` shares. The first share reports for all. */
export async function runShares(request: Request, count: number, progress: Progress): Promise<unknown[]> {
  const pool = new Pool(request, count);
  try {
    return await Promise.all(
      range(count).map((index) =>
        pool.run({ share: { index, count } }, index === 0 ? progress : NO_PROGRESS),
      ),
    );
  } finally {
    await pool.close();
  }
}
