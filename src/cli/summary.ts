import type { Outcome } from '../optimise/outcome';
import type { ActivityResult, ScenarioResult, ScenarioStatus } from '../planning/plan';
import { placeKey } from '../workbook/results/grouping';
import { BASE } from '../workbook/reading';
import { gainHeadline } from '../workbook/results/gain';
import { amountsMissed, mainBottleneck, orderHeadline, whatIsMissed } from '../workbook/results/service';
import { placedName, VERIFIED } from '../workbook/results/wording';
import { hedgeLines } from './hedge-summary';
import { counted, gap, money, quantity, table } from './text';

// The summary fits on a screen or two. The workbook and the JSON have the rest.
const MOST_ACTIVITIES = 20;
const MOST_PERIODS = 6;
const MOST_BOTTLENECKS = 5;
const MOST_REASONS = 3;
const MOST_CAUSES = 10;
const MOST_MISSED = 5;
const MOST_CHANGES = 5;

const ALLOW_UNMET = 'Set Unmet demand to short or late in Settings, for the plan that meets as much demand as it can.';

const VERDICTS: Readonly<Record<ScenarioStatus, string>> = {
  optimal: 'optimal',
  feasible: 'a plan, not proved to be the best',
  infeasible: 'no plan meets every requirement',
  unbounded: 'profit has no limit',
  stopped: 'stopped before a plan was found',
  invalid: 'not solved, because its input has errors',
};

function section(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : ['', title, ...lines];
}

function sentences(texts: readonly string[], most: number): string[] {
  const more = texts.length > most ? [`and ${texts.length - most} more`] : [];
  return [...texts.slice(0, most), ...more].map((text) => `  ${text}`);
}

function headline({ name, status, profit, bound }: ScenarioResult): string {
  if (profit === null) return `${name}: ${VERDICTS[status]}`;
  const reach = status === 'feasible' && bound !== null ? ` (at most ${money(bound)}, gap ${gap(profit, bound)})` : '';
  return `${name}: ${VERDICTS[status]}, profit ${money(profit)}${reach}`;
}

interface ActivityLine {
  readonly keys: string[];
  readonly levels: Map<string | null, number>;
  total: number;
}

function runningActivities(activities: readonly ActivityResult[]): ActivityLine[] {
  const lines = new Map<string, ActivityLine>();
  for (const { activity, location, period, level } of activities) {
    const keys = location === null ? [activity] : [activity, location];
    const key = placeKey(activity, location);
    const line = lines.get(key) ?? { keys, levels: new Map(), total: 0 };
    line.levels.set(period, level);
    line.total += level;
    lines.set(key, line);
  }
  return [...lines.values()].filter(({ total }) => quantity(total) !== '0');
}

/** Levels with the periods across the columns. */
function planLines(activities: readonly ActivityResult[], allPeriods: readonly string[]): string[] {
  const running = runningActivities(activities);
  if (running.length === 0) return activities.length === 0 ? [] : ['  No activity runs.'];
  const periods = allPeriods.slice(0, MOST_PERIODS);
  const keys = ['Activity', 'Location'].slice(0, running[0].keys.length);
  const rows = running
    .slice(0, MOST_ACTIVITIES)
    .map((line) => [
      ...line.keys,
      ...periods.map((period) => quantity(line.levels.get(period) ?? 0)),
      quantity(line.total),
    ]);
  const leftOut = [
    running.length > rows.length && counted(running.length - rows.length, 'more row'),
    allPeriods.length > periods.length && counted(allPeriods.length - periods.length, 'more period'),
  ].filter(Boolean);
  return [
    ...table([[...keys, ...periods, periods.length > 0 ? 'Total' : 'Level'], ...rows], keys.length),
    ...(leftOut.length > 0 ? [`  The workbook has ${leftOut.join(' and ')}.`] : []),
  ];
}

/** It comes before the money, since demand that is not met is the first thing that a planner must act on. */
function serviceLines(scenario: ScenarioResult): string[] {
  const missed = whatIsMissed(scenario).map((each) => {
    const from = each.firstPeriod === null ? '' : `, first in ${each.firstPeriod}`;
    return `${each.name}: ${amountsMissed(each)}${from}. ${each.reason}`;
  });
  const notes = [missed.length > 1 ? mainBottleneck(scenario) : null, orderHeadline(scenario)].filter(
    (note) => note !== null,
  );
  const lines = [...sentences(missed, MOST_MISSED), ...sentences(notes, notes.length)];
  return lines.length === 0 ? [] : [...section(missed.length > 0 ? 'Short or late' : 'Orders', lines), '', 'Profit'];
}

