import { BREAKDOWN_LINES } from '../../planning/breakdown';
import type { Area } from '../cells';
import type { ChartLayout, SheetLayout, TableLayout } from '../edits';
import { BASE } from '../reading';
import { fitTable, type FittedTable } from './fitted-table';
import { gainHeadline } from './gain';
import { sum } from './grouping';
import { hedgeHeadline } from './hedge-wording';
import { emptied, labelsAtTop, type SheetNote } from './listing-sheets';
import { amountText, shownAmount } from './numbers';
import { oldTable, type Page, type Places } from './places';
import type { RunReport } from './run';
import type { Section } from './section';
import { orderHeadline, serviceHeadline, UNMET_FIXED } from './service';
import { summarySections } from './summary-sections';
import { DECISIONS_FIXED, VERIFIED, countOf, hasPlan, namesOf } from './wording';

/** The first heading's row. It never moves, so the first scenario's profit is always in B7. */
const FIRST_SECTION_ROW = 4;
/** The row of the breakdown's heading. Hidden rows above it leave room for at least 30 scenarios. */
const BREAKDOWN_ROW = 54;
const BREAKDOWN = 'PlanBreakdown';
/** In characters. Tables wider than `beside` would push the charts off the screen, so the charts go between them. */
const WIDTH = { first: 30, sentences: 64, other: 14, gutter: 3, beside: 110, chart: 54 };
const CHART_ROWS = 15;

/** `messagesSheet` is the name of the sheet of messages, if there are any. */
export function summarySheet(
  run: RunReport,
  page: Page,
  places: Places,
  messagesSheet: string | undefined,
): SheetLayout {
  const notes = [...headlines(run), ...cautions(run, messagesSheet)];
  const head = { title: 'Plan summary', notes, firstRow: FIRST_SECTION_ROW };
  const old = oldTable(page, BREAKDOWN);
  // Format 1 releases kept no places. Their breakdown stays where formulas may point at it, for as long as it fits.
  if (old && old.area.top < BREAKDOWN_ROW) {
    const compact = arrange(page, sectionsOn(page, run, []), head, 0);
    const fits = compact.tables.some(
      ({ name, top, rows }) => name === BREAKDOWN && top === old.area.top && top + rows.length === old.area.bottom,
    );
    if (fits) return withTableNames(compact, page, places);
  }
  return withTableNames(arrange(page, sectionsOn(page, run, BREAKDOWN_LINES), head, BREAKDOWN_ROW), page, places);
}

/** What stands above a sheet's sections, and the row of the first one's heading if the notes leave it free. */
interface Head {
  readonly title: string;
  readonly notes: readonly SheetNote[];
  readonly firstRow: number;
}

/** Another sheet of tables one above another, as the summary's are. */
export function sectionsSheet(page: Page, places: Places, head: Head, sections: readonly Section[]): SheetLayout {
  return withTableNames(arrange(page, sections, head, 0), page, places);
}

function withTableNames(layout: SheetLayout, page: Page, places: Places): SheetLayout {
  const named = (stem: string): string => oldTable(page, stem)?.name ?? places.newTableName(stem);
  return { ...layout, tables: layout.tables.map((table) => ({ ...table, name: named(table.name) })) };
}

function arrange(page: Page, sections: readonly Section[], head: Head, breakdownRow: number): SheetLayout {
  const fitted = sections.map(fitTable);
  const widths = sharedWidths(fitted);
  const chartCount = sections.filter((section) => section.chart).length;
  const areChartsBetween = chartCount > 0 && sum(widths, Number) > WIDTH.beside;
  const labels = labelsAtTop(head.title, head.notes);
  const hiddenRows = new Set<number>();
  let row = Math.max(head.firstRow, labels.length);
  const tables = sections.map(({ table, heading, endsInSum, spareRows = [] }, index): TableLayout => {
    const { columns, rows } = fitted[index];
    while (table === BREAKDOWN && row < breakdownRow) hiddenRows.add(row++);
    const top = row + 1;
    for (const spare of spareRows) if (spare < rows.length) hiddenRows.add(top + 1 + spare);
    labels.push({ row, column: 0, text: heading, style: 'heading' });
    row = rowAfter({ top, rows }) + (index === 0 && areChartsBetween ? CHART_ROWS + 1 : 0);
    return { name: table, top, left: 0, plain: true, endsInSum, columns, rows };
  });
  const areas = areChartsBetween
    ? chartsInRow(chartCount, rowAfter(tables[0]), widths)
    : chartsBeside(chartCount, widths, hiddenRows);
  const charts = sections
    .flatMap(({ chart }, index) => (chart ? { ...chart, top: tables[index].top } : []))
    .map(({ kind, title, top, rows, series }, index): ChartLayout => {
      return { kind, title, data: { top, left: 0, bottom: top + rows, right: series }, place: areas[index] };
    });
  return {
    name: page.name,
    labels,
    tables,
    charts,
    widths,
    hiddenRows,
    frozenRows: 0,
    frozenColumns: 0,
    gridlines: false,
  };
}

/** The first free row under a table, after a blank one. */
function rowAfter({ top, rows }: Pick<TableLayout, 'top' | 'rows'>): number {
  return top + Math.max(1, rows.length) + 2;
}

function sharedWidths(tables: readonly FittedTable[]): number[] {
  const count = Math.max(...tables.map((table) => table.widths.length));
  return Array.from({ length: count }, (_, index) => {
    const needed = Math.max(...tables.map((table) => table.widths[index] ?? 0));
    return Math.min(WIDTH.sentences, Math.max(needed, index === 0 ? WIDTH.first : WIDTH.other));
  });
}

