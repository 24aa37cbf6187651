import {
  DRAWS_AT_FULL_HEAT,
  FIRST_DRAWS,
  FULL_HEAT,
  GAP_PER_CHARGE,
  LAST_HEAT_SHARE,
  MOST_ANNEALED_COLUMNS,
  MOST_DRAWS,
  RETRY_SHARE,
  WORK_PER_DRAW,
} from '../../tuning/heuristics';
import { objectiveTolerance } from '../incumbent';
import type { Part } from '../model/part';
import type { Search } from '../search';
import { SetupLp } from './setup-lp';
import { SetupMoves } from './setup-moves';
import { partAround } from './subproblems';
import type { WorkingSolution } from './working-solution';

/** Whether most decisions switch continuous columns, so that one can change without others having to. */
export function suitsAnnealing({ network, model }: Search): boolean {
  const setups = new Set(network?.setups.flatMap((own, j) => (own && !model.integer[j] ? [...own] : [])));
  return 2 * setups.size > model.decisions.length;
}

/**
 * Simulated annealing on the yes-or-no decisions, in which each move is priced by a few dual simplex steps. Each pass over
 * the periods is longer and hotter than the last. A large model is taken a window of periods at a time.
 */
export class Annealing {
  private readonly moves: SetupMoves;
  private readonly windows: readonly Window[];
  private runs = 0;

  constructor(
    private readonly search: Search,
    private readonly solution: WorkingSolution,
  ) {
    this.moves = new SetupMoves(search);
    this.windows = windowsOf(search.hints.stage as Int32Array);
  }

  /** It breaks off when the meter reaches `workLimit`. */
  run(open: Int32Array, workLimit: number): void {
    const { search, windows, moves } = this;
    const stage = search.hints.stage as Int32Array;
    const pass = Math.floor(this.runs / windows.length);
    const [first, last] = windows[this.runs++ % windows.length];
    const isIn = (j: number): boolean => stage[j] < 0 || (stage[j] >= first && stage[j] <= last);
    const free = Array.from(open).filter((j) => moves.isSetup[j] && isIn(j));
    if (free.length === 0) return;
    const near = Uint8Array.from(stage, (_, j) => +isIn(j));
    const part = partAround(search, this.solution.current, new Set(free), near);
    this.anneal(part, free, Math.min(MOST_DRAWS, FIRST_DRAWS * 2 ** pass), workLimit);
  }

  private anneal(part: Part, free: readonly number[], drawsPerSetup: number, workLimit: number): void {
    const { search, moves, solution } = this;
    const { meter, task } = search;
    const { place, columns } = part;
    const { x } = solution.current;
    const integer = Uint8Array.from(columns, (j) => moves.isSetup[j]);
    const lp = new SetupLp(
      { ...part.problem, integer, implied: undefined },
      Float64Array.from(columns, (j) => Math.round(x[j])),
      meter,
    );
    const setting = (j: number): number => (place[j] >= 0 && moves.isSetup[j] ? lp.setting[place[j]] : NaN);
    const losses = new KnownLosses(moves);
    const firstTemperature = FULL_HEAT * Math.min(1, drawsPerSetup / DRAWS_AT_FULL_HEAT) * typicalCharge(search, free);
    const draws = drawsPerSetup * free.length;
    let best = solution.current.objective;
    for (let draw = 0; draw < draws && lp.objective < Infinity && !search.incumbent.proved; draw++) {
      meter.work += WORK_PER_DRAW;
      const move = moves.draw(free, setting);
      const allowed = -firstTemperature * LAST_HEAT_SHARE ** (draw / draws) * Math.log(1 - task.random.next());
      if (move.length === 0 || (losses.of(move) > allowed && task.random.next() > RETRY_SHARE)) continue;
      if (search.exhausted || meter.work >= workLimit) break;
      const [before, work] = [lp.objective, meter.work];
      const { kept, objective } = lp.flip(
        move.map((j) => place[j]),
        before + allowed,
      );
      if (kept) losses.forgetNear(move);
      losses.record(move, kept ? before - objective : objective - before);
      moves.record(kept ? Math.abs(objective - before) : 0, meter.work - work);
      if (lp.objective < best - objectiveTolerance(best)) {
        best = lp.objective;
        solution.improve({ x: part.restore(lp.x()), objective: best });
      }
      solution.offerIfDue();
    }
    lp.release();
  }
}

type Window = readonly [first: number, last: number];

/** Windows that overlap by a third, since a lot near the edge of one is held by the stock at that edge. */
function windowsOf(stage: Int32Array): Window[] {
  const periods = 1 + stage.reduce((last, own) => Math.max(last, own), 0);
  const length = Math.max(3, Math.round((periods * MOST_ANNEALED_COLUMNS) / stage.length));
  const count = Math.max(1, 1 + Math.round((1.5 * (periods - length)) / length));
  if (count === 1) return [[0, periods - 1]];
  return Array.from({ length: count }, (_, at) => {
    const first = Math.round((at * (periods - length)) / (count - 1));
    return [first, first + length - 1];
  });
}

/** The mean cost of a setup or, where setups only take time, what the gap suggests that one is worth. */
function typicalCharge({ model, incumbent }: Search, setups: readonly number[]): number {
  const mean = setups.reduce((sum, j) => sum + Math.abs(model.problem.cost[j]), 0) / setups.length;
  const gap = incumbent.objective - incumbent.bound;
  return mean > 0 || gap === Infinity ? mean : (GAP_PER_CHARGE * gap) / model.decisions.length;
}

/** What moves have been seen to lose at least, since the last change of a related setup. Most are not worth another try. */
class KnownLosses {
  private changes = 0;
  private readonly changedAt = new Map<number, number>();
  private readonly known = new Map<string, { loss: number; at: number }>();

  constructor(private readonly moves: SetupMoves) {}

  of(move: readonly number[]): number {
    const known = this.known.get(keyOf(move));
    return known && move.every((j) => (this.changedAt.get(j) ?? 0) <= known.at) ? known.loss : -Infinity;
  }

  record(move: readonly number[], loss: number): void {
    this.known.set(keyOf(move), { loss, at: this.changes });
  }

  forgetNear(move: readonly number[]): void {
    this.changes++;
    for (const flipped of move) {
      for (const j of [flipped, ...this.moves.related(flipped)]) this.changedAt.set(j, this.changes);
    }
  }
}

function keyOf(move: readonly number[]): string {
  return [...move].sort((a, b) => a - b).join();
}
