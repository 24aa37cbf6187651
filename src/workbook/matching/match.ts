/** What one column of an export means. */
export interface ColumnMatch {
  readonly header: string;
  /** One of the table's headers, perhaps with a unit in brackets. Null where it is not read. */
  readonly means: string | null;
  /** Only lines with one of these values count. Empty for all. */
  readonly keep: readonly string[];
  /** Why it is proposed. */
  readonly reason?: string;
}

/** What a sheet means, as the rows of Mapping would say it. */
export interface SheetMatch {
  readonly sheet: string;
  /** Null where it is left alone. */
  readonly table: string | null;
  readonly columns: readonly ColumnMatch[];
}

export interface PreviewColumn {
  /** Its first few cells. */
  readonly cells: readonly string[];
  /** All its values, where they are few enough to choose lines by. */
  readonly values: readonly string[];
  /** Its header is a period's, as in a forecast. */
  readonly isPeriod: boolean;
}

/** A sheet's match, with all that a planner needs to correct it. */
export interface Proposal extends SheetMatch {
  /** The match is how the sheet is read today, and no proposal. */
  readonly isSettled: boolean;
  readonly lines: number;
  readonly preview: readonly PreviewColumn[];
  /** The columns as they would be matched for each table, by its name. */
  readonly byTable: Readonly<Record<string, readonly ColumnMatch[]>>;
}
