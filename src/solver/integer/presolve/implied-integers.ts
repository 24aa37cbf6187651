import { FINEST_STEP } from '../../tuning/presolve';
import { commonStep } from '../model/common-step';
import { staysWhole } from './substitution';
import type { WorkingModel } from './working-model';

/** Marks the continuous columns that move in whole steps in some optimum. True if there were any. */
export function findImpliedIntegers(model: WorkingModel): boolean {
  let found = false;
  const rows = Array.from(model.rowGone.keys());
  for (const i of rows) {
    const j = model.isEquation(i) ? countInSteps(model, i) : -1;
    if (j < 0) continue;
    found = true;
    for (const e of model.column(j)) rows.push(model.entryRow[e]);
  }
  const isWhole = (bound: number): boolean => Math.floor(bound) === bound;
  for (let j = 0; j < model.integer.length; j++) {
    if (model.integer[j] || model.columnSize[j] === 0 || !isWhole(model.lower[j]) || !isWhole(model.upper[j])) continue;
    if (!model.column(j).every((e) => staysWhole(model, e))) continue;
    markImplied(model, j);
    found = true;
  }
  return found;
}

/**
 * The one continuous column of an equation moves in the common step of the others, and is counted in those steps from
 * now on. Stock that is filled in batches so becomes a number of batches. Returns the column, or -1.
 */
function countInSteps(model: WorkingModel, i: number): number {
  const { entryColumn, entryValue } = model;
  const entries = model.row(i);
  const continuous = entries.filter((e) => !model.integer[entryColumn[e]]);
  if (continuous.length !== 1) return -1;
  const others = entries.filter((e) => e !== continuous[0]).map((e) => entryValue[e]);
  const step = commonStep(others);
  if (step === 0 || others.some((value) => FINEST_STEP * Math.abs(value) > step)) return -1;
  const j = entryColumn[continuous[0]];
  const unit = step / Math.abs(entryValue[continuous[0]]);
  const level = model.rowUpper[i] / entryValue[continuous[0]];
  const steps = Math.round(level / unit);
  // The origin is a level that the column can take, and the nearest such to 0.
  const origin = level - unit * steps;
  model.rescale(j, origin, unit);
  const limit = steps * entryValue[continuous[0]];
  model.setSides(i, limit, limit);
  markImplied(model, j);
  return j;
}

function markImplied(model: WorkingModel, j: number): void {
  model.integer[j] = model.implied[j] = 1;
  model.roundBounds(j);
  model.touchColumn(j);
}
