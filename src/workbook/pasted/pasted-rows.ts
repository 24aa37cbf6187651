import { LineCounter } from '../account';
import type { HeadedBlock } from '../finding/blocks';
import type { Header } from '../finding/header-rows';
import type { DraftFacts } from '../rows/facts';
import type { Layout, PeriodColumn } from '../rows/layout';
import type { NameReader } from '../rows/name-reader';
import type { TabReading } from '../rows/read-tab';
import { roughNumber } from '../values/number-text';
import { lineShapeOf } from './line-shape';
import { ADDS_UP, LineSums } from './line-sums';
import type { LineShape } from './line-sums';
import { OUTSIDE, warnOfOutside } from './outside';

const NO_FACT = 'a total, a heading or a note';

function readAs(
  header: Header,
  { known, periods, items, fieldColumn, unitColumn, priceUnitColumn }: Layout,
): string | null {
  const own = known.find((placed) => placed.header === header)?.meaning.header;
  const period = periods.find((placed) => placed.header === header);
  const others = new Map([
    [fieldColumn, 'Field'],
    [unitColumn, 'Unit'],
    [priceUnitColumn, 'Price unit'],
  ]);
  if (period) return period.outside === 'after' ? null : period.meaning;
  return own ?? items.find((placed) => placed.header === header)?.meaning ?? others.get(header.column) ?? null;
}

/** Gathers the rows of one of the older tables: lines add up, overdue demand joins the first period, and all are counted. */
export class PastedRows {
  private readonly sums: LineSums;
  private readonly overdue = new LineCounter();
  private shape: LineShape | null = null;
  /** The column of the block's main quantity, which the account adds up. */
  private quantity: number | undefined;
  private isAcross = false;
  private block: HeadedBlock | null = null;

  constructor(
    private readonly reading: TabReading,
    private readonly names: NameReader,
  ) {
    this.sums = new LineSums(reading.table, names.catalogue.period.names[0], reading.account, names.reader.problems);
  }

  /** Starts on a block, and gives it without its subtotals. */
  open(block: HeadedBlock, layout: Layout): HeadedBlock {
    const { table, account } = this.reading;
    const ids = [block.cells.tab.meaning.onlyField?.id, table.id === 'recipes' ? undefined : ADDS_UP[table.id]];
    this.quantity = layout.known.find(({ meaning }) => ids.includes(meaning.id))?.column;
    this.isAcross = layout.periods.length > 0;
    account.open(block, (header) => readAs(header, layout), this.quantity);
    const hasLines = block.cells.tab.format > 1 && ADDS_UP[table.id] !== undefined;
    this.shape = hasLines ? lineShapeOf(block, layout, this.names, account) : null;
    return (this.block = this.shape?.block ?? block);
  }

  skip(row: number): void {
    const { isNotable } = this.reading.account;
    this.count(this.reading.account.without(NO_FACT), row, this.quantity);
    this.reading.account.isNotable = isNotable;
  }

  /** Takes what a row says or, where periods run across, what one of its cells does. */
  add(facts: DraftFacts, row: number, column: number | undefined, outside: PeriodColumn['outside']): void {
    const { reading } = this;
    const { table, account } = reading;
    const isEarly = outside === 'past due' || (outside === 'before' && table.id === 'sales');
    const isOverdue =
      isEarly &&
      this.names.catalogue.period.window.first === 0 &&
      (facts.sales ?? []).some((fact) => fact.demand ?? fact.min ?? outside === 'past due');
    const side = outside === undefined || isOverdue ? undefined : outside === 'after' ? 'after' : 'before';
    const isLine = column !== undefined || !this.isAcross;
    if (isLine) this.count(side ? account.without(OUTSIDE[side]) : account.used, row, column ?? this.quantity);
    if (isOverdue) this.count(this.overdue, row, column ?? this.quantity);
    for (const id in facts) {
      for (const fact of facts[id] ?? []) {
        ((side ? reading.outside : reading.facts)[id] ??= []).push(fact);
        if (id !== table.id) continue;
        // A material or a resource exists even if all its rows lie outside the plan.
        if (side && (id === 'materials' || id === 'resources'))
          reading.bare.push({ cell: fact.cell, [table.columns[0].id]: fact[table.columns[0].id] });
        if (!side && this.shape) this.sums.add(fact, { shape: this.shape, row, column, isOverdue });
      }
    }
  }

  close(): void {
    const { facts, table, account } = this.reading;
    const own = facts[table.id];
    if (own && this.shape) facts[table.id] = this.sums.finish(own);
    warnOfOutside(account, this.overdue, this.names.reader.problems);
  }

  private count(tally: LineCounter, row: number, column: number | undefined): void {
    if (!this.block) return;
    const { cells, header } = this.block;
    const cell = tally.lines === 0 ? cells.tab.cell(row, column ?? header.keyColumns[0]) : '';
    tally.add(cell, column === undefined ? null : roughNumber(cells.at(row, column)));
  }
}
