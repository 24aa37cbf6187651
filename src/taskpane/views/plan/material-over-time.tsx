import { type ReactElement, useState } from 'react';
import { FlowChart } from '../../charts/flow-chart';
import type { ScenarioSummary } from '../../worker/run-summary';
import { Answered } from '../parts/answered';
import { Card, Controls } from '../parts/card';
import { Choice, OneOrAll } from '../parts/choice';
import { useWorker } from '../session-context';
import { PERIODS_IN_HALF_A_ROW } from './resource-load';

export function MaterialOverTime({ scenario }: { scenario: ScenarioSummary }): ReactElement {
  const { name, materials, locations, periods } = scenario;
  const [material, setMaterial] = useState(materials[0]);
  const [location, setLocation] = useState<string | null>(null);
  const answer = useWorker((worker) => worker.materialFlow(name, material, location), [name, material, location]);
  return (
    <Card title="Production, sales and stock" wide={periods.length > PERIODS_IN_HALF_A_ROW}>
      <Controls>
        <Choice label="Material" options={materials} value={material} onChange={setMaterial} />
        <OneOrAll label="Location" names={locations} all="All locations" value={location} onChange={setLocation} />
      </Controls>
      <Answered answer={answer}>
        {(flow) =>
          flow.series.length > 0 ? (
            <FlowChart material={material} flow={flow} />
          ) : (
            <p>None is made, bought, sold or stocked{location === null ? '' : ' there'}.</p>
          )
        }
      </Answered>
    </Card>
  );
}
