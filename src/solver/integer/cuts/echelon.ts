import { CANCELLED, CLEARLY_FRACTIONAL, LARGEST_CUT_FACTOR, SEARCH_FEASIBILITY } from '../../tolerances';
import { ECHELON_PERIODS, MOST_ECHELON_ROWS } from '../../tuning/cuts';
import type { FlowNetwork } from './flow-network';
import type { Point } from './point';

/** Sets of sources are kept as the bits of one integer. */
const MOST_SOURCES = 31;

/** An inflow that has setups, and takes nothing from the echelon. */
export interface Source {
  readonly column: number;
  readonly node: number;
  readonly weight: number;
  /** Its weighted value, and the sum of its setups' values. */
  readonly flow: number;
  readonly setup: number;
}

/**
 * The balances downstream of one column, over some periods, as *nodes* in the order of the flow. Each is weighted by how
 * much of the first balance's material is in a unit of its own. An *arc* is one outflow of one node.
 */
export class Echelon {
  nodes = 0;
  firstStage = 0;
  lastStage = 0;
  readonly row = new Int32Array(MOST_ECHELON_ROWS);
  /** Weighted, with every column measured from its lower bound, and never negative. */
  readonly demand = new Float64Array(MOST_ECHELON_ROWS);
  readonly firstArc = new Int32Array(MOST_ECHELON_ROWS + 1);
  readonly arcColumn: Int32Array;
  readonly arcWeight: Float64Array;
  readonly arcFlow: Float64Array;
  /** The node whose weight makes up for all that the arc's column takes from the echelon, or -1. */
  readonly arcHead: Int32Array;
  /** The most that an arc without any head can carry, as a sale with a limit; otherwise Infinity. */
  readonly arcLimit: Float64Array;
  /** The given column is the first. */
  readonly sources: Source[] = [];
  private readonly weight = new Float64Array(MOST_ECHELON_ROWS);
  private readonly nodeOfRow: Int32Array;
  /** For each column, the weighted sum of what a unit of it takes from the nodes. */
  private readonly taken: Float64Array;
  private readonly rowDemand: Float64Array;
  private readonly visited: number[] = [];

  constructor(
    private readonly network: FlowNetwork,
    private readonly point: Point,
  ) {
    const { rows, problem, columns } = point.model;
    const entries = problem.matrix.start[columns] + rows.length;
    this.arcColumn = new Int32Array(entries);
    this.arcWeight = new Float64Array(entries);
    this.arcFlow = new Float64Array(entries);
    this.arcHead = new Int32Array(entries);
    this.arcLimit = new Float64Array(entries);
    this.nodeOfRow = new Int32Array(rows.length).fill(-1);
    this.taken = new Float64Array(point.value.length);
    this.rowDemand = Float64Array.from(
      rows,
      (row) => (row.upper < Infinity ? row.upper : row.lower) - row.activity(point.lower),
    );
  }

  /** Takes as many periods as there is room for. False if that is none, or the column is no source of their balances. */
  build(column: number): boolean {
    this.firstStage = this.network.rowStage[this.network.head[column]];
    for (let periods = ECHELON_PERIODS; periods > 0; periods >>= 1) {
      this.lastStage = this.firstStage + periods - 1;
      if (this.buildUpTo(column, this.lastStage)) return true;
    }
    return false;
  }

  private buildUpTo(column: number, lastStage: number): boolean {
    const first = this.network.head[column];
    this.nodes = this.sources.length = 0;
    const built = Number.isFinite(this.rowDemand[first]) && this.visit(first, lastStage) && this.weigh(column);
    for (const row of this.visited.splice(0)) this.nodeOfRow[row] = -1;
    return built;
  }

