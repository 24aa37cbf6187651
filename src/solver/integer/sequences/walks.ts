import { type MachinePeriod, NONE } from '../../sequence-hints';
import type { WorkMeter } from '../work-meter';

export type Term = readonly [column: number, times: number];

/** A sum of columns, with its value at the point that is to be cut off. */
export interface Sum {
  readonly terms: readonly Term[];
  readonly value: number;
}

/** Flows below this are not followed. */
const TRICKLE = 2e-3;

interface Arc {
  readonly from: number;
  readonly to: number;
  room: number;
  back: Arc | null;
}

/**
 * A machine's walk through some linked periods, as a flow between *nodes*: one for each state in each period. To get to a
 * node the walk must enter any set that holds it. The set that is entered least is a least cut.
 */
export class Walks {
  private readonly states: number;
  /** By period: the changes that the point makes use of. */
  private readonly used: { from: number; to: number; flow: number }[][];
  private readonly known = new Map<string, Sum | undefined>();

  constructor(
    readonly periods: readonly MachinePeriod[],
    private readonly x: Float64Array,
    private readonly meter: WorkMeter,
  ) {
    this.states = periods[0].start.length;
    this.used = periods.map(({ changes }) =>
      changes.flatMap((own, from) => own.flatMap((j, to) => (x[j] > TRICKLE ? { from, to, flow: x[j] } : []))),
    );
  }

  /** A sum that is 1 or more if the machine is in the setup at any time in these periods. Nothing unless it is below `most`. */
  entries(setup: number, first: number, last: number, most: number): Sum | undefined {
    const window = this.periods.slice(first, last + 1);
    if (window.some(({ changes, opening }, at) => changes.length === 0 || (at > 0 && opening !== NONE)))
      return undefined;
    const key = [setup, first, last].join();
    if (!this.known.has(key)) {
      const set = this.leastEntered(setup, first, window, most);
      this.known.set(key, set && this.entriesInto(set, window));
    }
    const sum = this.known.get(key);
    return sum && sum.value < most ? sum : undefined;
  }

  /** By augmenting paths, each sought backwards from the setup's nodes. */
  private leastEntered(setup: number, first: number, window: MachinePeriod[], most: number): Set<number> | undefined {
    const source = window.length * this.states;
    const into = this.arcsInto(first, window);
    for (let missing = most; missing > 0;) {
      this.meter.work += 1000 + 50 * source;
      const onward = new Map<number, Arc | null>(window.map((_, at) => [at * this.states + setup, null]));
      for (const node of onward.keys()) {
        if (onward.has(source)) break;
        for (const arc of into[node]) if (arc.room > TRICKLE && !onward.has(arc.from)) onward.set(arc.from, arc);
      }
      if (!onward.has(source)) return new Set(onward.keys());
      const path: Arc[] = [];
      for (let arc = onward.get(source); arc; arc = onward.get(arc.to)) path.push(arc);
      const flow = Math.min(...path.map(({ room }) => room));
      missing -= flow;
      for (const arc of path) {
        arc.room -= flow;
        (arc.back as Arc).room += flow;
      }
    }
    return undefined;
  }

  /** By node, the last being the source. */
  private arcsInto(first: number, window: readonly MachinePeriod[]): Arc[][] {
    const { states, x } = this;
    const source = window.length * states;
    const into = Array.from({ length: source + 1 }, (): Arc[] => []);
    const add = (from: number, to: number, room: number): void => {
      const arc: Arc = { from, to, room, back: null };
      arc.back = { from: to, to: from, room: 0, back: arc };
      into[to].push(arc);
      into[from].push(arc.back);
    };
    window.forEach(({ start }, at) => {
      const node = at * states;
      start.forEach((j, state) => x[j] > TRICKLE && add(at === 0 ? source : node - states + state, node + state, x[j]));
      for (const { from, to, flow } of this.used[first + at]) add(node + from, node + to, flow);
    });
    return into;
  }

  /** Changes from outside are written as all changes less those from inside, which is shorter for a small set. */
  private entriesInto(set: ReadonlySet<number>, window: readonly MachinePeriod[]): Sum {
    const { states, x } = this;
    const all = [...set].flatMap((node): Term[] => {
      const state = node % states;
      const { start, changeTo, changes } = window[(node - state) / states];
      const inside = changes.filter((_, from) => set.has(node - state + from)).map((own): Term => [own[state], -1]);
      return [[set.has(node - states) ? NONE : start[state], 1], [changeTo[state], 1], ...inside];
    });
    const terms = all.filter(([j]) => j >= 0);
    return { terms, value: terms.reduce((sum, [j, times]) => sum + times * x[j], 0) };
  }
}
