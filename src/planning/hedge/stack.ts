// The scenarios' matrices along the diagonal of one, which is the extensive form of a two-stage stochastic program.
// Below them stand the ties, a sum of what is unmet for each priority and, with Caution, the rows of the worst profit.
import type { Problem } from '../../solver/problem';
import type { ModelMatrix } from '../build-matrix';
import type { BigM } from '../matrix/big-m';
import { NONE } from '../matrix/draft';
import { Entries } from '../matrix/entries';
import { tidy } from '../matrix/solved';
import { unmetDemand } from '../rules/unmet-demand';
import { type Amounts, type Commitment, findCommitments } from './commitments';
import type { Chance } from './terms';
import { type Tie, tiesOfAmounts, tiesOfIndicators } from './ties';

export interface Stacked extends Chance {
  readonly matrix: ModelMatrix;
  /** That of its own best plan, if this is known. */
  readonly profit?: number | null;
}

function runningSums(sizes: readonly number[]): number[] {
  const sums = [0];
  for (const size of sizes) sums.push(sums[sums.length - 1] + size);
  return sums;
}

export class Stack {
  readonly matrices: readonly ModelMatrix[];
  readonly commitments: readonly Commitment[];
  /** Those of amounts, whose rows begin at `firstRow[scenarios.length]`. */
  readonly ties: readonly Tie[];
  /** Of each scenario, and then of what follows the last. */
  readonly firstColumn: readonly number[];
  readonly firstRow: readonly number[];
  /** Rows without bounds: what is expected to be unmet, for each priority in turn. */
  readonly unmetRows: readonly number[];
  /** With Caution, a row without bounds whose sum is the objective. */
  readonly objectiveRow: number;
  private readonly indicatorTies: readonly Tie[];
  private readonly priorities: readonly number[];
  private readonly columns: number;

  constructor(
    readonly scenarios: readonly Stacked[],
    readonly periods: readonly (string | null)[],
    readonly caution: number,
  ) {
    const matrices = (this.matrices = scenarios.map(({ matrix }) => matrix));
    this.commitments = findCommitments(matrices, periods);
    this.ties = tiesOfAmounts(matrices, this.commitments);
    this.indicatorTies = tiesOfIndicators(matrices, this.commitments);
    this.firstColumn = runningSums(matrices.map(({ problem }) => problem.matrix.columns));
    this.firstRow = runningSums(matrices.map(({ problem }) => problem.matrix.rows));
    this.priorities = [...new Set(matrices.flatMap((matrix) => [...prioritiesOf(matrix).values()]))].sort(
      (a, b) => a - b,
    );
    const afterTies = this.firstRow[scenarios.length] + this.ties.length + this.indicatorTies.length;
    this.unmetRows = this.priorities.map((_, at) => afterTies + at);
    this.objectiveRow = caution > 0 ? afterTies + this.priorities.length : NONE;
    this.columns = this.firstColumn[scenarios.length] + Number(caution > 0);
  }

  get hasWholeNumbers(): boolean {
    return this.matrices.some(({ problem }) => problem.integer);
  }

  /** The scenario that earns least by itself. */
  get likelyWorst(): number {
    const profits = this.scenarios.map(({ profit }) => profit ?? Infinity);
    return profits.indexOf(Math.min(...profits));
  }

  /** With Caution, the row that keeps the worst profit to at most this scenario's. These rows come last. */
  worstRow(scenario: number): number {
    return this.objectiveRow + 1 + scenario;
  }

  /** The stack of one problem for each scenario, shaped as its matrix is. It minimises minus the hedge's objective. */
  join(problemOf: (matrix: ModelMatrix, scenario: number) => Problem = ({ problem }) => problem): Problem {
    const { scenarios, caution, columns, firstColumn, firstRow, objectiveRow } = this;
    const problems = this.matrices.map(problemOf);
    const afterTies = firstRow[scenarios.length] + this.ties.length + this.indicatorTies.length;
    const rows = afterTies + this.unmetRows.length + (caution > 0 ? 1 + scenarios.length : 0);
    const cost = this.expectedCost().map((each) => (1 - caution) * each);
    const entries = new Entries();
    problems.forEach((problem, scenario) => this.enterScenario(entries, problem, scenario));
    [...this.ties, ...this.indicatorTies].forEach(({ terms }, at) => {
      for (const { scenario, column, factor } of terms)
        entries.add(firstRow[scenarios.length] + at, firstColumn[scenario] + column, factor);
    });
    const rowLower = this.spread(problems, 'rowLower', rows, 0).fill(-Infinity, afterTies);
    const rowUpper = this.spread(problems, 'rowUpper', rows, 0).fill(Infinity, afterTies);
    if (caution > 0) {
      // The last column is the worst profit: at most each scenario's.
      cost[columns - 1] = -caution;
      cost.forEach((each, column) => entries.add(objectiveRow, column, each));
      scenarios.forEach((_, scenario) => entries.add(this.worstRow(scenario), columns - 1, 1));
      rowUpper.fill(0, this.worstRow(0));
    }
    const integer = new Uint8Array(columns);
    problems.forEach((problem, scenario) => integer.set(problem.integer ?? [], firstColumn[scenario]));
    return {
      matrix: entries.toMatrix(rows, columns),
      cost,
      offset: 0,
      columnLower: this.spread(problems, 'columnLower', columns, -Infinity),
      columnUpper: this.spread(problems, 'columnUpper', columns, Infinity),
      rowLower,
      rowUpper,
      ...(integer.includes(1) && { integer }),
    };
  }