  /** Depth first, so that `row` lists each balance after those downstream of it. */
  private visit(row: number, lastStage: number): boolean {
    if (this.visited.push(row) > MOST_ECHELON_ROWS) return false;
    const { head, rowStage } = this.network;
    const { lower, upper, rows } = this.point;
    const { index, value } = rows[row];
    this.nodeOfRow[row] = 0;
    for (let k = 0; k < index.length; k++) {
      const next = head[index[k]];
      if (value[k] > 0 || next < 0 || this.nodeOfRow[next] >= 0 || lower[index[k]] === upper[index[k]]) continue;
      if (rowStage[next] < rowStage[row] || rowStage[next] > lastStage || !Number.isFinite(this.rowDemand[next]))
        continue;
      if (!this.visit(next, lastStage)) return false;
    }
    this.row[this.nodes++] = row;
    return true;
  }

  private weigh(column: number): boolean {
    const { nodes, row, weight, taken, arcColumn, arcWeight } = this;
    const { head, headValue } = this.network;
    const { lower, upper, value: level, rows, columns } = this.point;
    row.subarray(0, nodes).reverse();
    let arcs = 0;
    for (let node = 0; node < nodes; node++) {
      const { index, value } = rows[row[node]];
      this.nodeOfRow[row[node]] = node;
      let most = node === 0 ? 1 : 0;
      for (let k = 0; k < index.length; k++) {
        if (head[index[k]] === row[node]) most = Math.max(most, taken[index[k]] / value[k]);
      }
      weight[node] = Math.min(most, LARGEST_CUT_FACTOR);
      this.demand[node] = weight[node] * Math.max(0, this.rowDemand[row[node]]);
      for (let k = 0; k < index.length; k++) {
        const j = index[k];
        if (value[k] > 0 || lower[j] === upper[j]) continue;
        arcColumn[arcs] = j;
        arcWeight[arcs] = -weight[node] * value[k];
        taken[j] += arcWeight[arcs++];
      }
      if (rows[row[node]].upper === Infinity) {
        arcColumn[arcs] = columns + row[node];
        arcWeight[arcs++] = weight[node];
      }
      this.firstArc[node + 1] = arcs;
    }
    for (let arc = 0; arc < arcs; arc++) {
      const j = arcColumn[arc];
      const onward = j < columns ? head[j] : -1;
      const node = onward < 0 ? -1 : this.nodeOfRow[onward];
      this.arcHead[arc] = node >= 0 && weight[node] * headValue[j] >= taken[j] * (1 - CANCELLED) ? node : -1;
      this.arcFlow[arc] = arcWeight[arc] * Math.max(0, level[j] - lower[j]);
      this.arcLimit[arc] = onward < 0 ? arcWeight[arc] * (upper[j] - lower[j]) : Infinity;
    }
    const isSource = this.addSource(column, 0);
    for (let node = 0; node < nodes && isSource; node++) {
      for (const j of rows[row[node]].index) if (j !== column && head[j] === row[node]) this.addSource(j, node);
    }
    for (let arc = 0; arc < arcs; arc++) taken[arcColumn[arc]] = 0;
    return isSource;
  }

  private addSource(column: number, node: number): boolean {
    if (this.taken[column] > 0 || this.sources.length === MOST_SOURCES) return false;
    const setup = (this.sources.length === 0 ? setupOf : partialSetup)(this.network, this.point, column);
    if (setup === undefined) return false;
    const weight = this.weight[node] * this.network.headValue[column];
    this.sources.push({ column, node, weight, flow: weight * this.point.value[column], setup });
    return true;
  }
}

/** The same as `setupOf`, if that is short of 1. */
export function partialSetup(network: FlowNetwork, point: Point, column: number): number | undefined {
  const sum = setupOf(network, point, column);
  return sum !== undefined && sum < 1 - CLEARLY_FRACTIONAL ? sum : undefined;
}

/** The sum of a column's setups, if the column is an inflow in use. */
export function setupOf({ setups, head }: FlowNetwork, { value, lower }: Point, column: number): number | undefined {
  const own = setups[column];
  if (!own || head[column] < 0 || lower[column] !== 0 || value[column] <= SEARCH_FEASIBILITY) return undefined;
  let sum = 0;
  for (let k = 0; k < own.length; k++) sum += value[own[k]];
  return sum;
}
