import { Button } from '@fluentui/react-components';
import { lazy, type ReactElement, Suspense } from 'react';
import { parseAddress } from '../../../workbook/address';
import { formatCount } from '../../numbers';
import type { Overview } from '../../worker/overview';
import { Card, Controls } from '../parts/card';
import { useBusy, useSession } from '../session-context';
import { AddButton } from './add-button';

const MissingLists = lazy(() => import('./missing-lists'));

/** Beside tables that plan well, a sheet of the planner's own is nothing to remark on, unless a message does. */
export function isMatchingOffered({ unmatchedSheets, tables, accounts, messages }: Overview): boolean {
  if (unmatchedSheets.length === 0) return false;
  const remarked = messages.map(({ cell }) => cell && parseAddress(cell)?.sheet);
  return tables.length === 0 || accounts.length > 0 || unmatchedSheets.some((sheet) => remarked.includes(sheet));
}

/** The next steps for a workbook with exports in it. A workbook of the format's own tables has none. */
export function ExportOffers({ overview }: { overview: Overview }): ReactElement {
  const { needsFormat2, unmatchedSheets, orderSpan, unlisted } = overview;
  return (
    <>
      {needsFormat2 && (
        <Card
          wide
          title="Part of this workbook is passed over"
          lead="It is of format 1, and is read as it always was. Format 2 also reads what the warning below names, which may change the plan."
        >
          <Controls>
            <AddButton addition={{ kind: 'format' }}>Switch to format 2</AddButton>
          </Controls>
        </Card>
      )}
      {isMatchingOffered(overview) && (
        <Card
          wide
          title={`${formatCount(unmatchedSheets.length, 'sheet')} to match`}
          lead={`Not read yet: ${unmatchedSheets.join(', ')}. Etaplan can propose what the columns mean, for you to confirm.`}
        >
          <Controls>
            <MatchColumns overview={overview} primary />
          </Controls>
        </Card>
      )}
      {overview.sellsWithoutDemand && (
        <Card
          wide
          title="Some materials have a price but no demand"
          lead="The plan would sell as much of them as pays, though nobody has ordered them."
        >
          <Controls>
            <AddButton addition={{ kind: 'demand only' }}>Sell only what has demand</AddButton>
          </Controls>
        </Card>
      )}
      {!isMatchingOffered(overview) && (orderSpan || unlisted.length > 0) && (
        <Suspense>
          <MissingLists overview={overview} />
        </Suspense>
      )}
    </>
  );
}

/** Only where there is something to match. */
export function MatchColumns({ overview, primary }: { overview: Overview; primary?: boolean }): ReactElement | null {
  const session = useSession();
  const busy = useBusy();
  if (overview.unmatchedSheets.length === 0 && overview.accounts.length === 0) return null;
  return (
    <Button appearance={primary ? 'primary' : undefined} disabledFocusable={busy} onClick={() => void session.match()}>
      Match columns
    </Button>
  );
}
