import Papa from 'papaparse';
import { SHEET_COLUMNS, SHEET_ROWS } from '../cells';
import { MAX_CELLS } from '../size-limits';
import { inQuotes } from '../values/names';
import { WorkbookError } from '../workbook';
import { likelyHeaderRow } from './header-row';
import { findSeparator } from './separator';
import { TextFileError } from './text-file';

export type TextRow = (string | null)[];

export interface SplitText {
  readonly rows: TextRow[];
  /** What may be amiss. Each completes a sentence that begins with the file's name. */
  readonly doubts: { readonly row: number; readonly text: string }[];
}

const STATED_SEPARATOR = /^"?sep=(.)"?[,;\t]*(?=\n|$)/i;
/** The lines that a database's console or a printed list draws under its header. */
const RULED_LINE = /^[-=+|_\s]*[-=]{3}[-=+|_\s]*$/;
/** How databases write an empty cell. */
const BLANKS = ['', 'NULL', '\\N'];
/** How exports stop Excel from dropping the zeros of `007`. */
const TEXT_FORMULA = /^="([^"]*)"$/;
/** Past this many different texts a column is one of serial numbers, with nothing to share. */
const MOST_SHARED = 100_000;
const LONGEST_CELL = 32_767;
const EXPORT_LESS = 'Export only the open lines, and only the columns that the plan needs.';

/** Keeps each text of a column once: a million order lines name a few thousand materials and dates. */
class SharedTexts {
  private readonly columns: Map<string, string | null>[] = [];

  cell(text: string, column: number): string | null {
    const known = (this.columns[column] ??= new Map(BLANKS.map((blank) => [blank, null])));
    let cell = known.get(text);
    if (cell !== undefined) return cell;
    cell = text[0] === '=' ? text.replace(TEXT_FORMULA, '$1') || null : text;
    if (known.size < MOST_SHARED) known.set(text, cell);
    return cell;
  }
}

function tooLarge(fileName: string, limit: string): WorkbookError {
  return new WorkbookError(`The files are too large: ${fileName} passes the limit of ${limit}. ${EXPORT_LESS}`);
}

function checkLimits(fileName: string, size: { rows: number; cells: number; columns: number }): void {
  const count = (number: number): string => number.toLocaleString('en');
  if (size.rows > SHEET_ROWS) throw tooLarge(fileName, `${count(SHEET_ROWS)} lines in a file`);
  if (size.columns > SHEET_COLUMNS) throw tooLarge(fileName, `${count(SHEET_COLUMNS)} columns`);
  if (size.cells > MAX_CELLS) throw tooLarge(fileName, `${count(MAX_CELLS)} cells in all`);
}

/** Stops at the first line whose quotes do not pair. */
function parse(
  fileName: string,
  text: string,
  options: { delimiter: string; hasQuotes: boolean; cellsBefore: number },
): { rows: TextRow[]; quoteFault: Papa.ParseError | undefined } {
  const { delimiter, hasQuotes } = options;
  const rows: TextRow[] = [];
  const shared = new SharedTexts();
  let cells = options.cellsBefore;
  let quoteFault: Papa.ParseError | undefined;
  const step = ({ data, errors }: Papa.ParseStepResult<string[]>, parser: Papa.Parser): void => {
    quoteFault ??= errors.find(({ type }) => type === 'Quotes');
    if (quoteFault) return parser.abort();
    checkLimits(fileName, { rows: rows.length + 1, cells: (cells += data.length), columns: data.length });
    if (data.some(({ length }) => length > LONGEST_CELL)) {
      const fault = `has a cell in line ${rows.length + 1} that is longer than Excel allows. Shorten it, or look for a stray quote mark.`;
      throw new TextFileError(fileName, fault, rows.length);
    }
    const isRuled = /^[-=+]{3}/.test(data[0] || (data[1] ?? '')) && RULED_LINE.test(data.join(''));
    rows.push(isRuled ? [] : data.map((cell, column) => shared.cell(cell, column)));
  };
  Papa.parse<string[]>(text, { delimiter, newline: '\n', quoteChar: hasQuotes ? '"' : '\0', fastMode: false, step });
  return { rows, quoteFault };
}

/** A separator inside a name or a number moves every later cell under the wrong header. */
function refuseShiftedLines(fileName: string, rows: readonly TextRow[], header: number, separator: string): void {
  const width = rows[header]?.length ?? 0;
  const isBeyond = (cell: string | null, column: number): boolean => column >= width && !!cell?.trim();
  const row = rows.findIndex((cells, at) => at > header && cells.length > width && cells.some(isBeyond));
  if (row < 0) return;
  const name = separator === '\t' ? 'a tab' : `"${separator}"`;
  const fault =
    `has ${rows[row].length} cells in line ${row + 1}, ${inQuotes(rows[row].join(separator))}, and ${width} in its header. ` +
    `Put double quotes round each name or number that holds ${name}, or give every column a header.`;
  throw new TextFileError(fileName, fault, row);
}

function endsEarly(rows: readonly TextRow[], header: number): boolean {
  const [width, last] = [rows[header]?.length ?? 0, rows.length - 1];
  const isWhole = (cells: TextRow, row: number): boolean => row <= header || row === last || cells.length >= width;
  return last > header + 1 && rows[last].length < width && rows.every(isWhole);
}

/** Cuts a file's text into cells, each line of the file a row. `cellsBefore` counts those of the other files. */
export function splitCells(fileName: string, whole: string, cellsBefore: number): SplitText {
  const lines = whole.replace(/^\ufeff+/, '').replace(/\r\r?\n|\r/g, '\n');
  // Some systems pad a file, or end it with Ctrl-Z.
  let end = lines.length;
  while (end > 0 && '\n\0\x1a'.includes(lines[end - 1])) end -= 1;
  const stated = STATED_SEPARATOR.exec(lines);
  const text = lines.slice(stated?.[0].length ?? 0, end);
  const delimiter = stated && !Papa.BAD_DELIMITERS.includes(stated[1]) ? stated[1] : findSeparator(text);
  const quoted = parse(fileName, text, { delimiter, hasQuotes: true, cellsBefore });
  const doubts: SplitText['doubts'] = [];
  let { rows } = quoted;
  if (quoted.quoteFault) {
    const row = rows.length;
    // A system that never quotes writes `"Best" bolt` or `"A` as it is. One that has quoted so far is damaged here.
    const hasQuoted =
      text.lastIndexOf('"', (quoted.quoteFault.index ?? 0) - 2) >= 0 && (quoted.quoteFault.index ?? 0) > 1;
    if (delimiter === ',' || hasQuoted || quoted.quoteFault.code === 'MissingQuotes') {
      const fault = `has a quote mark in line ${row + 1} that is not closed at the end of its cell. Close it, and write a quote mark inside a cell twice ("").`;
      throw new TextFileError(fileName, fault, row);
    }
    rows = parse(fileName, text, { delimiter, hasQuotes: false, cellsBefore }).rows;
    doubts.push({ row, text: 'has quote marks that do not enclose whole cells. They are read as part of the text.' });
  }
  const header = likelyHeaderRow(rows);
  refuseShiftedLines(fileName, rows, header, delimiter);
  if (end === lines.length && endsEarly(rows, header)) {
    doubts.push({ row: rows.length - 1, text: 'ends in the middle of a line. If it was cut short, export it again.' });
  }
  return { rows, doubts };
}
