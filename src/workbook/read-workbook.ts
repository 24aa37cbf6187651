import type { DateValue, Sheets } from './cells';
import { findInputs } from './finding/find-inputs';
import { isWantedSheet } from './finding/tabs';
import { foundTable } from './found-tables';
import { Problems } from './problems';
import { BASE } from './reading';
import type { Reading } from './reading';
import { ModelReader } from './rows/model-reader';
import { ScenarioReader } from './scenarios/read-scenarios';
import { MAX_CELLS, TOO_MANY_CELLS } from './size-limits';
import { Conventions } from './values/conventions';
import type { NameList } from './values/name-list';
import { isDate } from './values/names';

export { isWantedSheet };

function cellCount({ sheets }: Sheets): number {
  const inputs = sheets.filter(
    ({ name, tables, isResult }) =>
      !isResult &&
      isWantedSheet(
        name,
        tables.map((table) => table.name),
      ),
  );
  return inputs.reduce((count, { rows }) => rows.reduce((sum: number, row) => sum + (row?.length ?? 0), count), 0);
}

function refusal(text: string): Reading {
  return {
    messages: [{ severity: 'error', cell: null, text }],
    scenarios: [{ name: BASE, model: null, changes: [] }],
    tables: [],
    periods: [],
    locations: [],
    inPlace: [],
    periodValues: new Map(),
    units: new Map(),
    format: 1,
    accounts: [],
  };
}

function periodValues({ entries }: NameList): [string, number | DateValue][] {
  return entries.flatMap(({ name, value }) => (typeof value === 'number' || isDate(value) ? [[name, value]] : []));
}

function readWith(sheets: Sheets, conventions: Conventions): Reading {
  const problems = new Problems();
  for (const { cell, text } of sheets.warnings ?? []) problems.warn(text, cell, text);
  const inputs = findInputs(sheets, problems);
  const reader = new ModelReader(conventions);
  const base = reader.read(inputs.filter(({ scenario }) => scenario === null));
  problems.merge(base.problems);
  const others = new ScenarioReader(inputs, base, reader).readAll(problems);
  return {
    messages: problems.messages(),
    scenarios: [{ name: BASE, model: base.problems.hasErrors ? null : base.model, changes: [] }, ...others],
    tables: inputs.map(foundTable),
    periods: base.model.periods,
    locations: base.model.locations,
    inPlace: base.tabs.flatMap(({ inPlace }) => inPlace),
    periodValues: new Map(periodValues(base.catalogue.period)),
    units: new Map(base.tabs.flatMap(({ units }) => [...units])),
    format: 1,
    accounts: [],
  };
}

/** Reads every scenario of a workbook, and reports every bad cell. It never throws for what the cells hold. */
export function readWorkbook(sheets: Sheets): Reading {
  if (cellCount(sheets) > MAX_CELLS) return refusal(TOO_MANY_CELLS);
  const conventions = new Conventions(sheets.date1904);
  const reading = readWith(sheets, conventions);
  // `1,500` may stand above the cell that shows the decimal mark. Such a workbook is read again.
  return conventions.cameLate ? readWith(sheets, conventions) : reading;
}
