import { DEFAULT_SETTINGS } from '../../planning/model';
import type { Model, RecipeRow, Tables } from '../../planning/model';
import type { Account } from '../account';
import type { InputTab } from '../finding/find-inputs';
import { closingRows } from '../pasted/closed-trades';
import { withoutEndlessSales } from '../pasted/endless-sales';
import { checkShortDates } from '../pasted/short-dates';
import { warnOfUnlikelyFigures } from '../pasted/unlikely-figures';
import { checkQuantities } from '../pasted/unread-columns';
import { Problems } from '../problems';
import { Records } from '../records/records';
import type { ReadOnce } from '../records/records';
import type { TableSchema } from '../schema/columns';
import { HEDGE_TABLE, SETTINGS } from '../schema/policy-tables';
import { MATERIALS, RECIPES } from '../schema/production-tables';
import { MAPPING, ORDERS, RECORD_TABLES } from '../schema/record-tables';
import { TABLES } from '../schema/tables';
import { CellReader } from '../values/cell-reader';
import type { Conventions } from '../values/conventions';
import { NameList } from '../values/name-list';
import { catalogueOf } from './catalogue';
import type { Catalogue } from './catalogue';
import { checkDuplicates } from './duplicates';
import type { DraftFact } from './facts';
import { checkTermNames } from './group-names';
import { checkTimeOrder, warnOfSlips } from './likely-slips';
import { settleSigns } from './matrix-signs';
import { NameReader } from './name-reader';
import type { FreeNames } from './name-reader';
import { readTab } from './read-tab';
import type { TabReading } from './read-tab';
import { checkRows } from './row-rules';
import { readSettings } from './settings';
import { withSetupsNamed } from './setup-names';

/** One set of tabs, read. With errors the model lacks their rows or values, and must not be solved. */
export interface ModelReading {
  readonly model: Model;
  readonly catalogue: Catalogue;
  readonly problems: Problems;
  readonly tabs: readonly TabReading[];
  readonly accounts: readonly Account[];
}

interface ReadTab {
  readonly reading: { readonly account: Account };
  readonly problems: Problems;
}

/** Whether a table's rows state facts or list names, rather than being lines or saying how to read the others. */
function isStated(table: TableSchema): boolean {
  return ![SETTINGS, MAPPING, HEDGE_TABLE].includes(table) && !RECORD_TABLES.includes(table);
}

const FACT_TABLES = TABLES.filter((table) => isStated(table) && table.id !== 'periods' && table.id !== 'locations');
const PARTIES: Readonly<Partial<Record<string, string>>> = { sales: 'market', purchases: 'supplier' };

/** Equal for catalogues under which a tab reads the same. */
function signatureOf(catalogue: Catalogue): string {
  const { period, units } = catalogue;
  const lists = Object.values(catalogue).filter((part) => part instanceof NameList);
  return JSON.stringify([
    lists.map((list) => [list.isComplete, list.names]),
    period.calendar,
    period.window,
    [...units],
  ]);
}

function rowsOf(table: TableSchema, tabs: readonly TabReading[], problems: Problems): DraftFact[] {
  const rows = tabs.flatMap(({ facts }) => facts[table.id] ?? []);
  const party = PARTIES[table.id];
  if (party)
    return [
      ...closingRows(
        rows,
        tabs.flatMap(({ outside }) => outside[table.id] ?? []),
        party,
        problems,
      ),
      ...rows,
    ];
  if (!table.lists) return rows;
  const { id } = table.columns[0];
  const listed = new Set(rows.map((row) => row[id]));
  const bare = tabs.filter((tab) => tab.table === table).flatMap((tab) => tab.bare);
  return [...rows, ...bare.filter((row) => !listed.has(row[id]))];
}

/** Reads sets of tabs into models. A tab that scenarios share is read once, as long as their names are the same. */
export class ModelReader {
  private readonly free: FreeNames;
  private readonly models = new Map<string, ModelReading>();
  private readonly tabs = new Map<string, Map<InputTab, ReadTab>>();

  constructor(private readonly conventions: Conventions) {
    const list = (): NameList => new NameList(conventions);
    this.free = { market: list(), supplier: list(), property: list(), setup: list() };
  }

  namesFor(catalogue: Catalogue, problems: Problems): NameReader {
    return new NameReader(catalogue, this.free, new CellReader(this.conventions, problems));
  }

  read(inputs: readonly InputTab[]): ModelReading {
    const key = JSON.stringify(inputs.map(({ tab }) => [tab.corner, tab.name, tab.slot]));
    const reading = this.models.get(key) ?? this.readAfresh(inputs);
    this.models.set(key, reading);
    return reading;
  }

