import { type ReactElement, useState } from 'react';
import { GanttChart } from '../../charts/gantt-chart';
import type { ScenarioSummary } from '../../worker/run-summary';
import { Card, Controls } from '../parts/card';
import { DropDown } from '../parts/drop-down';
import { Pager } from '../parts/pager';
import { useWorker } from '../session-context';

const PERIODS_ON_A_PAGE = 14;

/** Nothing for a plan without changeovers. */
export function SequenceCard({ scenario: { name } }: { scenario: ScenarioSummary }): ReactElement | null {
  const [chosen, setChosen] = useState<string | null>(null);
  const [first, setFirst] = useState(0);
  const { value } = useWorker((worker) => worker.timeline(name, chosen), [name, chosen]);
  if (!value) return null;
  const { names, shown, timeline } = value;
  const top = first < timeline.rows.length ? first : 0;
  return (
    <Card
      title={names.length > 1 ? 'Sequence' : `Sequence on ${shown}`}
      lead="The runs and changes of each period in order, along the resource’s time."
      wide
    >
      {names.length > 1 && (
        <Controls>
          <DropDown label="Resource" options={names} value={shown} onChange={setChosen} />
        </Controls>
      )}
      <GanttChart timeline={{ ...timeline, rows: timeline.rows.slice(top, top + PERIODS_ON_A_PAGE) }} />
      <Pager first={top} size={PERIODS_ON_A_PAGE} total={timeline.rows.length} onChange={setFirst} />
    </Card>
  );
}
