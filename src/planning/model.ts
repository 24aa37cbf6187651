/** `Sheet!A1`, with the sheet's name in single quotes where Excel would quote it. */
export type Cell = string;

export interface Message {
  readonly severity: 'error' | 'warning';
  readonly cell: Cell | null;
  readonly text: string;
}

/** An input value with the cell that it came from. `unlimited` is Infinity. */
export interface Given<Value = number> {
  readonly value: Value;
  readonly cell: Cell;
  /** Where lines were added up: the cells of the first few of them, `cell` among them, and how many there were. */
  readonly lines?: { readonly cells: readonly Cell[]; readonly count: number };
  /** Where the value is the larger of several inputs: these, the largest first. */
  readonly parts?: readonly ValuePart[];
}

/** An input, perhaps of another table, that stands behind a value. It asks for its own value plus `offset`. */
export interface ValuePart {
  readonly table: string;
  readonly field: string;
  readonly given: Given;
  readonly offset: number;
}

/** One fact. Names are spelt as their own table first spells them; a blank key or field is absent. */
export type ModelRow<Key extends string, OptionalKey extends string, Field extends string> = {
  /** The row's first key cell. */
  readonly cell: Cell;
  /** Set on Sales and Purchases rows written in Materials, and on Recipes rows written in Activities. */
  readonly shorthand?: true;
  /** Set on rows that a scenario's change added. They overrule earlier rows with their keys, and close nothing. */
  readonly changed?: true;
  /** Set on a changed row that spells out, for its period, what was said of each period. */
  readonly forEachPeriod?: true;
} & { readonly [K in Key]: string } & { readonly [K in OptionalKey]?: string } & { readonly [F in Field]?: Given };

type Where = 'location' | 'period';

/** On a row that stands for those of periods that are not planned: a Price and a Max that they give. */
type Elsewhere = { readonly elsewhere?: { readonly price?: Given; readonly max?: Given } };

export type MaterialRow = ModelRow<
  'material',
  Where,
  | 'openingStock'
  | 'holdingCost'
  | 'stockMin'
  | 'stockMax'
  | 'stockLoss'
  | 'finalStock'
  | 'finalValue'
  | 'disposalCost'
  | 'stockPenalty'
>;
export type ResourceRow = ModelRow<'resource', Where, 'capacity' | 'cost' | 'overtimeMax' | 'overtimeCost'>;
export type ActivityRow = ModelRow<
  'activity',
  Where,
  'cost' | 'min' | 'max' | 'leadTime' | 'batchSize' | 'setupCost' | 'minRun'
>;
export type RecipeRow = ModelRow<'activity' | 'item', Where, 'uses' | 'makes' | 'setup'>;
export type SaleRow = ModelRow<
  'material',
  'market' | Where,
  'price' | 'min' | 'max' | 'demand' | 'shortfallCost' | 'lateCost' | 'priority'
> &
  Elsewhere;
export type PurchaseRow = ModelRow<
  'material',
  'supplier' | Where,
  'price' | 'min' | 'max' | 'leadTime' | 'orderMultiple'
> &
  Elsewhere;
export type RouteRow = ModelRow<'from' | 'to', 'material' | 'period', 'cost' | 'min' | 'max' | 'leadTime'>;
export type BlendRow = ModelRow<'product' | 'component', Where, 'cost' | 'minShare' | 'maxShare'>;
export type QualityRow = ModelRow<'material' | 'property', Where, 'value' | 'min' | 'max'>;
export type InvestmentRow = ModelRow<
  'investment',
  Where,
  'adds' | 'cost' | 'runningCost' | 'leadTime' | 'life' | 'max' | 'batchSize'
> & { readonly resource?: Given<string> };

export type LimitKind = 'Activity' | 'Setup' | 'Purchase' | 'Sale' | 'Stock' | 'Transfer' | 'Resource' | 'Investment';
export type LimitPer = 'Period' | 'Location' | 'Horizon';
export type LimitRow = ModelRow<'limit', Where, 'weight' | 'min' | 'max' | 'penalty'> & {
  readonly kind?: Given<LimitKind>;
  readonly name?: Given<string>;
  readonly per?: Given<LimitPer>;
};

