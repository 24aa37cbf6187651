import { groupBy } from '../../planning/facts';
import type { ScenarioResult } from '../../planning/plan';
import { utilisationOf } from '../../planning/rules/resources/sheet';
import type { OutputValue } from '../edits';
import { BASE } from '../reading';
import {
  breakdownLines,
  type ComparedLine,
  differenceOf,
  gapOf,
  hasAmounts,
  type Move,
  movesFromBase,
} from './comparison';
import { currentPlanSections, missedSection, MOST_MISSED } from './cycle-sections';
import type { DraftColumn } from './fitted-table';
import { placeKey, sum, topOf } from './grouping';
import { inputRemarks, noPlanRemarks, type Remark } from './messages';
import { SCENARIO } from './plan-listing';
import type { RunReport } from './run';
import { amountColumn, comparedColumn, nameColumn, type Section } from './section';
import { hasPlan, placedName, STATUS_WORDS } from './wording';

const MOST_REMARKS = 12;
const MOST_SERIES = 4;
const MOST_BOTTLENECKS = { first: 10, others: 3 };
const MOST_MOVES = { few: 5, many: 2 };
const MOST_LOADS = 10;
/** The rows of two tables that fit above the breakdown without moving it. */
const ROOM_ABOVE_BREAKDOWN = 27;

/**
 * `oldHeaders` are those of the last run's table of scenarios, which loses no column. The `lasting` lines of the
 * breakdown have a row even where they are 0. Tables of varying length come after it, so as not to move it.
 */
export function summarySections(run: RunReport, oldHeaders: readonly string[], lasting: readonly string[]): Section[] {
  const { scenarios } = run;
  const base = scenarios.find((scenario) => scenario.name === BASE && hasPlan(scenario));
  const others = base ? scenarios.filter((scenario) => scenario !== base) : [];
  const hasScenarios = run.reading.scenarios.length > 1;
  const missed = missedSection(run);
  const leads = scenarios.length <= ROOM_ABOVE_BREAKDOWN - MOST_MISSED;
  return [
    scenarioSection(scenarios, base, oldHeaders),
    ...(leads ? [missed] : []),
    breakdownSection(scenarios, lasting),
    { ...differenceSection(base, others, lasting), lasts: hasScenarios },
    noPlanSection(run),
    ...(leads ? [] : [missed]),
    ...currentPlanSections(run),
    { ...moveSection(base, others), lasts: hasScenarios },
    bottleneckSection(scenarios.filter(hasPlan)),
    loadSection(scenarios.find(hasPlan)),
  ];
}

function scenarioSection(
  scenarios: readonly ScenarioResult[],
  base: ScenarioResult | undefined,
  oldHeaders: readonly string[],
): Section {
  const isUnproved = scenarios.some(({ status }) => status === 'feasible');
  const difference = ({ profit }: ScenarioResult): number | null =>
    base && profit !== null ? differenceOf(base.profit ?? 0, profit) : null;
  const all: [column: DraftColumn, isNeeded: boolean, value: (scenario: ScenarioResult) => OutputValue][] = [
    [SCENARIO, true, (each) => each.name],
    [comparedColumn('Profit'), true, (each) => each.profit],
    [nameColumn('Status'), true, (each) => STATUS_WORDS[each.status]],
    [comparedColumn('Difference from Base'), base !== undefined && scenarios.length > 1, difference],
    [comparedColumn('Best possible'), isUnproved, (each) => each.bound],
    [{ header: 'Gap', kind: 'gap' }, isUnproved, gapOf],
  ];
  const shown = all.filter(([{ header }, isNeeded]) => isNeeded || oldHeaders.includes(header));
  return {
    table: 'PlanScenarios',
    heading: scenarios.length > 1 ? 'Scenarios' : 'Result',
    columns: shown.map(([column]) => column),
    rows: scenarios.map((scenario) => shown.map(([, , value]) => value(scenario))),
    lasts: true,
    ...(scenarios.filter(hasPlan).length > 1 && {
      chart: { kind: 'bar', title: 'Profit by scenario', rows: scenarios.length, series: 1 },
    }),
  };
}

function noPlanSection(run: RunReport): Section {
  const shortened = (remarks: readonly Remark[]): Remark[] => {
    const kinds = [...groupBy(remarks, ({ kind }) => kind.replace(/ \d+$/, '')).values()];
    return kinds.flatMap((ofKind) => {
      if (ofKind.length <= MOST_REMARKS) return ofKind;
      const text = `There are ${ofKind.length - MOST_REMARKS + 1} more on the sheet of messages.`;
      return [...ofKind.slice(0, MOST_REMARKS - 1), { ...ofKind[MOST_REMARKS - 1], cell: null, text }];
    });
  };
  const remarks = [inputRemarks(run, 'error'), ...run.scenarios.map(noPlanRemarks)].flatMap(shortened);
  return {
    table: 'PlanObstacles',
    heading: 'Why there is no plan',
    columns: [{ header: 'Message', kind: 'sentence' }, nameColumn('Kind'), nameColumn('Cell'), SCENARIO],
    rows: remarks.map(({ text, kind, cell, scenario }) => [text, kind, cell, scenario]),
  };
}

