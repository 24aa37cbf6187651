import { CANCELLED, INTEGER_PRESOLVE_PIVOT, SAME_NUMBER } from '../../tolerances';
import { LONGEST_SUMMED_ROW, MOST_NEW_ENTRIES } from '../../tuning/presolve';
import { boundOf, limitOf } from './sides';
import type { WorkingModel } from './working-model';

/** Removes one column of an equation between two. */
export function substituteInPair(model: WorkingModel, i: number): boolean {
  const [first, second] = model.row(i);
  const inOrder = worthKeeping(model, model.entryColumn[first]) <= worthKeeping(model, model.entryColumn[second]);
  const pivot = (inOrder ? [first, second] : [second, first]).find((e) => canPivot(model, e));
  if (pivot === undefined) return false;
  substitute(model, pivot);
  return true;
}

/** Removes a column that is the slack of an equation, or whose bounds the rows imply, if few entries are added. */
export function substituteColumn(model: WorkingModel, j: number): void {
  const entries = model.column(j);
  if (entries.length > 1 && hasVariableBound(model, j)) return;
  let pivot = -1;
  let fewest = MOST_NEW_ENTRIES + 1;
  for (const e of entries) {
    const i = model.entryRow[e];
    const added = (entries.length - 1) * (model.rowSize[i] - 2) - model.rowSize[i];
    if (added >= fewest || !model.isEquation(i) || model.rowSize[i] < 2 || !canPivot(model, e)) continue;
    pivot = e;
    fewest = added;
  }
  if (pivot < 0) return;
  if (entries.length === 1) return substitute(model, pivot);
  if (!entries.some((e) => impliesBound(model, e, -1)) || !entries.some((e) => impliesBound(model, e, 1))) return;
  model.setBounds(j, -Infinity, Infinity);
  substitute(model, pivot);
}

/** Whether the entry's row alone keeps its column within the bound in that direction. */
export function impliesBound(model: WorkingModel, entry: number, direction: number): boolean {
  const i = model.entryRow[entry];
  const j = model.entryColumn[entry];
  const bound = boundOf(model, j, direction);
  if (bound === Infinity) return true;
  const sign = direction * Math.sign(model.entryValue[entry]);
  const limit = limitOf(model, i, sign);
  if (limit === Infinity || model.rowSize[i] > LONGEST_SUMMED_ROW) return false;
  return (limit - model.activity(i, sign, j).leastActivity) / Math.abs(model.entryValue[entry]) <= bound + SAME_NUMBER;
}

/** Whether the entry's column is whole wherever the rest of its row is, and the row is at one of its limits. */
export function staysWhole(model: WorkingModel, entry: number): boolean {
  const i = model.entryRow[entry];
  const isMultiple = (value: number): boolean => {
    const ratio = value / model.entryValue[entry];
    return !Number.isFinite(value) || Math.abs(ratio - Math.round(ratio)) <= CANCELLED * Math.abs(ratio);
  };
  return (
    isMultiple(model.rowLower[i]) &&
    isMultiple(model.rowUpper[i]) &&
    model.row(i).every((e) => e === entry || (model.integer[model.entryColumn[e]] && isMultiple(model.entryValue[e])))
  );
}

/** The cuts need integer columns, and the columns that they switch on and off. */
function worthKeeping(model: WorkingModel, j: number): number {
  return model.columnSize[j] + (model.integer[j] && !model.implied[j] ? 2e9 : hasVariableBound(model, j) ? 1e9 : 0);
}

function hasVariableBound(model: WorkingModel, j: number): boolean {
  return model.column(j).some((entry) => {
    const i = model.entryRow[entry];
    return model.rowSize[i] === 2 && model.row(i).some((e) => e !== entry && model.integer[model.entryColumn[e]]);
  });
}

function canPivot(model: WorkingModel, entry: number): boolean {
  if (model.integer[model.entryColumn[entry]]) return staysWhole(model, entry);
  const largest = Math.abs(model.entryValue[entry]) / INTEGER_PRESOLVE_PIVOT;
  return model.row(model.entryRow[entry]).every((e) => Math.abs(model.entryValue[e]) <= largest);
}

/** Solves an equation for the pivot's column. What is left of the row keeps that column within its bounds. */
function substitute(model: WorkingModel, pivot: number): void {
  const i = model.entryRow[pivot];
  const column = model.entryColumn[pivot];
  const coefficient = model.entryValue[pivot];
  const limit = model.rowUpper[i];
  model.setValue(pivot, 0);
  const rest = model.row(i);
  const atLower = limit - coefficient * model.lower[column];
  const atUpper = limit - coefficient * model.upper[column];
  model.setSides(i, Math.min(atLower, atUpper), Math.max(atLower, atUpper));
  model.eliminate({
    column,
    constant: limit / coefficient,
    index: rest.map((e) => model.entryColumn[e]),
    value: rest.map((e) => -model.entryValue[e] / coefficient),
  });
}
