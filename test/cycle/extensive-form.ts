import { buildScenario } from '../../src/optimise/build-scenario';
import type { HedgeResult } from '../../src/planning/hedge/result';
import { Stack } from '../../src/planning/hedge/stack';
import type { Sheets } from '../../src/workbook/cells';
import { readWorkbook } from '../../src/workbook/read-workbook';

/** The scenarios of a hedge, with their own big-Ms. Joined, their objective is minus the hedge's. */
export function extensiveForm(sheets: Sheets, { outcomes, committedPeriods, caution }: HedgeResult): Stack {
  const { scenarios } = readWorkbook(sheets);
  const stacked = outcomes.flatMap(({ name, probability }) => {
    const scenario = scenarios.find((each) => each.name === name);
    const matrix = scenario && buildScenario(scenario).built?.matrix;
    return matrix ? { name, probability, cell: '', matrix } : [];
  });
  return new Stack(stacked, committedPeriods, caution);
}