function spareRowsAmong(lines: readonly ComparedLine[]): number[] {
  return lines.flatMap((line, row) => (hasAmounts(line) ? [] : row));
}

function breakdownSection(scenarios: readonly ScenarioResult[], lasting: readonly string[]): Section {
  const all = breakdownLines(scenarios, lasting);
  const lines = all.map(({ line, amounts }) => [line, ...amounts]);
  const series = scenarios.length <= MOST_SERIES ? scenarios.length : 1;
  const isCharted = all.filter(hasAmounts).length > 1 && scenarios.slice(0, series).some(hasPlan);
  const title = `Revenue and costs${series < scenarios.length ? `: ${scenarios[0].name}` : ''}`;
  return {
    table: 'PlanBreakdown',
    heading: 'Where the profit comes from',
    columns: [nameColumn('Line'), ...scenarios.map((scenario) => comparedColumn(scenario.name))],
    rows: scenarios.some(hasPlan) ? [...lines, ['Profit', ...scenarios.map((scenario) => scenario.profit)]] : [],
    spareRows: spareRowsAmong(all),
    endsInSum: true,
    lasts: true,
    ...(isCharted && { chart: { kind: 'bar', title, rows: lines.length, series } }),
  };
}

function differenceSection(
  base: ScenarioResult | undefined,
  others: readonly ScenarioResult[],
  lasting: readonly string[],
): Section {
  const all = base && others.some(hasPlan) ? [base, ...others] : [];
  const parts = breakdownLines(all, lasting);
  const lines = [...parts, { line: 'Profit', amounts: all.map((scenario) => scenario.profit) }];
  const differences = ([first, ...rest]: readonly (number | null)[]): OutputValue[] =>
    rest.map((each) => (each === null ? null : differenceOf(first ?? 0, each)));
  return {
    table: 'PlanDifferences',
    heading: 'Difference from Base',
    columns: [nameColumn('Line'), ...others.map((scenario) => comparedColumn(scenario.name))],
    rows: all.length === 0 ? [] : lines.map(({ line, amounts }) => [line, ...differences(amounts)]),
    spareRows: spareRowsAmong(parts),
    endsInSum: true,
  };
}

function moveSection(base: ScenarioResult | undefined, others: readonly ScenarioResult[]): Section {
  const most = others.length <= MOST_SERIES ? MOST_MOVES.few : MOST_MOVES.many;
  const rows = others.flatMap((other) => {
    if (!base) return [];
    const { activities, bottlenecks } = movesFromBase(base, other, most);
    const row = (move: Move, measure: string): OutputValue[] => [
      `${placedName(move.name, move.location, move.period)}: ${measure}`,
      move.base,
      move.value,
      move.difference,
      other.name,
    ];
    return [
      ...activities.map((move) => row(move, move.difference === 0 ? 'level, at other times' : 'level')),
      ...bottlenecks.map((move) => row(move, 'shadow price')),
    ];
  });
  return {
    table: 'PlanMoves',
    heading: 'What moved most',
    columns: [
      nameColumn('What'),
      comparedColumn('In Base'),
      comparedColumn('In scenario'),
      comparedColumn('Difference'),
      SCENARIO,
    ],
    rows,
  };
}

function bottleneckSection(planned: readonly ScenarioResult[]): Section {
  const listed = planned.map(({ name: scenario, bottlenecks }, index) =>
    bottlenecks
      .slice(0, index === 0 ? MOST_BOTTLENECKS.first : MOST_BOTTLENECKS.others)
      .map(({ resource, location, period, earns, capacity, upTo }) => {
        return [placedName(resource, location, period), earns, capacity, upTo ?? 'no limit', scenario];
      }),
  );
  const charted = listed[0]?.length ?? 0;
  const title = `What one more unit earns${planned.length > 1 ? `: ${planned[0].name}` : ''}`;
  return {
    table: 'PlanBottlenecks',
    heading: 'Bottlenecks: what one more unit of capacity earns',
    columns: [
      nameColumn('Bottleneck'),
      amountColumn('Earns'),
      amountColumn('Capacity'),
      amountColumn('Up to'),
      SCENARIO,
    ],
    rows: listed.flat(),
    lasts: true,
    ...(charted > 1 && { chart: { kind: 'bar', title, rows: charted, series: 1 } }),
  };
}

function loadSection(scenario: ScenarioResult | undefined): Section {
  const limited = scenario?.resources.filter((row) => row.capacity !== null) ?? [];
  const loads = [...groupBy(limited, (row) => placeKey(row.resource, row.location)).values()].map((rows) => ({
    label: placedName(rows[0].resource, rows[0].location),
    used: sum(rows, (row) => row.used),
    capacity: sum(rows, (row) => (row.capacity ?? 0) + row.invested),
    invested: 0,
  }));
  const busiest = topOf(loads, (load) => utilisationOf(load) ?? 0, MOST_LOADS);
  return {
    table: 'PlanLoads',
    heading: 'Busiest resources, over the whole plan',
    columns: [
      nameColumn('Resource'),
      { header: 'Utilisation', kind: 'load' },
      comparedColumn('Used'),
      comparedColumn('Available'),
      SCENARIO,
    ],
    rows: busiest.map((load) => [load.label, utilisationOf(load), load.used, load.capacity, scenario?.name ?? null]),
    lasts: true,
  };
}
