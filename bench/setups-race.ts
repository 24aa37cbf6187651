import { DEFAULT_SETTINGS } from '../src/planning/model';
import type { Searched } from './setups-job';
import type { Goal } from './suite';

/** In per cent. Both solvers stop at the gap, so a smaller difference is a tie. */
const TIE = 100 * DEFAULT_SETTINGS.gap;
/** In per cent: what the solvers' tolerances and the rounding of published costs can explain. */
export const ROUNDING = 1e-4;

/** In per cent of the second. */
export function excess(cost: number, over: number): number {
  if (cost === over) return 0;
  return Number.isFinite(over) ? (100 * (cost - over)) / Math.abs(over) : -over;
}

export function gap({ cost, bound }: Searched): number {
  return cost === Infinity ? Infinity : 0 - excess(bound, cost);
}

export function shown(figure: number, digits: number): string {
  return Number.isFinite(figure) ? figure.toFixed(digits) : '-';
}

export function verdict(met: boolean): string {
  return met ? 'met' : 'MISSED';
}

export const RACE_HEADERS = ['HiGHS s', 'HiGHS cost', 'HiGHS bound', 'HiGHS gap %', 'Our plan', 'Our bound'];

/** Our plans and bounds against HiGHS's. */
export class Race {
  private readonly worsePlans: string[] = [];
  private readonly worseBounds: string[] = [];
  private readonly contradicted: string[] = [];

  /** Gives the cells under `RACE_HEADERS`. */
  judge(name: string, ours: Searched, theirs: Searched = { cost: Infinity, bound: -Infinity, seconds: NaN }): string[] {
    const [isPlanAsGood, isBoundAsGood] = [excess(ours.cost, theirs.cost), excess(theirs.bound, ours.bound)].map(
      (shortfall) => shortfall <= TIE,
    );
    if (!isPlanAsGood) this.worsePlans.push(name);
    if (!isBoundAsGood) this.worseBounds.push(name);
    // Each solver's plan is a test of the other's bound.
    if (Math.min(excess(theirs.cost, ours.bound), excess(ours.cost, theirs.bound)) < -ROUNDING)
      this.contradicted.push(name);
    const figures = [theirs.seconds, theirs.cost, theirs.bound].map((figure) => shown(figure, 1));
    return [...figures, shown(gap(theirs), 3), verdict(isPlanAsGood), verdict(isBoundAsGood)];
  }

  goals(): Goal[] {
    const none = (what: string, names: string[]): Goal => ({
      text: `${what}: ${names.join(', ') || 'none'}`,
      met: names.length === 0,
    });
    return [
      none("Plans worse than HiGHS's", this.worsePlans),
      none("Bounds worse than HiGHS's", this.worseBounds),
      none("Bounds that the other solver's plan breaks", this.contradicted),
    ];
  }
}
