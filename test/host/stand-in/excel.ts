import { parseAddress, quoteSheet } from '../../../src/workbook/address';
import { cellKey, type Area, type CellValue, type Sheet, type Sheets } from '../../../src/workbook/cells';
import { resultMark } from '../../../src/workbook/result-mark';
import { cellArea, formatArea, HostError } from './areas';
import { Batch, type Action, type Request } from './batch';
import { Calculation } from './calculation';
import { RangeApi } from './range-api';
import {
  entered,
  newId,
  SheetState,
  type NameState,
  type Placed,
  type StoredCell,
  type TableState,
  type Value,
} from './sheet-state';

export const EVENTS = { changed: 10, activated: 11, added: 13, deleted: 15, renamed: 25 };
export const WORKBOOK_TARGET = 'Workbook';

/** Why Excel refuses a whole request. */
export const REFUSED = { editing: 5004, requestTooLarge: 5103, replyTooLarge: 5104, accessDenied: 7000 };

const [BATCH, COMMAND_COMPLETED] = [93, 94];
const EVENT_MESSAGE = 65_536;
/** Among the flags that office.js sends with a batch. */
const WRITE_FLAG = 1;

export interface HostOptions {
  /** The newest ExcelApi; 1.17 by default. */
  readonly apiVersion?: string;
  /** `web` is for Node only. */
  readonly platform?: 'windows' | 'mac' | 'web';
  readonly theme?: 'light' | 'dark';
}

function stored(value: CellValue, isFormula: boolean): StoredCell {
  const formula = isFormula ? { formula: '=Elsewhere!A1' } : {};
  if (typeof value !== 'object' || value === null) return { value: value ?? '', ...formula };
  return 'date' in value ? { value: value.date, ...formula } : { value: value.error, isError: true, ...formula };
}

function sheetState({
  name,
  rows,
  formulas,
  shownAs,
  tables,
  merged,
  hasHiddenRows,
  isResult,
  resultFormat = 1,
}: Sheet): SheetState {
  const sheet = new SheetState(name);
  rows.forEach((cells, row) =>
    cells?.forEach((value, column) => {
      if (value === undefined || value === null) return;
      sheet.put(row, column, stored(value, formulas.has(cellKey(row, column))));
      if (typeof value === 'object' && 'date' in value)
        sheet.looks.push({ area: cellArea(row, column), NumberFormat: 'm/d/yyyy' });
      const code = shownAs?.get(cellKey(row, column));
      if (code) sheet.looks.push({ area: cellArea(row, column), NumberFormat: code.replace(/\d/g, '0') });
    }),
  );
  sheet.tables = tables.map((table) => {
    const { top, left, right } = table.area;
    const columns = Array.from({ length: right - left + 1 }, (_, at) => ({
      name: String(sheet.cell(top, left + at)?.value),
    }));
    return { ...table, id: newId(), columns };
  });
  sheet.merged = merged.map((area) => ({ area }));
  if (hasHiddenRows) sheet.hiddenRows.add(rows.length - 1);
  if (isResult) sheet.names.push({ Name: resultMark(name), Formula: `=${resultFormat}`, Visible: false });
  return sheet;
}

/** Excel's side of the wire, with what a planner can do and see. Everything on the other side is Microsoft's own. */
export class StandInExcel {
  readonly sheets: SheetState[];
  readonly date1904: boolean;
  readonly apiVersion: string;
  /** The most bytes in a request or a reply, and the most cells whose values Excel gives at once. */
  readonly limits = { bytes: 5_000_000, cells: 5_000_000 };
  readonly names: NameState[];
  readonly calculation = new Calculation();
  editing = false;
  /** False while the planner is in another workbook. */
  isInFront = true;
  isStructureProtected = false;
  paneShown = false;
  selection: string | null = null;
  /** What was last selected, if not A1 of the first sheet. */
  active: { sheet: SheetState; area: Area } | null = null;
  commandsCompleted = 0;
  requests = 0;
  /** The requests that office.js flagged as writes. Each may clear the planner's Undo. */
  readonly writes: Request[] = [];
  /** What was asked of the stand-in that it does not know. */
  readonly faults: string[] = [];
  /** Sees each request first, and may give the status with which to refuse it. */
  beforeRequest: (request: Request) => number | void = () => undefined;
  /** Sees each action first, and may give the error code with which it fails. */
  beforeAction: (action: Action) => string | void = () => undefined;
  /** Carries an event to office.js. */
  send: (message: unknown[]) => void = () => undefined;
  readonly subscriptions = new Set<string>();
  readonly kept = new Map<string, Record<string, unknown>>();

