import type { SequenceHints } from '../../sequence-hints';
import {
  FIRST_START_UP_STEPS,
  LONGEST_CUT,
  MOST_ROUNDS,
  START_UP_STALLING_SHARE,
  STEPS_PER_START_UP_ROUND,
} from '../../tuning/sequences';
import { CutMaker } from '../cuts/cut-maker';
import { separateEchelons } from '../cuts/echelon-cuts';
import { FlowNetwork } from '../cuts/flow-network';
import { Point } from '../cuts/point';
import { FirstOrderRelaxation } from '../first-order-relaxation';
import { polish } from '../first-order-root';
import { MipModel } from '../model/mip-model';
import { type Row, rowsAsProblem } from '../model/row';
import type { Search } from '../search';
import type { Lots } from './lots';
import { separateStartUps } from './start-up-cuts';
import { separateSubtours } from './subtour-cuts';

/** Raises the bound by rounds of cuts on rough optima, and gives the cuts that end with a price. */
export function cutRoughly(search: Search, hints: SequenceHints, lots: Lots): Row[] {
  const { domain, meter, incumbent } = search;
  const model = withoutOrderRows(search.model, hints);
  const network = new FlowNetwork(model, search.hints.stage ?? new Int32Array(model.columns));
  const relaxation = new FirstOrderRelaxation(model, domain, meter);
  const objectives: number[] = [];
  let isSound = relaxation.improve(FIRST_START_UP_STEPS);
  while (isSound && objectives.length < MOST_ROUNDS && !search.exhausted && !incumbent.proved) {
    incumbent.raiseBound(search.roundUp(relaxation.bound(network)));
    const { objective } = relaxation;
    objectives.unshift(objective);
    const gap = Math.min(incumbent.objective - objective, Math.abs(objective));
    // A rough objective overshoots and falls back, so only a steady one has stalled.
    if ([1, 2, 3].every((ago) => Math.abs(objective - objectives[ago]) < START_UP_STALLING_SHARE * gap)) break;
    const maker = new CutMaker(new Point(model, domain, relaxation.rows, relaxation.values(), []), meter, LONGEST_CUT);
    separateStartUps(maker, hints, lots);
    separateSubtours(maker, hints);
    if (!hints.isSingleLevel) separateEchelons(maker, network);
    relaxation.exchangeCuts(maker.cuts);
    isSound = relaxation.improve(STEPS_PER_START_UP_ROUND);
  }
  if (isSound) polish(search, network, relaxation);
  const cuts = isSound ? relaxation.pricedCuts : [];
  relaxation.release();
  return cuts;
}

/** The rows that number the places in a sequence are many and weak, and subtour cuts do their work. */
function withoutOrderRows({ problem, rows, columns }: MipModel, hints: SequenceHints): MipModel {
  const helpers = new Set(hints.helpers);
  const changes = new Set(hints.machines.flatMap(({ periods }) => periods.flatMap((own) => own.changes.flat())));
  const isOrder = ({ index }: Row): boolean => index.some((j) => helpers.has(j)) && index.some((j) => changes.has(j));
  const kept = rows.filter((row) => !isOrder(row));
  return new MipModel({ ...problem, ...rowsAsProblem(kept, columns) });
}
