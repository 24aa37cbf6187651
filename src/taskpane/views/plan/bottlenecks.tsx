import { Link, makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Bottleneck } from '../../../planning/plan';
import type { ScenarioSummary } from '../../worker/run-summary';
import { formatAmount, formatDifference } from '../../numbers';
import { Card } from '../parts/card';
import { CellLink } from '../parts/cell-link';
import { Note } from '../parts/note';
import { ShortList } from '../parts/short-list';
import { usePane, useSession } from '../session-context';

const useStyles = makeStyles({
  row: { display: 'flex', alignItems: 'flex-start', gap: '12px', padding: '8px 0 4px' },
  words: { flexGrow: 1, minWidth: 0 },
  links: { display: 'flex', flexWrap: 'wrap', columnGap: '16px' },
  link: { ...typographyStyles.caption1, minHeight: '24px' },
  earns: {
    ...typographyStyles.caption1Strong,
    flexShrink: 0,
    padding: '2px 8px',
    borderRadius: tokens.borderRadiusCircular,
    backgroundColor: tokens.colorBrandBackground2,
    color: tokens.colorBrandForeground2,
    fontVariantNumeric: 'tabular-nums',
  },
});

export const HELD_FIXED = 'These figures keep the plan’s setups and whole batches as they are.';

export function Bottlenecks({ scenario }: { scenario: ScenarioSummary }): ReactElement {
  const { bottlenecks, decisionsFixed, hasPricedCapacity, holdsUnmet } = scenario;
  const found = bottlenecks.length > 0;
  const isEarly = usePane((state) => state.results?.isEarly === true);
  if (isEarly) return <Card title="Bottlenecks" lead="They are being worked out." />;
  return (
    <Card title="Bottlenecks" lead={found && 'More capacity here pays, if it costs less than it earns.'}>
      {found ? (
        <ShortList items={bottlenecks} first={3}>
          {(bottleneck) => <Row bottleneck={bottleneck} />}
        </ShortList>
      ) : (
        <p>
          {hasPricedCapacity
            ? 'They were not ranked in this run. The Plan Resources table has what each capacity is worth.'
            : 'None: more capacity would add nothing to this plan’s profit.'}
        </p>
      )}
      {decisionsFixed && <Note>{HELD_FIXED}</Note>}
      {holdsUnmet && <Note>These figures hold what is unmet fixed. More capacity would go to meeting it first.</Note>}
    </Card>
  );
}

function Row({ bottleneck }: { bottleneck: Bottleneck }): ReactElement {
  const styles = useStyles();
  const { store } = useSession();
  const { resource, location, period, earns, cell, text } = bottleneck;
  const explore = (): void =>
    store.set({
      tab: 'what-if',
      exploring: { kind: 'resource', name: resource, location: location ?? undefined, period: period ?? undefined },
    });
  return (
    <div className={styles.row}>
      <div className={styles.words}>
        <p>{text}</p>
        <div className={styles.links}>
          <Link
            as="button"
            className={styles.link}
            aria-label={`Try more or less: ${[resource, location, period].filter(Boolean).join(', ')}`}
            onClick={explore}
          >
            Try more or less
          </Link>
          {cell && <CellLink cell={cell} />}
        </div>
      </div>
      {earns > 0 && (
        <span className={styles.earns} aria-hidden>
          {formatDifference(earns, formatAmount)}
        </span>
      )}
    </div>
  );
}
