import type { ReactElement } from 'react';
import type { PlanReason } from '../../../planning/plan';
import type { ScenarioSummary } from '../../worker/run-summary';
import { Card, Subheading } from '../parts/card';
import { CellButton } from '../parts/cell-button';
import { Note } from '../parts/note';
import { ShortList } from '../parts/short-list';
import { HELD_FIXED } from './bottlenecks';

const HEADINGS: [PlanReason['kind'], string][] = [
  ['short', 'Demand that falls short'],
  ['late', 'Demand that is late'],
  ['unserved', 'Sales not taken'],
  ['idle', 'Activities that do not run'],
];

export function Reasons({ scenario: { reasons, decisionsFixed } }: { scenario: ScenarioSummary }): ReactElement {
  const groups = HEADINGS.map(([kind, heading]) => ({
    heading,
    items: reasons.filter((reason) => reason.kind === kind),
  })).filter(({ items }) => items.length > 0);
  return (
    <Card title="What is left out, and why">
      {groups.map(({ heading, items }) => (
        <div key={heading}>
          <Subheading>{heading}</Subheading>
          <ShortList items={items} first={groups.length > 1 ? 2 : 3}>
            {(reason) => <Row reason={reason} />}
          </ShortList>
        </div>
      ))}
      {decisionsFixed && <Note>{HELD_FIXED}</Note>}
    </Card>
  );
}

/** The first sentence is the verdict, and the rest its working. */
function Row({ reason: { cell, text } }: { reason: PlanReason }): ReactElement {
  const [, verdict = text, working] = /^(.{30,}?\.) ([A-Z].*)$/s.exec(text) ?? [];
  return (
    <CellButton cell={cell}>
      {verdict} {working && <Note>{working}</Note>}
    </CellButton>
  );
}
