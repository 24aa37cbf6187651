import type { ReactElement } from 'react';
import type { OrderResult } from '../../../planning/plan';
import { amountsMissed } from '../../../workbook/results/service';
import { formatAmount, formatCount } from '../../numbers';
import type { ServiceSummary } from '../../worker/cycle-summary';
import { Card } from '../parts/card';
import { CellButton } from '../parts/cell-button';
import { Note } from '../parts/note';
import { ShortList } from '../parts/short-list';

/** What is short or late, for whom, and what is in its way. */
export function MissedCard({
  service: { missed, missedCount, bottleneck },
}: {
  service: ServiceSummary;
}): ReactElement {
  return (
    <Card title="Short or late" lead={bottleneck}>
      <ShortList items={missed} first={3}>
        {(each) => (
          <CellButton cell={each.cell}>
            <strong>{each.name}</strong>: {amountsMissed(each)}
            {each.firstPeriod !== null && `, first in ${each.firstPeriod}`}{' '}
            <Note>
              {each.priority !== null && `Priority ${each.priority}. `}
              {each.reason}
            </Note>
          </CellButton>
        )}
      </ShortList>
      <Rest shown={missed.length} count={missedCount} sheet="Plan Demands" />
    </Card>
  );
}

export function Orders({ service: { orders, lines, lineCount } }: { service: ServiceSummary }): ReactElement {
  return (
    <Card title="Orders" lead={orders}>
      <ShortList items={lines} first={3}>
        {(line) => (
          <CellButton cell={line.cell}>
            <strong>{[line.order, line.customer].filter(Boolean).join(', ') || 'Order'}</strong>:{' '}
            {formatAmount(line.quantity)} {line.material}
            {(line.date ?? line.period) !== null && `, due ${line.date ?? line.period}`}{' '}
            <Note>
              {outcomeOf(line)} {line.reason}
            </Note>
          </CellButton>
        )}
      </ShortList>
      <Rest shown={lines.length} count={lineCount} sheet="Plan Orders" />
    </Card>
  );
}

function outcomeOf({ short, complete, periodsLate }: OrderResult): string {
  if (short > 0) return `${formatAmount(short)} short.`;
  const late = periodsLate ? `, ${formatCount(periodsLate, 'period')} late` : '';
  return complete === null ? 'Late.' : `Complete in ${complete}${late}.`;
}

export function Rest({ shown, count, sheet }: { shown: number; count: number; sheet: string }): ReactElement | null {
  if (count <= shown) return null;
  return (
    <Note>
      The first {shown} of {formatAmount(count)} are listed. {sheet} has them all.
    </Note>
  );
}
