/** Stands for a column that could only be 0, or for no row or state. */
export const NONE = -1;

/** Which columns of a problem say what its machines are set up for. Cuts rest on these facts, so they must hold. */
export interface SequenceHints {
  readonly machines: readonly Machine[];
  /** Of each material that a machine makes, by period. */
  readonly stocks: readonly (readonly StockPeriod[])[];
  /** Continuous columns that cost nothing, and have a value that fits for every sequence that keeps the other rows. */
  readonly helpers: readonly number[];
  /** Continuous columns whose rows seldom change a plan, so that a heuristic may first try without both. */
  readonly details: readonly number[];
  /** Whether all that has a setup is made on the machines, and goes into nothing else. */
  readonly isSingleLevel: boolean;
}

/** It is in one *state* at a time. The first states are its setups, and the others can only be left. */
export interface Machine {
  readonly periods: readonly MachinePeriod[];
  /** What a change takes of the capacity, by To and then From, or once if From is of no account. Infinity forbids it. */
  readonly times: readonly (readonly number[])[];
}

/** A machine's indicators in one period, by state. */
export interface StateColumns {
  /** Both are empty for plain setups that carry over neither into the period nor out of it. */
  readonly start: readonly number[];
  readonly end: readonly number[];
  readonly changeTo: readonly number[];
  readonly setUpFor: readonly number[];
  /** By From, then To. Empty for plain setups. Those that are 1 form one walk from the start. */
  readonly changes: readonly (readonly number[])[];
}

export interface MachinePeriod extends StateColumns {
  /** The state that it must start in, or NONE: then it starts where the last period ended, or else anywhere. */
  readonly opening: number;
  readonly capacityRow: number;
  /** By setup. */
  readonly runs: readonly (readonly Run[])[];
}

/** The level is 0 unless the machine is set up for it, and its own indicator, if it has one, is 1. */
export interface Run {
  readonly level: number;
  readonly indicator: number;
}

export interface StockPeriod {
  /** An equation, in which what comes in is positive. */
  readonly balanceRow: number;
  /** The closing stock, or NONE. */
  readonly stock: number;
  /** `stock + shortfall >= floor`, or NONE. */
  readonly floorRow: number;
  readonly sales: readonly number[];
}

/** The indicators that are 1 when a machine starts the period in the path's first state, and changes to the others. */
export function columnsOnPath(period: StateColumns, path: readonly number[]): number[] {
  const { start, end, changeTo, setUpFor, changes } = period;
  const columns = start.length > 0 ? [start[path[0]], end[path[path.length - 1]]] : [];
  if (path[0] < setUpFor.length) columns.push(setUpFor[path[0]]);
  for (let step = 1; step < path.length; step++) {
    columns.push(changeTo[path[step]], setUpFor[path[step]]);
    if (changes.length > 0) columns.push(changes[path[step - 1]][path[step]]);
  }
  return columns;
}
