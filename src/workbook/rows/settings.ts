import { DEFAULT_SETTINGS } from '../../planning/model';
import type { Cell, Settings } from '../../planning/model';
import type { WorkbookFormat } from '../cells';
import type { HeadedBlock } from '../finding/blocks';
import { HeaderNames, unitOf } from '../finding/header-names';
import { knownTo } from '../schema/columns';
import { FORMAT, SETTING_LIST } from '../schema/policy-tables';
import type { SettingSchema } from '../schema/policy-tables';
import type { CellReader, Filled } from '../values/cell-reader';
import { inQuotes, series } from '../values/names';
import { suggest } from '../values/spelling';
import { layoutOf } from './read-layout';
import type { NameReader } from './name-reader';

/** Rates and gaps from here up are likelier to be percentages that lack their sign. */
const SUSPECT = { discountRate: 0.5, gap: 0.1 };

function settingNames(format: WorkbookFormat): HeaderNames {
  return new HeaderNames({ name: 'Settings', columns: SETTING_LIST }, format);
}

export function settingNamed(text: string, format: WorkbookFormat): SettingSchema | undefined {
  const column = settingNames(format).match(text)?.column;
  return SETTING_LIST.find((setting) => setting === column);
}

/** The setting that a cell names. Null means reported. */
export function readSettingName(
  text: string,
  cell: Cell,
  { problems, conventions: { format } }: CellReader,
): SettingSchema | null {
  const setting = settingNamed(text, format);
  if (setting) return setting;
  const all = series(
    knownTo(format, SETTING_LIST).map(({ header }) => header),
    'and',
  );
  const cure = suggest(settingNames(format).nearMiss(text)?.header, `The settings are ${all}.`);
  problems.error(`setting ${text}`, cell, `There is no setting ${inQuotes(text)}. ${cure}`);
  return null;
}

/** Planners keep figures of their own among the settings, such as the hours in a shift. */
function isPlannersOwn(label: string, format: WorkbookFormat): boolean {
  const isAkin = /discount|interest|\bgap\b|time ?(?:limit|out)|tolerance/i.test(label);
  return !isAkin && !settingNamed(label, format) && !settingNames(format).nearMiss(label);
}

function checkValue(
  { id, header }: SettingSchema,
  label: string,
  value: number,
  cell: Cell,
  { problems }: CellReader,
): void {
  if (id === 'format' && value > FORMAT) {
    const text = `This workbook was made by a newer version of Etaplan: its format is ${value}, and this version reads ${FORMAT}.`;
    problems.error('format', cell, `${text} Update Etaplan.`);
  } else if (id === 'format' && value > 1 && value < FORMAT) {
    problems.error('format', cell, `There is no format ${value}. Write 1 or 2.`);
  } else if ((id === 'gap' || id === 'discountRate') && value >= SUSPECT[id]) {
    const text = `${header} is read as ${Math.round(value * 100)}%. If you mean ${value}%, type it with its % sign.`;
    problems.warn(`suspect ${id}`, cell, text);
  } else if (id === 'timeLimit' && /^(?:min|h)/i.test(unitOf(label) ?? '')) {
    problems.warn('time unit', cell, `The unit is ignored, and the Time limit is read as ${value} seconds.`);
  } else if (id === 'discountRate' && /year|annu|p\.a/i.test(unitOf(label) ?? '')) {
    problems.warn('rate unit', cell, 'The unit is ignored, and the Discount rate is read as a rate for each period.');
  }
}

function readValue(setting: SettingSchema, written: Filled, cell: Cell, names: NameReader): number | string | null {
  if (setting.role === 'number') return names.reader.number(written, cell, setting);
  if (setting.role === 'word') return names.word(setting.words, setting.header, written, cell);
  const kind = setting.names;
  return kind === 'text' || kind === 'of the kind' ? names.reader.name(written, cell) : names.read(kind, written, cell);
}

function checkHorizon({ firstPeriod, lastPeriod }: Settings, given: Map<SettingSchema, Cell>, names: NameReader): void {
  const periods = names.catalogue.period.entries.map(({ name }) => name);
  if (lastPeriod === undefined || periods.indexOf(firstPeriod ?? lastPeriod) <= periods.indexOf(lastPeriod)) return;
  const [first, last] = ['firstPeriod', 'lastPeriod'].map(
    (id) => [...given].filter(([setting]) => setting.id === id)[0][1],
  );
  const text = `The First period, ${firstPeriod}, comes after the Last period, ${lastPeriod} (${last}). Move the Last period on too, or clear it.`;
  names.reader.problems.error('horizon', first, text);
}

export function readSettings(blocks: readonly HeadedBlock[], names: NameReader): Settings {
  const { reader } = names;
  const settings = { ...DEFAULT_SETTINGS };
  const given = new Map<SettingSchema, Cell>();
  for (const block of blocks) {
    layoutOf(block, names);
    const { cells, header, rows } = block;
    for (const row of rows) {
      const [named, written] = header.keyColumns.map((column) => cells.at(row, column));
      const [nameCell, cell] = header.keyColumns.map((column) => cells.tab.cell(row, column));
      if (written === null) continue;
      if (named === null)
        reader.problems.error('no setting', nameCell, 'This row has a Value but no Setting. Fill it in.');
      const label = named === null ? null : reader.name(named, nameCell);
      if (label !== null && isPlannersOwn(label, cells.tab.format)) {
        // One warning names all that a later format would read.
        if (settingNamed(label, FORMAT)) continue;
        reader.problems.warn(
          'own setting',
          nameCell,
          `${inQuotes(label)} is not one of Etaplan's settings, and is not read.`,
        );
        continue;
      }
      const setting = label === null ? null : readSettingName(label, nameCell, reader);
      const value = setting && readValue(setting, written, cell, names);
      if (label === null || setting === null || value === null) continue;
      const first = given.get(setting);
      if (first)
        reader.problems.error(
          'setting twice',
          cell,
          `${setting.header} is given twice, at ${first} and ${cell}. Keep one of them.`,
        );
      given.set(setting, cell);
      if (typeof value === 'number') checkValue(setting, label, value, cell, reader);
      if (setting.id !== 'format') Object.assign(settings, { [setting.id]: value });
    }
  }
  checkHorizon(settings, given, names);
  const cells = [...given].flatMap(([{ id, since }, cell]) => (since ? [[id, cell] as const] : []));
  return cells.length > 0 ? { ...settings, cells: Object.fromEntries(cells) } : settings;
}
