import { SAME_NUMBER } from '../../tolerances';
import { MOST_PRESOLVE_SWEEPS, PRESOLVE_WORK_PER_ENTRY } from '../../tuning/presolve';
import type { WorkMeter } from '../work-meter';
import type { IntegerProblem } from '../model/mip-model';
import { reduceColumn } from './column-reductions';
import { findImpliedIntegers } from './implied-integers';
import { intersectParallelRows } from './parallel-rows';
import { probe } from './probing';
import { PresolvedMip } from './presolved-mip';
import { reduceRow } from './row-reductions';
import { WorkingModel } from './working-model';

/** A smaller and tighter problem with the same optimum, or null where there is no solution at all. */
export function presolveMip(problem: IntegerProblem, meter: WorkMeter, withProbing: boolean): PresolvedMip | null {
  const model = load(problem);
  sweep(model, meter);
  intersectParallelRows(model);
  sweep(model, meter);
  if (withProbing && !model.infeasible) {
    probe(model, meter);
    sweep(model, meter);
  }
  for (let round = 0; round < 3 && !model.infeasible && findImpliedIntegers(model); round++) sweep(model, meter);
  meter.work += PRESOLVE_WORK_PER_ENTRY * model.visits;
  return model.infeasible ? null : new PresolvedMip(model);
}

/** The problem as it is, but for whole bounds on its integer columns. */
export function leaveUnreduced(problem: IntegerProblem): PresolvedMip | null {
  const model = load(problem);
  return model.infeasible ? null : new PresolvedMip(model);
}

function load(problem: IntegerProblem): WorkingModel {
  const model = new WorkingModel(problem);
  for (let j = 0; j < model.integer.length; j++) {
    if (model.integer[j]) model.roundBounds(j);
    if (model.lower[j] > model.upper[j] + SAME_NUMBER) model.infeasible = true;
  }
  if (model.rowLower.some((lower, i) => lower > model.rowUpper[i] + SAME_NUMBER)) model.infeasible = true;
  return model;
}

/** Looks at whatever has changed, until nothing does. Every other sweep runs backwards, so that chains end quickly. */
function sweep(model: WorkingModel, meter: WorkMeter): void {
  for (let count = 0; count < MOST_PRESOLVE_SWEEPS && !meter.outOfTime(); count++) {
    const backwards = count % 2 === 1;
    const rows = visit(model, model.rowChanged, model.rowGone, backwards, reduceRow);
    const columns = visit(model, model.columnChanged, model.columnGone, backwards, reduceColumn);
    if (!rows && !columns) return;
  }
}

function visit(
  model: WorkingModel,
  changed: Uint8Array,
  gone: Uint8Array,
  backwards: boolean,
  reduce: (model: WorkingModel, at: number) => void,
): boolean {
  let any = false;
  for (let k = 0; k < changed.length && !model.infeasible; k++) {
    const at = backwards ? changed.length - 1 - k : k;
    if (changed[at] === 0 || gone[at] === 1) continue;
    changed[at] = 0;
    reduce(model, at);
    any = true;
  }
  return any;
}
