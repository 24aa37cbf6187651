import { Button } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { Card, Controls } from '../parts/card';
import { Note } from '../parts/note';
import { useBusy, usePane, useSession } from '../session-context';

const CHOICES = [
  { as: 'late', label: 'Deliver late' },
  { as: 'short', label: 'Deliver short' },
] as const;

/** The offer of Unmet demand, where demand is why there is no plan. */
export function AllowUnmet(): ReactElement {
  const session = useSession();
  const busy = useBusy();
  const isFormat1 = usePane((state) => state.overview?.format === 1);
  return (
    <Card title="Plan what can be delivered">
      <p>Meet as much demand as can be met, and see what is left: either delivered later, or dropped.</p>
      <Controls>
        {CHOICES.map(({ as, label }) => (
          <Button
            key={as}
            appearance="primary"
            disabledFocusable={busy}
            onClick={() => void session.addAndPlan({ kind: 'unmet', as })}
          >
            {label}
          </Button>
        ))}
      </Controls>
      <Note>
        This sets Unmet demand in Settings, and plans again.
        {isFormat1 && ' It also sets Format to 2, under which sheets such as Orders and Stock are read.'}
      </Note>
    </Card>
  );
}
