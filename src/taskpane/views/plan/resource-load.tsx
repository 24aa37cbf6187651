import { type ReactElement, useState } from 'react';
import { placedName } from '../../../workbook/results/wording';
import { BarRow, extentOf } from '../../charts/bar-row';
import { HeatMap } from '../../charts/heat-map';
import type { ScenarioSummary } from '../../worker/run-summary';
import type { ResourceLoadRow } from '../../worker/resource-load';
import { formatAmount, formatPercent } from '../../numbers';
import { Answered } from '../parts/answered';
import { Card } from '../parts/card';
import { Pager } from '../parts/pager';
import { useWorker } from '../session-context';

const ROWS_ON_A_PAGE = 10;

/** With more periods than this a chart needs a whole row of a wide page. */
export const PERIODS_IN_HALF_A_ROW = 13;

export function ResourceLoad({ scenario: { name, periods } }: { scenario: ScenarioSummary }): ReactElement {
  const [first, setFirst] = useState(0);
  const answer = useWorker((worker) => worker.resourceLoad(name, first, ROWS_ON_A_PAGE), [name, first]);
  return (
    <Card
      title="Load"
      lead="Per cent of capacity used, the busiest first."
      wide={periods.length > PERIODS_IN_HALF_A_ROW}
    >
      <Answered answer={answer}>
        {(map) =>
          map.rowCount === 0 ? (
            <p>No resource has any capacity.</p>
          ) : (
            <>
              {map.periods.length > 1 ? <HeatMap map={map} /> : <LoadBars rows={map.rows} />}
              <Pager first={first} size={ROWS_ON_A_PAGE} total={map.rowCount} onChange={setFirst} />
            </>
          )
        }
      </Answered>
    </Card>
  );
}

/** With one period there is room for the amounts themselves. */
function LoadBars({ rows }: { rows: readonly ResourceLoadRow[] }): ReactElement {
  const loads = rows.flatMap(({ resource, location, loads: [load] }) =>
    load ? [{ name: placedName(resource, location), ...load }] : [],
  );
  const extent = extentOf([1, ...loads.map(({ share }) => share ?? 0)]);
  return (
    <div>
      {loads.map(({ name, used, available, share }, index) => (
        <BarRow
          key={index}
          name={name}
          figure={
            share === null || available === null
              ? `Uses ${formatAmount(used)}`
              : `${formatPercent(share)} of ${formatAmount(available)}`
          }
          span={share ? [0, share] : null}
          extent={extent}
        />
      ))}
    </div>
  );
}
