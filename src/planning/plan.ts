import type { Cell } from './model';

// These rows are the JSON that scripts read. An unlimited number is null. Money in a row is not discounted;
// shadow prices and marginal profits, being changes in the profit, are.

export interface Placed {
  readonly location: string | null;
  readonly period: string | null;
}

/** The values of an input between which a shadow price, or the plan itself, holds. Absent if not worked out. */
export interface Validity {
  readonly validFrom?: number | null;
  readonly validTo?: number | null;
}

export interface ActivityResult extends Placed, Validity {
  readonly activity: string;
  readonly level: number;
  /** Per unit; the validity is this cost's. */
  readonly cost: number;
  /** Null where the activity has no setup. */
  readonly setup: 0 | 1 | null;
  readonly marginalProfit: number;
  /** The rise or fall from the period before. Absent where the activity has no ramp. */
  readonly rampUp?: number;
  readonly rampDown?: number;
}

export interface ResourceResult extends Placed, Validity {
  readonly resource: string;
  readonly capacity: number | null;
  readonly invested: number;
  readonly overtime: number;
  readonly used: number;
  readonly shadowPrice: number;
}

export interface MaterialResult extends Placed {
  readonly material: string;
  readonly carriedIn: number;
  readonly made: number;
  readonly bought: number;
  readonly received: number;
  readonly used: number;
  readonly sold: number;
  readonly sent: number;
  readonly disposed: number;
  readonly stock: number;
  /** From Receipts. Absent where the model has none. */
  readonly receipts?: number;
  /** Past its date. Absent where nothing in the model can expire. */
  readonly expired?: number;
  /** How far the stock is below Stock min or Cover min, and above Cover max. Absent without a Stock penalty. */
  readonly belowMin?: number;
  readonly aboveCover?: number;
  /** For how many following periods the stock lasts. Null if to the end; absent without a Cover min or Cover max. */
  readonly cover?: number | null;
  readonly shadowPrice: number;
}

export interface SaleResult extends Placed, Validity {
  readonly material: string;
  readonly market: string | null;
  readonly sold: number;
  readonly price: number;
  readonly revenue: number;
}

/** A Min, Max or Demand of Sales in one period. A null market or location is the total over them. */
export interface DemandResult extends Placed {
  readonly material: string;
  readonly market: string | null;
  readonly min: number;
  readonly max: number | null;
  readonly sold: number;
  readonly short: number;
  /** Late orders still to deliver at the period's close. */
  readonly owed: number;
  readonly shadowPrice: number;
  /** With Unmet demand. Null is the last, or a limit with a Shortfall cost. */
  readonly priority?: number | null;
}

/** A line of Orders. `onTime`, `late` and `short` add up to its quantity, less what returns take off it. */
export interface OrderResult extends Placed {
  readonly cell: Cell;
  readonly order: string | null;
  readonly customer: string | null;
  readonly material: string;
  readonly market: string | null;
  /** As `2027-03-01`. */
  readonly date: string | null;
  readonly quantity: number;
  /** `offset` is a return, or a line that returns cancel. */
  readonly status: 'on time' | 'late' | 'short' | 'offset';
  readonly onTime: number;
  readonly late: number;
  readonly short: number;
  /** The period of its last delivery, unless some of it stays short. */
  readonly complete: string | null;
  readonly periodsLate: number | null;
  readonly daysLate: number | null;
  readonly reason: string | null;
}

/** A material at one location, with an amount for each period: left = left before + arrives + made + bought - needed - lost. */
export interface MrpResult {
  readonly material: string;
  readonly location: string | null;
  readonly opening: number;
  /** Used, sold and sent away. */
  readonly needed: readonly number[];
  /** From Receipts and from other locations. */
  readonly arrives: readonly number[];
  readonly made: readonly number[];
  /** By the period of arrival. */
  readonly bought: readonly number[];
  readonly lost: readonly number[];
  readonly left: readonly number[];
  /** What is bought, by the period in which it must be ordered. */
  readonly toOrder: readonly number[];
}

/** A level that differs from Current plan. */
export interface ChangeResult extends Placed {
  readonly activity: string;
  readonly current: number;
  readonly level: number;
  readonly change: number;
}

