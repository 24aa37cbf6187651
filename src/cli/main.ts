import { isMainThread } from 'node:worker_threads';
import '../library/solver-thread';
import { setGarbageCollector } from '../solver/simplex/kernel';
import { runCommand } from './program';
import { collectGarbage } from './v8';

// The bundle is also the script of its own solver threads.
if (isMainThread) {
  // Ending by itself, rather than by process.exit, lets a slow pipe take all of the output.
  void runCommand(process.argv.slice(2)).then((status) => (process.exitCode = status));
} else setGarbageCollector(collectGarbage);
