import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/**
 * A linear run's JavaScript is hot for a fraction of a second at a time. Inlining doubles the work of V8's optimiser,
 * which takes that from the solver's core. A search for whole numbers runs long enough to gain by it. The flag is all threads'.
 */
export function compileFor(run: 'short run' | 'long run'): void {
  setFlagsFromString(run === 'short run' ? '--no-turbo-inlining' : '--turbo-inlining');
}

/** A full collection of this thread's heap. The flag is the whole process's, so the library must not do this. */
export function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
}
