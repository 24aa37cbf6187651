import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { bundle } from './bundle';
import { sharedPath } from './suite';

/** Each is a file in this folder that exports a `Suite` as `run`. */
const SUITES = [
  'netlib',
  'kennington',
  'planning',
  'miplib',
  'slow',
  'lot-sizing',
  'setups',
  'growth',
  'command',
  'no-plan',
  'priorities',
  'hedge',
  'files',
  'orders',
  'browser',
  'live',
];
const WITHOUT_SHARED_DATA = ['planning', 'growth', 'setups', 'orders'];

function canRun(suite: string): boolean {
  return WITHOUT_SHARED_DATA.includes(suite) || existsSync(sharedPath());
}

function runInOwnProcess(request: string): boolean {
  const [suite, cases] = request.split(':');
  console.log(`\n== ${suite}`);
  if (!canRun(suite)) {
    console.log(`Not run: its problems belong in ${sharedPath()}, which does not exist.`);
    return false;
  }
  const script = bundle(
    suite,
    `import { run } from './${suite}'; import { runSuite } from './run-suite'; runSuite(run);`,
  );
  return spawnSync(process.execPath, [script, ...(cases?.split(',') ?? [])], { stdio: 'inherit' }).status === 0;
}

function main(requests: readonly string[]): number {
  if (!requests.every((request) => SUITES.includes(request.split(':')[0]))) {
    console.error(
      `Usage: npm run bench [SUITE[:CASE,...][,30s][,etaplan|highs|beside]]...\nSuites: ${SUITES.join(', ')}`,
    );
    return 2;
  }
  console.log(`Node ${process.version} on ${cpus().length} x ${cpus()[0]?.model ?? 'unknown processor'}`);
  const left = requests.length > 0 ? [] : SUITES.filter((suite) => !canRun(suite));
  if (left.length > 0)
    console.log(`There is no ${sharedPath()}, so models are generated. Left out: ${left.join(', ')}`);
  const missed = (requests.length > 0 ? requests : SUITES.filter(canRun)).filter(
    (request) => !runInOwnProcess(request),
  );
  console.log(missed.length > 0 ? `\nGoals were missed in: ${missed.join(', ')}` : '\nAll goals were met.');
  return missed.length > 0 ? 1 : 0;
}

process.exitCode = main(process.argv.slice(2));
