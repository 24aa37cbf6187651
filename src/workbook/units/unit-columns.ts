import type { HeadedBlock } from '../finding/blocks';
import { wordsOf } from '../finding/header-names';
import type { Header } from '../finding/header-rows';
import { isPhrase } from '../languages/vocabulary';
import { isNumeric } from '../values/cell-reader';

/** As in `Unit of measure code`. */
const FILLERS = /^(?:of|measure|code|id|name|de|du)$/;

/** What a header such as `Run time unit` gives the unit of: nothing for a plain `Unit`. Null for any other header. */
function subjectOf({ value }: Pick<Header, 'value'>): string | null {
  const text = String(value);
  if (isPhrase('unit', text)) return '';
  const words = wordsOf(text).filter((word) => !FILLERS.test(word));
  const rest = words.filter((word) => !isPhrase('unit', word));
  return rest.length < words.length && !isPhrase('priceUnit', text) ? rest.join(' ') : null;
}

/** Whether a header is read as that of a column of units, though it is none of the usual names. */
export function isLikelyUnit(header: string): boolean {
  const subject = subjectOf({ value: header });
  return !isPhrase('unit', header) && subject !== null && (subject === '' || isPhrase('unitOf', subject));
}

/** The columns of a block that hold units. One of them may be for all its figures, and others for one each. */
export class UnitColumns {
  readonly headers: Header[] = [];
  readonly general: Header | undefined;
  /** The positions of those that `isLikelyUnit`. */
  readonly likely = new Set<number>();
  private readonly ofField = new Map<string, Header>();

  constructor({ cells, headers, rows }: HeadedBlock) {
    const { tab } = cells;
    const fieldOf = (header: Header | undefined): string | undefined => {
      const column = header && !this.headers.includes(header) ? tab.match(header)?.column : undefined;
      return column?.role === 'number' ? column.id : undefined;
    };
    const plain: Header[] = [];
    for (const header of headers) {
      const subject = subjectOf(header);
      if (subject === null) continue;
      const field = subject === '' ? undefined : tab.headerNames.match(subject)?.column;
      const isPlain = subject === '' || isPhrase('unitOf', subject);
      if (!isPlain && field?.role !== 'number') continue;
      // A column `Units` or `Unit price` that holds numbers is a figure.
      const held = (row: number): boolean => cells.at(row, header.column) !== null;
      if (rows.some((row) => isNumeric(cells.at(row, header.column))) || (tab.match(header) && !rows.some(held)))
        continue;
      this.headers.push(header);
      if (isLikelyUnit(String(header.value))) this.likely.add(header.column);
      if (isPlain) plain.push(header);
      else if (field) this.ofField.set(field.id, header);
    }
    // Mapping's word comes first. Otherwise, of several, each is for the figure on its left.
    const mapped = plain.filter(({ value, written }) => value !== written);
    const spare = (mapped.length > 0 ? mapped : plain).filter((header, _, all) => {
      const field = all.length > 1 ? fieldOf(headers[headers.indexOf(header) - 1]) : undefined;
      if (field !== undefined && !this.ofField.has(field)) this.ofField.set(field, header);
      return field === undefined;
    });
    const isNamed = (header: Header): boolean => subjectOf(header) !== '';
    this.general =
      (tab.meaning.table.id === 'materials' ? spare.find((each) => !isNamed(each)) : spare.find(isNamed)) ?? spare[0];
  }

  hasOwn(field: string): boolean {
    return this.ofField.has(field);
  }

  of(field: string): Header | undefined {
    return this.ofField.get(field) ?? this.general;
  }
}

const KNOWN = new WeakMap<readonly Header[], UnitColumns>();

export function unitColumnsOf(block: HeadedBlock): UnitColumns {
  const known = KNOWN.get(block.headers) ?? new UnitColumns(block);
  KNOWN.set(block.headers, known);
  return known;
}
