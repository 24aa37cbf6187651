import type { Sheet, Sheets, WorkbookFormat } from '../cells';
import { Problems } from '../problems';
import { BASE } from '../reading';
import { CHANGES } from '../schema/policy-tables';
import { MATERIALS, PERIODS, RECIPES } from '../schema/production-tables';
import { BOM, MAPPING, RECORD_TABLES } from '../schema/record-tables';
import { fold } from '../values/names';
import { blocksOf } from './blocks';
import type { HeadedBlock } from './blocks';
import { checkMappedHeaders, withKeptLines } from './mapped-tabs';
import { readMapping } from './mapping';
import type { Mapping } from './mapping';
import { isDated, keyHeaders, lacksDates, suitsRecipes } from './record-headers';
import { warnOfSheets } from './sheet-warnings';
import { relatesToOthers } from './synonym-tabs';
import { TabCells } from './tab-cells';
import { splitCopy } from './tab-names';
import { mappedTabsOn, tabsOn } from './tabs';
import type { Tab } from './tabs';

/** A tab that is read. It has no blocks where it is empty, or where its header is missing. */
export interface InputTab {
  readonly tab: Tab;
  readonly scenario: string | null;
  readonly blocks: readonly HeadedBlock[];
  /** Of its place and shape. Its errors spoil every scenario that uses it. */
  readonly problems: Problems;
}

function firstFilledCell(cells: TabCells): string | null {
  for (let row = cells.bounds.top; row <= cells.bounds.bottom; row++) {
    const [column] = cells.filledIn(row);
    if (column !== undefined) return cells.tab.cell(row, column);
  }
  return null;
}

/** A sheet called `Scenario notes` is the planner's own, where one that names fields has just lost its header. */
function mentionsChanges(cells: TabCells): boolean {
  const telling = (value: unknown): boolean =>
    typeof value === 'string' && ['field', 'set', 'add', 'multiply'].includes(fold(value));
  return cells.tab.sheet.rows.some((row) => row?.some(telling));
}

function withBlocks(tab: Tab): InputTab {
  const problems = new Problems();
  return { tab, scenario: tab.meaning.scenario, blocks: blocksOf(new TabCells(tab), problems), problems };
}

function mappedInput(tab: Tab): InputTab {
  const input = withBlocks(tab);
  checkMappedHeaders(new TabCells(tab), input.blocks, input.problems);
  return {
    ...input,
    blocks: input.problems.hasErrors ? [] : input.blocks.map((block) => withKeptLines(block, input.problems)),
  };
}

/** A table of format 2 may share its name with a sheet of the planner's, so its headers must bear the name out. */
function newTableInput(tab: Tab, hasPeriods: boolean, general: Problems): InputTab | null {
  const input = withBlocks(tab);
  const [block] = input.blocks;
  const { table, otherwise, isSynonym } = tab.meaning;
  const isHeaded = block !== undefined && !(hasPeriods && lacksDates(block));
  const other =
    otherwise && (!isHeaded || suitsRecipes(block)) ? withBlocks(tab.readAs({ ...otherwise, isSynonym: true })) : null;
  if (other && other.blocks.length > 0 && (otherwise?.table === RECIPES || isDated(other.blocks[0]))) return other;
  if (isHeaded) return input;
  const cells = new TabCells(tab);
  if (cells.sharesSheet || firstFilledCell(cells) === null) return isSynonym || cells.sharesSheet ? null : input;
  const text = `${tab.label} is not read as ${table.name}, since it has no header with ${keyHeaders(table, hasPeriods)}.`;
  const cure = RECORD_TABLES.includes(table) ? 'say in Mapping what its columns mean' : 'give it those headers';
  const layout = table === BOM ? ' A list by levels must be exported again, with the parent on each line.' : '';
  general.warn(`unheaded ${tab.name}`, tab.corner, `${text} If it is meant as input, ${cure}.${layout}`);
  return null;
}

function inputOf(tab: Tab, hasPeriods: boolean, general: Problems): InputTab | null {
  const { table, isSynonym, mapped } = tab.meaning;
  if (mapped) return mappedInput(tab);
  if (table.since) return newTableInput(tab, hasPeriods, general);
  const input = withBlocks(tab);
  if (input.blocks.length > 0) return input;
  const cells = new TabCells(tab);
  const { problems } = input;
  const cell = firstFilledCell(cells);
  if (isSynonym || cells.sharesSheet) return null;
  if (table === CHANGES && !mentionsChanges(cells)) {
    const text = `${tab.label} is not read as a scenario, since it lacks the columns Table, Name, Field and Set.`;
    general.warn(`not changes ${tab.name}`, tab.corner, text);
    return null;
  }
  if (cell !== null) {
    const cure = `Add the header or, if this is not Etaplan's ${table.name} table, rename it.`;
    problems.error(
      `no header ${tab.name}`,
      cell,
      `${tab.label} has no header row with ${keyHeaders(table, false)}. ${cure}`,
    );
  }
  return input;
}

/** `Inputs (2026)` with tables named `Sales2026` is a copy only if there is a sheet `Inputs` to be a copy of. */
function isOrphan({ excelTable, sheet, meaning }: Tab, sheets: readonly Sheet[]): boolean {
  const copy = splitCopy(sheet.name);
  if (!excelTable || !copy || meaning.scenario !== copy.scenario) return false;
  return !sheets.some(({ name }) => fold(name) === fold(copy.original));
}

function claim({ tab, blocks }: InputTab): number {
  return (tab.meaning.isSynonym ? 0 : 1000) + (blocks[0]?.header.others ?? -1);
}

