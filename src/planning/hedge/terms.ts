import type { Cell, Model } from '../model';
import { type FieldColumn, number, ofFormat2 } from '../schema';

export const HEDGE = 'Hedge';

export const HEDGE_SETTINGS: readonly FieldColumn[] = ofFormat2(
  {
    ...number(
      'Committed periods',
      'periods',
      'For Hedge: in this many first periods the decisions are the same in every scenario. The default is 1.',
    ),
    missing: 1,
  },
  number('Caution', 'share', "For Hedge: the weight of the worst scenario's profit, from 0 (the default) to 100%."),
);

/** A row of Hedge. The probabilities add up to 1. */
export interface Chance {
  readonly name: string;
  readonly probability: number;
  /** That of its name. */
  readonly cell: Cell;
}

/** What the table Hedge asks for. */
export interface HedgeRequest {
  /** Null where the table has errors. */
  readonly chances: readonly Chance[] | null;
}

/** What holds for a hedge as a whole. It comes from Base's Settings. */
export interface HedgeSettings {
  readonly committedPeriods: number;
  readonly caution: number;
}

export function hedgeSettingsOf(model: Model | null): HedgeSettings {
  const { committedPeriods = 1, caution = 0 } = model?.settings ?? {};
  return { committedPeriods, caution };
}
