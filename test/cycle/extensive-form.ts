import { buildScenario } from '../../src/optimise/build-scenario';
import type { HedgeResult } from '../../src/planning/hedge/result';
import { Stack } from '../../src/planning/hedge/stack';
import type { Problem } from '../../src/solver/problem';
import type { Sheets } from '../../src/workbook/cells';
import { readWorkbook } from '../../src/workbook/read-workbook';

/** The one matrix of a hedge without whole numbers. Its objective is minus the hedge's. */
export function extensiveForm(sheets: Sheets, { outcomes, committedPeriods, caution }: HedgeResult): Problem {
  const { scenarios } = readWorkbook(sheets);
  const stacked = outcomes.flatMap(({ name, probability }) => {
    const scenario = scenarios.find((each) => each.name === name);
    const matrix = scenario && buildScenario(scenario).built?.matrix;
    return matrix ? { name, probability, cell: '', matrix } : [];
  });
  return new Stack(stacked, committedPeriods, caution).join();
}
