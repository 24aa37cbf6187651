// Defined names for the headline figures, by which a planner's formulas reach them wherever they stand.
import { parseAddress, type Address } from '../address';
import type { DefinedName, Sheets } from '../cells';
import { NO_FIGURE } from '../defined-names';
import type { NamedFigure, SheetLayout } from '../edits';
import { BASE } from '../reading';
import { NAME_PREFIX } from '../result-mark';

const LONGEST_NAME = 255;

type Figure = readonly [words: string, cell: Address | null];

function nameFor(words: string): string {
  return (NAME_PREFIX + words.replace(/[^\p{L}\p{N}]+/gu, '_').replace(/_$/, '')).slice(0, LONGEST_NAME);
}

/** The cell of each row's first word in one column of a table; null where it is blank. */
function figuresIn({ name: sheet, tables }: SheetLayout, stem: string, header: string): Figure[] {
  const table = tables.find(({ name }) => name.toLowerCase().startsWith(stem.toLowerCase()));
  const index = table?.columns.findIndex((column) => column.header === header) ?? -1;
  if (!table || index < 0) return [];
  return table.rows.flatMap((values, row): Figure[] => {
    const cell = { sheet, row: table.top + 1 + row, column: table.left + index };
    return typeof values[0] === 'string' ? [[values[0], (values[index] ?? null) === null ? null : cell]] : [];
  });
}

function headlineFigures(summary: SheetLayout): Figure[] {
  const ofScenarios = ['Profit', 'Status'].flatMap((header) =>
    figuresIn(summary, 'PlanScenarios', header).map(([scenario, cell]): Figure => [
      scenario === BASE ? header : `${header} ${scenario}`,
      cell,
    ]),
  );
  return [...ofScenarios, ...figuresIn(summary, 'PlanBreakdown', BASE).filter(([line]) => line !== 'Profit')];
}

/** An earlier run's name stands for nothing, or for a cell of a summary, which the planner may since have renamed. */
function isOurs({ name, formula }: DefinedName, { sheets }: Sheets): boolean {
  if (!name.toLowerCase().startsWith(NAME_PREFIX.toLowerCase())) return false;
  const target = formula.replace(/^=/, '');
  const sheet = sheets.find((each) => each.name === parseAddress(target)?.sheet);
  const isSummary = sheet?.tables.some((table) => /^PlanScenarios/i.test(table.name));
  return isSummary ?? (target === NO_FIGURE || target.includes('#REF!'));
}

/** The names to set. One whose figure has gone stands for nothing, and one that the planner uses is left out. */
export function figureNames(sheets: Sheets, summary: SheetLayout): NamedFigure[] {
  const names = new Map<string, NamedFigure>();
  for (const [words, cell] of headlineFigures(summary)) {
    const name = nameFor(words);
    // Scenarios called "Price +5" and "Price -5" would share a name, which must then stand for neither.
    names.set(name.toLowerCase(), { name, cell: names.has(name.toLowerCase()) ? null : cell });
  }
  for (const defined of sheets.definedNames ?? []) {
    const key = defined.name.toLowerCase();
    if (defined.isLocal) continue;
    if (!isOurs(defined, sheets)) names.delete(key);
    else if (!names.has(key)) names.set(key, { name: defined.name, cell: null });
  }
  for (const { name } of sheets.sheets.flatMap(({ tables }) => tables)) names.delete(name.toLowerCase());
  return [...names.values()];
}
