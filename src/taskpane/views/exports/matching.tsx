import { Button } from '@fluentui/react-components';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { Proposal } from '../../../workbook/matching/match';
import { formatCount } from '../../numbers';
import { reasonOf } from '../../state/reason-of';
import { Banner } from '../parts/banner';
import { Card, Cards, Controls } from '../parts/card';
import { useBusy, useSession } from '../session-context';
import { SheetPreview } from './sheet-preview';

/** Shows what each sheet is proposed to mean, for the planner to correct. Nothing is written until they confirm. */
export default function Matching({ proposals }: { proposals: readonly Proposal[] }): ReactElement {
  const session = useSession();
  const busy = useBusy();
  const [shown, setShown] = useState(proposals.filter(({ isSettled }) => !isSettled));
  const [refusal, setRefusal] = useState<string | null>(null);
  const top = useRef<HTMLDivElement>(null);
  // The button that led here is gone.
  useEffect(() => {
    top.current?.focus({ preventScroll: true });
    window.scrollTo(0, 0);
  }, []);
  const others = proposals.filter(({ sheet }) => !shown.some((each) => each.sheet === sheet));
  const change = (changed: Proposal): void =>
    setShown(shown.map((each) => (each.sheet === changed.sheet ? changed : each)));
  const close = (): void => {
    session.store.set({ matching: null });
    window.scrollTo(0, 0);
  };
  const confirm = (): void => {
    const matches = shown.map(({ sheet, table, columns }) => ({ sheet, table, columns }));
    session.add({ kind: 'mapping', matches }).then(close, (error: unknown) => setRefusal(reasonOf(error)));
  };
  return (
    <div ref={top} tabIndex={-1} style={{ outline: 'none' }}>
      <Cards>
        <Card
          wide
          title="Match columns"
          lead={
            shown.length > 0
              ? 'Check what each sheet and column is read as, and correct it. Nothing counts until you confirm.'
              : 'There is no sheet left to match.'
          }
        />
        {shown.map((proposal) => (
          <SheetPreview key={proposal.sheet} proposal={proposal} onChange={change} />
        ))}
        {others.length > 0 && (
          <Card wide title="Settled already" lead="Choose a sheet to change how it is read.">
            <Controls>
              {others.map((proposal) => (
                <Button key={proposal.sheet} size="small" onClick={() => setShown([...shown, proposal])}>
                  {proposal.sheet}
                </Button>
              ))}
            </Controls>
          </Card>
        )}
        <Card wide title="Confirm" lead="Your answers go on the sheet Mapping, and hold for next week’s exports too.">
          {refusal && <Banner intent="error">{refusal}</Banner>}
          <Controls>
            {shown.length > 0 && (
              <Button appearance="primary" disabledFocusable={busy} onClick={confirm}>
                Confirm {formatCount(shown.length, 'sheet')}
              </Button>
            )}
            <Button onClick={close}>Cancel</Button>
          </Controls>
        </Card>
      </Cards>
    </div>
  );
}
