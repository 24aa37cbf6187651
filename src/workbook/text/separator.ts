import Papa from 'papaparse';
import { commonest } from './commonest';

/** The first wins a tie: commas turn up in names and numbers, and tabs hardly ever. */
const SEPARATORS = ['\t', ';', '|', ','];
const SAMPLE_LINES = 200;
const MOST_MERIT = 2 * SAMPLE_LINES;
const SAMPLE_LENGTH = 1_000_000;

/** Stands for the separator of a file with one column. No text holds it. */
export const NO_SEPARATOR = '\0';

function firstLines(text: string, delimiter: string): string[][] {
  const options = { delimiter, newline: '\n', preview: SAMPLE_LINES, fastMode: false } as const;
  const { data } = Papa.parse<string[]>(text.slice(0, SAMPLE_LENGTH), options);
  return data.filter((cells) => cells.length > 1 || cells[0].trim() !== '');
}

/** Every cut is between two figures, as a decimal comma's would be. */
function cutsOnlyNumbers(cells: readonly string[]): boolean {
  return cells.slice(1).every((cell, before) => /^\d/.test(cell) && /\d$/.test(cells[before]));
}

/** Higher for a separator that cuts more lines, and cuts them alike. */
function merit(lines: readonly string[][], separator: string): number {
  if (lines.length > 0 && lines.every(({ length }) => length > 1 && length === lines[0].length)) return MOST_MERIT;
  const cut = lines.filter((cells) => cells.length > 1 && !(separator === ',' && cutsOnlyNumbers(cells)));
  const usual = commonest(cut.map(({ length }) => length));
  return cut.length + cut.filter(({ length }) => length === usual).length;
}

/** One header over names such as `Jan 4, 2027`, which need no quotes where the separator is not a comma. */
function isListWithCommas(lines: readonly string[][]): boolean {
  const cut = lines.filter((cells) => cells.length > 1);
  const isProse = cut.every((cells) => cells.slice(1).every((cell) => cell.startsWith(' ')));
  const hasOwnHeader = !/\d/.test(cut[0].join('')) && lines.slice(lines.indexOf(cut[0])).length === cut.length;
  return lines[0].length === 1 && isProse && !hasOwnHeader;
}

/** What stands between the cells of a text whose lines end in a line feed. */
export function findSeparator(text: string): string {
  const trials = SEPARATORS.map((separator) => {
    const lines = firstLines(text, separator);
    return { separator, lines, merit: merit(lines, separator) };
  });
  const [best] = trials.sort((a, b) => b.merit - a.merit);
  return best.merit === 0 || (best.separator === ',' && isListWithCommas(best.lines)) ? NO_SEPARATOR : best.separator;
}
