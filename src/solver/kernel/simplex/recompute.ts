// Values and prices from the matrix itself, which clears the rounding error that pivoting gathers.
import { RESIDUAL_TOLERANCE } from '../../tolerances';
import { LpState } from './lp-state';

/** Works out the basic values afresh from the nonbasic ones. */
export function computeValues(lp: LpState): void {
  const matrix = lp.matrix;
  const byRow = lp.byRow;
  for (let i = 0; i < lp.rows; i++) {
    lp.basicLower[i] = lp.lower[lp.basic[i]];
    lp.basicUpper[i] = lp.upper[lp.basic[i]];
    byRow[i] = -lp.value[lp.columns + i];
  }
  for (let j = 0, columns = lp.columns; j < columns; j++) {
    const level = lp.value[j];
    if (level == 0) continue;
    for (let e = matrix.start[j], last = matrix.start[j + 1]; e < last; e++) {
      byRow[matrix.index[e]] += matrix.value[e] * level;
    }
  }
  lp.basicValue.clear();
  correctValues(lp);
}

/** Removes what rounding has left in the equations. Returns whether that was little enough to trust the inverse. */
export function refineValues(lp: LpState): bool {
  const matrix = lp.matrix;
  const byRow = lp.byRow;
  const rowSize = lp.rowSize.fill(1);
  for (let i = 0; i < lp.rows; i++) byRow[i] = -lp.levelOf(lp.columns + i);
  for (let j = 0, columns = lp.columns; j < columns; j++) {
    const level = lp.levelOf(j);
    if (level == 0) continue;
    for (let e = matrix.start[j], last = matrix.start[j + 1]; e < last; e++) {
      const term = matrix.value[e] * level;
      byRow[matrix.index[e]] += term;
      rowSize[matrix.index[e]] += abs(term);
    }
  }
  let accurate = true;
  for (let i = 0; i < lp.rows; i++) if (!(abs(byRow[i]) <= RESIDUAL_TOLERANCE * rowSize[i])) accurate = false;
  correctValues(lp);
  return accurate;
}

/** Moves the basic values so as to cancel the sums in `byRow`. */
function correctValues(lp: LpState): void {
  lp.input.gather(lp.byRow);
  lp.inverse.ftran(lp.input, lp.output, false);
  lp.output.subtractFrom(lp.basicValue, 1);
  lp.otherWork += lp.variables + 4 * lp.rows;
}

/** Works out the reduced costs afresh. Returns whether those of the basis came out as 0, as they should. */
export function computePrices(lp: LpState): bool {
  const matrix = lp.matrix;
  const cost = lp.cost;
  const reducedCost = lp.reducedCost;
  const byRow = lp.byRow;
  const columns = lp.columns;
  for (let position = 0; position < lp.rows; position++) byRow[position] = cost[lp.basic[position]];
  lp.input.gather(byRow);
  lp.inverse.btran(lp.input, lp.output);
  byRow.clear();
  lp.output.scatter(byRow);
  for (let j = 0; j < columns; j++) reducedCost[j] = cost[j] - matrix.dot(j, byRow);
  for (let i = 0; i < lp.rows; i++) reducedCost[columns + i] = cost[columns + i] + byRow[i];
  let accurate = true;
  for (let position = 0; position < lp.rows; position++) {
    const v = lp.basic[position];
    if (!(abs(reducedCost[v]) <= RESIDUAL_TOLERANCE * (1 + abs(cost[v])))) accurate = false;
    reducedCost[v] = 0;
  }
  lp.otherWork += matrix.entries + lp.variables;
  return accurate;
}