/** One above another, in a column that is added to `widths`. */
function chartsBeside(count: number, widths: number[], hiddenRows: ReadonlySet<number>): Area[] {
  if (count === 0) return [];
  const left = widths.push(WIDTH.gutter, WIDTH.sentences) - 1;
  const shown: number[] = [];
  for (let row = FIRST_SECTION_ROW; shown.length < count * (CHART_ROWS + 1); row++) {
    if (!hiddenRows.has(row)) shown.push(row);
  }
  return Array.from({ length: count }, (_, index) => {
    const first = index * (CHART_ROWS + 1);
    return { top: shown[first], left, bottom: shown[first + CHART_ROWS - 1], right: left };
  });
}

/** Side by side from column A, adding to `widths` any columns that they need. */
function chartsInRow(count: number, top: number, widths: number[]): Area[] {
  let next = 0;
  return Array.from({ length: count }, () => {
    const left = next;
    for (let width = 0; width < WIDTH.chart; next++) width += widths[next] ??= WIDTH.other;
    return { top, left, bottom: top + CHART_ROWS - 1, right: next - 1 };
  });
}

/** Those with something to say. After a run without a plan, the last run's tables stay too, emptied. */
function sectionsOn(page: Page, run: RunReport, lastingLines: readonly string[]): Section[] {
  const hasAnyPlan = run.scenarios.some(hasPlan);
  const leftOut = run.reading.scenarios.filter(({ name }) => !run.scenarios.some((each) => each.name === name));
  const oldHeaders = oldTable(page, 'PlanScenarios')?.headers ?? [];
  return summarySections(run, oldHeaders, lastingLines).flatMap((section, index) => {
    const old = oldTable(page, section.table);
    const kept = leftOut.flatMap(({ name }) => (old?.headers?.includes(name) ? name : []));
    if (section.rows.length > 0 || index === 0) return [withBlankColumns(section, kept)];
    const stays = section.lasts || !hasAnyPlan;
    if (!old || !stays) return [];
    // In Excel a table shrinks by deleting rows, and a slip in the input must not break the references to those.
    const rows = hasAnyPlan ? [] : Array.from({ length: old.area.bottom - old.area.top }, () => []);
    return [{ ...section, ...emptied(section, old.headers), rows, spareRows: [...rows.keys()].slice(0, -1) }];
  });
}

/** A scenario that this run leaves out keeps its column, which a planner's formulas may name. */
function withBlankColumns(section: Section, headers: readonly string[]): Section {
  const missing = headers.filter((header) => !section.columns.some((column) => column.header === header));
  return {
    ...section,
    columns: [...section.columns, ...missing.map((header) => ({ header, kind: 'compared' }) as const)],
  };
}

/** Two lines at most: with the cautions they fill the rows above the first section. */
function headlines({ scenarios, currentPlan, messages }: RunReport): SheetNote[] {
  const score = currentPlan ? [gainHeadline(currentPlan, scenarios)] : [];
  const heading = (text: string): SheetNote => ({ style: 'heading', text });
  const planned = scenarios.filter(hasPlan);
  const planless = scenarios.filter((scenario) => !hasPlan(scenario));
  if (planned.length === 0) {
    const hasErrors = messages.some((message) => message.severity === 'error');
    return [
      { style: 'alert', text: hasErrors ? 'There is no plan: the input has errors.' : 'There is no plan.' },
      ...score.map(heading),
    ];
  }
  const [{ name, profit, status }] = planned;
  const subject = scenarios.length === 1 && name === BASE ? '' : ` for ${name}`;
  const earns = shownAmount(profit ?? 0);
  const money = earns < 0 ? `has a net cost of ${amountText(-earns, 2)}` : `makes a profit of ${amountText(earns, 2)}`;
  const text = `The best plan${status === 'optimal' ? '' : ' found'}${subject} ${money}.`;
  const alerts = [
    serviceHeadline(planned[0]) ?? [],
    planless.length > 0 ? `There is no plan for ${namesOf(planless)}.` : [],
  ].flat();
  if (alerts.length === 0) return [text, ...score].map(heading);
  // The alert takes the second line. A score that states this profit need not follow it on the first.
  const statesProfit = typeof currentPlan?.profit === 'number' && name === BASE && status === 'optimal';
  return [heading((statesProfit ? score : [text, ...score]).join(' ')), { style: 'alert', text: alerts.join(' ') }];
}

function cautions({ scenarios, hedge, messages, reading }: RunReport, messagesSheet: string | undefined): SheetNote[] {
  const warnings = messages.filter((message) => message.severity === 'warning').length;
  const text = [
    hedge ? `${hedgeHeadline(hedge)} See Plan Hedge.` : '',
    scenarios.slice(0, 1).map(orderHeadline).join(''),
    warnings > 0 ? `See ${countOf(warnings, 'warning')} on ${messagesSheet}.` : '',
    scenarios.some((scenario) => scenario.verified) ? VERIFIED : '',
    reading.scenarios.some(({ model }) => model?.settings.discountRate)
      ? 'Money is discounted to the first period.'
      : '',
    scenarios.some((scenario) => scenario.decisionsFixed) ? DECISIONS_FIXED : '',
    scenarios.some((scenario) => scenario.unmet !== undefined) ? UNMET_FIXED : '',
  ]
    .filter((each) => each !== '')
    .join(' ');
  return text === '' ? [] : [{ style: 'note', text }];
}
