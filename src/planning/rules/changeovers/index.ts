import type { Lowering } from '../../big-m/lowering';
import { groupBy } from '../../facts';
import { NONE } from '../../matrix/draft';
import { type SolvedMatrix, tidy } from '../../matrix/solved';
import type { ActivityResult } from '../../plan';
import type { Rule } from '../../rule';
import { activities } from '../activities';
import { resources } from '../resources';
import { hindrancesOf } from './hindrances';
import * as kinds from './kinds';
import { MachineDraft } from './machine-draft';
import { machinesOf } from './machines';
import { addMachine, type BuiltMachine } from './matrix';
import { dropNeedlessChanges } from './needless-changes';
import { warnOfPassingThrough } from './passing-through';
import { PLAN_SEQUENCE } from './sheet';
import { readSteps } from './steps';
import { CHANGEOVERS, SETUP_FIELDS } from './table';
import { verifyChangeovers } from './verify';

/** A resource that is set up for one thing at a time. docs/internals/changeovers.md has the formulation. */
export const changeovers: Rule<readonly BuiltMachine[]> = {
  name: 'Changeovers',
  tables: [CHANGEOVERS],
  fields: { resources: SETUP_FIELDS },
  settings: [],
  kinds: Object.values(kinds),
  money: [{ line: 'Changeover costs', rank: 55, table: 'changeovers', field: 'cost' }],
  wording: {
    clauses: {
      'resources openingSetup': (name, _, keys) => `${name} starts with the setup ${keys.setup}`,
      'changeovers time': (name, amount) =>
        amount === '0' ? `${name} may never change` : `${name} takes ${amount} to change`,
    },
    titles: { changeovers: (name, header) => `the ${header} of changing ${name}` },
  },
  sheets: [PLAN_SEQUENCE],
  sheetColumns: {},
  build: (draft) =>
    machinesOf(draft, draft.part(activities)).map((machine) =>
      addMachine(new MachineDraft(draft, draft.part(resources), machine)),
    ),
  tightenBigM: keepLeastRuns,
  clearIdle: (solved, machines) => machines.forEach((machine) => dropNeedlessChanges(solved, machine)),
  read: (solved, machines, plan) =>
    machines.length === 0
      ? {}
      : {
          activities: withTiesPriced(solved, plan.activities),
          sequence: machines.flatMap((machine) => readSteps(solved, machine)),
        },
  hindrances: (solved, machines) => machines.flatMap((machine) => hindrancesOf(solved, machine)),
  review: (draft, machines, { sequence = [] }, findings) => warnOfPassingThrough(draft, machines, sequence, findings),
  verify: verifyChangeovers,
};

/** A run may be there only to lead from one setup to another, so its last batch is not to be lowered away. */
function keepLeastRuns(lowering: Lowering, machines: readonly BuiltMachine[]): void {
  for (const { run, least } of machines.flatMap(({ machine }) => machine.setups.flatMap(({ runs }) => runs.flat()))) {
    if (least && run.column !== NONE) lowering.keepAtLeast(run.column, least.value);
  }
}

/** The row that holds a run at 0 without its setup acts as its bound, so what it is worth belongs to the run's margin. */
function withTiesPriced(solved: SolvedMatrix, results: readonly ActivityResult[]): ActivityResult[] {
  const { bigMs, rows } = solved.draft;
  const ties = groupBy(
    bigMs.filter(({ row }) => rows.subject[row].kind === kinds.RUN_BOUND),
    ({ level }) => level,
  );
  return solved.draft.part(activities).map(({ column }, k) => {
    const margin = (ties.get(column) ?? []).reduce(
      (sum, { row }) => sum + solved.rowPrice(row),
      results[k].marginalProfit,
    );
    return { ...results[k], marginalProfit: tidy(margin) };
  });
}
