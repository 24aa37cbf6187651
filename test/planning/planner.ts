import { applyChanges } from '../../src/planning/apply-changes';
import { settleBigMs } from '../../src/planning/big-m/settle-big-ms';
import { buildMatrix, type ModelMatrix } from '../../src/planning/build-matrix';
import { fixDecisions } from '../../src/planning/decisions';
import type { Message, Model } from '../../src/planning/model';
import type { Plan } from '../../src/planning/plan';
import { readPlan } from '../../src/planning/read-plan';
import { verifyPlan } from '../../src/planning/verify-plan';
import { type PlainTables, sheetsFromTables } from '../../src/workbook/plain-tables';
import { readWorkbook } from '../../src/workbook/read-workbook';
import type { HighsAnswer, Oracle } from '../solver/highs';

export const EXACT = { mip_rel_gap: 0, mip_feasibility_tolerance: 1e-9 };

export interface Planned {
  readonly status: HighsAnswer['status'] | 'invalid';
  readonly messages: readonly Message[];
  readonly matrix: ModelMatrix;
  readonly plan: Plan;
}

/** The matrix as the solver gets it. */
export function settledMatrix(model: Model): { matrix: ModelMatrix | null; messages: readonly Message[] } {
  const built = buildMatrix(model);
  if (!built.matrix) return built;
  const { matrix, messages } = settleBigMs(built.matrix, { purpose: 'best plan', deadline: Infinity });
  return { matrix, messages: [...built.messages, ...messages] };
}

/** The matrix of the workbook's last scenario, and what the planning layer had to say. The cells must be sound. */
export function build(tables: PlainTables): { matrix: ModelMatrix | null; messages: readonly Message[] } {
  const reading = readWorkbook(sheetsFromTables(tables));
  const { model, changes } = reading.scenarios[reading.scenarios.length - 1];
  if (!model) throw new Error(JSON.stringify(reading.messages));
  const changed = applyChanges(model, changes);
  if (!changed.model) return { matrix: null, messages: changed.messages };
  const { matrix, messages } = settledMatrix(changed.model);
  return { matrix, messages: [...changed.messages, ...messages] };
}

/** Solved by HiGHS, so that these tests are of the planning layer alone. */
export function planWith(oracle: Oracle, tables: PlainTables): Planned {
  return solved(oracle, build(tables));
}

export function planOf(oracle: Oracle, model: Model): Planned {
  return solved(oracle, settledMatrix(model));
}

/** Throws if the plan fails verification. */
function solved(oracle: Oracle, { matrix, messages }: ReturnType<typeof build>): Planned {
  if (!matrix) return { status: 'invalid', messages } as Planned;
  if (matrix.contradictions.length > 0) return { status: 'infeasible', messages, matrix } as Planned;
  let answer = oracle.solve(matrix.problem, EXACT);
  if (answer.vertex && matrix.problem.integer) answer = oracle.solve(fixDecisions(matrix, answer.vertex.x));
  const plan = answer.vertex && readPlan(matrix, answer.vertex);
  const faults = plan ? verifyPlan(matrix.draft.model, plan) : [];
  if (faults.length > 0) throw new Error(`The plan fails verification: ${JSON.stringify(faults.slice(0, 3))}`);
  return { status: answer.status, messages, matrix, plan } as Planned;
}

/** Tables from text: a line with a sheet's name and a colon, then its rows with | between the cells. */
export function tables(text: string): Record<string, (string | number | null)[][]> {
  const sheets: Record<string, (string | number | null)[][]> = {};
  let rows: (string | number | null)[][] = [];
  for (const line of text.split('\n').map((raw) => raw.trim())) {
    const [, name, list] = /^([^|]+):(.*)$/.exec(line) ?? [];
    if (name !== undefined) sheets[name] = rows = [];
    // "Periods: Jan Feb" is short for the table of just that column.
    if (list)
      rows.push(
        [name.slice(0, -1).replace(/ie$/, 'y')],
        ...list
          .trim()
          .split(' ')
          .map((item) => [item]),
      );
    else if (line !== '' && name === undefined) rows.push(line.split('|').map((cell) => valueOf(cell.trim())));
  }
  return sheets;
}

function valueOf(cell: string): string | number | null {
  if (cell === '') return null;
  return Number.isNaN(Number(cell)) ? cell : Number(cell);
}
