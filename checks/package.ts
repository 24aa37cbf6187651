// Packs Etaplan, installs it outside the checkout, and uses the command and the library as their users do.
// With --git it installs from the checkout's last commit instead, which takes minutes.
import assert from 'node:assert/strict';
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const PROGRAM = `
import { readFileSync } from 'node:fs';
import { optimiseTables, optimiseWorkbook, solve, WorkbookError, type Solution } from 'etaplan';

async function main(): Promise<void> {
  const solution: Solution = solve({
    maximise: { desk: 5 },
    variables: { desk: { integer: true } },
    constraints: { wood: { terms: { desk: 2 }, max: 7 } },
  });
  // @ts-expect-error: the types are real ones.
  const slip: string = solution.iterations;
  const tables = await optimiseTables({ Materials: [{ Material: 'Oak', 'Buy price': 1, 'Sell price': 3, 'Sell max': 4 }] });
  const book = await optimiseWorkbook(readFileSync('plan.xlsx'), { signal: new AbortController().signal });
  const refusal = await optimiseWorkbook(new Uint8Array(9)).catch((error) => error instanceof WorkbookError);
  console.log(JSON.stringify([solution.objective, tables.scenarios[0].profit, book.scenarios[0].status, refusal, typeof slip]));
}
void main();
`;

const checkout = resolve('.');
const folder = mkdtempSync(join(tmpdir(), 'etaplan-package-'));
const shell = (command: string, cwd = folder): string => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });
const node = (...args: string[]): string => execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });

function packed(): string {
  shell(`npm pack --pack-destination "${folder}"`, checkout);
  return `./${readdirSync(folder).find((name) => name.endsWith('.tgz'))}`;
}

try {
  const source = process.argv.includes('--git') ? `git+${pathToFileURL(checkout).href}` : packed();
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  shell(`npm install --no-audit "${source}"`);

  const printed = shell('npx --no etaplan new multi-period plan.xlsx && npx --no etaplan optimise plan.xlsx');
  assert.match(printed, /Base: optimal, profit/);
  assert.ok(existsSync(join(folder, 'plan.plan.xlsx')), 'The result workbook is missing.');
  // One `import()` is enough to part the modules that it reaches, and every call between them is then slower.
  const bundle = readFileSync(join(folder, 'node_modules/etaplan/dist/command.js'), 'latin1');
  assert.ok(!bundle.includes('WEBPACK_IMPORTED_MODULE'), "The command's modules are not in one scope.");

  const types = ['--typeRoots', join(checkout, 'node_modules', '@types'), '--types', 'node', '--lib', 'es2022'];
  for (const kind of ['m', 'c']) writeFileSync(join(folder, `use.${kind}ts`), PROGRAM);
  node(
    join(checkout, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'node16',
    ...types,
    'use.mts',
    'use.cts',
  );
  for (const script of ['use.mjs', 'use.cjs'])
    assert.deepEqual(JSON.parse(node(script)), [15, 8, 'optimal', true, 'number']);
  console.log(`The command works when installed from ${source}, and so does the library, as ESM and as CommonJS.`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
