import { Link, makeStyles, typographyStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { gapOf } from '../../../workbook/results/comparison';
import { BarRow, extentOf } from '../../charts/bar-row';
import type { ScenarioSummary } from '../../worker/run-summary';
import { formatCount, formatMoney, formatPercent } from '../../numbers';
import { Card } from '../parts/card';
import { Note } from '../parts/note';
import { ShortList } from '../parts/short-list';
import { StatusBadge } from '../parts/status-badge';
import { usePane, useSession } from '../session-context';

const useStyles = makeStyles({
  profit: { ...typographyStyles.title1, fontSize: 'clamp(26px, 9vw, 36px)', fontVariantNumeric: 'tabular-nums' },
  headline: { display: 'grid', gap: '2px', marginTop: '-6px' },
  foot: { marginTop: 'auto' },
});

interface ProfitProps {
  readonly scenario: ScenarioSummary;
  readonly profit: number;
  readonly named: string | null;
}

export function Profit({ scenario, profit, named }: ProfitProps): ReactElement {
  const styles = useStyles();
  const lines = scenario.breakdown.filter(({ amount }) => amount !== 0);
  // Each line's bar starts where the one above ended, so that the last ends at the profit.
  const ends = lines.map((_, last) => lines.slice(0, last + 1).reduce((sum, { amount }) => sum + amount, 0));
  return (
    <Card title={named ? `Profit in ${named}` : 'Profit'} aside={<StatusBadge of={scenario} />}>
      <div className={styles.headline}>
        <p className={styles.profit}>{formatMoney(profit)}</p>
        <Note>{verdicts(scenario, profit).join(' ')}</Note>
      </div>
      <ShortList items={lines.map((line, index) => ({ ...line, end: ends[index] }))} first={lines.length} ruled={false}>
        {({ line, amount, end }) => (
          <BarRow name={line} figure={formatMoney(amount)} span={[end - amount, end]} extent={extentOf(ends)} />
        )}
      </ShortList>
      <div className={styles.foot}>
        <Footnote seconds={scenario.status === 'optimal' ? scenario.seconds.solve : null} />
      </div>
    </Card>
  );
}

function verdicts({ status, bound, breakdown, missesDemand, breaksLimits }: ScenarioSummary, profit: number): string[] {
  const gap = gapOf({ profit, bound }) ?? 0;
  const headroom =
    bound === null
      ? 'A better plan may exist.'
      : `No plan does better than ${formatMoney(bound)}, a gap of ${formatPercent(gap)}.`;
  const isProven = bound === null || formatMoney(bound) === formatMoney(profit);
  const best = isProven ? 'No plan does better with these figures.' : headroom;
  return [
    status === 'optimal' ? best : `The search stopped early. ${headroom}`,
    'The plan was verified against every rule.',
    profit < 0 &&
      breakdown.every(({ amount }) => amount <= 0) &&
      'Nothing brings in money, so this is the plan’s cost.',
    missesDemand && 'Some demand is short or late.',
    breaksLimits && 'A limit is broken, and its penalty paid.',
  ].filter((sentence) => sentence !== false);
}

/** How long the plan took, where the whole of it is, and whether it was made in spite of warnings. */
function Footnote({ seconds }: { seconds: number | null }): ReactElement {
  const session = useSession();
  const host = usePane((state) => state.host);
  const summary = usePane(({ results, running, unwritten }) => (running || unwritten ? null : results?.summaryCell));
  const warnings = usePane(({ results }) => results?.messages.filter(({ severity }) => severity === 'warning').length);
  return (
    <Note>
      {seconds !== null && (
        <time dateTime={`PT${seconds.toFixed(3)}S`}>
          Solved in {seconds < 0.1 ? 'under 0.1' : seconds.toFixed(1)} s.{' '}
        </time>
      )}
      {summary && host === 'excel' && (
        <>
          The whole plan is on the Plan sheets.{' '}
          <Link inline as="button" style={{ font: 'inherit' }} onClick={() => void session.show(summary)}>
            Open the summary
          </Link>{' '}
        </>
      )}
      {summary && host === 'web' && 'Download gives your workbook with the whole plan in it. '}
      {Boolean(warnings) && (
        <Link inline as="button" style={{ font: 'inherit' }} onClick={() => session.store.set({ tab: 'workbook' })}>
          See {formatCount(warnings ?? 0, 'warning')}
        </Link>
      )}
    </Note>
  );
}
