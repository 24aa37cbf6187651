import { type ReactElement, useState } from 'react';
import type { SweepRequest } from '../../../optimise/outcome';
import { SweepChart } from '../../charts/sweep-chart';
import { formatAmount, formatDifference, formatMoney } from '../../numbers';
import { Subheading } from '../parts/card';
import { DataTable, numberCell, words } from '../parts/data-table';
import { MessageList } from '../parts/message-list';
import { Note } from '../parts/note';
import { Pager } from '../parts/pager';
import type { Curve } from './use-sweep';

const ROWS_ON_A_PAGE = 12;

const FIGURES = { resource: 'capacity', sell: 'selling price', buy: 'buying price' };

function subjectOf({ kind, name, location, period, partner }: SweepRequest): string {
  return [
    `the ${FIGURES[kind]} of ${name}`,
    partner && `${kind === 'sell' ? 'to' : 'from'} ${partner}`,
    location && `at ${location}`,
    period && `in ${period}`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function SweepCurve({ curve: { request, now, outcome } }: { curve: Curve }): ReactElement {
  const { points, messages, decisionsFixed } = outcome;
  const [first, setFirst] = useState(0);
  const subject = subjectOf(request);
  const rows = points.map(({ value, profit }, index) => {
    const next = points.at(index + 1);
    const slope = next && next.value > value ? (next.profit - profit) / (next.value - value) : null;
    // Dividing leaves the rounding error of two large profits, which would show as a tiny slope.
    const gain = slope === null ? '' : formatDifference(Number(slope.toFixed(5)), formatAmount);
    return [words(formatAmount(value)), numberCell(formatMoney(profit)), numberCell(gain)];
  });
  return (
    <>
      <Subheading>Profit against {subject}</Subheading>
      {messages.length > 0 && <MessageList messages={messages} />}
      {points.length > 0 && (
        <>
          <SweepChart subject={subject} points={points} now={now} />
          <DataTable
            label="Where the curve bends"
            headers={[
              words(request.kind === 'resource' ? 'Capacity' : 'Price'),
              numberCell('Profit'),
              numberCell('One more adds'),
            ]}
            rows={rows.slice(first, first + ROWS_ON_A_PAGE)}
          />
          <Pager first={first} size={ROWS_ON_A_PAGE} total={rows.length} onChange={setFirst} />
        </>
      )}
      {decisionsFixed && (
        <Note>The curve keeps the plan’s setups and whole batches as they are. Others may earn more.</Note>
      )}
    </>
  );
}