/** The tables that every model has. Other rules' tables stand beside these under their ids, and their fields in the rows. */
export interface Tables {
  readonly materials: readonly MaterialRow[];
  readonly resources: readonly ResourceRow[];
  readonly activities: readonly ActivityRow[];
  readonly recipes: readonly RecipeRow[];
  readonly sales: readonly SaleRow[];
  readonly purchases: readonly PurchaseRow[];
  readonly routes: readonly RouteRow[];
  readonly blends: readonly BlendRow[];
  readonly qualities: readonly QualityRow[];
  readonly investments: readonly InvestmentRow[];
  readonly limits: readonly LimitRow[];
}

/** The sum of the lines of Receipts with these keys, above 0. The period is absent only where the model has none. */
export type ReceiptRow = ModelRow<'material', Where, 'quantity'>;

/**
 * The sum of the lines of Stock that have an Expires, which the material's Opening stock includes. The period is the
 * last in which they can be used, and is absent where they outlast the plan.
 */
export type LotRow = ModelRow<'material', Where, 'quantity'>;

/** The sums of the lines of Orders with these keys, each 0 or more. Only the first period has `overdue`. */
export type OrderRow = ModelRow<'material', 'market' | Where, 'quantity' | 'overdue'> & {
  /** What a scenario has multiplied the lines by. */
  readonly scale?: number;
};

export type CurrentPlanRow = ModelRow<'activity', Where, 'level'>;

/** A line of Orders that counts, with the keys of the sum that it is in. A return is negative. */
export interface OrderLine {
  /** The cell of its quantity. */
  readonly cell: Cell;
  readonly material: string;
  readonly market?: string;
  readonly location?: string;
  readonly period?: string;
  readonly overdue?: true;
  readonly quantity: number;
  readonly customer?: string;
  readonly order?: string;
  /** Days from 30 December 1899, whatever the workbook's date system. */
  readonly day?: number;
}

/** A period's days, counted as `OrderLine.day` is: from `start` up to, but not including, `end`. */
export interface PeriodSpan {
  readonly start: number;
  readonly end: number;
}

export interface Settings {
  readonly discountRate: number;
  /** Seconds per scenario. */
  readonly timeLimit: number;
  readonly gap: number;
  readonly firstPeriod?: string;
  readonly lastPeriod?: string;
  readonly unmetDemand?: 'stop' | 'short' | 'late';
  readonly sellWithoutDemand?: 'yes' | 'no';
  readonly frozenPeriods?: number;
  readonly committedPeriods?: number;
  readonly caution?: number;
  /** The cells of the settings that format 2 adds, by their ids. */
  readonly cells?: Readonly<Partial<Record<string, Cell>>>;
}

export const DEFAULT_SETTINGS: Settings = { discountRate: 0, timeLimit: 60, gap: 1e-4 };

export interface Model extends Tables {
  /** In time order; a date is its ISO text. Empty where the workbook has no such table: there is then one, unnamed. */
  readonly periods: readonly string[];
  readonly locations: readonly string[];
  readonly settings: Settings;
  /** One span for each period, where the periods have dates. */
  readonly calendar?: readonly PeriodSpan[];
  readonly receipts?: readonly ReceiptRow[];
  readonly lots?: readonly LotRow[];
  readonly orders?: readonly OrderRow[];
  readonly orderLines?: readonly OrderLine[];
  readonly currentPlan?: readonly CurrentPlanRow[];
  /** The rows for the periods that First period and Last period leave out, once they are taken from the tables. */
  readonly unplanned?: Pick<Model, 'materials' | 'activities' | 'resources' | 'currentPlan'>;
}

/** One row of a tab of changes, in the model's terms: Materials' Sell price is the `price` of `sales`. */
export interface Change {
  /** A table's id, or `settings`. */
  readonly table: string;
  /** By the names that the table's rows use (`resource`, `period`, ...). An absent key matches everything. */
  readonly keys: Readonly<Partial<Record<string, string>>>;
  readonly field: string;
  readonly operation: 'set' | 'add' | 'multiply';
  readonly amount: Given;
  /** A size of 0 means none, as in a cell of format 2. */
  readonly zeroIsBlank?: true;
  /** For a setting that holds a word: that word, with `amount` only for its cell. */
  readonly word?: string;
}

/** A scenario as read: its tables, copied tabs standing in, and the changes to apply, those it builds on first. */
export interface Scenario {
  readonly name: string;
  /** Null where its own cells have errors. */
  readonly model: Model | null;
  readonly changes: readonly Change[];
}
