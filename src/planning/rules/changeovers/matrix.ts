// The state of a machine is one unit of flow. It enters each period at one setup, passes along the changes that are
// made, and leaves at the setup in which the next period starts.
import type { StateColumns } from '../../../solver/sequence-hints';
import { BLANK } from '../../grid';
import { addBigM } from '../../matrix/big-m';
import { NONE } from '../../matrix/draft';
import { askForMax } from '../activities/setups';
import * as kinds from './kinds';
import { asBan, each, MachineDraft, type RowTerm } from './machine-draft';
import type { ChangeoverMachine, MachineRun } from './machines';
import { addPlainChanges } from './plain-changes';
import { addSequencedChanges } from './sequenced-changes';
import { NO_SETUP } from './table';

export interface PeriodColumns extends StateColumns {
  readonly period: number;
}

export interface BuiltMachine {
  readonly machine: ChangeoverMachine;
  /** Empty where it has one state, and so nothing to decide. */
  readonly periods: readonly PeriodColumns[];
  /** Its first column, and the one after its last. */
  readonly columns: readonly [first: number, end: number];
}

export function addMachine(into: MachineDraft): BuiltMachine {
  const { machine, draft } = into;
  const periods: PeriodColumns[] = [];
  const first = draft.columns.count;
  for (const period of machine.states.length > 1 ? draft.grid.allPeriods : []) {
    const columns = addStates(into, period, periods.at(-1));
    if (machine.plainTerms) addPlainChanges(into, columns, machine.plainTerms);
    periods.push({ ...columns, changes: machine.plainTerms ? [] : addSequencedChanges(into, columns) });
    machine.setups.forEach((_, setup) => {
      tieRuns(into, periods[period], setup);
      forbidPassingThrough(into, periods[period], setup);
    });
  }
  return { machine, periods, columns: [first, draft.columns.count] };
}

function addStates(into: MachineDraft, period: number, before: PeriodColumns | undefined): PeriodColumns {
  const { setups, isReset, plainTerms } = into.machine;
  const standsAlone = plainTerms !== undefined && isReset[period] && (isReset[period + 1] ?? true);
  const start = standsAlone ? [] : before && !isReset[period] ? before.end : addStart(into, period);
  const end = start.map((column, state) =>
    column === NONE && state >= setups.length ? NONE : into.indicator(kinds.ENDS_IN, into.keys(state), period),
  );
  const changeTo = setups.map((_, setup) => into.indicator(kinds.CHANGE_TO, into.keys(setup), period));
  const setUpFor = changeTo.map((change, setup) => {
    if ((start[setup] ?? NONE) === NONE) return change;
    const keys = into.keys(setup);
    const column = into.indicator(kinds.SET_UP_FOR, keys, period);
    into.atMost(kinds.SET_UP_BY, keys, period, [[column, 1], ...each([start[setup], change], -1)]);
    into.atMost(kinds.SET_UP_AT_START, keys, period, [
      [start[setup], 1],
      [column, -1],
    ]);
    into.atMost(kinds.SET_UP_BY_CHANGE, keys, period, [
      [change, 1],
      [column, -1],
    ]);
    return column;
  });
  return { period, start, end, changeTo, setUpFor, changes: [] };
}

/** For the first period, and for one that starts with nothing set up. */
function addStart(into: MachineDraft, period: number): number[] {
  const { states, setups, isReset, opening, resource } = into.machine;
  const isPossible = (state: number): boolean =>
    isReset[period] ? states[state] === NO_SETUP : state < setups.length || state === opening?.state;
  const start = states.map((_, state) =>
    isPossible(state) ? into.indicator(kinds.STARTS_IN, into.keys(state), period) : NONE,
  );
  into.equal(kinds.ONE_STATE, {}, period, each(start, 1), 1);
  if (opening && period === 0) {
    const others = start.filter((_, state) => state !== opening.state);
    const row = into.atMost(kinds.OPENING, {}, period, each(others, 1));
    const { rows } = into.draft;
    const subject = { ...rows.subject[row], table: 'resources', keys: { resource, setup: states[opening.state] } };
    rows.trace(row, 'upper', 'openingSetup', asBan(opening), 0, { subject, period: BLANK });
  }
  return start;
}

/** An activity with a setup of its own is tied by that. The others share the machine's indicator. */
function tieRuns(into: MachineDraft, { period, setUpFor }: PeriodColumns, setup: number): void {
  const { draft, machine } = into;
  const indicator = setUpFor[setup];
  for (const { run } of machine.setups[setup].runs[period]) {
    const keys = { activity: run.subject.name };
    if (run.setup)
      into.atMost(kinds.NEEDS_SETUP, keys, period, [
        [run.setup.indicator, 1],
        [indicator, -1],
      ]);
    else if (run.column !== NONE) {
      const terms = { level: run.column, indicator, least: 0, cell: machine.cell, askForMax };
      addBigM(draft, kinds.RUN_BOUND, terms, into.subject(kinds.RUN_BOUND, keys));
    }
  }
}

/** A column that is 1 or more just when the activity runs. */
function runningColumn({ run }: MachineRun): number {
  return run.setup?.least ? run.setup.indicator : run.column;
}

function forbidPassingThrough(into: MachineDraft, { period, changeTo, end }: PeriodColumns, setup: number): void {
  const { setups, isReset } = into.machine;
  const { runs, mustRun } = setups[setup];
  if (!mustRun[period]) return;
  const keys = into.keys(setup);
  const unmet: RowTerm[] = [[changeTo[setup], 1], ...each(runs[period].map(runningColumn), -1)];
  const next = isReset[period + 1] === false ? runs[period + 1].filter(({ run }) => run.column !== NONE) : [];
  if (next.length > 0) into.atMost(kinds.RUNS_OR_ENDS, keys, period, [...unmet, [end[setup], -1]]);
  if (next.every(({ least }) => least))
    into.atMost(kinds.RUNS_SOON, keys, period, [...unmet, ...each(next.map(runningColumn), -1)]);
}