  private readAfresh(inputs: readonly InputTab[]): ModelReading {
    const problems = new Problems();
    for (const input of inputs) problems.merge(input.problems);
    const catalogue = catalogueOf(inputs, this.conventions, problems);
    const names = this.namesFor(catalogue, problems);
    checkMaterialsExist(inputs, catalogue, problems);
    checkTimeOrder(catalogue.period, problems);
    const blocks = inputs.find(({ tab }) => tab.meaning.table === SETTINGS)?.blocks;
    const settings = blocks ? readSettings(blocks, names) : DEFAULT_SETTINGS;
    catalogue.period.planOnly(settings);
    const accounts = new Map<InputTab, Account>();
    const readOnce = this.readerOfTabs(catalogue, problems, accounts);
    const records = new Records(inputs, readOnce, names);
    const tabs = inputs.filter(({ tab }) => isStated(tab.meaning.table)).map((input) => readOnce(input, readTab));
    const tables = FACT_TABLES.map((table) => {
      const read = rowsOf(table, tabs, problems);
      const rows =
        table === RECIPES ? (records.recipes(settleSigns(read as RecipeRow[])) as readonly DraftFact[]) : read;
      checkDuplicates(table, rows, problems);
      return [table.id, rows];
    });
    const { period, location } = catalogue;
    const lists = {
      periods: period.names,
      locations: location.names,
      ...(period.calendar && { calendar: period.calendar.spans }),
    };
    const stated = records.complete({ ...(Object.fromEntries(tables) as Tables), ...lists, settings });
    const model = withSetupsNamed(withoutEndlessSales(stated), names);
    if (period.calendar) checkShortDates(this.conventions.shortDates, period.calendar, inputs, problems);
    checkRows(model, problems);
    checkTermNames(model, names);
    if (!problems.hasErrors && catalogue.format > 1) checkPasted(model, tabs, problems);
    if (!problems.hasErrors && catalogue.format > 1) {
      const orders = [...accounts].filter(([{ tab }]) => tab.meaning.table === ORDERS);
      warnOfUnlikelyFigures(
        model,
        orders.map(([, account]) => account.close()),
        problems,
      );
    }
    if (!problems.hasErrors) warnOfSlips(model, catalogue, problems);
    return { model, catalogue, problems, tabs, accounts: inputs.flatMap((input) => accounts.get(input) ?? []) };
  }

  private readerOfTabs(catalogue: Catalogue, problems: Problems, accounts: Map<InputTab, Account>): ReadOnce {
    // BOM and Routings add activities to the catalogue before the other tabs are read.
    const signatures = new Map<number, string>();
    return <Read extends { readonly account: Account }>(
      input: InputTab,
      read: (input: InputTab, names: NameReader) => Read,
    ) => {
      const signature = signatures.get(catalogue.activity.size) ?? signatureOf(catalogue);
      signatures.set(catalogue.activity.size, signature);
      const known = this.tabs.get(signature) ?? new Map<InputTab, ReadTab>();
      this.tabs.set(signature, known);
      let tab = known.get(input);
      if (!tab) {
        const own = new Problems();
        known.set(input, (tab = { reading: read(input, this.namesFor(catalogue, own)), problems: own }));
      }
      problems.merge(tab.problems);
      accounts.set(input, tab.reading.account);
      return tab.reading as Read;
    };
  }
}

function checkPasted(model: Model, tabs: readonly TabReading[], problems: Problems): void {
  checkQuantities(
    model,
    tabs.flatMap(({ unreadNumbers }) => unreadNumbers),
    problems,
  );
  const isGiven = (row: object): boolean => Object.values(row).some((value) => typeof value === 'object');
  const hasFigures = FACT_TABLES.some(({ id }) => (model[id as keyof Tables] as readonly object[]).some(isGiven));
  // Activities that were understood and simply have no figures yet are a plan of nothing.
  const isBare =
    model.activities.length > 0 && tabs.every(({ account }) => account.close().columns.every(({ readAs }) => readAs));
  if (!hasFigures && !isBare && !model.orders?.length && !model.receipts?.length) {
    const text = 'There is nothing to plan, since no price, quantity or recipe was read.';
    const cell = model.materials[0]?.cell ?? null;
    problems.error(
      'nothing read',
      cell,
      `${text} Give Materials a column such as Sell price, or say in Mapping what your sheets and columns mean.`,
    );
  }
}

function checkMaterialsExist(inputs: readonly InputTab[], { material }: Catalogue, problems: Problems): void {
  const tab = inputs.find((input) => input.tab.meaning.table === MATERIALS)?.tab;
  // A fault in Mapping may be all that keeps the table from being found.
  if (!tab && inputs.some((input) => input.tab.meaning.table === MAPPING && input.problems.hasErrors)) return;
  if (!tab) {
    const cure =
      'Add a sheet or an Excel table called Materials with a column Material, or begin with a starter workbook.';
    problems.error('no materials', null, `This workbook has no Materials table. ${cure}`);
  } else if (material.size === 0 && material.isComplete) {
    material.isComplete = false;
    problems.error(
      'no materials',
      tab.corner,
      `${tab.label} lists no materials. Write one in each row, under the header Material.`,
    );
  }
}
