import { fork } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { bundle } from './bundle';
import type { OurRun } from './setups-job';

/** HiGHS looks at its clock too seldom on some large models. It is ended this long after its limit, with no answer. */
const PATIENCE_SECONDS = 45;

const SCRIPT = bundle('setups-job', `import { runJob } from './setups-job'; runJob(...process.argv.slice(2));`);

export interface Job<Result> {
  /** Nothing where the process ends without an answer. */
  readonly result: Promise<Result | undefined>;
  end(): void;
}

export function startJob<Result>(solver: 'ours' | 'highs', name: string, seconds: number, cores = 1): Job<Result> {
  const timeout = Math.ceil(1000 * (seconds + PATIENCE_SECONDS));
  const child = fork(SCRIPT, [solver, name, String(seconds), String(cores)], { serialization: 'advanced', timeout });
  let answer: Result | undefined;
  child.on('message', (message) => (answer = message as Result));
  const result = new Promise<Result | undefined>((resolve) => child.on('close', () => resolve(answer)));
  return { result, end: () => void child.kill() };
}

function pathOf(name: string): string {
  return `${SCRIPT}.${name}.run`;
}

/** So that HiGHS can be run against it later. */
export function keepRun(name: string, run: OurRun): void {
  writeFileSync(pathOf(name), serialize(run));
}

export function keptRuns(names: readonly string[]): Map<string, OurRun> {
  const kept = names.filter((name) => existsSync(pathOf(name)));
  return new Map(kept.map((name) => [name, deserialize(readFileSync(pathOf(name))) as OurRun]));
}
