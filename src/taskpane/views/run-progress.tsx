import { Button, makeStyles, ProgressBar, typographyStyles } from '@fluentui/react-components';
import { type ReactElement, useEffect, useState } from 'react';
import { gapOf } from '../../workbook/results/comparison';
import { formatMoney, formatPercent } from '../numbers';
import type { Running } from '../state/pane-state';
import { Note } from './parts/note';
import { usePane, useSession } from './session-context';

const useStyles = makeStyles({
  box: { display: 'grid', gap: '8px', padding: '8px 0 12px' },
  row: { display: 'flex', alignItems: 'center', justifyContent: 'space-between', gap: '8px' },
  stage: typographyStyles.body1Strong,
  cancel: { flexShrink: 0 },
  figures: { display: 'flex', flexWrap: 'wrap', gap: '4px 24px', margin: 0, fontVariantNumeric: 'tabular-nums' },
  figure: { ...typographyStyles.subtitle2, margin: 0 },
});

/** Office asks about an add-in that it finds busy three times, five seconds apart. */
const SECONDS_BEFORE_OFFICE_ASKS = 10;

const STAGES: Record<Running['stage'], string> = {
  reading: 'Reading the workbook',
  building: 'Setting out the choices',
  solving: 'Finding the best plan',
  explaining: 'Working out the reasons',
  writing: 'Writing the results',
};

export function stageOf({ stage, cancelling }: Running): string {
  return cancelling && stage !== 'writing' ? 'Stopping' : STAGES[stage];
}

export function RunProgress(): ReactElement | null {
  const styles = useStyles();
  const running = usePane((state) => state.running);
  const task = usePane((state) => state.task);
  if (running) return <Run running={running} />;
  if (!task) return null;
  return (
    <div className={styles.box}>
      <div className={styles.stage}>{task}</div>
      <ProgressBar aria-label={task} thickness="large" />
    </div>
  );
}

function Run({ running }: { running: Running }): ReactElement {
  const styles = useStyles();
  const session = useSession();
  const seconds = useSecondsSince(running.startedAt);
  const { stage, scenario, scenarios, scenariosDone, profit, bound, written, cancelling, askedAgain } = running;
  const mayBeAsked = usePane(({ host }) => host === 'excel') && seconds >= SECONDS_BEFORE_OFFICE_ASKS;
  const isWriting = stage === 'writing';
  const share = isWriting ? written : scenariosDone / Math.max(1, scenarios);
  const place = scenarios > 1 && !isWriting ? [scenario, `${scenariosDone} of ${scenarios} scenarios done`] : [];
  return (
    <section className={styles.box} aria-label="Progress">
      <div className={styles.row}>
        <div>
          <div className={styles.stage}>{stageOf(running)}</div>
          <Note>{[...place, `${seconds} s`].filter(Boolean).join(' · ')}</Note>
        </div>
        <Button className={styles.cancel} disabledFocusable={cancelling || isWriting} onClick={() => session.cancel()}>
          Cancel
        </Button>
      </div>
      <ProgressBar aria-label={stageOf(running)} thickness="large" value={share || undefined} />
      {profit !== undefined && !isWriting && <BestSoFar profit={profit} bound={bound} />}
      {mayBeAsked && !isWriting && (
        <Note>If Office warns that this add-in is using the processor, let it continue. A restart loses the run.</Note>
      )}
      {askedAgain && <Note>This run is still under way. Wait for it, or cancel it.</Note>}
    </section>
  );
}

function BestSoFar({ profit, bound }: { profit: number; bound?: number }): ReactElement {
  const styles = useStyles();
  const gap = gapOf({ profit, bound: bound !== undefined && Number.isFinite(bound) ? bound : null });
  return (
    <>
      <div className={styles.figures}>
        <div>
          <Note>Best profit so far</Note>
          <p className={styles.figure}>{formatMoney(profit)}</p>
        </div>
        {gap !== null && (
          <div>
            <Note>Gap to the best possible</Note>
            <p className={styles.figure}>{formatPercent(gap)}</p>
          </div>
        )}
      </div>
      <Note>Cancel keeps this plan.</Note>
    </>
  );
}

function useSecondsSince(start: number): number {
  const [now, setNow] = useState(start);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 500);
    return () => clearInterval(timer);
  }, []);
  return Math.max(0, Math.floor((now - start) / 1000));
}
