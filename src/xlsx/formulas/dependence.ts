import type { Area } from '../../workbook/cells';
import type { TablePart } from '../table-parts';
import type { ChangedCells } from './changed-cells';
import { cellsFilledBy, type FormulaCell } from './formula-cells';
import { type FormulaTerm, formulaTerms, type NameTerm, shiftedArea } from './formula-terms';

/** The workbook's names, all in lower case. */
export interface Names {
  readonly tables: ReadonlyMap<string, { readonly sheet: string; readonly table: TablePart['table'] }>;
  /** The formulas that a defined name stands for: one for each scope that has it. */
  readonly defined: ReadonlyMap<string, readonly string[]>;
  /** Tables and names of results, which have changed even where they no longer lead to any cell. */
  readonly replaced: ReadonlySet<string>;
}

type Source = { readonly sheet: string; readonly area: Area } | typeof REPLACED;

/** A source that has changed, wherever it was. */
const REPLACED = 'replaced';

export interface FormulaSheet {
  /** In lower case. */
  readonly name: string;
  /** Etaplan reads it, and would refuse a formula that has lost its value. */
  readonly isInput: boolean;
  readonly cells: readonly FormulaCell[];
}

/** About a second's work. Excel recalculates everything on opening, however far this gets. */
const MAX_EFFORT = 50_000_000;

/** Adds to `changed` the formulas that depend on it, directly or through others. */
export function spreadChanges(sheets: readonly FormulaSheet[], names: Names, changed: ChangedCells): void {
  let waiting = sheets.flatMap((sheet) =>
    sheet.cells.map((cell) => {
      const sources = sourcesOf(termsIn(cell.formula), sheet.name, cell, names, new Set());
      // A lookup across a table that has a Level column most likely wants another, and must stay readable as input.
      const isSure = (source: Source): boolean =>
        source === REPLACED || source.area.left === source.area.right || changed.wholeSheets.has(source.sheet);
      return { sheet: sheet.name, cell, sources: sheet.isInput ? sources.filter(isSure) : sources };
    }),
  );
  for (let before = Infinity; waiting.length < before && changed.effort < MAX_EFFORT;) {
    before = waiting.length;
    waiting = waiting.filter(({ sheet, cell, sources }) => {
      changed.effort += 1 + sources.length;
      const depends =
        changed.effort < MAX_EFFORT &&
        sources.some((each) => each === REPLACED || changed.reaches(each.sheet, each.area));
      if (depends) for (const position of cellsFilledBy(cell)) changed.add(sheet, position);
      return !depends;
    });
  }
}

/** INDIRECT names its cells in quotes. */
function termsIn(formula: string): FormulaTerm[] {
  return formulaTerms(formula.includes('INDIRECT(') ? formula.replaceAll('"', ' ') : formula);
}

function sourcesOf(
  terms: readonly FormulaTerm[],
  own: string,
  cell: FormulaCell,
  names: Names,
  seen: Set<string>,
): Source[] {
  return terms.flatMap((term): Source[] => {
    if ('sheet' in term) {
      const area = shiftedArea(term.text, cell.down, cell.across);
      return area ? [{ sheet: term.sheet ?? own, area }] : [];
    }
    if (names.replaced.has(term.name)) return [REPLACED];
    if (names.tables.has(term.name)) return tableSources(term, names);
    if (seen.has(term.name)) return [];
    seen.add(term.name);
    return (names.defined.get(term.name) ?? []).flatMap((formula) =>
      sourcesOf(termsIn(formula), own, cell, names, seen),
    );
  });
}

function tableSources({ name, columns }: NameTerm, names: Names): Source[] {
  const found = names.tables.get(name);
  if (!found) return [];
  const { sheet, table } = found;
  const offsets = columns.map((column) => table.headers.findIndex((header) => header.toLowerCase() === column));
  if (offsets.length === 0 || offsets.includes(-1)) return [{ sheet, area: table.area }];
  const { left } = table.area;
  return [{ sheet, area: { ...table.area, left: left + Math.min(...offsets), right: left + Math.max(...offsets) } }];
}
