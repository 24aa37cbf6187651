import { availableParallelism } from 'node:os';
import { Worker, type MessagePort, type TransferListItem } from 'node:worker_threads';
import type { Endpoint } from 'comlink';
import type { WorkerHandle, WorkerOptions } from '../optimise/worker-handle';

/** Each thread holds a matrix of its own, so memory, not cores, is what runs out beyond this. */
const MOST_THREADS = 4;

/** One end of a thread's channel, in the shape of a browser's. */
export function threadEndpoint(port: Worker | MessagePort): Endpoint {
  const relays = new WeakMap<EventListenerOrEventListenerObject, (data: unknown) => void>();
  return {
    postMessage: (message, transfer) => port.postMessage(message, transfer as TransferListItem[] | undefined),
    addEventListener(_type, listener): void {
      const relay = (data: unknown): void => (listener as EventListener)({ data } as MessageEvent);
      relays.set(listener, relay);
      port.on('message', relay);
    },
    removeEventListener(_type, listener): void {
      const relay = relays.get(listener);
      if (relay) port.off('message', relay);
    },
  };
}

function start(script: string): Worker {
  // The caller's own flags, such as --input-type or --inspect, are not meant for our threads.
  return new Worker(script, { execArgv: [] });
}

function handleOf(worker: Worker): WorkerHandle {
  worker.ref();
  return {
    endpoint: threadEndpoint(worker),
    onError: (listener) => void worker.on('error', (error) => listener(error.message)),
    terminate: () => void worker.terminate(),
  };
}

/**
 * Solves on threads that run `script`, which serves the pipeline when it is not the main thread. One that is started
 * `ahead` does not keep the process alive if it is never wanted.
 */
export function solverThreads(script: string, ahead = false): Required<WorkerOptions> {
  let spare: Worker | undefined;
  try {
    spare = ahead ? start(script).once('error', () => (spare = undefined)) : undefined;
    spare?.unref();
  } catch {
    // Where threads cannot start, the runner finds that out and does without.
  }
  const spawnWorker = (): WorkerHandle => {
    const worker = spare ?? start(script);
    spare = undefined;
    return handleOf(worker);
  };
  return { spawnWorker, maxWorkers: Math.min(availableParallelism(), MOST_THREADS) };
}
