import { CANCELLED } from '../../tolerances';
import { LEAST_DUAL_TIGHTENING, LONGEST_SUMMED_ROW } from '../../tuning/presolve';
import { boundOf, limitOf, setBound, setLimit } from './sides';
import { impliesBound, substituteColumn } from './substitution';
import type { WorkingModel } from './working-model';

export function reduceColumn(model: WorkingModel, j: number): void {
  const { lower, upper, cost } = model;
  if (model.columnSize[j] === 0 && cost[j] === 0) return model.fix(j, Math.min(Math.max(0, lower[j]), upper[j]));
  if (lower[j] < upper[j] && cost[j] >= 0) fixByDuality(model, j, -1);
  if (lower[j] < upper[j] && cost[j] <= 0) fixByDuality(model, j, 1);
  if (upper[j] - lower[j] <= CANCELLED) model.fix(j, lower[j]);
  else substituteColumn(model, j);
}

/** Moving the column in this direction costs nothing, so it need never stay further back than its rows can ask. */
function fixByDuality(model: WorkingModel, j: number, direction: number): void {
  const back = -boundOf(model, j, -direction);
  let safe = boundOf(model, j, direction);
  let blockers = 0;
  let blocker = -1;
  for (const e of model.column(j)) {
    const i = model.entryRow[e];
    const sign = direction * Math.sign(model.entryValue[e]);
    const limit = limitOf(model, i, sign);
    if (limit === Infinity) continue;
    blockers++;
    blocker = e;
    if (safe <= back) continue;
    const most = model.rowSize[i] > LONGEST_SUMMED_ROW ? Infinity : -model.activity(i, -sign, j).leastActivity;
    safe = Math.min(safe, (limit - most) / Math.abs(model.entryValue[e]));
  }
  if (model.integer[j]) safe = Math.floor(safe);
  const gain = safe - back;
  if (Number.isFinite(safe) && gain > 0 && (blockers === 0 || gain > LEAST_DUAL_TIGHTENING * (1 + Math.abs(safe)))) {
    setBound(model, j, -direction, 0 - safe);
  }
  const alone = blockers === 1 && model.columnSize[j] === 1 && !model.integer[j] && model.cost[j] !== 0;
  if (alone && impliesBound(model, blocker, direction)) {
    // Only this row stops the column, so it is tight in every optimum.
    const i = model.entryRow[blocker];
    const sign = direction * Math.sign(model.entryValue[blocker]);
    setLimit(model, i, -sign, -limitOf(model, i, sign));
  }
}