/** Demand of one period that is not delivered in it. Each unit is counted once, under the narrowest limit that lacks it. */
export interface Shortage extends Placed {
  readonly material: string;
  readonly market: string | null;
  readonly priority: number | null;
  /** Delivered in a later period. */
  readonly late: number;
  /** Not delivered within the plan. */
  readonly short: number;
  /** The bottleneck, where it is a resource; and the cell of whatever limit is in the way. */
  readonly resource: string | null;
  readonly cell: Cell | null;
  readonly reason: string;
}

/** A rule that the current plan breaks, and by how much in the rule's own units. */
export interface Breach extends Placed {
  readonly cell: Cell | null;
  readonly by: number;
  readonly text: string;
}

/** The period is that of ordering. */
export interface PurchaseResult extends Placed, Validity {
  readonly material: string;
  readonly supplier: string | null;
  readonly bought: number;
  readonly price: number;
  readonly cost: number;
  readonly arrives: string | null;
  /** With records and a calendar: the first days of `period` and of `arrives`. */
  readonly orderOn?: string;
  readonly arrivesOn?: string;
  /** What is paid for placing the order, apart from `cost`. Absent where there is no Order cost. */
  readonly orderCost?: number;
  /** For each unit, after price breaks; `cost` is at this price. Absent where there are no breaks. */
  readonly pricePaid?: number;
}

export interface TransferResult {
  readonly from: string;
  readonly to: string;
  readonly material: string;
  readonly period: string | null;
  readonly sent: number;
  readonly cost: number;
  readonly arrives: string | null;
  /** What is sent, by its date, counted from the period of sending. Absent where the material has no dates. */
  readonly lots?: readonly { readonly periodsLeft: number | null; readonly sent: number }[];
}

/** The loads on a route in one period. A null material stands for all that share them. */
export interface LoadResult {
  readonly from: string;
  readonly to: string;
  readonly material: string | null;
  readonly period: string | null;
  readonly weight: number;
  readonly loadSize: number;
  readonly loads: number;
  readonly cost: number;
}

/** The part of a closing stock that has one date. */
export interface StockAgeResult extends Placed {
  readonly material: string;
  readonly stock: number;
  /** Periods since it was made or arrived from outside. Null where that is not known. */
  readonly age: number | null;
  /** The following periods in which it can still be used. Null if it is known only to outlast the plan. */
  readonly periodsLeft: number | null;
  /** The last of them. Null if that is after the plan's last. */
  readonly expires: string | null;
}

export interface BlendResult extends Placed {
  readonly product: string;
  readonly component: string;
  readonly amount: number;
  readonly share: number | null;
}

export interface QualityResult extends Placed {
  readonly product: string;
  readonly property: string;
  readonly reached: number | null;
  readonly min: number | null;
  readonly max: number | null;
  /** The change in profit for one more unit of the specification that binds. */
  readonly shadowPrice: number;
}

export interface InvestmentResult extends Placed {
  readonly investment: string;
  readonly resource: string;
  readonly units: number;
  readonly adds: number;
  readonly cost: number;
}

export interface LimitResult extends Placed, Validity {
  readonly limit: string;
  readonly amount: number;
  readonly min: number | null;
  readonly max: number | null;
  readonly broken: number;
  readonly shadowPrice: number;
}

/** A run or a change on a resource of Changeovers. */
export interface SequenceStep extends Placed {
  readonly resource: string;
  /** From 1 in each period. */
  readonly step: number;
  readonly kind: 'run' | 'change';
  /** The setup that runs, or is changed to. */
  readonly setup: string;
  /** Of a change: the setup that it leaves, or `none`. */
  readonly from: string | null;
  /** Of a run. */
  readonly activity: string | null;
  readonly level: number | null;
  /** What it takes of the resource, and what the steps before it in the period have taken. */
  readonly time: number;
  readonly start: number;
  /** Of a change: its Cost in Changeovers. */
  readonly cost: number | null;
}

/** Discounted money, costs negative. The lines add up to the profit. */
export interface BreakdownLine {
  readonly line: string;
  readonly amount: number;
}