  /** The costs under which the objective is minus the expected profit. */
  expectedCost(): Float64Array {
    const cost = new Float64Array(this.columns);
    this.scenarios.forEach(({ matrix, probability }, scenario) => {
      cost.set(
        matrix.problem.cost.map((each) => probability * each),
        this.firstColumn[scenario],
      );
    });
    return cost;
  }

  /** Each column's period, or -1. */
  stage(): Int32Array {
    const stage = new Int32Array(this.columns).fill(-1);
    this.matrices.forEach((matrix, scenario) => stage.set(matrix.stage, this.firstColumn[scenario]));
    return stage;
  }

  /** Those of each scenario in turn. */
  bigMs(): BigM[] {
    return this.matrices.flatMap(({ draft }, scenario) =>
      draft.bigMs.map((bigM) => ({
        ...bigM,
        level: bigM.level + this.firstColumn[scenario],
        indicator: bigM.indicator + this.firstColumn[scenario],
        row: bigM.row + this.firstRow[scenario],
      })),
    );
  }

  columnsOf(x: Float64Array, scenario: number): Float64Array {
    return x.slice(this.firstColumn[scenario], this.firstColumn[scenario + 1]);
  }

  /** A start for the search, from a plan for each scenario with the same commitments. */
  joinPlans(plans: readonly Float64Array[]): Float64Array {
    const x = new Float64Array(this.columns);
    plans.forEach((plan, scenario) => x.set(plan, this.firstColumn[scenario]));
    // One of these plans may have left an indicator on for nothing.
    for (const { terms } of [...this.indicatorTies, ...this.indicatorTies]) {
      const [first, other] = terms.map(({ scenario, column }) => this.firstColumn[scenario] + column);
      x[first] = x[other] = Math.min(x[first], x[other]);
    }
    return x;
  }

  /** An amount in whole batches is exact, so it speaks for its fellows. */
  amountsIn(x: Float64Array): Amounts {
    return new Map(
      this.commitments.flatMap(({ id, columns }) => {
        if (columns.includes(NONE)) return [];
        const whole = columns.findIndex((column, scenario) => this.matrices[scenario].problem.integer?.[column]);
        const scenario = Math.max(0, whole);
        const level = Math.max(0, tidy(x[this.firstColumn[scenario] + columns[scenario]]));
        const unit = this.matrices[scenario].draft.unit(columns[scenario]);
        return [[id, { amount: unit * (whole < 0 ? level : Math.round(level)) }]];
      }),
    );
  }

  private enterScenario(entries: Entries, { matrix, cost }: Problem, scenario: number): void {
    const { start, index, value } = matrix;
    const { probability } = this.scenarios[scenario];
    const sums = new Map(
      [...prioritiesOf(this.matrices[scenario])].map(([row, priority]) => [
        row,
        this.unmetRows[this.priorities.indexOf(priority)],
      ]),
    );
    for (let own = 0; own < matrix.columns; own++) {
      const column = this.firstColumn[scenario] + own;
      for (let k = start[own]; k < start[own + 1]; k++) {
        const sum = sums.get(index[k]);
        if (sum === undefined) entries.add(this.firstRow[scenario] + index[k], column, value[k]);
        else entries.add(sum, column, probability * value[k]);
      }
      if (this.caution > 0) entries.add(this.worstRow(scenario), column, cost[own]);
    }
  }

  private spread(
    problems: readonly Problem[],
    bound: `${'row' | 'column'}${'Lower' | 'Upper'}`,
    size: number,
    rest: number,
  ): Float64Array {
    const bounds = new Float64Array(size).fill(rest);
    const first = bound.startsWith('row') ? this.firstRow : this.firstColumn;
    problems.forEach((problem, scenario) => bounds.set(problem[bound], first[scenario]));
    return bounds;
  }
}

/** The priority of each row that sums what is unmet. The last is infinite. */
function prioritiesOf({ draft }: ModelMatrix): Map<number, number> {
  return new Map(
    draft.part(unmetDemand).rows.map((row) => {
      const priority = Number(draft.rows.subject[row].name);
      return [row, Number.isNaN(priority) ? Infinity : priority];
    }),
  );
}