  constructor(sheets?: Sheets, { apiVersion = '1.17' }: HostOptions = {}) {
    this.sheets = sheets?.sheets.map(sheetState) ?? [new SheetState('Sheet1')];
    this.date1904 = sheets?.date1904 ?? false;
    this.apiVersion = apiVersion;
    const names = sheets?.definedNames?.filter(({ isLocal }) => !isLocal) ?? [];
    this.names = names.map(({ name, formula }) => ({ Name: name, Formula: `=${formula}`, Visible: true }));
  }

  get epoch(): number {
    return this.date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  }

  execute(id: number, params: unknown[]): unknown[] {
    if (id === COMMAND_COMPLETED) {
      this.commandsCompleted += Number(params[1] === 0);
      return [0];
    }
    try {
      if (id !== BATCH) throw new Error(`The stand-in has no call ${id}.`);
      const [, , , , body, , flags] = params[0] as [string, string, string, string[], string, number, number];
      return this.answer(body, flags);
    } catch (error) {
      this.faults.push(String(error));
      return [0, 200, [], JSON.stringify({ Error: { Code: 'StandInFault', Message: String(error) } })];
    }
  }

  find(name: string): SheetState | undefined {
    return this.sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase());
  }

  findTable(name: string): { sheet: SheetState; table: TableState } | undefined {
    const all = this.sheets.flatMap((sheet) => sheet.tables.map((table) => ({ sheet, table })));
    return all.find(({ table }) => table.name.toLowerCase() === name.toLowerCase());
  }

  /** Tables and the workbook's defined names share one namespace. */
  isNameTaken(name: string): boolean {
    return Boolean(this.findTable(name)) || this.names.some(({ Name }) => Name.toLowerCase() === name.toLowerCase());
  }

  checkInFront(): void {
    if (!this.isInFront) throw new HostError('GeneralException');
  }

  /** A tracked range moves with its cells. */
  keep(reference: string, object: Record<string, unknown>): void {
    this.kept.set(reference, object);
    if (object instanceof RangeApi) object.sheet.references.push(object);
  }

  follow(reference: string): Record<string, unknown> {
    const object = this.kept.get(reference);
    if (!object || object.area === null) throw new HostError('InvalidReference');
    return object;
  }

  release(reference: string): void {
    const object = this.kept.get(reference);
    if (object instanceof RangeApi) object.sheet.references = object.sheet.references.filter((each) => each !== object);
    this.kept.delete(reference);
  }

  sheet(name: string): SheetState {
    return this.find(name) ?? missing(`sheet ${name}`);
  }

  sheetNames(): string[] {
    return this.sheets.map(({ name }) => name);
  }

  /** From A1 to the last value, with null for a blank. */
  values(sheetName: string): (Value | null)[][] {
    const sheet = this.sheet(sheetName);
    const used = sheet.usedArea();
    return used ? valuesIn(sheet, { ...used, top: 0, left: 0 }) : [];
  }

  /** A table's rows that are not blank, by its headers. */
  records(tableName: string): Record<string, Value | null>[] {
    const { sheet, table } = this.findTable(tableName) ?? missing(`table ${tableName}`);
    const [headers, ...rows] = valuesIn(sheet, table.area);
    const filled = rows.filter((row) => row.some((value) => value !== null));
    return filled.map((row) => Object.fromEntries(row.map((value, at) => [headers[at], value])));
  }

  value(cell: string): Value | null {
    const { sheet, row, column } = this.locate(cell);
    return sheet.cell(row, column)?.value ?? null;
  }

  /** What a defined name shows, or else its formula. */
  named(name: string): Value | null {
    const { Formula } = this.names.find(({ Name }) => Name === name) ?? missing(`name ${name}`);
    return parseAddress(Formula.slice(1)) ? this.value(Formula.slice(1)) : Formula;
  }

  /** A format or validation, such as `NumberFormat`, `FontBold` or `Rule`. */
  look(cell: string, property: string): unknown {
    const { sheet, row, column } = this.locate(cell);
    return sheet.look(row, column, property);
  }

  /** A planner's formula `=Sheet!A1`: gives what it shows whenever it is called. */
  referToCell(cell: string): () => Value | null {
    const { sheet, row, column } = this.locate(cell);
    const reference: Placed = { area: cellArea(row, column) };
    sheet.references.push(reference);
    const holds = () => this.sheets.includes(sheet) && sheet.references.includes(reference);
    return () => (holds() ? valuesIn(sheet, reference.area)[0][0] : '#REF!');
  }

  /** A planner's formula `=Table[Column]`. */
  referToColumn(tableName: string, header: string): () => (Value | null)[] | '#REF!' {
    const { sheet, table } = this.findTable(tableName) ?? missing(`table ${tableName}`);
    const column = table.columns.find(({ name }) => name === header) ?? missing(`column ${header}`);
    const holds = () => sheet.tables.includes(table) && table.columns.includes(column);
    return () => (holds() ? this.records(table.name).map((record) => record[column.name]) : '#REF!');
  }

  /** The few formulas that the stand-in works out: the sum of a table's column, one cell, and a defined name. */
  formulaCell(formula: string): StoredCell | undefined {
    if (!formula.startsWith('=')) return undefined;
    const [, table, header] = /^=SUM\((\w+)\[(\w+)\]\)$/.exec(formula) ?? [];
    const term = formula.slice(1);
    const isCell = this.find(parseAddress(term)?.sheet ?? '');
    const isName = this.names.some(({ Name }) => Name === term);
    if (!table && !isCell && !isName) return undefined;
    const get = table ? this.referToColumn(table, header) : isCell ? this.referToCell(term) : () => this.named(term);
    return {
      formula,
      get value() {
        const shown = get();
        return Array.isArray(shown) ? shown.reduce((sum: number, each) => sum + Number(each), 0) : (shown ?? 0);
      },
    };
  }

  /** The planner types into a cell. */
  type(cell: string, value: Value): void {
    const { sheet, row, column } = this.locate(cell);
    sheet.put(row, column, entered(value));
    this.raiseChange(sheet, cellArea(row, column), 'Unknown');
  }

  addSheet(name: string): SheetState {
    const sheet = new SheetState(name);
    this.sheets.push(sheet);
    this.raise(EVENTS.added, WORKBOOK_TARGET, { worksheetId: sheet.id });
    return sheet;
  }

  renameSheet(nameBefore: string, nameAfter: string): void {
    const sheet = Object.assign(this.sheet(nameBefore), { name: nameAfter });
    for (const name of this.names)
      name.Formula = name.Formula.replace(`=${quoteSheet(nameBefore)}!`, `=${quoteSheet(nameAfter)}!`);
    this.raise(EVENTS.renamed, WORKBOOK_TARGET, { worksheetId: sheet.id, nameBefore, nameAfter });
  }

  deleteSheet(name: string): void {
    const [sheet] = this.sheets.splice(this.sheets.indexOf(this.sheet(name)), 1);
    if (this.active?.sheet === sheet) this.active = null;
    this.raise(EVENTS.deleted, WORKBOOK_TARGET, { worksheetId: sheet.id });
  }

  select(sheet: SheetState, area: Area): void {
    this.active = { sheet, area };
    this.selection = `${quoteSheet(sheet.name)}!${formatArea(area)}`;
    this.raise(EVENTS.activated, WORKBOOK_TARGET, { worksheetId: sheet.id });
  }

  cellsChanged(sheet: SheetState, area: Area): void {
    this.calculation.cellsChanged();
    this.raiseChange(sheet, area, 'ThisLocalAddin');
  }

  /** Excel says who made a change from ExcelApi 1.14 on. */
  raiseChange(sheet: SheetState, area: Area, triggerSource: string): void {
    const source = Number(this.apiVersion.split('.')[1]) >= 14 ? { triggerSource } : {};
    const change = { worksheetId: sheet.id, address: formatArea(area), changeType: 'RangeEdited', ...source };
    for (const target of [sheet.id, WORKBOOK_TARGET]) this.raise(EVENTS.changed, target, change);
  }

  private raise(type: number, target: string, event: object): void {
    if (!this.subscriptions.has(`${type} ${target}`)) return;
    this.send([EVENT_MESSAGE, type, target, JSON.stringify({ source: 'Local', ...event }), newId(), false]);
  }

  private locate(cell: string) {
    const address = parseAddress(cell) ?? missing(`cell ${cell}`);
    return { ...address, sheet: this.sheet(address.sheet) };
  }

  private answer(text: string, flags: number): unknown[] {
    this.requests++;
    if (Buffer.byteLength(text) > this.limits.bytes) return [REFUSED.requestTooLarge];
    const request: Request = JSON.parse(text);
    const touchesWorkbook = Object.values(request.ObjectPaths).some(({ ObjectPathType }) => ObjectPathType === 1);
    const refusal = this.beforeRequest(request) ?? (this.editing && touchesWorkbook ? REFUSED.editing : undefined);
    if (refusal) return [refusal];
    if (flags & WRITE_FLAG && touchesWorkbook) this.writes.push(request);
    const reply = JSON.stringify(new Batch(this, request).run());
    this.calculation.endRequest();
    return Buffer.byteLength(reply) > this.limits.bytes ? [REFUSED.replyTooLarge] : [0, 200, [], reply];
  }
}

function missing(what: string): never {
  throw new Error(`The workbook has no ${what}.`);
}

function valuesIn(sheet: SheetState, { top, left, bottom, right }: Area): (Value | null)[][] {
  return Array.from({ length: bottom - top + 1 }, (_, i) =>
    Array.from({ length: right - left + 1 }, (_, j) => sheet.cell(top + i, left + j)?.value ?? null),
  );
}
