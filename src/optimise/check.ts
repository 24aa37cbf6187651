import type { Message } from '../planning/model';
import type { Sheets } from '../workbook/cells';
import { readWorkbook } from '../workbook/read-workbook';
import { BASE, type Reading } from '../workbook/reading';
import { buildScenario } from './build-scenario';
import { hedgeMessages } from './hedge/run-hedge';
import { mergeMessages } from './merge-messages';

/** Every error and warning that optimising would give about the input, without solving. */
export function check(sheets: Sheets): { messages: Message[]; reading: Reading } {
  const reading = readWorkbook(sheets);
  const scenarios = reading.scenarios.map((scenario) => ({
    name: scenario.name,
    messages: buildScenario(scenario).messages,
  }));
  return {
    messages: mergeMessages(reading, [...scenarios, { name: BASE, messages: hedgeMessages(reading) }]),
    reading,
  };
}
