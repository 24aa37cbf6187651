import { isMainThread } from 'node:worker_threads';
import { MODES, type Suite } from './suite';

/** The body of a suite's own process. Its arguments are the cases to run, and perhaps `RunOptions`. */
export async function runSuite(run: Suite): Promise<void> {
  // The library starts its workers by running its own bundle again.
  if (!isMainThread) return;
  const words = process.argv.slice(2);
  const mode = MODES.find((own) => words.includes(own));
  const limit = words.find((word) => /^[\d.]+s$/.test(word));
  const cases = words.filter((word) => word !== limit && word !== mode);
  const goals = await run((name) => cases.length === 0 || cases.includes(name), {
    seconds: limit ? parseFloat(limit) : undefined,
    mode,
  });
  console.log();
  for (const { text, met } of goals) console.log(`${met ? 'met   ' : 'MISSED'}  ${text}`);
  process.exitCode = goals.every(({ met }) => met) ? 0 : 1;
}
