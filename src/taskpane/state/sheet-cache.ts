import type { Sheet, Sheets } from '../../workbook/cells';
import type { SheetFilter, Workbook } from '../../workbook/workbook';

type Readable = Pick<Workbook, 'read'>;

/**
 * The sheets as they were last read, so that a read in the background need only ask Excel for those that were edited.
 * A formula's value changes with no word from Excel, so a sheet that has one is always read again.
 */
export class SheetCache {
  private readonly whole = new Map<string, Sheet>();
  private readonly glimpses = new Map<string, Sheet>();
  private date1904: boolean | null = null;
  private edits = 0;

  /** Null stands for any sheet. */
  forget(name: string | null): void {
    this.edits++;
    for (const known of [this.whole, this.glimpses]) {
      if (name === null) known.clear();
      else known.delete(name);
    }
  }

  around(workbook: Readable): Readable {
    return { read: (wanted = () => true, glimpse = 0) => this.read(workbook, wanted, glimpse) };
  }

  private async read(workbook: Readable, wanted: SheetFilter, glimpse: number): Promise<Sheets> {
    const { edits } = this;
    const [whole, glimpses] = [new Map(this.whole), new Map(this.glimpses)];
    const areWanted = new Set<string>();
    const isDue: SheetFilter = (name, tables) => {
      if (wanted(name, tables)) areWanted.add(name);
      return areWanted.has(name) && !whole.has(name);
    };
    const lacksGlimpse = ({ name, isResult }: Sheet): boolean =>
      glimpse > 0 && !isResult && !areWanted.has(name) && !glimpses.has(name);
    // Glimpses come for all the sheets that are not asked for, or for none.
    let hasGlimpses = whole.size === 0;
    const read = await workbook.read(isDue, hasGlimpses ? glimpse : 0);
    let glimpsed = read.sheets;
    if (!hasGlimpses && read.sheets.some(lacksGlimpse)) {
      glimpsed = (await workbook.read(() => false, glimpse)).sheets;
      hasGlimpses = true;
    }
    // What was edited during the read may have been read before that.
    const isCurrent = edits === this.edits;
    const sheets = read.sheets.map((sheet) => {
      const { name } = sheet;
      if (sheet.isResult || (glimpse === 0 && !areWanted.has(name))) return sheet;
      if (!areWanted.has(name)) {
        const seen = (hasGlimpses ? glimpsed.find((each) => each.name === name) : glimpses.get(name)) ?? sheet;
        if (isCurrent) this.glimpses.set(name, seen);
        return seen;
      }
      const known = whole.get(name);
      if (!known && isCurrent && sheet.formulas.size === 0) this.whole.set(name, sheet);
      return known ? { ...known, tables: sheet.tables } : sheet;
    });
    this.date1904 = read.date1904 ?? this.date1904;
    return { ...read, sheets, date1904: this.date1904 };
  }
}
