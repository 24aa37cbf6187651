import { boundsOf, type Restriction } from '../../solver/analysis/restriction';
import { relaxDecisions } from '../decisions';
import { MAY_BE_NEGATIVE } from '../measures';
import type { Model } from '../model';
import { askedBound, type LowerOrUpper, type Input, type PlanningMatrix } from '../planning-matrix';
import { declarationOf } from '../tables';

/** An input as it applies to one place and period. Without a variable's bound, it is one that makes a column whole. */
export interface Blamed {
  readonly input: Input;
  readonly side: LowerOrUpper;
  readonly variable: number;
}

/** A bound that the planner set, and could lift. */
export interface InputBound extends Blamed, Restriction {}

/** The rows of Sales that a Shortfall cost always lets the plan meet. */
function forgivingRows(matrix: PlanningMatrix): Set<number> {
  const { columns, start, index } = matrix.problem.matrix;
  const variables = new Set<number>();
  for (let column = 0; column < columns; column++) {
    if (matrix.kind(column) === 'short') variables.add(columns + index[start[column]]);
  }
  return variables;
}

/** Quantities are 0 or more whatever is lifted. Lifting an Opening stock lets the plan ignore it, but adds none. */
function looseBound(input: Input, side: LowerOrUpper): number | undefined {
  if (input.field === 'openingStock') return side === 'upper' ? 0 : undefined;
  if (side === 'upper') return Infinity;
  return MAY_BE_NEGATIVE.includes(declarationOf(input).measure) || input.scale === 0 ? -Infinity : 0;
}

/** In time order, so that the earliest conflict is the one that is told. */
export function listInputBounds(matrix: PlanningMatrix): InputBound[] {
  const bounds = boundsOf(relaxDecisions(matrix));
  const forgiving = forgivingRows(matrix);
  const rules: (InputBound & { period: number })[] = [];
  for (const side of ['lower', 'upper'] as const) {
    bounds[side].forEach((tightest, variable) => {
      if (!Number.isFinite(tightest) || matrix.kind(variable) === 'short') return;
      if (side === 'lower' && forgiving.has(variable)) return;
      matrix.boundInputs(variable, side).forEach((input, rank) => {
        const bound = rank === 0 ? tightest : askedBound(input);
        const loose = looseBound(input, side);
        if (loose === undefined || loose === bound) return;
        rules.push({ input, side, variable, bound, loose, period: matrix.meaning(variable).period });
      });
    });
  }
  return rules.sort((a, b) => a.period - b.period);
}

/** Whether a rule asks for something, rather than limiting how it can be done. */
export function isNeed({ input, side }: Blamed): boolean {
  return input.scale !== 0 && (side === 'lower' || input.field === 'openingStock');
}

/** Whether an input says what is sold, be it a forecast or orders. */
export function isOfSales({ table }: Input): boolean {
  return table === 'sales' || table === 'orders';
}

const EARLY_STRETCH = 0.01;

/** For the price of stretching a bound. Of two equal stretches the later is preferred, being the nearer to the need. */
export function earlinessFactor(period: number, periods: number): number {
  return 1 + EARLY_STRETCH * (1 - period / Math.max(1, periods));
}

/** Whether the setting Unmet demand would lift part of the conflict. */
export function blamesFirmDemand({ settings }: Model, blamed: readonly Blamed[]): boolean {
  return (settings.unmetDemand ?? 'stop') === 'stop' && blamed.some((rule) => isNeed(rule) && isOfSales(rule.input));
}