export interface PlanTables {
  readonly activities: readonly ActivityResult[];
  readonly resources: readonly ResourceResult[];
  readonly materials: readonly MaterialResult[];
  readonly sales: readonly SaleResult[];
  readonly demands: readonly DemandResult[];
  readonly purchases: readonly PurchaseResult[];
  readonly transfers: readonly TransferResult[];
  readonly blends: readonly BlendResult[];
  readonly qualities: readonly QualityResult[];
  readonly investments: readonly InvestmentResult[];
  readonly limits: readonly LimitResult[];
  /** Absent without Changeovers. */
  readonly sequence?: readonly SequenceStep[];
  // Each of these is absent where the model has no use for it.
  readonly loads?: readonly LoadResult[];
  readonly stockAges?: readonly StockAgeResult[];
  /** These two where the workbook has records. */
  readonly orders?: readonly OrderResult[];
  readonly mrp?: readonly MrpResult[];
  /** With Unmet demand: its sum over all priorities. Prices are then those with each priority's sum held fixed. */
  readonly unmet?: number;
  /** Where Current plan covers some period. */
  readonly changes?: readonly ChangeResult[];
}

/** The tables that every result has, in the order in which the JSON gives them. */
export const NO_TABLES: PlanTables = {
  activities: [],
  resources: [],
  materials: [],
  sales: [],
  demands: [],
  purchases: [],
  transfers: [],
  blends: [],
  qualities: [],
  investments: [],
  limits: [],
};

export interface Plan extends PlanTables {
  readonly profit: number;
  readonly breakdown: readonly BreakdownLine[];
  /** Shadow prices and marginal profits are those of the plan with its whole-number decisions held fixed. */
  readonly decisionsFixed: boolean;
}

/** A capacity with what one *more* unit really earns, which at a degenerate optimum is less than its shadow price. */
export interface Bottleneck extends Placed {
  readonly resource: string;
  readonly capacity: number;
  readonly earns: number;
  /** The capacity up to which it earns that. */
  readonly upTo: number | null;
  readonly cell: Cell | null;
  readonly text: string;
}

/** Why a demand was short, late or not served, or why an activity does not run. */
export interface PlanReason extends Placed {
  readonly kind: 'short' | 'late' | 'unserved' | 'idle';
  readonly name: string;
  readonly cell: Cell | null;
  readonly text: string;
}

export interface Cause {
  readonly cell: Cell;
  readonly text: string;
}

export interface Repair {
  /** Repairs with the same number give a plan together; each number is an alternative to the others. */
  readonly option: number;
  readonly cell: Cell;
  readonly period: string | null;
  readonly from: number;
  readonly to: number;
  readonly text: string;
  /** The repair as a row of a tab of changes, in the terms of `Change`. */
  readonly change: { readonly table: string; readonly keys: Readonly<Record<string, string>>; readonly field: string };
}

export type ScenarioStatus = 'optimal' | 'feasible' | 'infeasible' | 'unbounded' | 'stopped' | 'invalid';

/** A scenario's answer. Without a plan the profit is null and the plan's tables are empty. */
export interface ScenarioResult extends Omit<Plan, 'profit'> {
  readonly name: string;
  readonly status: ScenarioStatus;
  readonly profit: number | null;
  readonly bound: number | null;
  /** The plan's tables and profit were checked against the model, and passed. One that fails is not shown. */
  readonly verified: boolean;
  readonly matrix: { readonly rows: number; readonly columns: number; readonly nonzeros: number };
  readonly iterations: number;
  readonly seconds: { readonly build: number; readonly solve: number };
  readonly bottlenecks: readonly Bottleneck[];
  readonly reasons: readonly PlanReason[];
  /** With orders, or with Unmet demand. */
  readonly shortages?: readonly Shortage[];
  /** There is no plan, and a Min of Sales or an order is among the causes, so that Unmet demand may give one. */
  readonly blamesDemand?: true;
  /** For a current plan that cannot be carried out. */
  readonly breaches?: readonly Breach[];
  /** Why there is no plan, in a sentence or two. */
  readonly explanation: string | null;
  readonly causes: readonly Cause[];
  readonly repairs: readonly Repair[];
}
