import type { Cell } from '../../planning/model';
import { columnLetters, quoteSheet } from '../address';
import type { ExcelTable, Sheet, WorkbookFormat } from '../cells';
import { FORMAT } from '../schema/policy-tables';
import { fold } from '../values/names';
import type { HeaderMatch } from './header-names';
import type { Header } from './header-rows';
import type { Mapping } from './mapping';
import { HeaderNames } from './header-names';
import { isAkin, meaningOfExcelTable, meaningOfSheet, splitCopy } from './tab-names';
import type { TabMeaning } from './tab-names';

/** A sheet, or an Excel table on any sheet, whose name says that it is input. */
export class Tab {
  readonly headerNames: HeaderNames;
  /** Tabs with the same slot hold the same part of the model, so one may stand in for the other. */
  readonly slot: string;
  private readonly prefixes: string[] = [];

  constructor(
    readonly sheet: Sheet,
    readonly meaning: TabMeaning,
    /** Null where the sheet itself bears the name. */
    readonly excelTable: ExcelTable | null,
    readonly format: WorkbookFormat,
  ) {
    this.headerNames = new HeaderNames(meaning.table, format, meaning.mapped);
    this.slot = `${meaning.table.id} ${meaning.onlyField?.id ?? ''} ${meaning.part ?? ''}`;
  }

  readAs(meaning: Partial<TabMeaning>): Tab {
    return new Tab(this.sheet, { ...this.meaning, otherwise: undefined, ...meaning }, this.excelTable, this.format);
  }

  /** The table's column that a header names. */
  match({ value, written }: Header): HeaderMatch | null {
    return typeof value === 'string' ? this.headerNames.match(written) : null;
  }

  /** The headers that name one of the table's columns, the best first. */
  columnsFor(id: string, headers: readonly Header[]): Header[] {
    const rank = (header: Header): number => this.match(header)?.rank ?? 0;
    return headers.filter((header) => this.match(header)?.column.id === id).sort((a, b) => rank(a) - rank(b));
  }

  columnFor(id: string, headers: readonly Header[]): Header | undefined {
    return this.columnsFor(id, headers)[0];
  }

  get name(): string {
    return this.excelTable?.name ?? this.sheet.name;
  }

  /** For a message: `The sheet Sales`. */
  get label(): string {
    return `The ${this.excelTable ? 'Excel table' : 'sheet'} "${this.name}"`;
  }

  get corner(): Cell {
    return this.cell(this.excelTable?.area.top ?? 0, this.excelTable?.area.left ?? 0);
  }

  cell(row: number, column: number): Cell {
    return (this.prefixes[column] ??= `${quoteSheet(this.sheet.name)}!${columnLetters(column)}`) + (row + 1);
  }
}

/** Whether a sheet's cells could be input, so that the host must read them. */
export function isWantedSheet(
  sheetName: string,
  tableNames: readonly string[],
  format: WorkbookFormat = FORMAT,
): boolean {
  return (
    meaningOfSheet(sheetName, format) !== null ||
    tableNames.some((name) => meaningOfExcelTable(name, sheetName, format))
  );
}

/** The tabs that Mapping makes of a sheet, of a scenario's copy of it, or of its Excel tables; null if it names none. */
export function mappedTabsOn(sheet: Sheet, mapping: Mapping): Tab[] | null {
  const copy = mapping.has(fold(sheet.name)) ? null : splitCopy(sheet.name);
  const whole = mapping.get(fold(copy?.original ?? sheet.name));
  if (whole) return whole.map((meaning) => new Tab(sheet, { ...meaning, scenario: copy?.scenario ?? null }, null, 2));
  const named = sheet.tables.filter(({ name }) => mapping.has(fold(name)));
  if (named.length === 0) return null;
  const others = sheet.tables.length > named.length ? tabsOn(sheet, 2) : [];
  return [
    ...others.filter(({ excelTable }) => excelTable && !named.includes(excelTable)),
    ...named.flatMap(
      (table) => mapping.get(fold(table.name))?.map((meaning) => new Tab(sheet, meaning, table, 2)) ?? [],
    ),
  ];
}

/** The tabs on one sheet: itself if it bears a table's name, and those of its Excel tables that do. */
export function tabsOn(sheet: Sheet, format: WorkbookFormat): Tab[] {
  const own = meaningOfSheet(sheet.name, format);
  const whole = own && new Tab(sheet, own, null, format);
  const tables = sheet.tables.flatMap((table) => {
    const meaning = meaningOfExcelTable(table.name, sheet.name, format);
    if (!meaning) return [];
    // On a copied sheet, a table is the scenario's whatever Excel has called it.
    const scenario = own && splitCopy(sheet.name) ? own.scenario : meaning.scenario;
    return [new Tab(sheet, { ...meaning, scenario }, table, format)];
  });
  if (!whole) return tables;
  // A sheet with one table is that table, whatever name it kept from before the sheet was copied or renamed.
  if (sheet.tables.length === 1 && tables[0] && isAkin(tables[0].meaning, own) && !own.isSynonym) return [whole];
  const isSynonym = own.isSynonym && tables.every((tab) => tab.slot !== whole.slot || tab.meaning.isSynonym);
  return [new Tab(sheet, { ...own, isSynonym }, null, format), ...tables.filter(({ slot }) => slot !== whole.slot)];
}
