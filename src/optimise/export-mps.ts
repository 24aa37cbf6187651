import { matrixNames } from '../planning/matrix-names';
import type { Message } from '../planning/model';
import { writeMps } from '../solver/mps/write-mps';
import type { Sheets } from '../workbook/cells';
import { readWorkbook } from '../workbook/read-workbook';
import { buildAndSettle } from './build-scenario';
import { findScenario } from './find-name';
import { mergeMessages } from './merge-messages';

/** A scenario's matrix as free MPS, minimising minus the profit. Null where the scenario has errors. */
export function exportMps(sheets: Sheets, scenarioName?: string): { messages: Message[]; mps: string | null } {
  const reading = readWorkbook(sheets);
  const scenario = findScenario(reading, scenarioName);
  const { name } = scenario;
  const { messages, built } = buildAndSettle(scenario);
  return {
    messages: mergeMessages(reading, [{ name, messages }]),
    mps: built && writeMps(built.matrix.problem, { name, objectiveName: 'minus_profit', ...matrixNames(built.matrix) }),
  };
}
