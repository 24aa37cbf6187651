import type { Sheet, Sheets, WorkbookFormat } from './cells';
import { blocksOf } from './finding/blocks';
import { TabCells } from './finding/tab-cells';
import { tabsOn } from './finding/tabs';
import { Problems } from './problems';
import { FORMAT, SETTINGS } from './schema/policy-tables';
import { fold } from './values/names';
import { roughNumber } from './values/number-text';
import { squash } from './values/spelling';

/** The steps on the `Start here` sheet of every starter of format 1. Later starters state their Format. */
const FIRST_STARTERS_STEPS = [
  '1. Click Optimise. The plan appears in the pane, and on new sheets called Plan Summary, Plan Activities and so on.',
  '2. Change a number and click Optimise again. Select any header to see what its column means.',
  '3. Type your own names and numbers over these. They are all invented, and this sheet can be deleted.',
];

function statedFormat(sheets: readonly Sheet[]): number | undefined {
  const tabs = sheets.filter(({ isResult }) => !isResult).flatMap((sheet) => tabsOn(sheet, FORMAT));
  const settings = tabs.filter(
    ({ meaning }) => meaning.table === SETTINGS && fold(meaning.scenario ?? 'base') === 'base',
  );
  settings.sort((a, b) => Number(a.meaning.isSynonym) - Number(b.meaning.isSynonym));
  const blocks = settings.flatMap((tab) => blocksOf(new TabCells(tab), new Problems()));
  const values = blocks.flatMap(
    ({
      cells,
      header: {
        keyColumns: [name, value],
      },
      rows,
    }) =>
      rows.flatMap((row) =>
        squash(String(cells.at(row, name))) === 'format' ? (roughNumber(cells.at(row, value)) ?? []) : [],
      ),
  );
  return values[0];
}

function isOfFormat1({ name, isResult, resultFormat = 1, rows }: Sheet): boolean {
  if (isResult) return resultFormat === 1;
  return (
    fold(name) === 'start here' &&
    rows.some((row) => row?.some((value) => FIRST_STARTERS_STEPS.includes(value as string)))
  );
}

/** Settings decides. Failing that, a workbook that a release of format 1 has written to keeps the meaning that it had. */
export function formatOf({ sheets }: Sheets): WorkbookFormat {
  const stated = statedFormat(sheets);
  if (stated !== undefined) return stated < 2 ? 1 : 2;
  return sheets.some(isOfFormat1) ? 1 : 2;
}
