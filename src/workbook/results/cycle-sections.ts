// The summary's tables on service and on the current plan.
import { BASE } from '../reading';
import { breakdownLines, differenceOf } from './comparison';
import type { RunReport } from './run';
import { amountColumn, comparedColumn, nameColumn, type Section } from './section';
import { whatIsMissed } from './service';
import { hasPlan, placedName } from './wording';

export const MOST_MISSED = 8;
const MOST_CHANGES = 10;
const MOST_BREACHES = 20;

function headingOf(heading: string, most: number, count: number, rest: string): string {
  return count > most ? `${heading}: the first ${most} of ${count.toLocaleString('en')}${rest}` : heading;
}

export function missedSection({ scenarios, reading }: RunReport): Section {
  const scenario = scenarios.find(hasPlan);
  const missed = scenario ? whatIsMissed(scenario) : [];
  return {
    table: 'PlanMissed',
    heading: headingOf('Short or late', MOST_MISSED, missed.length, '. Plan Demands has them all'),
    columns: [
      nameColumn('What'),
      comparedColumn('Short'),
      comparedColumn('Late'),
      nameColumn('From'),
      amountColumn('Priority'),
      nameColumn('Why'),
    ],
    rows: missed.slice(0, MOST_MISSED).map(({ name, short, late, firstPeriod, priority, reason }) => {
      const from = firstPeriod === null ? null : (reading.periodValues.get(firstPeriod) ?? firstPeriod);
      return [name, short, late, from, priority, reason];
    }),
  };
}

export function currentPlanSections({ scenarios, currentPlan }: RunReport): Section[] {
  const base = scenarios.find((scenario) => scenario.name === BASE && hasPlan(scenario));
  const both = base && currentPlan && hasPlan(currentPlan) ? [currentPlan, base] : [];
  const lines = [...breakdownLines(both), { line: 'Profit', amounts: both.map(({ profit }) => profit) }];
  const [changes, breaches] = [base?.changes ?? [], currentPlan?.breaches ?? []];
  const remarks = breaches.length > 0 || currentPlan?.status !== 'infeasible' ? breaches : currentPlan.causes;
  return [
    {
      table: 'PlanGain',
      heading: 'Against the current plan',
      columns: [
        nameColumn('Line'),
        comparedColumn('Current plan'),
        comparedColumn('This plan'),
        comparedColumn('Difference'),
      ],
      rows:
        both.length === 0
          ? []
          : lines.map(({ line, amounts: [was, is] }) => [line, was, is, differenceOf(was ?? 0, is ?? 0)]),
      endsInSum: true,
    },
    {
      table: 'PlanBreaches',
      heading: headingOf('Rules that the current plan breaks', MOST_BREACHES, remarks.length, ''),
      columns: [{ header: 'Rule', kind: 'sentence' }, amountColumn('By'), nameColumn('Cell')],
      rows: remarks.slice(0, MOST_BREACHES).map((each, at) => [each.text, breaches.at(at)?.by ?? null, each.cell]),
    },
    {
      table: 'PlanLargestChanges',
      heading: headingOf('Changes from the current plan', MOST_CHANGES, changes.length, '. Plan Changes has them all'),
      columns: [
        nameColumn('Activity'),
        comparedColumn('Current plan'),
        comparedColumn('This plan'),
        comparedColumn('Difference'),
      ],
      rows: changes
        .slice(0, MOST_CHANGES)
        .map(({ activity, location, period, current, level, change }) => [
          placedName(activity, location, period),
          current,
          level,
          change,
        ]),
    },
  ];
}
