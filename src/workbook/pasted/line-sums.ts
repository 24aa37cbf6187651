import type { Given } from '../../planning/model';
import type { Account } from '../account';
import type { HeadedBlock } from '../finding/blocks';
import type { Problems } from '../problems';
import type { DraftFact } from '../rows/facts';
import { fieldsOf, keysOf } from '../schema/columns';
import type { AnyTable } from '../schema/columns';
import { fold, inQuotes, plainName } from '../values/names';
import { belowZero, LineSum } from './sums';

/** By table, the field in which lines add up. */
export const ADDS_UP: Readonly<Partial<Record<string, string>>> = {
  sales: 'demand',
  materials: 'openingStock',
  recipes: 'uses',
};

/** Those that an overdue line brings into the first period. */
const DEMANDS = ['demand', 'min', 'max'];

/** How the rows of a block can be told apart. */
export interface LineShape {
  readonly block: HeadedBlock;
  /** The columns of dates, labels and notes. */
  readonly telling: readonly number[];
  /** It plainly holds lines, so any difference between two of them will do. */
  readonly isLines: boolean;
}

export interface Line {
  readonly shape: LineShape;
  readonly row: number;
  /** Where periods run across, the column of this one. */
  readonly column?: number;
  readonly isOverdue: boolean;
}

interface Group {
  readonly fact: DraftFact;
  readonly field: string;
  readonly first: Line;
  sum?: LineSum;
  /** What the lines so far hold, in the cells that tell them apart. */
  likenesses?: Set<string>;
  isOverdue: boolean;
}

function likeness({ shape: { block, telling, isLines }, row, column }: Line, value: number): string {
  const columns = isLines ? block.headers.map((header) => header.column) : telling;
  return JSON.stringify([
    column,
    value < 0 && value,
    columns.map((each) => fold(plainName(block.cells.at(row, each) ?? ''))),
  ]);
}

/** Adds up the rows of one of the older tables that are lines of an export. Other rows with the same keys stay apart. */
export class LineSums {
  private readonly groups = new Map<string, Group>();
  private readonly keys: readonly string[];
  private readonly absorbed = new Set<DraftFact>();
  private hasPositive = false;

  constructor(
    private readonly table: AnyTable,
    private readonly firstPeriod: string | undefined,
    private readonly account: Account,
    private readonly problems: Problems,
  ) {
    this.keys = keysOf(table).map(({ id }) => id);
  }

  add(fact: DraftFact, line: Line): void {
    const mayBeOverdue = this.table.id === 'sales' && (fact.period === undefined || fact.period === this.firstPeriod);
    const field = mayBeOverdue ? DEMANDS.find((id) => fact[id]) : ADDS_UP[this.table.id];
    const given = field === undefined ? undefined : (fact[field] as Given | undefined);
    if (field === undefined || !given) return;
    this.hasPositive ||= given.value > 0;
    const key = this.keyOf(fact, field);
    const group = this.groups.get(key);
    if (!group) return void this.groups.set(key, { fact, field, first: line, isOverdue: line.isOverdue });
    if (field !== ADDS_UP[this.table.id] && !line.isOverdue && !group.isOverdue) return;
    const earlier = group.fact[field] as Given;
    group.likenesses ??= new Set([likeness(group.first, earlier.value)]);
    const own = likeness(line, given.value);
    if (group.likenesses.has(own)) return;
    group.likenesses.add(own);
    group.isOverdue &&= line.isOverdue;
    group.sum ??= new LineSum().add(earlier.value, earlier.cell);
    this.absorb(group.fact, group.sum.value, fact, given.value, field);
    group.fact[field] = group.sum.add(given.value, given.cell).given();
    this.account.isNotable = true;
  }

  /** The table's rows, with each sum in the place of its lines. */
  finish(facts: readonly DraftFact[]): DraftFact[] {
    for (const group of this.groups.values()) {
      if (group.isOverdue) this.joinUsualDemand(group);
      const given = group.fact[group.field] as Given;
      if (given.value < 0) this.settleNegative(group, given);
    }
    return facts.filter((fact) => !this.absorbed.has(fact));
  }

  private keyOf(fact: DraftFact, field: string): string {
    return `${field}\n${this.keys.map((id) => fact[id] ?? '').join('\n')}`;
  }

  /** What each line repeats is said once. Prices that differ give the average, so that the revenue is right. */
  private absorb(into: DraftFact, soFar: number, fact: DraftFact, amount: number, field: string): void {
    delete fact[field];
    let isLeft = false;
    for (const { id } of fieldsOf(this.table)) {
      const [first, second] = [into[id], fact[id]] as (Given | undefined)[];
      if (!second) continue;
      if (!first) into[id] = second;
      else if (first.value !== second.value && id === 'price' && soFar + amount > 0) {
        into[id] = { value: (first.value * soFar + second.value * amount) / (soFar + amount), cell: first.cell };
        this.problems.warn(
          'average price',
          second.cell,
          'Lines that add up have different prices, so their sum sells at the average.',
        );
      } else if (first.value !== second.value) {
        isLeft = true;
        continue;
      }
      delete fact[id];
    }
    if (!isLeft) this.absorbed.add(fact);
  }

  /** Overdue demand comes on top of what a row for each period gives the first. */
  private joinUsualDemand({ fact, field, sum }: Group): void {
    const usual = this.groups.get(this.keyOf({ ...fact, period: undefined }, field))?.fact[field] as Given | undefined;
    const own = fact[field] as Given;
    if (usual) fact[field] = (sum ?? new LineSum().add(own.value, own.cell)).add(usual.value, usual.cell).given();
  }

  /** A use below 0, or demand that is all below 0, is likelier to be another way of writing signs than a return. */
  private settleNegative({ fact, field, sum }: Group, { value, cell }: Given): void {
    const header = fieldsOf(this.table).find(({ id }) => id === field)?.header;
    if (field === 'openingStock' || (field === 'demand' && this.hasPositive)) {
      const text = belowZero(
        `The ${header} of ${inQuotes(String(fact.material))}`,
        sum ?? new LineSum().add(value, cell),
      );
      this.problems.warn(`below zero ${this.account.input.tab.name}`, cell, text);
      this.account.isNotable = true;
    } else {
      const text = `${header} cannot be negative, and this ${sum ? 'adds up to' : 'is'} ${value}. Write 0 or more.`;
      this.problems.error(`negative ${this.account.input.tab.name}`, cell, text);
    }
    fact[field] = { ...(fact[field] as Given), value: 0 };
  }
}
