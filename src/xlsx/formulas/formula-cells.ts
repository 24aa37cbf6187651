import { cellKey, type Area } from '../../workbook/cells';
import { columnArea, formatArea, parseArea, parseReference, type Position } from '../references';
import { decodeXml } from '../xml';

/** A cell's formula. A copy of a shared formula has the text of its original, and the distance from it. */
export interface FormulaCell extends Position {
  readonly formula: string;
  readonly down: number;
  readonly across: number;
  readonly spill: Area | null;
}

/** A cell's start tag, its formula with that one's attributes and text, and its stored value. */
const FORMULA_CELL =
  /(<((?:[\w.-]+:)?)c\s[^<>]*>)(\s*<\2f(\s[^<>]*?)?(?:\/>|>([^<]*)<\/\2f>))(?:\s*<\2v(?:\s[^<>]*)?>[^<]*<\/\2v>)?/g;

/** A cell's start tag, and a stored value without a formula. */
const VALUE_CELL = /(<((?:[\w.-]+:)?)c\s[^<>]*>)\s*<\2v(?:\s[^<>]*)?>[^<]*<\/\2v>/g;

/** In cells. Larger ones are left to Excel. */
const LARGEST_SPILL = 2_000_000;

export function formulaCells(xml: string): FormulaCell[] {
  // Most long sheets have none, and this tells so ten times as fast.
  if (!/[<:]f[\s/>]/.test(xml)) return [];
  const cells: FormulaCell[] = [];
  const originals = new Map<string | undefined, FormulaCell>();
  for (const [, tag, , , attributes = '', text] of xml.matchAll(FORMULA_CELL)) {
    const position = positionOf(tag);
    if (!position) continue;
    const shared = /\ssi=["'](\d+)/.exec(attributes)?.[1];
    const original = text || shared === undefined ? undefined : originals.get(shared);
    const spill = spillOf(attributes);
    const cell = {
      ...position,
      spill,
      formula: original?.formula ?? (spill && !text ? dataTableEdges(spill) : decodeXml(text ?? '')),
      down: position.row - (original ?? position).row,
      across: position.column - (original ?? position).column,
    };
    if (text) originals.set(shared, cell);
    cells.push(cell);
  }
  return cells;
}

/** The cells that an array formula or a data table fills. */
function spillOf(attributes: string): Area | null {
  return /\st=["'](?:array|dataTable)/.test(attributes)
    ? parseArea(/\sref=["']([\w:$]+)/.exec(attributes)?.[1] ?? '')
    : null;
}

/** A data table has no text of its own, and repeats the formulas along its top or its left. */
function dataTableEdges({ top, left, bottom, right }: Area): string {
  const [above, before] = [Math.max(0, top - 1), Math.max(0, left - 1)];
  return `${formatArea({ top: above, bottom: above, left: before, right })},${formatArea(columnArea(before, above, bottom))}`;
}

export function* cellsFilledBy({ row, column, spill }: FormulaCell): Generator<Position> {
  yield { row, column };
  if (!spill || (spill.bottom - spill.top + 1) * (spill.right - spill.left + 1) > LARGEST_SPILL) return;
  for (let down = spill.top; down <= spill.bottom; down++) {
    for (let across = spill.left; across <= spill.right; across++) yield { row: down, column: across };
  }
}

/** Takes the stored values, and the types of those, from these formulas and the cells that they spill into. */
export function withoutValues(xml: string, formulas: readonly FormulaCell[]): string {
  const stale = new Set<number>();
  for (const formula of formulas) for (const { row, column } of cellsFilledBy(formula)) stale.add(cellKey(row, column));
  const strip = (whole: string, tag: string, formula: string): string => {
    const position = positionOf(tag);
    const hasValue = whole.length > tag.length + formula.length;
    const isStale = hasValue && position && stale.has(cellKey(position.row, position.column));
    return isStale ? tag.replace(/\st=["']\w+["']/, '') + formula : whole;
  };
  const stripped = xml.replace(FORMULA_CELL, (whole, tag: string, _prefix, formula: string) =>
    strip(whole, tag, formula),
  );
  if (!formulas.some(({ spill }) => spill)) return stripped;
  return stripped.replace(VALUE_CELL, (whole, tag: string) => strip(whole, tag, ''));
}

function positionOf(tag: string): Position | null {
  return parseReference(/\sr=["'](\w+)/.exec(tag)?.[1] ?? '');
}
