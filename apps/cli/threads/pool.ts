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

interface Thread {
  readonly worker: Worker;
  /** The tasks that it was given and has not answered, oldest first. */
  readonly jobs: Job[];
  isLoaded: boolean;
}

interface PoolOptions {
  readonly size: number;
  /**
   * How many tasks a thread holds at once. With one, a task that is slow, runs out of time or kills its thread costs
   * no other task anything. With more, a thread never waits for the next.
   */
  readonly depth: number;
  /** The time allowed for a task. */
  readonly seconds?: number;
}

/** Worker threads, each started when those before it are all busy. */
export class Pool {
  readonly #request: Request;
  readonly #options: PoolOptions;
  readonly #waiting: Job[] = [];
  readonly #threads = new Set<Thread>();

  constructor(request: Request, options: PoolOptions) {
    this.#request = request;
    this.#options = options;
  }

  run<Result>(task: Task, progress: Progress = NO_PROGRESS): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ task, progress, resolve, reject });
      this.#dispatch();
    });
  }

  /** Whether a task would go straight to a thread that has loaded. If not, this starts another where it may. */
  hasRoom(): boolean {
    if (this.#idlest()) return true;
    if (this.#threads.size < this.#options.size) this.#start();
    return false;
  }

  async close(): Promise<void> {
    this.#waiting.length = 0;
    await Promise.all([...this.#threads].map(({ worker }) => worker.terminate()));
  }

  #idlest(): Thread | undefined {
    return [...this.#threads]
      .filter(({ isLoaded, jobs }) => isLoaded && jobs.length < this.#options.depth)
      .sort((a, b) => a.jobs.length - b.jobs.length)[0];
  }

  #dispatch(): void {
    for (let thread; this.#waiting.length > 0 && (thread = this.#idlest());) {
      const job = this.#waiting.shift()!;
      thread.jobs.push(job);
      thread.worker.postMessage(job.task);
    }
    const loading = [...this.#threads].filter(({ isLoaded }) => !isLoaded).length;
    if (this.#waiting.length > loading && this.#threads.size < this.#options.size) this.#start();
  }

  #start(): void {
    const worker = new Worker(new URL('./worker.js', import.meta.url), {
      workerData: this.#request,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
    });
    const thread: Thread = { worker, jobs: [], isLoaded: false };
    this.#threads.add(thread);
    const { seconds } = this.#options;
    let timer: NodeJS.Timeout | undefined;
    const lose = (error: unknown): void => {
      // A thread that fails to load takes the waiting tasks with it, since the next would fail too.
      for (const { reject } of (thread.isLoaded ? thread.jobs : this.#waiting).splice(0)) reject(error);
      this.#threads.delete(thread);
      void worker.terminate();
      this.#dispatch();
    };
    worker.on('message', (message: Message) => {
      if (!this.#threads.has(thread)) return;
      if ('progress' in message) return thread.jobs[0].progress(...message.progress);
      clearTimeout(timer);
      if ('started' in message) {
        if (seconds) timer = setTimeout(() => lose(outOfTime(seconds)), 1000 * seconds);
        return;
      }
      if ('loaded' in message) thread.isLoaded = true;
      else if ('result' in message) thread.jobs.shift()!.resolve(message.result);
      else thread.jobs.shift()!.reject(errorOf(message.failure));
      this.#dispatch();
    });
    worker.on('error', lose);
    worker.on('exit', () => clearTimeout(timer));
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
  const pool = new Pool(request, { size: count, depth: 1 });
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
