export function startPlanningWorker(): Worker {
  return new Worker(new URL('../worker/worker-entry.ts', import.meta.url), { name: 'planning-worker' });
}
