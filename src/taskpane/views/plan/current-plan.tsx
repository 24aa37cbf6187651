import { Button, makeStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { placedName } from '../../../workbook/results/wording';
import { formatAmount, formatDifference } from '../../numbers';
import { reasonOf } from '../../state/reason-of';
import type { ScoreSummary } from '../../worker/cycle-summary';
import type { ScenarioSummary } from '../../worker/run-summary';
import { Card, Controls, Subheading } from '../parts/card';
import { CellButton } from '../parts/cell-button';
import { Note } from '../parts/note';
import { ShortList } from '../parts/short-list';
import { useBusy, usePane, useSession } from '../session-context';
import { AddDialog } from '../workbook/add-dialog';
import { Rest } from './service';

const useStyles = makeStyles({
  change: { display: 'flex', justifyContent: 'space-between', gap: '12px', padding: '6px 0' },
  amount: { fontVariantNumeric: 'tabular-nums', fontWeight: 600, whiteSpace: 'nowrap' },
});

interface CurrentPlanProps {
  /** Null unless Base is on show. */
  readonly score: ScoreSummary | null;
  readonly scenario: ScenarioSummary;
}

/** What the plan gains on the current one, and the changes that make the difference. */
export function AgainstCurrentPlan({ score, scenario: { name, profit, changes } }: CurrentPlanProps): ReactElement {
  const styles = useStyles();
  return (
    <Card title="Against the current plan">
      {score && <p>{score.headline}</p>}
      {score && score.faults.length > 0 && (
        <div>
          <ShortList items={score.faults} first={3}>
            {({ cell, text }) => <CellButton cell={cell}>{text}</CellButton>}
          </ShortList>
        </div>
      )}
      {changes?.count === 0 && <p>No level changes in the periods that it covers.</p>}
      {changes && changes.count > 0 && (
        <div>
          <Subheading>What changes</Subheading>
          <ShortList items={changes.largest}>
            {({ activity, location, period, current, level, change }) => (
              <div className={styles.change}>
                <span>
                  {placedName(activity, location, period)}{' '}
                  <Note>
                    from {formatAmount(current)} to {formatAmount(level)}
                  </Note>
                </span>{' '}
                <span className={styles.amount}>{formatDifference(change, formatAmount)}</span>
              </div>
            )}
          </ShortList>
          <Rest shown={changes.largest.length} count={changes.count} sheet="Plan Changes" />
        </div>
      )}
      {profit !== null && <KeepPlan scenario={name} />}
    </Card>
  );
}

export function NextTime({ scenario }: { scenario: ScenarioSummary }): ReactElement {
  return (
    <Card
      title="Next time"
      lead="Keep the plan that you will carry out, and the next run tells you what it would change."
    >
      <KeepPlan scenario={scenario.name} />
    </Card>
  );
}

function KeepPlan({ scenario }: { scenario: string }): ReactElement {
  const session = useSession();
  const busy = useBusy();
  const replaces = usePane((state) => state.overview?.hasCurrentPlan === true);
  const addition = { kind: 'plan', scenario, replaces } as const;
  const refused = (error: unknown): void => session.store.set({ notice: { intent: 'error', text: reasonOf(error) } });
  return (
    <Controls>
      {replaces ? (
        <AddDialog title="Keep this plan" action="Replace" addition={addition}>
          <p>
            This replaces the sheet Current plan. The values that it has now are first copied to a new sheet, Earlier
            plan. Its formulas and formatting are not.
          </p>
        </AddDialog>
      ) : (
        <Button disabledFocusable={busy} onClick={() => void session.add(addition).catch(refused)}>
          Keep this plan
        </Button>
      )}
    </Controls>
  );
}
