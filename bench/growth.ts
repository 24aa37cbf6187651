// The whole command on generated networks, over a tenfold range of size. It prints a Markdown table.
import { solveLp } from '../src/solver/solve-lp';
import { sheetsFromTables } from '../src/workbook/plain-tables';
import { vertexFaults } from '../test/solver/optimality';
import { currentCommand, runCommand, writeWorkbook } from './built-command';
import { isClose } from './mps-set';
import { type NetworkSize, networkTables } from './network-tables';
import { baseMatrix } from './plan-matrix';
import { allRight, atMost, startMarkdownTable, type Suite, timed } from './suite';

const SEED = 1;
const STEPS = [1, 2, 5, 10];
/** Each grows one dimension tenfold. */
const SERIES: Record<string, (times: number) => NetworkSize> = {
  products: (times) => ({ products: 20 * times, plants: 4, periods: 18 }),
  periods: (times) => ({ products: 40, plants: 4, periods: 9 * times }),
};

/** The command's profit must be that of a solve in this process, whose optimality an independent checker confirms. */
async function measure(command: string, size: NetworkSize): Promise<{ figures: number[]; isRight: boolean }> {
  const tables = networkTables(size, SEED);
  const { seconds, megabytes, profits } = await runCommand(command, await writeWorkbook(tables));
  const { problem } = baseMatrix(sheetsFromTables(tables));
  const { result: solution, seconds: solving } = timed(() => solveLp(problem));
  const isOptimal = solution.status === 'optimal' && vertexFaults(problem, solution).length === 0;
  return {
    figures: [problem.matrix.rows, solving, seconds, megabytes],
    isRight: isOptimal && isClose(profits[0], -solution.objective),
  };
}

export const run: Suite = async (wanted) => {
  const command = currentCommand();
  const print = startMarkdownTable('Network', 'Rows', 'Solve alone', 'Whole command', 'Peak memory');
  const wrong: string[] = [];
  let peak = 0;
  for (const dimension of Object.keys(SERIES).filter(wanted)) {
    const steps: number[][] = [];
    for (const times of STEPS) {
      const size = SERIES[dimension](times);
      const name = `${size.products} products, ${size.periods} periods`;
      const { figures, isRight } = await measure(command, size);
      const [rows, solving, seconds, megabytes] = figures;
      print(
        name,
        rows.toLocaleString('en'),
        `${solving.toFixed(2)} s`,
        `${seconds.toFixed(2)} s`,
        `${megabytes.toFixed(0)} MB`,
      );
      if (!isRight) wrong.push(name);
      peak = Math.max(peak, megabytes);
      steps.push(figures);
    }
    print('Last over first', ...steps[steps.length - 1].map((figure, at) => (figure / steps[0][at]).toFixed(1)));
  }
  return [allRight(wrong), atMost('Peak memory in GB', peak / 1024, 1)];
};
