import { isMainThread } from 'node:worker_threads';
import type { Suite } from './suite';

/** The body of a suite's own process. Its arguments are the cases to run, and perhaps a time limit such as `30s`. */
export async function runSuite(run: Suite): Promise<void> {
  // The library starts its workers by running its own bundle again.
  if (!isMainThread) return;
  const limit = process.argv.slice(2).find((word) => /^[\d.]+s$/.test(word));
  const cases = process.argv.slice(2).filter((word) => word !== limit);
  const goals = await run((name) => cases.length === 0 || cases.includes(name), limit ? parseFloat(limit) : undefined);
  console.log();
  for (const { text, met } of goals) console.log(`${met ? 'met   ' : 'MISSED'}  ${text}`);
  process.exitCode = goals.every(({ met }) => met) ? 0 : 1;
}
