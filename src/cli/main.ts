import { parentPort } from 'node:worker_threads';
import { threadEndpoint } from '../library/solver-threads';
import { serve } from '../optimise/serve';
import { setGarbageCollector } from '../solver/simplex/kernel';
import { runCommand } from './program';
import { collectGarbage, compileFor } from './v8';

// The bundle is also the script of its own solver threads.
if (parentPort) {
  setGarbageCollector(collectGarbage);
  // Not before this thread has loaded, since V8 takes up kept bytecode only under unchanged flags.
  compileFor('short run');
  serve(threadEndpoint(parentPort), () => compileFor('long run'));
} else {
  // Ending by itself, rather than by process.exit, lets a slow pipe take all of the output.
  void runCommand(process.argv.slice(2)).then((status) => (process.exitCode = status));
}
