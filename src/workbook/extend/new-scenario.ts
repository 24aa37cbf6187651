import type { Repair } from '../../planning/plan';
import { subjectKeyOf } from '../../planning/schema';
import type { Sheets } from '../cells';
import type { Edits } from '../edits';
import { meaningOfSheet } from '../finding/tab-names';
import { BASE, type Reading } from '../reading';
import { CHANGEABLE } from '../scenarios/change-targets';
import { CHANGES, SETTING_LIST, SETTINGS } from '../schema/policy-tables';
import { fold, tidySpaces } from '../values/names';
import { WorkbookError } from '../workbook';
import { type ChangeCells, changesSheet, changesSheetName } from './changes-sheet';
import { newSheets } from './table-sheet';
import { freeTableName, hasSheet, listsIn } from './workbook-lists';

const LONGEST_SHEET_NAME = 31;
const LONGEST_NAME = LONGEST_SHEET_NAME - changesSheetName('').length;
const FORBIDDEN = /[:\\/?*[\]]/;

function isTaken(sheets: Sheets, { scenarios }: Reading, name: string): boolean {
  return scenarios.some((scenario) => fold(scenario.name) === fold(name)) || hasSheet(sheets, changesSheetName(name));
}

/** The stem, shortened or numbered as needed to name a new scenario. */
export function freeScenarioName(sheets: Sheets, reading: Reading, stem: string): string {
  for (let number = 1; ; number++) {
    const suffix = number === 1 ? '' : ` ${number}`;
    const name = tidySpaces(stem.slice(0, LONGEST_NAME - suffix.length)).replace(/'+$/, '') + suffix;
    if (!isTaken(sheets, reading, name)) return name;
  }
}

function objection(sheets: Sheets, reading: Reading, name: string): string | null {
  if (name === '') return 'Give the scenario a name.';
  if (name.length > LONGEST_NAME) return `A scenario's name can have at most ${LONGEST_NAME} characters. Shorten it.`;
  if (FORBIDDEN.test(name)) return "A scenario's name cannot hold any of : \\ / ? * [ ]. Leave them out.";
  if (name.endsWith("'") || meaningOfSheet(changesSheetName(name))?.scenario !== name) {
    return "Begin and end the scenario's name with a letter or a figure.";
  }
  return isTaken(sheets, reading, name) ? `There is already a scenario "${name}". Choose another name.` : null;
}

function scenarioEdits(sheets: Sheets, reading: Reading, typed: string, rows: readonly ChangeCells[]): Edits {
  const scenario = tidySpaces(typed);
  const refusal = objection(sheets, reading, scenario);
  if (refusal !== null) throw new WorkbookError(refusal);
  const inUse = new Set(reading.tables.flatMap(({ columns }) => columns.map(({ header }) => header)));
  if (reading.periods.length > 0) inUse.add('Period');
  if (reading.locations.length > 0) inUse.add('Location');
  const extra = CHANGES.columns.filter(({ header }) => inUse.has(header)).map(({ id }) => id);
  const names = { scenario, table: freeTableName(sheets, 'Changes') };
  return newSheets([changesSheet(names, rows, rows.length > 0 ? [] : extra, listsIn(reading))]);
}

/** An empty tab of changes, with a column for each key that the workbook uses. */
export function newScenario(sheets: Sheets, reading: Reading, name: string): Edits {
  return scenarioEdits(sheets, reading, name, []);
}

function rowOf({ change, to }: Repair, { periodValues }: Reading): ChangeCells {
  const table = CHANGEABLE.find(({ id }) => id === change.table);
  const field = (table === SETTINGS ? SETTING_LIST : table?.columns)?.find(({ id }) => id === change.field);
  if (!table || !field) throw new Error(`A repair changes ${change.field} of ${change.table}, which the schema lacks.`);
  const nameKey = subjectKeyOf(table)?.id;
  const keys = Object.entries(change.keys).map(([id, name]) => [
    id === nameKey ? 'name' : id,
    (id === 'period' ? periodValues.get(name) : undefined) ?? name,
  ]);
  return {
    table: table.name,
    ...Object.fromEntries(keys),
    field: field.header,
    set: Number.isFinite(to) ? to : 'unlimited',
  };
}

/** A tab of changes that builds on the scenario without a plan, and makes the repairs. */
export function saveRepairs(
  sheets: Sheets,
  reading: Reading,
  repaired: string,
  repairs: readonly Repair[],
  name = freeScenarioName(sheets, reading, repaired === BASE ? 'Repaired' : `Repaired ${repaired}`),
): Edits {
  const parent = repaired === BASE ? [] : [{ table: CHANGES.name, name: repaired }];
  return scenarioEdits(sheets, reading, name, [...parent, ...repairs.map((repair) => rowOf(repair, reading))]);
}
