import { numberStyleOf, type NumberStyle } from '../../workbook/number-style';
import type { Archive } from '../archive';

/** The built-in formats of dates and times: Western, East Asian and Thai. */
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];

/** How each cell style shows a number. */
export function readNumberStyles(archive: Archive, path: string): NumberStyle[] {
  const elements = archive.elements(path, 'numFmt', 'xf');
  const custom = new Map(
    elements
      .filter((each) => each.parent === 'numFmts')
      .map(({ attributes }) => [Number(attributes.numFmtId), numberStyleOf(attributes.formatCode ?? '')]),
  );
  return elements
    .filter((each) => each.parent === 'cellXfs')
    .map(({ attributes }) => Number(attributes.numFmtId))
    .map((id) => custom.get(id) ?? builtInStyle(id));
}

function builtInStyle(id: number): NumberStyle {
  return { isDate: BUILT_IN_DATES.some(([first, last]) => id >= first && id <= last), padding: null };
}