function currentPlanLines(current: ScenarioResult, scenarios: readonly ScenarioResult[]): string[] {
  const changes = scenarios.find(({ name }) => name === BASE)?.changes ?? [];
  const faults = current.breaches?.length ? current.breaches : current.causes;
  const rows = changes
    .slice(0, MOST_CHANGES)
    .map(({ activity, location, period, current: was, level }) => [
      placedName(activity, location, period),
      quantity(was),
      quantity(level),
    ]);
  return [
    `  ${gainHeadline(current, scenarios)}`,
    ...sentences(faults.map(withCell), MOST_CAUSES),
    ...(rows.length > 0 ? table([['Largest changes', 'Current', 'New'], ...rows], 1) : []),
    ...(changes.length > rows.length
      ? [`  The workbook has ${counted(changes.length - rows.length, 'more change')}.`]
      : []),
  ];
}

function planDetails(scenario: ScenarioResult): string[] {
  const { breakdown, activities, materials, bottlenecks, reasons, decisionsFixed } = scenario;
  // Materials exist in every period, so theirs are all the periods, in time order.
  const periods = [...new Set(materials.flatMap(({ period }) => period ?? []))];
  const lines = breakdown.filter(({ amount }) => money(amount) !== money(0));
  const missed = scenario.shortages
    ? []
    : reasons.filter(({ kind }) => kind === 'short' || kind === 'late').map(({ text }) => text);
  const held = [
    decisionsFixed ? 'whole-number decisions' : [],
    scenario.unmet === undefined ? [] : 'what is unmet',
  ].flat();
  const tightest = bottlenecks.slice(0, MOST_BOTTLENECKS).map(({ text }) => `  ${text}`);
  return [
    ...serviceLines(scenario),
    ...table(
      lines.map(({ line, amount }) => [line, money(amount)]),
      1,
    ),
    ...section('Plan', planLines(activities, periods)),
    ...section('Short or late', sentences(missed, MOST_REASONS)),
    ...section(held.length > 0 ? `Bottlenecks, with ${held.join(' and ')} held fixed` : 'Bottlenecks', tightest),
    ...(scenario.verified ? ['', VERIFIED] : []),
  ];
}

function withCell({ cell, text }: { cell: string | null; text: string }): string {
  return cell === null || text.includes(cell) ? text : `${cell}: ${text}`;
}

function noPlanDetails({ explanation, causes, repairs, blamesDemand }: ScenarioResult): string[] {
  const options = [...new Set(repairs.map(({ option }) => option))];
  const ways = options.map((option) => repairs.filter((repair) => repair.option === option).map(withCell));
  return [
    ...(explanation ? [`  ${explanation}`] : []),
    ...section('Causes', sentences(causes.map(withCell), MOST_CAUSES)),
    ...ways.flatMap((way, index) => section(index === 0 ? 'To get a plan' : 'Or', sentences(way, MOST_CAUSES))),
    ...section(ways.length > 0 ? 'Or' : 'To get a plan', sentences(blamesDemand ? [ALLOW_UNMET] : [], 1)),
  ];
}

function comparison(scenarios: readonly ScenarioResult[]): string[] {
  const [first] = scenarios;
  const rows = scenarios.map((scenario) => {
    const { name, status, profit } = scenario;
    const change = profit === null || first.profit === null || scenario === first ? null : profit - first.profit;
    const signed = change === null ? '' : (Number(change.toFixed(2)) > 0 ? '+' : '') + money(change);
    return [name, status, profit === null ? '' : money(profit), signed];
  });
  return table([['Scenario', 'Status', 'Profit', `Against ${first.name}`], ...rows], 2);
}

function described(scenario: ScenarioResult): string[] {
  return [headline(scenario), ...(scenario.profit === null ? noPlanDetails(scenario) : planDetails(scenario))];
}

/** The first scenario in full, all of them side by side, and why any other has no plan. */
export function summary({ scenarios, currentPlan, hedge }: Outcome): string[] {
  if (scenarios.length === 0) return [];
  const [first, ...others] = scenarios;
  return [
    ...described(first),
    ...section('Current plan', currentPlan ? currentPlanLines(currentPlan, scenarios) : []),
    ...section('Scenarios', others.length > 0 ? comparison(scenarios) : []),
    ...others.filter(({ profit }) => profit === null).flatMap((scenario) => ['', ...described(scenario)]),
    ...section('Hedge', hedge ? [...hedgeLines(hedge), ...sentences(hedge.causes.map(withCell), MOST_CAUSES)] : []),
  ];
}
