import { countNonzeros } from '../../sparse/matrix';
import { LEAST_PROBING_WORK, PROBING_WORK_PER_ENTRY, PROBING_WORK_PER_SUCCESS } from '../../tuning/presolve';
import type { WorkMeter } from '../work-meter';
import { Domain } from '../model/domain';
import { type Consequences, isTwoValued, probeColumn } from '../model/implications';
import { MipModel } from '../model/mip-model';
import type { WorkingModel } from './working-model';

/** Tries both values of the two-valued columns, and removes the columns that turn out fixed or tied to one of them. */
export function probe(working: WorkingModel, meter: WorkMeter): void {
  const { problem, kept } = working.remainder();
  const model = new MipModel(problem);
  const domain = new Domain(model, meter);
  domain.propagate();
  domain.commit();
  const { start } = problem.matrix;
  const entries = countNonzeros(problem.matrix);
  const longestFirst = model.integerColumns.slice().sort((a, b) => start[b + 1] - start[b] - start[a + 1] + start[a]);
  const equivalences = new Equivalences(domain);
  let workLimit = meter.work + LEAST_PROBING_WORK + PROBING_WORK_PER_ENTRY * entries;
  for (const j of longestFirst) {
    if (domain.empty || meter.work > workLimit || meter.outOfTime()) break;
    if (!isTwoValued(domain, model.integer, j) || equivalences.isTied(j)) continue;
    const both = probeColumn(domain, j);
    workLimit += PROBING_WORK_PER_SUCCESS * entries * (both ? equivalences.find(j, both) : 1);
  }
  if (domain.empty) {
    working.infeasible = true;
    return;
  }
  kept.forEach((j, at) => {
    if (model.integer[at] || domain.isFixed(at)) working.setBounds(j, domain.lower[at], domain.upper[at]);
  });
  for (const { column, control, constant, slope } of equivalences.found) {
    if (domain.isFixed(column) || domain.isFixed(control)) continue;
    working.eliminate({ column: kept[column], constant, index: [kept[control]], value: [slope] });
  }
}

/** Columns that sit at one bound for one value of a control, and at the other bound for the other. */
class Equivalences {
  readonly found: { column: number; control: number; constant: number; slope: number }[] = [];
  private readonly tied = new Set<number>();
  private readonly controls = new Set<number>();
  private readonly closedBy: Int32Array;

  constructor(private readonly domain: Domain) {
    this.closedBy = new Int32Array(2 * domain.lower.length).fill(-1);
  }

  isTied(column: number): boolean {
    return this.tied.has(column);
  }

  find(control: number, [down, up]: readonly [Consequences, Consequences]): number {
    const { domain, closedBy } = this;
    const before = this.found.length;
    down.bounds.forEach((bound, k) => {
      if (down.values[k] === domain.valueOf(bound ^ 1)) closedBy[bound] = control;
    });
    up.bounds.forEach((bound, k) => {
      const column = bound >> 1;
      if (closedBy[bound ^ 1] !== control || up.values[k] !== domain.valueOf(bound ^ 1)) return;
      if (domain.isFixed(column) || this.tied.has(column) || this.controls.has(column)) return;
      const whenDown = domain.valueOf(bound);
      const slope = up.values[k] - whenDown;
      this.found.push({ column, control, constant: whenDown - slope * domain.lower[control], slope });
      this.tied.add(column);
      this.controls.add(control);
    });
    return this.found.length - before;
  }
}
