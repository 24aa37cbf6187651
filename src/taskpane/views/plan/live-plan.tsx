import { Button, makeStyles, mergeClasses, Spinner, typographyStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Bottleneck } from '../../../planning/plan';
import { placedName } from '../../../workbook/results/wording';
import { formatAmount, formatDifference, formatMoney } from '../../numbers';
import type { LiveState } from '../../state/pane-state';
import type { LiveSummary } from '../../worker/live-summary';
import { AmountRow } from '../parts/amount-row';
import { Card, Cards, Controls, Subheading } from '../parts/card';
import { CellButton } from '../parts/cell-button';
import { MessageList } from '../parts/message-list';
import { Note } from '../parts/note';
import { ShortList } from '../parts/short-list';
import { StatusBadge } from '../parts/status-badge';
import { usePane, useSession } from '../session-context';

const SHOWN_BOTTLENECKS = 3;

const useStyles = makeStyles({
  figures: { display: 'grid', gap: '12px' },
  // Late enough that a quick answer does not flicker.
  behind: { opacity: 0.45, transition: 'opacity 0.1s 0.3s' },
  profit: { ...typographyStyles.title2, fontVariantNumeric: 'tabular-nums' },
});

/** The profit and the bottlenecks of the inputs as they now stand, beside those before. */
export default function LivePlan({ live: { now, before, isBehind, failure } }: { live: LiveState }): ReactElement {
  const styles = useStyles();
  const session = useSession();
  const isEdited = usePane((state) => state.overview?.changedSinceRun === true);
  const isUnsure = usePane((state) => state.overview?.mergesUnasked === true);
  const isOneOfMany = usePane((state) => (state.overview?.scenarios.length ?? 0) > 1);
  return (
    <Cards>
      <Card
        wide
        title="Live plan"
        lead={now && isOneOfMany && `For ${now.name}`}
        aside={isBehind ? <Spinner size="tiny" label="Planning" /> : now && <StatusBadge of={now} />}
      >
        {failure && <p>The live plan failed: {failure}</p>}
        {now && (
          <div className={mergeClasses(styles.figures, isBehind && styles.behind)} aria-busy={isBehind}>
            {now.profit === null ? <Obstacles of={now} /> : <Figures now={now} profit={now.profit} before={before} />}
          </div>
        )}
        {isEdited && isUnsure && (
          <Note>Cells that were merged since the last run are read as blanks until the next.</Note>
        )}
        {isEdited ? (
          <>
            <Note>Nothing has been written. The sheets, and the views below, show the last plan.</Note>
            <Controls>
              <Button onClick={() => void session.optimise()}>Update the plan</Button>
            </Controls>
          </>
        ) : (
          <Note>Change a cell, and this follows. Nothing is written until you ask, so Undo works.</Note>
        )}
      </Card>
    </Cards>
  );
}

function Obstacles({ of: { errors, explanation, causes } }: { of: LiveSummary }): ReactElement {
  if (errors.length > 0) return <MessageList messages={errors} />;
  return (
    <>
      <p>{explanation}</p>
      <ShortList items={causes} first={3}>
        {({ cell, text }) => <CellButton cell={cell}>{text}</CellButton>}
      </ShortList>
    </>
  );
}

function Figures(props: { now: LiveSummary; profit: number; before: LiveSummary | null }): ReactElement {
  const { now, profit, before } = props;
  const styles = useStyles();
  const isEdited = usePane((state) => state.overview?.changedSinceRun === true);
  const lastRun = usePane(({ results }) => results?.scenarios.find(({ name }) => name === now.name)?.profit ?? null);
  const beforeEdit = before?.profit ?? null;
  const ranked = now.bottlenecks ?? before?.bottlenecks;
  const wasMissed = formatAmount(before?.missed ?? now.missed);
  return (
    <>
      <div>
        <p className={styles.profit}>{formatMoney(profit)}</p>
        {beforeEdit !== null && <p>{formatDifference(profit - beforeEdit)} from your last edit</p>}
        {isEdited && lastRun !== null && lastRun !== beforeEdit && (
          <p>{formatDifference(profit - lastRun)} on the last plan</p>
        )}
        {(now.missed > 0 || wasMissed !== '0') && (
          <p>
            Short or late: {formatAmount(now.missed)}
            {wasMissed !== formatAmount(now.missed) && `, from ${wasMissed}`}
          </p>
        )}
        <Note>Verified against every rule.</Note>
      </div>
      {/* The old ones stay until the new ones come, so that the page does not jump. */}
      <div className={now.bottlenecks ? undefined : styles.behind} aria-busy={!now.bottlenecks}>
        {ranked && <Bottlenecks now={ranked} before={(now.bottlenecks && before?.bottlenecks) ?? undefined} />}
      </div>
      {now.isHeld && Boolean(ranked?.length) && (
        <Note>With any setups, batches and unmet demand held as they are.</Note>
      )}
    </>
  );
}

function nameOf({ resource, location, period }: Bottleneck): string {
  return placedName(resource, location, period);
}

function Bottlenecks({ now, before }: { now: readonly Bottleneck[]; before?: readonly Bottleneck[] }): ReactElement {
  const changeOf = (bottleneck: Bottleneck): string | undefined => {
    const was = before?.find((other) => nameOf(other) === nameOf(bottleneck));
    if (!was) return before && 'New on this list';
    return formatAmount(was.earns) === formatAmount(bottleneck.earns) ? undefined : `Was ${formatAmount(was.earns)}`;
  };
  const names = now.map(nameOf);
  const gone = (before ?? [])
    .slice(0, SHOWN_BOTTLENECKS)
    .map(nameOf)
    .filter((name) => !names.includes(name));
  return (
    <div>
      <Subheading>{now.length > 0 ? 'One more unit earns' : 'No bottlenecks'}</Subheading>
      <ShortList items={now} first={SHOWN_BOTTLENECKS}>
        {(bottleneck) => (
          <AmountRow name={nameOf(bottleneck)} detail={changeOf(bottleneck)}>
            {formatAmount(bottleneck.earns)}
          </AmountRow>
        )}
      </ShortList>
      {gone.length > 0 && <Note>Off the list: {gone.join('; ')}</Note>}
    </div>
  );
}
