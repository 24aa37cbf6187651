import { NONE } from '../../matrix/draft';
import type { Rule } from '../../rule';
import { materials } from '../materials';
import { resources } from '../resources';
import { ACTIVITY, type ActivityRun, addActivities, readActivities } from './matrix';
import { Recipes } from './recipes';
import { clearIdleSetups, MIN_RUN, SETUP, SETUP_BOUND, warnOfEmptySetup } from './setups';
import { PLAN_ACTIVITIES } from './sheet';
import { CORE_ACTIVITIES, CORE_RECIPES } from './table';
import { verifyActivities } from './verify';

export const activities: Rule<readonly ActivityRun[]> = {
  name: 'Activities',
  tables: [CORE_ACTIVITIES, CORE_RECIPES],
  fields: {},
  settings: [],
  kinds: [ACTIVITY, SETUP, SETUP_BOUND, MIN_RUN],
  money: [
    { line: 'Activity costs', rank: 40, table: 'activities', field: 'cost' },
    { line: 'Setup costs', rank: 50, table: 'activities', field: 'setupCost' },
  ],
  wording: {
    clauses: {
      'activities lower': (name, amount) => `${name} must run at ${amount} or more`,
      'activities upper': (name, amount) => `${name} can run at no more than ${amount}`,
      'activities minRun': (name, amount) => `${name} has a Min run of ${amount}`,
      'activities batchSize': (name, amount) => `${name} runs in whole batches of ${amount}`,
      'recipes setup': (name, amount, keys) => `setting up ${name} takes ${amount} of ${keys.item}`,
    },
    titles: { recipes: (name, header, keys) => `the ${header} use of ${keys.item} by ${name}` },
  },
  sheets: [PLAN_ACTIVITIES],
  sheetColumns: {},
  build: (draft) => addActivities(draft, new Recipes(draft, draft.part(materials).balances, draft.part(resources))),
  tightenBigM: (lowering, runs) => runs.forEach(({ column }) => column !== NONE && lowering.bound(column)),
  clearIdle: (solved, runs) =>
    clearIdleSetups(
      solved,
      runs.flatMap((run) => run.setup ?? []),
    ),
  read: (solved, runs) => ({ activities: readActivities(solved, runs) }),
  review: (_, runs, plan, findings) =>
    runs.forEach(({ setup }, k) => setup && warnOfEmptySetup(setup, plan.activities[k], findings)),
  addRanges: (validities, runs, plan) =>
    runs.forEach(({ column, cost }, k) => validities.ofMoney(plan.activities[k], column, cost, 1)),
  verify: verifyActivities,
};
