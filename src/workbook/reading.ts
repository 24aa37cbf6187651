import type { HedgeRequest } from '../planning/hedge/terms';
import type { Cell, Message, Scenario } from '../planning/model';
import type { Address } from './address';
import type { DateValue, WorkbookFormat } from './cells';

/** The id of one of the format's tables. */
export type TableId = string;

/** A table as it was found in the workbook, for the overview before a run and for extending it. */
export interface FoundTable {
  /** `changes` is a scenario's tab of changes. */
  readonly table: TableId | 'changes';
  /** The name of its sheet or Excel table, as the planner spelt it. */
  readonly name: string;
  /** The scenario of a copied tab or a tab of changes; null for Base's own tables. */
  readonly scenario: string | null;
  /** The one field that a sheet such as `Demand` holds, by its header. */
  readonly onlyField: string | null;
  /** The first cell of its header. */
  readonly cell: Cell;
  readonly rowCount: number;
  readonly format: WorkbookFormat;
  /** The format's columns that it has, by their usual headers, each with its column on the sheet. */
  readonly columns: readonly { readonly header: string; readonly column: number }[];
  /** The cell to the right of its header, or null where something is in the way of a new column. */
  readonly freeHeader: Address | null;
}

/** A cell of a `Level` or `Shadow price` column in one of Base's own tables, with the keys of its row. */
export interface InPlaceCell extends Address {
  /** Activities have a level; resources and materials a shadow price. */
  readonly table: 'activities' | 'resources' | 'materials';
  /** Spelt as in the model. An absent key is blank in the row. */
  readonly name: string;
  readonly location?: string;
  readonly period?: string;
}

/** Some lines of a sheet, with the sum of their quantities where they have one. */
export interface LineTally {
  readonly lines: number;
  /** As the sheet states them, before any unit is converted. */
  readonly quantity: number | null;
}

/** How a sheet was read as one table, for a planner to tick against the system that it came from. */
export interface SheetAccount {
  readonly sheet: string;
  /** The table's usual name, or null for a sheet that was passed over. */
  readonly readAs: string | null;
  /** The first cell of its header. */
  readonly cell: Cell;
  /** Each header with the usual name of what it was read as, or null where it was passed over. */
  readonly columns: readonly { readonly header: string; readonly readAs: string | null }[];
  readonly conversions: readonly { readonly column: string; readonly from: string; readonly to: string }[];
  readonly used: LineTally;
  /** `reason` completes "Left out: ", as in "after the last period". `cell` is the first such line's. */
  readonly leftOut: readonly (LineTally & { readonly reason: string; readonly cell: Cell })[];
}

/** All that a workbook's cells say. Plain data, so that it can be posted to and from a worker. */
export interface Reading {
  /** Errors before warnings, capped in number. */
  readonly messages: readonly Message[];
  /** Base first, and always there; then the others in the order of their tabs. */
  readonly scenarios: readonly Scenario[];
  /** Where the table Hedge lists scenarios. */
  readonly hedge?: HedgeRequest;
  /** Empty where the workbook has nothing for Etaplan. */
  readonly tables: readonly FoundTable[];
  /** Base's, even where other cells have errors. */
  readonly periods: readonly string[];
  readonly locations: readonly string[];
  /** Listed even where there are errors, so that old results can be cleared. Formula cells are listed too. */
  readonly inPlace: readonly InPlaceCell[];
  /** The periods whose cells are dates or numbers, by their names in the model, to be written back as such. */
  readonly periodValues: ReadonlyMap<string, number | DateValue>;
  /** The units of Base's materials and resources, from a Unit column or the brackets after Capacity. */
  readonly units: ReadonlyMap<string, string>;
  /** The version of the workbook format by which it was read. */
  readonly format: WorkbookFormat;
  /** Base's sheets. Empty where the workbook holds nothing but the format's own tables, read just as they stand. */
  readonly accounts: readonly SheetAccount[];
}

export const BASE = 'Base';
