import { type ChangeTarget, type Reach, spotsOf, targetOf } from '../../changes/target';
import { Facts } from '../../facts';
import type { Model } from '../../model';
import type { RuleTable } from '../../rule';
import { key, LOCATION, number, PERIOD } from '../../schema';
import { horizonOf } from '../horizon';

export const CURRENT_PLAN: RuleTable = {
  id: 'currentPlan',
  name: 'Current plan',
  help: "What is planned now, by hand or by last week's run. Each run scores it, and lists what it would change.",
  synonyms: [],
  since: 2,
  columns: [
    key('Activity', 'activity', 'An activity from the Activities table.'),
    { ...LOCATION, help: 'Where it runs. Needed where there are several.' },
    PERIOD,
    number('Level', 'quantity', 'How much starts then. Up to the last period named, a missing level is 0.', 'Quantity'),
  ],
  usual: ['level'],
  targets: levelTargets,
  takesNewThings: true,
};

/** How many of the planned periods Current plan covers: those up to the last that it names. */
export function coveredPeriods(model: Model): number {
  const { currentPlan = [], periods } = model;
  const [first, last] = horizonOf(model);
  const named = new Set(currentPlan.map(({ period }) => period));
  const reach =
    periods.length === 0 ? Number(named.size > 0) : periods.map((name) => named.has(name)).lastIndexOf(true) + 1;
  return Math.max(0, Math.min(reach, last + 1) - first);
}

/** The levels in the periods that are covered. A change that names a later period makes the plan reach that far. */
function levelTargets(reach: Reach): ChangeTarget[] {
  const { grid, change, rows, model } = reach;
  const facts = new Facts(grid, rows);
  const end = horizonOf(model)[0] + coveredPeriods(model);
  const own = model.activities.filter(({ activity }) => activity === (change.keys.activity ?? rows[0].activity));
  return spotsOf(reach, grid.locationsOf(own))
    .filter(({ period }) => period < end || change.keys.period !== undefined)
    .map((spot) => targetOf(spot, 'level', facts.winner('level', spot), 0));
}
