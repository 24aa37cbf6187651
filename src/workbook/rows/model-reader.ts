import { DEFAULT_SETTINGS } from '../../planning/model';
import type { Model, RecipeRow, Tables } from '../../planning/model';
import type { Input } from '../finding/find-inputs';
import { Problems } from '../problems';
import type { TableSchema } from '../schema/columns';
import { SETTINGS } from '../schema/policy-tables';
import { MATERIALS, RECIPES } from '../schema/production-tables';
import { TABLES } from '../schema/tables';
import { CellReader } from '../values/cell-reader';
import type { Conventions } from '../values/conventions';
import { NameList } from '../values/name-list';
import { catalogueOf } from './catalogue';
import type { Catalogue } from './catalogue';
import { checkDuplicates } from './duplicates';
import type { Fact } from './facts';
import { checkTermNames } from './group-names';
import { checkTimeOrder, warnOfSlips } from './likely-slips';
import { settleSigns } from './matrix-signs';
import { NameReader } from './name-reader';
import type { FreeNames } from './name-reader';
import { readTab } from './read-tab';
import type { TabReading } from './read-tab';
import { checkRows } from './row-rules';
import { readSettings } from './settings';

/** One set of tabs, read. With errors the model lacks their rows or values, and must not be solved. */
export interface ModelReading {
  readonly model: Model;
  readonly catalogue: Catalogue;
  readonly problems: Problems;
  readonly tabs: readonly TabReading[];
}

interface ReadTab {
  readonly reading: TabReading;
  readonly problems: Problems;
}

const FACT_TABLES = TABLES.filter(({ id }) => id !== 'periods' && id !== 'locations' && id !== 'settings');

function signatureOf(catalogue: Catalogue): string {
  return JSON.stringify(Object.values(catalogue).map((list: NameList) => [list.isComplete, list.names]));
}

function rowsOf(table: TableSchema, tabs: readonly TabReading[]): Fact[] {
  const rows = tabs.flatMap(({ facts }) => facts[table.id as keyof Tables] ?? []);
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
  private readonly tabs = new Map<string, Map<Input, ReadTab>>();

  constructor(private readonly conventions: Conventions) {
    const list = (): NameList => new NameList(conventions);
    this.free = { market: list(), supplier: list(), property: list() };
  }

  namesFor(catalogue: Catalogue, problems: Problems): NameReader {
    return new NameReader(catalogue, this.free, new CellReader(this.conventions, problems));
  }

  read(inputs: readonly Input[]): ModelReading {
    const key = JSON.stringify(inputs.map(({ tab }) => [tab.corner, tab.name]));
    const reading = this.models.get(key) ?? this.readAfresh(inputs);
    this.models.set(key, reading);
    return reading;
  }

  private readAfresh(inputs: readonly Input[]): ModelReading {
    const problems = new Problems();
    for (const input of inputs) problems.merge(input.problems);
    const catalogue = catalogueOf(inputs, this.conventions, problems);
    checkMaterialsExist(inputs, catalogue, problems);
    checkTimeOrder(catalogue.period, problems);
    const tabs = this.readTabs(
      inputs.filter(({ tab }) => tab.meaning.table !== SETTINGS),
      catalogue,
      problems,
    );
    const blocks = inputs.find(({ tab }) => tab.meaning.table === SETTINGS)?.blocks;
    const settings = blocks ? readSettings(blocks, this.namesFor(catalogue, problems)) : DEFAULT_SETTINGS;
    const tables = FACT_TABLES.map((table) => {
      const read = rowsOf(table, tabs);
      const rows = table === RECIPES ? (settleSigns(read as RecipeRow[]) as readonly Fact[]) : read;
      checkDuplicates(table, rows, problems);
      return [table.id, rows];
    });
    const lists = { periods: catalogue.period.names, locations: catalogue.location.names };
    const model: Model = { ...(Object.fromEntries(tables) as Tables), ...lists, settings };
    checkRows(model, problems);
    checkTermNames(model, this.namesFor(catalogue, problems));
    if (!problems.hasErrors) warnOfSlips(model, catalogue, problems);
    return { model, catalogue, problems, tabs };
  }

  private readTabs(inputs: readonly Input[], catalogue: Catalogue, problems: Problems): TabReading[] {
    const signature = signatureOf(catalogue);
    const known = this.tabs.get(signature) ?? new Map<Input, ReadTab>();
    this.tabs.set(signature, known);
    return inputs.map((input) => {
      let read = known.get(input);
      if (!read) {
        const own = new Problems();
        known.set(input, (read = { reading: readTab(input, this.namesFor(catalogue, own)), problems: own }));
      }
      problems.merge(read.problems);
      return read.reading;
    });
  }
}

function checkMaterialsExist(inputs: readonly Input[], { material }: Catalogue, problems: Problems): void {
  const tab = inputs.find((input) => input.tab.meaning.table === MATERIALS)?.tab;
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
