/** Words or phrases with commas between them, the likeliest first. Letter case, accents and punctuation do not count. */
export type Words = string;

/** What the reader looks for, apart from the names of tables, columns, units and months. */
export interface Phrases {
  /** The label of a row that adds up others. */
  readonly total: Words;
  /** What a pivot table puts before a header, as in `Sum of Demand`. */
  readonly sumOf: Words;
  /** A pivot table's header over its first column. */
  readonly rowLabels: Words;
  /** The header of the one column of numbers on a sheet such as `Demand`. */
  readonly value: Words;
  /** The header of a column of overdue demand, before the periods. */
  readonly pastDue: Words;
  /** Headers of the part of an order that is still to come. */
  readonly openQuantity: Words;
  /** Headers of the part of an order that has come. */
  readonly delivered: Words;
  /** Headers of an order's number. */
  readonly orderNumber: Words;
  /** Headers of other columns that tell one line from another. */
  readonly lineLabel: Words;
  readonly notes: Words;
  readonly unit: Words;
  /** Words that make a header with a word for unit in it that of the line's own unit, as in `Order unit`. */
  readonly unitOf: Words;
  /** The header of a column that says how many units a price is for. */
  readonly priceUnit: Words;
  readonly currency: Words;
  readonly status: Words;
  /** The status of an order with nothing more to come. */
  readonly finished: Words;
  /** The status of a line that must not be used. */
  readonly blocked: Words;
  /** Headers of columns that show that an export holds several weeks, or several issues of a recipe. */
  readonly bucket: Words;
  readonly version: Words;
  /** Headers of a date that may be that of a count of the stock. */
  readonly stocktaking: Words;
  /** Headers of figures that could change what a line of a recipe means. */
  readonly lotSize: Words;
  readonly yield: Words;
  /** As in `Price per kg`. */
  readonly per: Words;
  readonly perCent: Words;
  /** Counts after `per`. */
  readonly hundred: Words;
  readonly thousand: Words;
  /** Words in a header's brackets that say thousands or millions. */
  readonly scale: Words;
  /** After a word for days, says that they are working days. */
  readonly working: Words;
  /** In the brackets of a length of time, says that it needs no converting. */
  readonly periods: Words;
}

/** One language's words for format 2. A translator copies a file beside this one, and adds it to `vocabulary.ts`. */
export interface Language {
  /** Names of sheets, by the table's English name, or `Demand` or `Capacity`. */
  readonly tables?: Readonly<Record<string, Words>>;
  /** Headers, by the English header, or by `Table.Header` where they mean that in one table only. */
  readonly columns?: Readonly<Record<string, Words>>;
  /**
   * Words that only hint at a column, keyed as `columns` is. They are never read by themselves: matching proposes them.
   * Those under `Notes` speak against a column, as `Created` does against a due date.
   */
  readonly hints?: Readonly<Record<string, Words>>;
  /** Likewise for the names of sheets, keyed as `tables` is. */
  readonly sheetHints?: Readonly<Record<string, Words>>;
  readonly phrases?: Partial<Phrases>;
  /** By the symbols of `units/units.ts`. */
  readonly units?: Readonly<Record<string, Words>>;
  /** From January to December. The first three or more letters of a name stand for it. */
  readonly months: Words;
  /** They may stand before a date, whole or cut to two or more letters. */
  readonly weekdays?: Words;
  /** Short names that do not start the full one, each with its month's number. */
  readonly shortMonths?: Readonly<Record<string, number>>;
}
