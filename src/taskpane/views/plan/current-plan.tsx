import { Button } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { placedName } from '../../../workbook/results/wording';
import { formatAmount, formatDifference } from '../../numbers';
import type { ScoreSummary } from '../../worker/cycle-summary';
import type { ScenarioSummary } from '../../worker/run-summary';
import { AmountRow } from '../parts/amount-row';
import { Card, Controls, Subheading } from '../parts/card';
import { CellButton } from '../parts/cell-button';
import { ShortList } from '../parts/short-list';
import { useBusy, usePane, useSession } from '../session-context';
import { AddDialog } from '../workbook/add-dialog';
import { Rest } from './service';

interface CurrentPlanProps {
  /** Null unless Base is on show. */
  readonly score: ScoreSummary | null;
  readonly scenario: ScenarioSummary;
}

/** What the plan gains on the current one, and the changes that make the difference. */
export function AgainstCurrentPlan({ score, scenario: { name, profit, changes } }: CurrentPlanProps): ReactElement {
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
              <AmountRow
                name={placedName(activity, location, period)}
                detail={`from ${formatAmount(current)} to ${formatAmount(level)}`}
              >
                {formatDifference(change, formatAmount)}
              </AmountRow>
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

/** For a `scenario` of null, the levels that the hedge commits. */
export function KeepPlan({ scenario }: { scenario: string | null }): ReactElement {
  const session = useSession();
  const busy = useBusy();
  const replaces = usePane((state) => state.overview?.hasCurrentPlan === true);
  const addition = { kind: 'plan', scenario, replaces } as const;
  const label = scenario === null ? 'Keep these levels' : 'Keep this plan';
  return (
    <Controls>
      {replaces ? (
        <AddDialog title={label} action="Replace" addition={addition}>
          <p>
            This replaces the sheet Current plan. What it holds now is first copied to a new sheet, Earlier plan,
            without its formatting.
          </p>
        </AddDialog>
      ) : (
        <Button disabledFocusable={busy} onClick={() => void session.accept(addition)}>
          {label}
        </Button>
      )}
    </Controls>
  );
}
