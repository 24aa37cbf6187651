import { bounding, cellArea, parseArea, WHOLE_SHEET } from './areas';
import { EVENTS, WORKBOOK_TARGET, type StandInExcel } from './excel';
import { Collection, RangeApi, refuse, settable } from './range-api';
import { newId, type NameState, type SheetState } from './sheet-state';
import { addTable, DEFINED_NAME, TableApi } from './table-api';

const SHEET_NAME = /^(?!'|history$)[^:\\/?*[\]]{1,31}(?<!')$/i;
const VISIBLE = 'Visible';

/** The `_Register...` and `_Unregister...` members for some events of an object. */
function eventMembers(excel: StandInExcel, target: string, events: Record<string, number>) {
  return Object.fromEntries(
    Object.entries(events).flatMap(([name, type]) => [
      [`_Register${name}`, () => void excel.subscriptions.add(`${type} ${target}`)],
      [`_Unregister${name}`, () => void excel.subscriptions.delete(`${type} ${target}`)],
    ]),
  );
}

function chartApi(sheet: SheetState, chart: Record<string, unknown>) {
  const record = (key: string, value: unknown) => (chart[key] = value);
  const data = chart.data as RangeApi['area'];
  const series = (index: number) =>
    settable(record, `Series${index}`, ['InvertIfNegative'], {
      SetXAxisValues: ({ area }: RangeApi) => void record('categories', area),
      Format: {
        Line: settable(record, `Series${index}`, ['Color']),
        Fill: { SetSolidColor: (colour: string) => void record(`Series${index}Color`, colour) },
      },
    });
  return {
    Id: chart.Id,
    get Name() {
      return chart.Name;
    },
    set Name(name) {
      chart.Name = name;
    },
    Title: settable(record, 'Title', ['Text'], { Format: { Font: settable(record, 'Title', ['Size']) } }),
    Legend: settable(record, 'Legend', ['Position', 'Visible']),
    Axes: { CategoryAxis: settable(record, '', ['TickLabelPosition', 'ReversePlotOrder']) },
    Series: new Collection(() => Array.from({ length: data.right - data.left + 1 }, (_, index) => series(index))),
    SetPosition: (first: RangeApi, last: RangeApi) => void record('place', bounding(first.area, last.area)),
    Delete: () => void sheet.charts.splice(sheet.charts.indexOf(chart), 1),
  };
}

/** A collection whose items are found by id or by name. */
function named<Item extends { Id?: unknown; Name: unknown }, Members>(items: () => Item[], members: Members) {
  const find = (key: string) =>
    items().find(({ Id, Name }) => Id === key || String(Name).toLowerCase() === key.toLowerCase());
  return Object.assign(new Collection(items), members, {
    GetItem: (key: string) => find(key) ?? refuse('ItemNotFound', key),
    GetCount: () => items().length,
    GetItemOrNullObject: (key: string) => find(key) ?? null,
  });
}

function tablesOf(excel: StandInExcel, sheet: SheetState): TableApi[] {
  return sheet.tables.map((table) => new TableApi(excel, sheet, table));
}

function namesApi(names: NameState[], isTaken: (name: string) => boolean) {
  const api = (state: NameState) =>
    new Proxy(
      { ...state, Delete: () => void names.splice(names.indexOf(state), 1) },
      { set: (_, key, value) => Reflect.set(state, key, value) },
    );
  return named(() => names.map(api), {
    Add(Name: string, Formula: string) {
      if (!DEFINED_NAME.test(Name)) refuse('InvalidArgument');
      if (isTaken(Name)) refuse('ItemAlreadyExists');
      return api(names[names.push({ Name, Formula, Visible: true }) - 1]);
    },
  });
}

