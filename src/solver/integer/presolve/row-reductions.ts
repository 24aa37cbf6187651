import type { Propagator } from '../../propagation';
import {
  CLEAR_EXCESS,
  INTEGRALITY,
  LEAST_TIGHTENING,
  SAME_NUMBER,
  SEARCH_FEASIBILITY,
  SUMMING_ERROR,
} from '../../tolerances';
import { LARGEST_SCALED_COEFFICIENT, LEAST_SHARE_MOVED } from '../../tuning/presolve';
import { commonStep } from '../model/common-step';
import { impliedUpper } from '../model/implied-bound';
import { boundOf, limitOf, setBound, setLimit } from './sides';
import { substituteInPair } from './substitution';
import type { WorkingModel } from './working-model';

export function reduceRow(model: WorkingModel, i: number): void {
  if (model.rowSize[i] === 1) return moveIntoBounds(model, i);
  const least = model.activity(i, 1);
  const most = model.activity(i, -1);
  if (isOutOfReach(least, model.rowUpper[i]) || isOutOfReach(most, -model.rowLower[i])) {
    model.infeasible = true;
    return;
  }
  const lower = least.leastActivity >= model.rowLower[i] - SAME_NUMBER ? -Infinity : model.rowLower[i];
  const upper = -most.leastActivity <= model.rowUpper[i] + SAME_NUMBER ? Infinity : model.rowUpper[i];
  if (model.rowSize[i] === 0 || (lower === -Infinity && upper === Infinity)) return model.removeRow(i);
  model.setSides(i, lower, upper);
  if (model.rowSize[i] === 2 && model.isEquation(i) && substituteInPair(model, i)) return;
  // Each step below makes the activities stale, and marks the row to be looked at again.
  if (tightenBounds(model, i, 1, least) || tightenBounds(model, i, -1, most)) return;
  if (lower === -Infinity && tightenCoefficients(model, i, 1, most)) return;
  if (upper === Infinity && tightenCoefficients(model, i, -1, least)) return;
  roundToCommonStep(model, i);
}

function isOutOfReach(least: Propagator, limit: number): boolean {
  return least.leastActivity > limit + SEARCH_FEASIBILITY + least.error + SUMMING_ERROR * Math.abs(limit);
}

function moveIntoBounds(model: WorkingModel, i: number): void {
  const entry = model.row(i)[0];
  const j = model.entryColumn[entry];
  const size = Math.abs(model.entryValue[entry]);
  for (const sign of [1, -1]) {
    const limit = limitOf(model, i, sign);
    if (limit === Infinity) continue;
    const direction = sign * Math.sign(model.entryValue[entry]);
    const opposite = -boundOf(model, j, -direction);
    const loosest = (limit + SEARCH_FEASIBILITY + SUMMING_ERROR * Math.abs(limit)) / size;
    if (loosest < opposite) model.infeasible = true;
    const bound = model.integer[j] ? Math.floor(Math.min(loosest, limit / size + INTEGRALITY)) : limit / size;
    if (bound < boundOf(model, j, direction)) setBound(model, j, direction, Math.max(bound, opposite));
  }
  model.removeRow(i);
}

function tightenBounds(model: WorkingModel, i: number, sign: number, least: Propagator): boolean {
  let tightened = false;
  least.propagate(limitOf(model, i, sign), (j, direction, size, room, near, far) => {
    const leastMove = far === Infinity ? 0 : LEAST_SHARE_MOVED * Math.min(far - near, Math.max(Math.abs(far), 1));
    const bound = impliedUpper(room, size, least.error, near, far, model.integer[j] === 1, leastMove);
    if (bound >= far) return;
    setBound(model, j, direction, bound);
    tightened = true;
  });
  return tightened;
}

/**
 * Where one step of an integer column away from its bound makes the row hold whatever else happens, a smaller
 * coefficient does the same. This is what shrinks a big-M to the most that its column can reach.
 */
function tightenCoefficients(model: WorkingModel, i: number, sign: number, opposite: Propagator): boolean {
  const limit = limitOf(model, i, sign);
  const excess = -opposite.leastActivity - limit;
  if (excess === Infinity || excess < CLEAR_EXCESS || opposite.error > SEARCH_FEASIBILITY) return false;
  let newLimit = limit;
  let tightened = false;
  for (const e of model.row(i)) {
    const j = model.entryColumn[e];
    const size = Math.abs(model.entryValue[e]);
    if (!model.integer[j] || size <= excess * (1 + LEAST_TIGHTENING)) continue;
    const direction = sign * Math.sign(model.entryValue[e]);
    newLimit -= (size - excess) * boundOf(model, j, direction);
    model.setValue(e, sign * direction * excess);
    tightened = true;
  }
  if (tightened) setLimit(model, i, sign, newLimit);
  return tightened;
}

/** A row of whole numbers alone moves in steps, so its limits round to a step: `12 x + 18 y <= 20` is `2 x + 3 y <= 3`. */
function roundToCommonStep(model: WorkingModel, i: number): void {
  const entries = model.row(i);
  for (const e of entries) if (!model.integer[model.entryColumn[e]]) return;
  const values = entries.map((e) => model.entryValue[e]);
  const step = commonStep(values);
  if (step === 0) return;
  if (step < 1 && values.some((value) => Math.abs(value) > LARGEST_SCALED_COEFFICIENT * step)) return;
  const round = (limit: number): number =>
    Math.floor((limit + SEARCH_FEASIBILITY * Math.min(1, step)) / step + 100 * SUMMING_ERROR * Math.abs(limit / step));
  const lower = model.rowLower[i] === -Infinity ? -Infinity : 0 - round(-model.rowLower[i]);
  const upper = model.rowUpper[i] === Infinity ? Infinity : round(model.rowUpper[i]);
  if (lower > upper) model.infeasible = true;
  for (const e of entries) {
    const whole = Math.round(model.entryValue[e] / step);
    if (whole !== model.entryValue[e]) model.setValue(e, whole);
  }
  model.setSides(i, lower, upper);
}
