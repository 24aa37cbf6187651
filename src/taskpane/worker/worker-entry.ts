import { expose } from 'comlink';
import type { WorkerHandle } from '../../optimise/worker-handle';
import { PlanningWorker } from './planning-worker';

const MOST_SOLVERS = 4;

function spawnWorker(): WorkerHandle {
  const worker = new Worker(new URL('./solver-worker.ts', import.meta.url), { name: 'solver' });
  return {
    endpoint: worker,
    onError: (listener) =>
      worker.addEventListener('error', (event) => {
        // Handled here: it must not travel on to the pane as a failure of this worker.
        event.preventDefault();
        listener(event.message || 'the solver could not be loaded');
      }),
    terminate: () => worker.terminate(),
  };
}

// Safari before 15.5 cannot start a worker from a worker. There this one solves by itself.
const canSpawn = typeof Worker !== 'undefined';
const maxWorkers = Math.min(navigator.hardwareConcurrency || 1, MOST_SOLVERS);

expose(new PlanningWorker(canSpawn ? { spawnWorker, maxWorkers } : {}));
