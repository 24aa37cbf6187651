import type { OutputValue } from '../../workbook/edits';
import { escapeExcelText } from '../xml';
import type { Fragment, XmlBytes } from './xml-bytes';

const MAX_CELL_TEXT = 32_767;
const NEEDS_CARE = /[^\w .,()-]|_x|^ | $/;
/** Of one column. Beyond this many it starts afresh, since texts mostly recur in runs. */
const MOST_TEXTS_KEPT = 5_000;

/** Text is stored in the cell itself, which leaves the workbook's shared texts untouched. */
export function cellXml(reference: string | null, style: number, value: OutputValue): string {
  return `<c${reference === null ? '' : ` r="${reference}"`}${styleXml(style)}${contentXml(value)}`;
}

function styleXml(style: number): string {
  return style === 0 ? '' : ` s="${style}"`;
}

function contentXml(value: OutputValue): string {
  if (typeof value === 'string' && value !== '') return ` t="inlineStr"><is>${textXml(value)}</is></c>`;
  const number = typeof value === 'object' ? value?.date : value;
  return Number.isFinite(number) ? `><v>${number}</v></c>` : '/>';
}

function textXml(text: string): string {
  const kept = text.slice(0, MAX_CELL_TEXT);
  return NEEDS_CARE.test(kept) ? `<t xml:space="preserve">${escapeExcelText(kept)}</t>` : `<t>${kept}</t>`;
}

/** Writes what `cellXml` would, for many cells of one column and one style. */
export class ColumnCells {
  private readonly beforeRow: Fragment | null;
  private readonly beforeNumber: Fragment;
  private readonly afterNumber: Fragment;
  private readonly blank: Fragment;
  private readonly zero: Fragment;
  private readonly texts = new Map<string, Fragment>();
  private readonly afterRow: string;

  /** Without `letters` the cells have no address, so each must follow its neighbour. */
  constructor(
    private readonly out: XmlBytes,
    letters: string | null,
    style: number,
  ) {
    this.afterRow = (letters === null ? '<c' : '"') + styleXml(style);
    this.beforeRow = letters === null ? null : out.fragment(`<c r="${letters}`);
    this.beforeNumber = out.fragment(`${this.afterRow}><v>`);
    this.afterNumber = out.fragment('</v></c>');
    this.blank = out.fragment(this.afterRow + contentXml(null));
    this.zero = out.fragment(this.afterRow + contentXml(0));
  }

  write(rowNumber: string, value: OutputValue): void {
    const { out } = this;
    if (value === 0) return this.open(rowNumber, this.zero);
    if (typeof value === 'string') return this.writeText(rowNumber, value);
    const number = typeof value === 'object' ? value?.date : value;
    if (number === undefined || !Number.isFinite(number)) return this.open(rowNumber, this.blank);
    this.open(rowNumber, this.beforeNumber);
    out.addNumber(number);
    out.addFragment(this.afterNumber);
  }

  private writeText(rowNumber: string, text: string): void {
    const { out, texts } = this;
    let fragment = texts.get(text);
    if (!fragment) {
      if (texts.size >= MOST_TEXTS_KEPT) texts.clear();
      texts.set(text, (fragment = out.fragment(this.afterRow + contentXml(text))));
    }
    this.open(rowNumber, fragment);
  }

  private open(rowNumber: string, rest: Fragment): void {
    if (this.beforeRow === null) this.out.addFragment(rest);
    else this.out.addAround(this.beforeRow, rowNumber, rest);
  }
}
