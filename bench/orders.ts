// The command on a folder of text files, as the order lines grow and the model stays the same.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { scramble } from '../src/solver/sparse/random';
import { bundle } from './bundle';
import { allRight, atMost, type Goal, startTable, type Suite } from './suite';

const SIZES = { '100k': 100_000, '300k': 300_000, '1m': 1_000_000 };
const TOO_MANY_LINES = 3_000_000;
const PRODUCTS = 200;
const WEEKS = 26;
/** Each unit sells for 10 and its part costs 4, and nothing is scarce. */
const MARGIN = 6;
const DAY = 86_400_000;

/** Each process says at its end what it has used, its threads included. */
const REPORT = `if (require('node:worker_threads').isMainThread) process.on('exit', () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  console.error('\\n' + JSON.stringify({ seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 }));
});`;

interface Used {
  readonly seconds: number;
  readonly megabytes: number;
}

/** Gives the quantity ordered in all. */
function writeFolder(folder: string, lines: number): number {
  mkdirSync(folder);
  const write = (name: string, header: string, count: number, line: (index: number) => string): void =>
    writeFileSync(
      join(folder, name),
      `${header}\n${Array.from({ length: count }, (_, index) => line(index)).join('\n')}\n`,
    );
  const pick = (seed: number, count: number): number => Math.floor(scramble(seed) * count);
  const days = Array.from({ length: 7 * WEEKS }, (_, day) =>
    new Date(Date.UTC(2027, 0, 4) + day * DAY).toISOString().slice(0, 10),
  );
  let total = 0;
  write('Periods.csv', 'Period,Start', WEEKS, (week) => `Week ${week + 1},${days[7 * week]}`);
  write('Materials.csv', 'Material,Sell price,Buy price', PRODUCTS, (product) => `FG-${product},10,\nRM-${product},,4`);
  write('BOM.csv', 'Parent,Component,Quantity', PRODUCTS, (product) => `FG-${product},RM-${product},1`);
  write('Orders.csv', 'Order,Material,Customer,Date,Quantity', lines, (line) => {
    const quantity = 1 + pick(4 * line, 50);
    total += quantity;
    return `SO${line >> 2},FG-${pick(4 * line + 1, PRODUCTS)},C${pick(4 * line + 2, 900)},${days[pick(4 * line + 3, days.length)]},${quantity}`;
  });
  return total;
}

function measure(script: string, ...args: string[]): Used & { output: string } {
  const { stdout, stderr } = spawnSync(process.execPath, [script, ...args], { encoding: 'utf8' });
  return { ...(JSON.parse(stderr.trim().split('\n').at(-1) ?? '') as Used), output: stdout + stderr };
}

function growth(what: string, [first, last]: readonly Used[]): Goal[] {
  const most = (1.2 * SIZES['1m']) / SIZES['100k'];
  return [
    atMost(`Time of ${what} for ten times the lines, over that for one`, last.seconds / first.seconds, most),
    atMost(`Memory of ${what}, likewise`, last.megabytes / first.megabytes, most),
  ];
}

export const run: Suite = async (wanted) => {
  const command = bundle('orders-command', `import '../src/cli/main'; ${REPORT}`);
  const parser = bundle(
    'orders-parser',
    `require('papaparse').parse(require('node:fs').readFileSync(process.argv[2], 'utf8')); ${REPORT}`,
  );
  const scratch = mkdtempSync(join(tmpdir(), 'etaplan-orders-'));
  const print = startTable('Order lines', 'Parser CPU s', 'check CPU s', 'check MB', 'optimise CPU s', 'optimise MB');
  const wrong: string[] = [];
  try {
    const runs = Object.entries(SIZES)
      .filter(([name]) => wanted(name))
      .map(([name, lines]) => {
        const folder = join(scratch, name);
        const profit = MARGIN * writeFolder(folder, lines);
        const peer = measure(parser, join(folder, 'Orders.csv'));
        const [check, optimise] = [measure(command, 'check', folder), measure(command, 'optimise', folder)];
        if (!optimise.output.includes(`${profit.toLocaleString('en')}.00`)) wrong.push(name);
        print(
          lines,
          peer.seconds.toFixed(1),
          ...[check, optimise].flatMap(({ seconds, megabytes }) => [seconds.toFixed(1), megabytes.toFixed(0)]),
        );
        return { name, check, optimise };
      });
    const ends = runs.filter(({ name }) => name !== '300k');
    const goals =
      ends.length < 2
        ? []
        : (['check', 'optimise'] as const).flatMap((job) =>
            growth(
              job,
              ends.map((each) => each[job]),
            ),
          );
    if (wanted('refusal')) {
      writeFolder(join(scratch, 'refusal'), TOO_MANY_LINES);
      const { output, seconds } = measure(command, 'optimise', join(scratch, 'refusal'));
      if (!output.includes('passes the limit')) wrong.push('refusal');
      goals.push(atMost(`CPU seconds to refuse ${TOO_MANY_LINES.toLocaleString('en')} lines`, seconds, 5));
    }
    return [allRight(wrong), ...goals];
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
};
