// What keeps the plan from delivering one more unit. The search goes back from the sale, through stock, transfers and
// recipes. A material is blocked if each way to it is, and a way is blocked if any one thing that it needs is.
import type { Vertex } from '../../solver/problem';
import { CHECK_TOLERANCE } from '../../solver/tolerances';
import type { Cell } from '../model';
import type { Input } from '../planning-matrix';
import { listed, phrase } from '../wording';
import { asSentence } from './causes';
import type { Entry, Margins } from './margins';
import { placedClause, placeOf, termOf, whereOf } from './phrases';

export interface Obstacle {
  /** Such as "Lathe is full in March." */
  readonly text: string;
  readonly cell: Cell | null;
  /** The resource, where it is one that is full. */
  readonly resource?: string;
  /** Where every way is blocked, the lowest is told. */
  readonly rank: number;
}

const RANK = { capacity: 0, limit: 1, hindrance: 2, decision: 3, noSource: 4 };
const MOST_DEPTH = 200;

/** Nothing blocks it: one more unit could be had, at a cost. */
const OPEN = 'open';
/** The search has come round to where it was, or has gone too deep to tell. */
const UNKNOWN = 'unknown';
type Finding = Obstacle | typeof OPEN | typeof UNKNOWN;

function sentenceOf(input: Input): string {
  return asSentence(placedClause(input, 'upper'), { input });
}

export class Obstacles {
  private readonly found = new Map<number, Finding>();
  private depth = 0;

  /** `stages` are the optima of the priorities, whose prices count before those of the profit. */
  constructor(
    private readonly margins: Margins,
    private readonly stages: readonly Vertex[],
  ) {}

  /** Nothing where one of these sales could be raised. */
  ofSales(sales: readonly number[]): Obstacle | undefined {
    if (sales.length === 0) return { text: 'It has no Price, or no Max, there and then.', cell: null, rank: 0 };
    const finding = this.ofAny(sales);
    return typeof finding === 'string' ? undefined : finding;
  }

  private ofAny(columns: readonly number[]): Finding {
    let told: Finding = UNKNOWN;
    for (const column of columns) {
      const finding = this.ofWay(column);
      if (finding === OPEN) return OPEN;
      if (finding !== UNKNOWN && (typeof told === 'string' || finding.rank < told.rank)) told = finding;
    }
    return told;
  }

  private ofWay(column: number): Finding {
    const { margins } = this;
    const own = margins.isFull(column) ? this.limitOf(column) : undefined;
    if (own) return own;
    const needs = margins.entriesOfColumn(column).filter((entry) => this.isNeeded(entry));
    let isUnknown = false;
    for (const need of needs.sort((a, b) => this.compareWorth(b, a))) {
      const finding = this.ofRow(need.variable);
      if (typeof finding !== 'string') return finding;
      isUnknown ||= finding === UNKNOWN;
    }
    if (isUnknown) return UNKNOWN;
    if (!margins.isDecided(column)) return OPEN;
    const hindrance = margins.hindrances.get(column);
    if (hindrance) return { text: `${hindrance.clause}.`, cell: hindrance.cell, rank: RANK.hindrance };
    const { kind, name, keys } = margins.matrix.meaning(column);
    const inputs = margins.decidingInputs(column);
    const terms = listed(inputs.map(termOf));
    const another = kind === 'purchase' ? 'order' : 'batch or setup';
    const text = `More of ${name}${placeOf(keys)} would take another ${another}${phrase(', with its ', terms || undefined)}.`;
    return { text, cell: inputs[0]?.cell ?? null, rank: RANK.decision };
  }

  /** A Min of Sales is what asks for the unit, and so is never in its way. */
  private isNeeded({ variable, amount }: Entry): boolean {
    const { matrix, problem, columns } = this.margins;
    if (matrix.kind(variable) === 'balance') return amount < 0;
    const asks = matrix.kind(variable) === 'salesLimit' && problem.rowLower[variable - columns] > -Infinity;
    return amount > 0 && !asks && !matrix.traits(variable).bigM;
  }

  private compareWorth(a: Entry, b: Entry): number {
    for (const { rowDual } of [...this.stages, this.margins.vertex]) {
      const [first, second] = [a, b].map(({ variable, amount }) => rowDual[variable - this.margins.columns] * amount);
      if (Math.abs(Math.abs(first) - Math.abs(second)) > CHECK_TOLERANCE) return Math.abs(first) - Math.abs(second);
    }
    return 0;
  }

  private ofRow(variable: number): Finding {
    const known = this.found.get(variable);
    if (known !== undefined || this.depth >= MOST_DEPTH) return known ?? UNKNOWN;
    this.found.set(variable, UNKNOWN);
    this.depth++;
    const finding =
      this.margins.matrix.kind(variable) === 'balance' ? this.ofBalance(variable) : this.ofLimit(variable);
    this.depth--;
    this.found.set(variable, finding);
    return finding;
  }

  private ofBalance(balance: number): Finding {
    const { margins } = this;
    const carries = (column: number): number => Number(margins.matrix.traits(column).carries !== undefined);
    const ways = margins.entriesOfRow(balance).flatMap(({ variable, amount }) => (amount > 0 ? variable : []));
    const finding = this.ofAny(ways.sort((a, b) => carries(a) - carries(b)));
    if (finding === OPEN) return OPEN;
    const isSupplied = ways.some((column) => !carries(column));
    if (finding !== UNKNOWN && (finding.rank < RANK.noSource || isSupplied)) return finding;
    const { name, keys } = margins.matrix.meaning(balance);
    const text = `No more ${name} can be made or bought${whereOf(keys)}${phrase(' by ', keys.period)}.`;
    return { text, cell: null, rank: RANK.noSource };
  }

  /** A full limit is in the way only if it has a price, and no overtime or penalty could stretch it. */
  private ofLimit(row: number): Finding {
    const { margins } = this;
    if (!margins.isFull(row) || this.compareWorth({ variable: row, amount: 1 }, { variable: row, amount: 0 }) === 0) {
      return OPEN;
    }
    const reliefs = margins.reliefsOf(row);
    if (!reliefs.every((column) => margins.isFull(column))) return OPEN;
    const [limit] = [row, ...reliefs].flatMap((variable) => this.limitOf(variable) ?? []);
    if (limit) return limit;
    const size = margins.matrix.traits(row).limitsSupply && margins.wholeInputOfRow(row);
    return size ? { text: sentenceOf(size), cell: size.cell, rank: RANK.decision } : OPEN;
  }

  private limitOf(variable: number): Obstacle | undefined {
    const { margins } = this;
    const [input] = margins.matrix.boundInputs(variable, 'upper');
    if (!input) return undefined;
    const { cell, keys, value, scale } = input;
    // A whole number that is held fixed is full, though below the planner's own Max.
    if (variable < margins.columns && margins.value(variable) < Math.floor(value * scale)) return undefined;
    if (input.field !== 'capacity') return { text: sentenceOf(input), cell, rank: RANK.limit };
    const text = `${keys.resource}${whereOf(keys)} ${value > 0 ? 'is full' : 'has no capacity'}${phrase(' in ', keys.period)}${phrase(', when ', margins.hindranceOf(variable))}.`;
    return { text, cell, resource: keys.resource, rank: RANK.capacity };
  }
}
