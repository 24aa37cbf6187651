import { Field, Input } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import { type DateSpan, PERIOD_LENGTHS, type PeriodLength, periodNames } from '../../../workbook/matching/period-names';
import { formatCount } from '../../numbers';
import type { Overview } from '../../worker/overview';
import { Card, Controls } from '../parts/card';
import { DropDown } from '../parts/drop-down';
import { AddButton } from './add-button';

const TO_FILL_IN = { material: 'their prices', resource: 'their capacities' };

/** Offers the lists that a plan needs and exports lack. */
export default function MissingLists({ overview }: { overview: Overview }): ReactElement {
  const { orderSpan, unlisted } = overview;
  return (
    <>
      {orderSpan && <Periods key={orderSpan.first} span={orderSpan} />}
      {unlisted.map(({ kind, count }) => (
        <Card
          key={kind}
          wide
          title={`No sheet lists the ${kind}s`}
          lead={`The exports name ${formatCount(count, kind)}. List them on a new sheet, and fill in ${TO_FILL_IN[kind]} there.`}
        >
          <Controls>
            <AddButton addition={{ kind: 'list', of: kind }}>List {formatCount(count, kind)}</AddButton>
          </Controls>
        </Card>
      ))}
    </>
  );
}

function Periods({ span }: { span: DateSpan }): ReactElement {
  const [length, setLength] = useState<PeriodLength>('weeks');
  const [first, setFirst] = useState(span.first);
  const chosen = { first, last: span.last };
  const names = periodNames(length, chosen);
  return (
    <Card
      wide
      title="Choose the periods"
      lead={`The orders are due from ${span.first} to ${span.last}. Start on the first day that you can still plan: orders due before it are overdue.`}
    >
      <Controls>
        <DropDown label="Plan in" options={PERIOD_LENGTHS} value={length} onChange={setLength} />
        <Field label={{ children: 'Starting', size: 'small' }}>
          <Input type="date" value={first} max={span.last} onChange={(_, { value }) => setFirst(value)} />
        </Field>
        {names.length > 0 && (
          <AddButton addition={{ kind: 'periods', length, span: chosen }}>
            Add {formatCount(names.length, length.slice(0, -1))}, {names[0]} to {names.at(-1)}
          </AddButton>
        )}
      </Controls>
    </Card>
  );
}
