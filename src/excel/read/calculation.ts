import { excelHas } from '../api-version';
import { pause } from '../readiness';

const POLL_PAUSE = 200;
/** Excel can say Pending for ever, on a Mac or beside volatile charts, so that gets less time than Calculating. */
const MOST_POLLS = { Pending: 10, Calculating: 300 };

interface Calculation {
  readonly isAutomatic: boolean;
  readonly state: keyof typeof MOST_POLLS | 'Done';
}

export function readCalculation(): Promise<Calculation> {
  return Excel.run(async (context) => {
    const hasState = excelHas('calculationState');
    const application = context.application.load(hasState ? 'calculationMode, calculationState' : 'calculationMode');
    await context.sync();
    return {
      isAutomatic: application.calculationMode === 'Automatic',
      state: hasState ? application.calculationState : 'Done',
    };
  });
}

export function isUpToDate({ isAutomatic, state }: Calculation): boolean {
  return isAutomatic && state === 'Done';
}

/** Does what F9 does, and waits for the end. False if that does not come. */
export async function finishCalculation(): Promise<boolean> {
  await Excel.run(async (context) => {
    context.application.calculate('Recalculate');
    await context.sync();
  });
  const polls = { Pending: 0, Calculating: 0 };
  for (;;) {
    const { state } = await readCalculation();
    if (state === 'Done') return true;
    if (++polls[state] >= MOST_POLLS[state]) return false;
    await pause(POLL_PAUSE);
  }
}
