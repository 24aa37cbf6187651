import type { Cell, Given, Model } from '../planning/model';
import { RULE_TABLES } from '../planning/tables';
import { parseAddress } from './address';
import type { InputTab } from './finding/find-inputs';
import type { Problems } from './problems';
import type { ModelReading } from './rows/model-reader';
import { settingNamed } from './rows/settings';
import { SETTINGS } from './schema/policy-tables';
import { inQuotes, series } from './values/names';

// A workbook of format 1 keeps its meaning. What format 2 would make of it shows what the planner should be told.

export interface Read {
  readonly inputs: readonly InputTab[];
  readonly base: ModelReading;
}

interface Named {
  readonly name: string;
  readonly cell: Cell;
}

const MOST_NAMED = 12;
export const SWITCH_TO_FORMAT_2 = 'set Format to 2 in Settings, or click "Switch to format 2" in the pane';

function laterSettings({ tab, blocks }: InputTab): Named[] {
  return blocks.flatMap(
    ({
      cells,
      header: {
        keyColumns: [name, value],
      },
      rows,
    }) =>
      rows.flatMap((row) => {
        const label = String(cells.at(row, name));
        const isLater = cells.at(row, value) !== null && settingNamed(label, 2) && !settingNamed(label, 1);
        return isLater ? { name: `the setting ${inQuotes(label)}`, cell: tab.cell(row, name) } : [];
      }),
  );
}

function passedOver(own: Read, later: Read): Named[] {
  const idOf = ({ tab }: InputTab): string => `${tab.corner} ${tab.name}`;
  const read = new Map(own.inputs.map((input) => [idOf(input), input]));
  const accounts = new Map(later.base.accounts.map((account) => [account.input, account]));
  return later.inputs.flatMap((input): Named[] => {
    const { tab, blocks } = input;
    const before = read.get(idOf(input));
    if (!before) return blocks.length > 0 ? [{ name: `the sheet ${inQuotes(tab.name)}`, cell: tab.corner }] : [];
    if (tab.meaning.table === SETTINGS) return laterSettings(input);
    const columns = accounts.get(input)?.close().columns ?? [];
    return (blocks[0]?.headers ?? [])
      .filter((header) => tab.match(header) && !before.tab.match(header))
      .filter(
        ({ written }) => columns.length === 0 || columns.some(({ header, readAs }) => header === written && readAs),
      )
      .map(({ written, row, column }) => ({
        name: `the column ${inQuotes(written)} of ${tab.name}`,
        cell: tab.cell(row, column),
      }));
  });
}

/** What each cell gives, as text that is the same where it means the same. */
function meaningsOfCells(model: Model): Map<Cell, string> {
  const meanings = new Map<Cell, string>();
  for (const { id } of RULE_TABLES) {
    for (const row of (model[id as keyof Model] ?? []) as readonly Record<string, unknown>[]) {
      for (const field in row) {
        const given = row[field] as Given | undefined;
        if (typeof given !== 'object' || typeof given.value !== 'number') continue;
        const meaning = `${given.value}${row.period === undefined ? '' : ` in ${String(row.period)}`}`;
        for (const cell of given.lines?.cells ?? [given.cell]) if (!meanings.has(cell)) meanings.set(cell, meaning);
      }
    }
  }
  return meanings;
}

function warnOfMisreadings(own: Read, later: Read, problems: Problems): void {
  if (own.base.problems.hasErrors || !later.base.accounts.some(({ isNotable }) => isNotable)) return;
  const meanings = meaningsOfCells(later.base.model);
  for (const [cell, meaning] of meaningsOfCells(own.base.model)) {
    const other = meanings.get(cell);
    // Where format 2 finds errors, a cell may be missing from its model for those.
    if (other === meaning || (other === undefined && later.base.problems.hasErrors)) continue;
    const how = other === undefined ? 'leave it out' : `read ${other}`;
    const text = `Format 1 reads this as ${meaning}, whatever its unit, date or place. Format 2 would ${how}.`;
    problems.warn(`misread ${parseAddress(cell)?.sheet}`, cell, `${text} If that is right, ${SWITCH_TO_FORMAT_2}.`);
  }
}

/** One warning names all that format 1 passes over. Others point at what it may misread. */
export function warnOfFormat1(own: Read, later: Read, problems: Problems): void {
  const all = passedOver(own, later);
  if (all.length > 0) {
    const more = all.length > MOST_NAMED ? [`${all.length - MOST_NAMED} more`] : [];
    const names = series([...all.slice(0, MOST_NAMED).map(({ name }) => name), ...more], 'and');
    const text = `This workbook is of format 1, which does not read ${names}.`;
    problems.warn(
      'format 1',
      all[0].cell,
      `${text} To plan with ${all.length > 1 ? 'them' : 'it'}, ${SWITCH_TO_FORMAT_2}.`,
    );
  }
  warnOfMisreadings(own, later, problems);
  problems.warnOfPasted(later.base.problems);
}