/** Of two tabs for the same table and scenario, the one with the table's own name is read. Two such are an error. */
function withoutRivals(inputs: readonly InputTab[], general: Problems): InputTab[] {
  const chosen = new Map<string, InputTab>();
  for (const input of [...inputs].sort((a, b) => claim(b) - claim(a))) {
    const { tab, scenario, blocks } = input;
    const place = `${tab.slot} ${fold(scenario ?? BASE)}`;
    const rival = chosen.get(place);
    if (!rival) chosen.set(place, input);
    else if (tab.meaning.isSynonym || scenario !== rival.scenario) {
      const text = `${tab.label} is not read, since "${rival.tab.name}" is the ${tab.meaning.table.name} table.`;
      const mapping = RECORD_TABLES.includes(tab.meaning.table) ? ', or give both sheets that Table in Mapping' : '';
      general.warn(
        `rival ${tab.name}`,
        tab.corner,
        `${text} If its rows belong in the plan, move them there${mapping}.`,
      );
    } else if (blocks.length > 0) {
      const text = `${tab.label} and the one at ${rival.tab.corner} both hold ${tab.meaning.table.name}.`;
      rival.problems.error(`rival ${tab.name}`, tab.corner, `${text} Join them, or rename the one that is not input.`);
    }
  }
  const kept = new Set(chosen.values());
  return inputs.filter((input) => kept.has(input));
}

/** `Resources (Base)` is Base's own table. A tab of changes cannot be, as it would be silently in every scenario. */
function asBase(input: InputTab, general: Problems): InputTab[] {
  if (input.scenario === null || fold(input.scenario) !== fold(BASE)) return [input];
  if (input.tab.meaning.table !== CHANGES) return [{ ...input, scenario: null }];
  const text = `${input.tab.label} is not read, since Base is the tables as they stand. Give the scenario another name.`;
  general.warn('changes to Base', input.tab.corner, text);
  return [];
}

function keepsSynonym(input: InputTab, inputs: readonly InputTab[], general: Problems): boolean {
  const { tab } = input;
  if (!tab.meaning.isSynonym || tab.meaning.table === MATERIALS || relatesToOthers(input, inputs)) return true;
  const { name } = tab.meaning.table;
  const text = `${tab.label} is not read as ${name}, since no other table uses its names. To count it, call it "${name}".`;
  general.warn(`unrelated ${tab.name}`, tab.corner, text);
  return false;
}

/** Without a Recipes of Base's beside it, a `BOM` of activities is Recipes itself, for which a copy may stand in. */
function asWholeRecipes(input: InputTab, inputs: readonly InputTab[]): InputTab {
  const { tab } = input;
  const isWhole = ({ tab: { meaning }, scenario }: InputTab): boolean =>
    meaning.table === RECIPES && !meaning.part && scenario === null;
  if (tab.meaning.table !== RECIPES || tab.meaning.part !== 'bom' || inputs.some(isWhole)) return input;
  return { ...withBlocks(tab.readAs({ part: undefined })), scenario: input.scenario };
}

/** The Mapping table, if there is one, and what it says. Its errors are the input's own. */
export function findMapping(sheets: readonly Sheet[], general: Problems): { inputs: InputTab[]; mapping: Mapping } {
  const tabs = sheets
    .flatMap((sheet) => tabsOn(sheet, 2))
    .filter(({ meaning }) => meaning.table === MAPPING && meaning.scenario === null);
  const inputs = withoutRivals(
    tabs.flatMap((tab) => inputOf(tab, false, general) ?? []),
    general,
  );
  return { inputs, mapping: inputs.length > 0 ? readMapping(inputs[0].blocks, sheets, inputs[0].problems) : new Map() };
}

export interface FoundInputs {
  /** The input tabs, in their order. */
  readonly inputs: readonly InputTab[];
  /** The sheets that hold no table, but for those that Mapping says to leave alone. */
  readonly unread: readonly Sheet[];
}

/** What concerns no one scenario goes to `general`. */
export function findInputs({ sheets }: Sheets, format: WorkbookFormat, general: Problems): FoundInputs {
  const all = sheets.filter(({ isResult }) => !isResult);
  const { inputs: mappings, mapping } = findMapping(format > 1 ? all : [], general);
  const onSheets = all.map((sheet) => ({ sheet, mapped: mappedTabsOn(sheet, mapping) }));
  const own = onSheets.filter(({ mapped }) => mapped === null).map(({ sheet }) => sheet);
  const tabs = onSheets
    .flatMap(({ sheet, mapped }) => mapped ?? tabsOn(sheet, format))
    .filter((tab) => !isOrphan(tab, all));
  const hasPeriods = tabs.some(({ meaning }) => meaning.table === PERIODS);
  const headed = [
    ...tabs.flatMap((tab) => (tab.meaning.table === MAPPING ? [] : (inputOf(tab, hasPeriods, general) ?? []))),
    ...mappings,
  ];
  const candidates = headed
    .flatMap((input) => asBase(input, general))
    .map((input, _, others) => asWholeRecipes(input, others));
  const inputs = withoutRivals(candidates, general).filter((input, _, all) => keepsSynonym(input, all, general));
  const unheaded = tabs.filter((tab) => !headed.some((input) => input.tab.sheet === tab.sheet));
  warnOfSheets({ sheets: own, tabs, unheaded, inputs, format }, general);
  return { inputs, unread: own.filter((sheet) => !headed.some(({ tab }) => tab.sheet === sheet)) };
}
