import type { Endpoint } from 'comlink';

/** A thread whose entry has called `serve` on the other end of `endpoint`. */
export interface WorkerHandle {
  readonly endpoint: Endpoint;
  /** Registers a listener for a thread that fails to start or dies, as when it runs out of memory. */
  onError(listener: (reason: string) => void): void;
  terminate(): void;
}

export interface WorkerOptions {
  /** Without it everything runs on the caller's thread, and cancelling takes effect only between scenarios. */
  readonly spawnWorker?: () => WorkerHandle;
  /** The most workers to run at once; 1 by default. Only plans that a time limit cuts short depend on it. */
  readonly maxWorkers?: number;
}
