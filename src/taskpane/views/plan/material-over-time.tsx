import { type ReactElement, useState } from 'react';
import { AgeChart } from '../../charts/age-chart';
import { FlowChart } from '../../charts/flow-chart';
import type { ScenarioSummary } from '../../worker/run-summary';
import { Answered } from '../parts/answered';
import { Card, Controls } from '../parts/card';
import { OneOrAll } from '../parts/drop-down';
import { DropDown } from '../parts/drop-down';
import { useWorker } from '../session-context';
import { PERIODS_IN_HALF_A_ROW } from './resource-load';

export function MaterialOverTime({ scenario }: { scenario: ScenarioSummary }): ReactElement {
  const { name, materials, locations, periods } = scenario;
  const [material, setMaterial] = useState(materials[0]);
  const [location, setLocation] = useState<string | null>(null);
  const answer = useWorker((worker) => worker.materialFlow(name, material, location), [name, material, location]);
  const ages = useWorker((worker) => worker.stockByAge(name, material, location), [name, material, location]);
  const wide = periods.length > PERIODS_IN_HALF_A_ROW;
  return (
    <>
      <Card title="Production, sales and stock" wide={wide}>
        <Controls>
          <DropDown label="Material" options={materials} value={material} onChange={setMaterial} />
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
      {ages.value && (
        <Card title={`Stock by age: ${material}${location === null ? '' : ` at ${location}`}`} wide={wide}>
          <AgeChart material={material} ages={ages.value} />
        </Card>
      )}
    </>
  );
}
