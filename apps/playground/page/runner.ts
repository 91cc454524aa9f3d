/** Runs tasks in a worker, one after another. */
import type { Progress } from '../../../entries/index.js';
import type { FailureCode, InputOf, OutputOf, Reply, Request, TaskName } from '../messages.js';

/** The bundle of worker/main.ts, which the build puts here. A page opened as a file cannot start a worker from another. */
declare const WORKER_SOURCE: string;
let workerUrl: string | undefined;

export class Failure extends Error {
  constructor(
    readonly code: FailureCode,
    message: string,
    readonly warnings: readonly string[] = [],
  ) {
    super(message);
  }
}

export const isCancelled = (error: unknown): boolean =>
  error instanceof Failure && error.code === 'CANCELLED';

interface Job {
  readonly onProgress?: Progress;
  resolve(output: unknown): void;
  reject(failure: Failure): void;
}

export class Runner {
  #worker?: Worker;
  /** In the order in which the worker answers them. */
  #jobs: Job[] = [];

  /** @throws Failure */
  run<Name extends TaskName>(
    task: Name,
    input: InputOf<Name>,
    onProgress?: Progress,
  ): Promise<OutputOf<Name>> {
    return new Promise((resolve, reject) => {
      this.#worker ??= this.#start();
      this.#jobs.push({ onProgress, resolve, reject });
      this.#worker.postMessage({ task, input } satisfies Request<Name>);
    });
  }

  /** A computation does not stop to listen, so the worker is ended. The next task starts another. */
  cancel(): void {
    if (this.#jobs.length > 0) this.#stop(new Failure('CANCELLED', 'cancelled'));
  }

  #stop(failure: Failure): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const job of this.#jobs.splice(0)) job.reject(failure);
  }

  #start(): Worker {
    workerUrl ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
    const worker = new Worker(workerUrl);
    worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => {
      if (worker !== this.#worker) return;
      if (data.kind === 'progress') this.#jobs[0].onProgress?.(data.message, data.fraction);
      else if (data.kind === 'done') this.#jobs.shift()!.resolve(data.output);
      else this.#jobs.shift()!.reject(new Failure(data.code, data.message, data.warnings));
    });
    worker.addEventListener('error', ({ message }) => {
      if (worker === this.#worker)
        this.#stop(
          new Failure('INTERNAL', `the worker stopped: ${message ?? 'the browser would not run it'}`),
        );
    });
    return worker;
  }
}
