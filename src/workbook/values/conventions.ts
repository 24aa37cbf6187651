import type { WorkbookFormat } from '../cells';

/** What a workbook's unambiguous cells say about how to read its ambiguous ones. */
export class Clues<Way> {
  private readonly seen = new Set<Way>();
  private seenWhenFirstAsked: number | null = null;

  note(way: Way): void {
    this.seen.add(way);
  }

  /** The ways seen so far. Exactly one decides the matter. */
  ways(): Way[] {
    this.seenWhenFirstAsked ??= this.seen.size;
    return [...this.seen];
  }

  /** Whether a clue turned up after an answer had been given without it. */
  get cameLate(): boolean {
    return this.seenWhenFirstAsked !== null && this.seenWhenFirstAsked < this.seen.size;
  }
}

export type DecimalMark = '.' | ',';
export type DateOrder = 'day first' | 'month first';

/** How one workbook writes its numbers and dates, learnt while it is read. */
export class Conventions {
  readonly decimalMark = new Clues<DecimalMark>();
  readonly dateOrder = new Clues<DateOrder>();
  readonly currency = new Clues<string>();
  /** The texts like `27-02-03` that were read as dates, with the year last. */
  readonly shortDates = new Set<string>();
  private readonly dateSystem = new Clues<1904>();
  private readonly columnMarks = new Map<string, Clues<DecimalMark>>();

  constructor(
    private readonly stated1904: boolean | null,
    readonly format: WorkbookFormat,
  ) {}

  /** The decimal marks of one column, given as `Sheet!A`. */
  decimalMarkIn(column: string): Clues<DecimalMark> {
    const clues = this.columnMarks.get(column) ?? new Clues<DecimalMark>();
    this.columnMarks.set(column, clues);
    return clues;
  }

  get date1904(): boolean {
    return this.stated1904 ?? this.dateSystem.ways().length > 0;
  }

  /** The host does not say which date system is in use, and no cell has shown it yet. */
  get mayBe1904(): boolean {
    return this.stated1904 === null && !this.date1904;
  }

  note1904(): void {
    this.dateSystem.note(1904);
  }

  /** Whether the workbook must be read again, now that all its clues are known. */
  get cameLate(): boolean {
    return [this.decimalMark, this.dateOrder, this.dateSystem, ...this.columnMarks.values()].some(
      (clues) => clues.cameLate,
    );
  }
}
