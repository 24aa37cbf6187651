import { formatAddress } from './address';
import type { DateValue, Sheet, Sheets, WorkbookFormat } from './cells';
import { findInputs } from './finding/find-inputs';
import type { FoundInputs } from './finding/find-inputs';
import { foundTable } from './found-tables';
import { warnOfFormat1 } from './passed-over';
import { unreadFigures, warnOfUnreadFigures } from './pasted/unread-sheets';
import { Problems } from './problems';
import { inputSheets } from './read-inputs';
import { BASE } from './reading';
import type { Reading, SheetAccount } from './reading';
import { ModelReader } from './rows/model-reader';
import type { ModelReading } from './rows/model-reader';
import { isHedge, readHedge } from './scenarios/read-hedge';
import { ScenarioReader } from './scenarios/read-scenarios';
import { MAX_CELLS, TOO_MANY_CELLS } from './size-limits';
import { Conventions } from './values/conventions';
import type { NameList } from './values/name-list';
import { isDate } from './values/names';
import { formatOf } from './workbook-format';

function cellCount(sheets: readonly Sheet[]): number {
  return sheets.reduce((count, { rows }) => rows.reduce((sum: number, row) => sum + (row?.length ?? 0), count), 0);
}

function refusal(text: string, format: WorkbookFormat): Reading {
  return {
    messages: [{ severity: 'error', cell: null, text }],
    scenarios: [{ name: BASE, model: null, changes: [] }],
    tables: [],
    periods: [],
    locations: [],
    inPlace: [],
    periodValues: new Map(),
    units: new Map(),
    format,
    accounts: [],
  };
}

function periodValues({ entries }: NameList): [string, number | DateValue][] {
  return entries.flatMap(({ name, value }) => (typeof value === 'number' || isDate(value) ? [[name, value]] : []));
}

/** The tables and Base's model, under one format. */
interface BaseReading extends FoundInputs {
  readonly base: ModelReading;
  readonly reader: ModelReader;
  /** Those that concern no one scenario. */
  readonly problems: Problems;
}

/** Null where the sheets are too large. */
function readBase(sheets: Sheets, conventions: Conventions): BaseReading | null {
  if (cellCount(inputSheets(sheets, conventions.format)) > MAX_CELLS) return null;
  const problems = new Problems();
  for (const { cell, text } of sheets.warnings ?? []) problems.warn(text, cell, text);
  const found = findInputs(sheets, conventions.format, problems);
  const reader = new ModelReader(conventions);
  const base = reader.read(found.inputs.filter((input) => input.scenario === null && !isHedge(input)));
  return { ...found, base, reader, problems };
}

function unreadAccount({ name }: Sheet): SheetAccount {
  const used = { lines: 0, quantity: null };
  return {
    sheet: name,
    readAs: null,
    cell: formatAddress(name, 0, 0),
    columns: [],
    conversions: [],
    used,
    leftOut: [],
  };
}

/** A reading whose models are complete, but whose messages lack the warnings of what it passes over. */
export interface BegunReading {
  readonly reading: Reading;
  /** With all its messages. Under format 1 that takes as long again, since the sheets are read under format 2. */
  finish(): Reading;
}

function warnOfUnread(sheets: Sheets, read: BaseReading, format: WorkbookFormat): void {
  const later = format === 1 ? readBase(sheets, new Conventions(sheets.date1904, 2)) : null;
  if (later) warnOfFormat1(read, later, read.problems);
  const figures = unreadFigures(
    (later ?? read).unread.filter((sheet) => read.unread.includes(sheet)),
    read.base.catalogue,
  );
  warnOfUnreadFigures(figures, format, read.problems);
}

function readWith(sheets: Sheets, conventions: Conventions): BegunReading {
  const { format } = conventions;
  const read = readBase(sheets, conventions);
  if (!read) {
    const reading = refusal(TOO_MANY_CELLS, format);
    return { reading, finish: () => reading };
  }
  const { inputs, base, reader, problems } = read;
  problems.merge(base.problems);
  const ofScenarios = inputs.filter((input) => !isHedge(input));
  const scenarios = [
    { name: BASE, model: base.problems.hasErrors ? null : base.model, changes: [] },
    ...new ScenarioReader(ofScenarios, base, reader).readAll(problems),
  ];
  const ofHedge = new Problems();
  const hedge = readHedge(inputs.filter(isHedge), scenarios, reader.namesFor(base.catalogue, ofHedge));
  problems.merge(ofHedge);
  const isNotable = format > 1 && base.accounts.some((account) => account.isNotable);
  const reading: Reading = {
    messages: problems.messages(),
    scenarios,
    ...(hedge && { hedge }),
    tables: inputs.map(foundTable),
    periods: base.model.periods,
    locations: base.model.locations,
    inPlace: base.tabs.flatMap(({ inPlace }) => inPlace),
    periodValues: new Map(periodValues(base.catalogue.period)),
    units: new Map(base.tabs.flatMap(({ units }) => [...units])),
    format,
    accounts: isNotable
      ? [...base.accounts.map((account) => account.close()), ...read.unread.filter(holdsData).map(unreadAccount)]
      : [],
  };
  let finished: Reading | undefined;
  const finish = (): Reading => {
    warnOfUnread(sheets, read, format);
    return { ...reading, messages: problems.messages() };
  };
  return { reading, finish: () => (finished ??= finish()) };
}

function holdsData({ rows }: Sheet): boolean {
  return rows.some((row) => (row?.length ?? 0) > 1);
}

export function beginReading(sheets: Sheets): BegunReading {
  const conventions = new Conventions(sheets.date1904, formatOf(sheets));
  const reading = readWith(sheets, conventions);
  // `1,500` may stand above the cell that shows the decimal mark. Such a workbook is read again.
  return conventions.cameLate ? readWith(sheets, conventions) : reading;
}

/** Reads every scenario of a workbook, and reports every bad cell. It never throws for what the cells hold. */
export function readWorkbook(sheets: Sheets): Reading {
  return beginReading(sheets).finish();
}
