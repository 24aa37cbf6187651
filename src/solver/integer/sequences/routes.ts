import { type Machine, NONE } from '../../sequence-hints';

/** Finite, so that a route with one forbidden change is better than one with two. */
export const FORBIDDEN = 1e12;

/** Of two stretches of a route that trade places, one has at most this many stops. */
const LONGEST_STRETCH = 2;

/** Orders a machine's setups within one period: a small travelling salesman's path. */
export class Router {
  /** What a unit of the machine's time is worth in the period. */
  timePrice = 0;

  /** By `from * stride + to`. The stride is 0 where From is of no account. */
  private readonly costs: Float64Array;
  private readonly times: Float64Array;
  private readonly stride: number;
  private readonly setups: number;
  /** By state, while a route is made: 1 for a stop that is not yet on it. */
  private readonly waiting: Uint8Array;

  constructor({ times, periods }: Machine, period: number, cost: Float64Array) {
    const { changes, changeTo, start } = periods[period];
    const byFrom = changes.length > 0 ? changes : [changeTo];
    this.setups = times.length;
    this.waiting = new Uint8Array(Math.max(times.length, start.length));
    this.stride = changes.length > 0 ? times.length : 0;
    const time = byFrom.flatMap((own, from) => own.map((_, to) => times[to][from]));
    this.costs = Float64Array.from(byFrom.flat(), (j, at) =>
      j === NONE || time[at] === Infinity ? FORBIDDEN : cost[j],
    );
    this.times = Float64Array.from(time, (own) => (own === Infinity ? 0 : own));
  }

  /** In money, its time included. NONE is an open end. */
  weight(from: number, to: number): number {
    if (from === to || from < 0 || to < 0) return 0;
    const at = from * this.stride + to;
    return to < this.setups ? this.costs[at] + this.timePrice * this.times[at] : FORBIDDEN;
  }

  length(route: readonly number[]): number {
    let sum = 0;
    for (let step = 1; step < route.length; step++) sum += this.weight(route[step - 1], route[step]);
    return sum;
  }

  /** From one state through the `stops` to another. Stops keep their order in `earlier`, and new ones go where they cost least. */
  route(from: number, to: number, stops: readonly number[], earlier: readonly number[]): number[] {
    const { waiting } = this;
    const route = [from];
    for (const stop of stops) waiting[stop] = +(stop !== from && stop !== to);
    for (const stop of earlier) {
      if (stop < 0 || !waiting[stop]) continue;
      route.push(stop);
      waiting[stop] = 0;
    }
    route.push(to);
    for (const stop of stops) {
      if (waiting[stop]) route.splice(this.cheapestPlace(route, stop), 0, stop);
      waiting[stop] = 0;
    }
    return route;
  }

  /** Moves stretches of stops for as long as that shortens the route (or-opt). */
  shorten(route: number[]): void {
    while (this.stride > 0 && this.moveOneStretch(route));
  }

  private cheapestPlace(route: readonly number[], stop: number): number {
    let least = Infinity;
    let place = 1;
    for (let at = 1; at < route.length; at++) {
      const detour = this.detour(route[at - 1], stop, stop, route[at]);
      if (detour >= least) continue;
      least = detour;
      place = at;
    }
    return place;
  }

  private moveOneStretch(route: number[]): boolean {
    for (let first = 1; first < route.length - 2; first++) {
      for (let last = first; last < route.length - 2; last++) {
        const saved = this.detour(route[first - 1], route[first], route[last], route[last + 1]);
        const end = last - first < LONGEST_STRETCH ? route.length : Math.min(route.length, last + 2 + LONGEST_STRETCH);
        for (let at = last + 2; at < end; at++) {
          if (this.detour(route[at - 1], route[first], route[last], route[at]) >= saved) continue;
          const moved = route.slice();
          moved.splice(at - 1 - last + first, 0, ...moved.splice(first, last - first + 1));
          // Rounding must not make it go round for ever.
          if (this.length(moved) >= this.length(route)) continue;
          route.splice(0, route.length, ...moved);
          return true;
        }
      }
    }
    return false;
  }

  private detour(before: number, first: number, last: number, after: number): number {
    return this.weight(before, first) + this.weight(last, after) - this.weight(before, after);
  }
}
