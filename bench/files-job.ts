import { readFileSync, writeFileSync } from 'node:fs';
import { buildScenario } from '../src/optimise/build-scenario';
import type { ModelMatrix } from '../src/planning/build-matrix';
import { readPlan } from '../src/planning/read-plan';
import type { Vertex } from '../src/solver/problem';
import { scramble } from '../src/solver/sparse/random';
import { readInputs } from '../src/workbook/read-inputs';
import { readWorkbook } from '../src/workbook/read-workbook';
import { resultEdits } from '../src/workbook/results/result-edits';
import { XlsxWorkbook } from '../src/xlsx/xlsx-workbook';
import { planless } from '../test/results/sample-run';

export interface Measured {
  readonly read: number;
  readonly build: number;
  readonly write: number;
  readonly seconds: number;
  readonly megabytes: number;
}

type Stages = Pick<Measured, 'read' | 'build' | 'write'>;

/** Each call gives the seconds since the one before. */
function stopwatch(): () => number {
  let last = performance.now();
  return () => (-last + (last = performance.now())) / 1000;
}

/** The solve is not measured, so its answer is made up: half zeros, half fractions of full length, as a real one is. */
function madeUpVertex({ problem: { cost, rowLower } }: ModelMatrix): Vertex {
  const numbers = (length: number): Float64Array =>
    Float64Array.from({ length }, (_, index) => Math.max(0, scramble(index) - 0.5) * 1000);
  const [x, rowActivity] = [numbers(cost.length), numbers(rowLower.length)];
  return { x, reducedCost: x, rowActivity, rowDual: rowActivity, basis: new Uint8Array(x.length + rowActivity.length) };
}

async function ours(input: string, output: string): Promise<Stages> {
  const lap = stopwatch();
  const workbook = XlsxWorkbook.open(readFileSync(input));
  const sheets = await readInputs(workbook);
  const reading = readWorkbook(sheets);
  const read = lap();
  const { built, messages } = buildScenario(reading.scenarios[0]);
  if (!built) throw new Error([...reading.messages, ...messages][0]?.text);
  const build = lap();
  const vertex = madeUpVertex(built.matrix);
  lap();
  const scenario = planless('Base', { status: 'optimal', ...readPlan(built.matrix, vertex) });
  await workbook.write(resultEdits(sheets, reading, { messages, scenarios: [scenario] }));
  writeFileSync(output, workbook.bytes());
  return { read, build, write: lap() };
}

async function peer(input: string, output: string): Promise<Stages> {
  const xlsx = await import('@e965/xlsx');
  const lap = stopwatch();
  const workbook = xlsx.read(readFileSync(input), { dense: true });
  const read = lap();
  // Its faster, dense mode fails on writing a sheet that has blank rows.
  for (const { '!data': rows = [] } of Object.values(workbook.Sheets))
    for (let row = 0; row < rows.length; row++) rows[row] ??= [];
  lap();
  writeFileSync(output, xlsx.write(workbook, { type: 'buffer', bookType: 'xlsx', compression: true }) as Uint8Array);
  return { read, build: 0, write: lap() };
}

export async function runJob(job: string, input: string, output: string): Promise<void> {
  const stages = await (job === 'ours' ? ours : peer)(input, output);
  const seconds = stages.read + stages.build + stages.write;
  console.log(
    JSON.stringify({ ...stages, seconds, megabytes: process.resourceUsage().maxRSS / 1024 } satisfies Measured),
  );
}