export function worksheetApi(excel: StandInExcel, sheet: SheetState) {
  const range = (area: RangeApi['area']) => new RangeApi(excel, sheet, area);
  const freeze = (rows: number, columns: number) => {
    excel.checkInFront();
    sheet.frozen = { rows, columns };
  };
  const used = (valuesOnly: boolean) => {
    const looks = valuesOnly ? [] : sheet.looks.filter((look) => !look.cleared);
    const areas = [sheet.usedArea() ?? [], ...looks.map(({ area }) => area)].flat();
    return areas.length === 0 ? null : range(areas.reduce(bounding));
  };
  const members = {
    Id: sheet.id,
    Name: sheet.name,
    Visibility: sheet.isHidden ? 'Hidden' : VISIBLE,
    Protection: { Protected: sheet.isProtected, Protect: () => void (sheet.isProtected = true) },
    Names: namesApi(sheet.names, (name) => sheet.names.some((item) => item.Name === name)),
    Tables: named(() => tablesOf(excel, sheet), {
      Add(cells: RangeApi, hasHeaders: boolean) {
        cells.checkUnprotected();
        if (!hasHeaders) throw new Error('The stand-in adds only tables with headers.');
        return new TableApi(excel, sheet, addTable(sheet, `Table${Number.parseInt(newId().slice(1))}`, cells.area));
      },
    }),
    Charts: named(() => sheet.charts.map((chart) => chartApi(sheet, chart)), {
      Add(type: string, data: RangeApi, seriesBy: string) {
        data.checkUnprotected();
        sheet.charts.push({ Id: newId(), Name: 'Chart', type, data: data.area, seriesBy });
        return chartApi(sheet, sheet.charts[sheet.charts.length - 1]);
      },
    }),
    FreezePanes: {
      GetLocationOrNullObject: () =>
        sheet.frozen.rows > 0 ? range({ ...WHOLE_SHEET, bottom: sheet.frozen.rows - 1 }) : null,
      Unfreeze: () => freeze(0, 0),
      FreezeRows: (rows: number) => freeze(rows, 0),
      FreezeColumns: (columns: number) => freeze(0, columns),
      FreezeAt: ({ area }: RangeApi) => freeze(area.bottom + 1, area.right + 1),
    },
    GetRange: (address?: string) => range(address ? parseArea(address) : WHOLE_SHEET),
    GetCell: (row: number, column: number) => range(cellArea(row, column)),
    GetRangeByIndexes: (top: number, left: number, rows: number, columns: number) =>
      range({ top, left, bottom: top + rows - 1, right: left + columns - 1 }),
    GetUsedRange: (valuesOnly = false) => used(valuesOnly) ?? range(cellArea(0, 0)),
    GetUsedRangeOrNullObject: used,
    Delete: () => excel.deleteSheet(sheet.name),
    Activate: () => excel.select(sheet, cellArea(0, 0)),
    ...eventMembers(excel, sheet.id, { DataChangedEvent: EVENTS.changed }),
  };
  const showGridlines = (_: string, shown: unknown) => {
    excel.checkInFront();
    sheet.gridlines = shown as boolean;
  };
  return settable(showGridlines, '', ['Gridlines'], members) as typeof members;
}

export function workbookApi(excel: StandInExcel) {
  const active = excel.active ?? { sheet: excel.sheets[0], area: cellArea(0, 0) };
  return {
    Protection: { Protected: excel.isStructureProtected },
    Tables: named(() => excel.sheets.flatMap((sheet) => tablesOf(excel, sheet)), {}),
    Names: namesApi(excel.names, (name) => excel.isNameTaken(name)),
    Application: {
      CalculationMode: excel.calculation.mode,
      get CalculationState() {
        return excel.calculation.readState();
      },
      Calculate: () => excel.calculation.start(),
      SuspendApiCalculationUntilNextSync: () => void (excel.calculation.isSuspended = true),
    },
    GetActiveCell: () =>
      excel.isInFront ? new RangeApi(excel, active.sheet, active.area) : refuse('InvalidSelection'),
    Functions: {
      Date: (year: number, month: number, day: number) => ({
        Value: (Date.UTC(year, month - 1, day) - excel.epoch) / 86_400_000,
      }),
    },
    Worksheets: named(() => excel.sheets.map((sheet) => worksheetApi(excel, sheet)), {
      GetActiveWorksheet: () => worksheetApi(excel, active.sheet),
      Add(name: string) {
        excel.checkInFront();
        if (excel.isStructureProtected) refuse('AccessDenied');
        if (!SHEET_NAME.test(name)) refuse('InvalidArgument', `${name} cannot name a sheet.`);
        if (excel.find(name)) refuse('ItemAlreadyExists');
        return worksheetApi(excel, excel.addSheet(name));
      },
      ...eventMembers(excel, WORKBOOK_TARGET, {
        DataChangedEvent: EVENTS.changed,
        AddedEvent: EVENTS.added,
        DeletedEvent: EVENTS.deleted,
        ActivatedEvent: EVENTS.activated,
        EventNameChanged: EVENTS.renamed,
      }),
    }),
  };
}

/** The services that office.js makes for itself. */
export function serviceApi(excel: StandInExcel, name: string) {
  if (name.endsWith('.AddinInternalService')) return { NotifyActionHandlerReady: () => undefined };
  if (!name.endsWith('.AppRuntimeService')) throw new Error(`The stand-in has no ${name}.`);
  return { SetAppRuntimeState: (state: string) => void (excel.paneShown = state === VISIBLE) };
}
