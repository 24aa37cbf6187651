import { columnLetters, quoteSheet } from './address';
import type { Sheets } from './cells';
import type { NamedFigure } from './edits';

/** What a name stands for when its figure is not there. A blank cell would pass for 0. */
export const NO_FIGURE = 'NA()';

/** Without an equals sign. */
export function figureFormula({ cell }: NamedFigure): string {
  return cell ? `${quoteSheet(cell.sheet)}!$${columnLetters(cell.column)}$${cell.row + 1}` : NO_FIGURE;
}

/** In lower case. Tables and defined names share one namespace. */
export function namesInUse({ sheets, definedNames = [] }: Sheets): Set<string> {
  return new Set([...sheets.flatMap(({ tables }) => tables), ...definedNames].map(({ name }) => name.toLowerCase()));
}

/** Takes the stem, or else the stem and a number, into a set of lower-case names that does not have it yet. */
export function claimName(stem: string, separator: string, used: Set<string>): string {
  let name = stem;
  for (let number = 2; used.has(name.toLowerCase()); number++) name = stem + separator + number;
  used.add(name.toLowerCase());
  return name;
}
