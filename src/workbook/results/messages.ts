import type { Cell } from '../../planning/model';
import type { ScenarioResult } from '../../planning/plan';
import { SCENARIO } from './plan-listing';
import type { Listing, RunReport } from './run';

/** Something that the planner is told. One about the input as a whole has no scenario. */
export interface Remark {
  readonly scenario: string | null;
  readonly kind: string;
  readonly cell: Cell | null;
  readonly text: string;
}

const STOPPED = 'The run stopped before it found a plan. Raise the Time limit in Settings, or let it run for longer.';

export function inputRemarks({ messages }: RunReport, severity: 'error' | 'warning'): Remark[] {
  const kind = severity === 'error' ? 'Error' : 'Warning';
  return messages
    .filter((each) => each.severity === severity)
    .map(({ cell, text }) => ({ scenario: null, kind, cell, text }));
}

/** Why a scenario has no plan, and what would give it one. */
export function noPlanRemarks({ name: scenario, status, explanation, causes, repairs }: ScenarioResult): Remark[] {
  // The errors of an invalid scenario speak for themselves.
  const why = status === 'invalid' ? null : (explanation ?? (status === 'stopped' ? STOPPED : null));
  const hasOptions = repairs.some((repair) => repair.option !== repairs[0].option);
  const options = [...new Set(repairs.map((repair) => repair.option))];
  return [
    ...(why === null ? [] : [{ scenario, kind: 'No plan', cell: null, text: why }]),
    ...causes.map(({ cell, text }) => ({ scenario, kind: 'Cause', cell, text })),
    ...repairs.map(({ option, cell, text }) => {
      return { scenario, kind: hasOptions ? `Repair ${options.indexOf(option) + 1}` : 'Repair', cell, text };
    }),
  ];
}

export const MESSAGES: Listing = {
  sheet: 'Plan Messages',
  title: 'Messages',
  note: 'Errors stop a plan; warnings are likely slips. Repairs with the same number give a plan together.',
  isAboutRun: true,
  keys: 0,
  table: (run) => ({
    columns: [
      // Scenario is often blank, and so hidden. It cannot be in column A, with the title.
      { header: 'Kind', kind: 'name' },
      SCENARIO,
      { header: 'Cell', kind: 'name' },
      { header: 'Message', kind: 'sentence' },
    ],
    rows: [...inputRemarks(run, 'error'), ...run.scenarios.flatMap(noPlanRemarks), ...inputRemarks(run, 'warning')].map(
      ({ scenario, kind, cell, text }) => [kind, scenario, cell, text],
    ),
  }),
};
