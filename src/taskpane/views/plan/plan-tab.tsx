import type { ReactElement } from 'react';
import { BASE } from '../../../workbook/reading';
import type { ScenarioSummary } from '../../worker/run-summary';
import type { Results } from '../../state/pane-state';
import { Cards } from '../parts/card';
import { usePane } from '../session-context';
import { Bottlenecks } from './bottlenecks';
import { MaterialOverTime } from './material-over-time';
import { NoPlan, NothingPlanned } from './no-plan';
import { Profit } from './profit';
import { Reasons } from './reasons';
import { ResourceLoad } from './resource-load';
import { ScenarioBars } from './scenario-bars';
import { Steps } from './steps';

export function PlanTab({ results }: { results: Results }): ReactElement {
  const name = usePane((state) => state.scenario);
  const shown = results.scenarios.find((scenario) => scenario.name === name);
  return (
    <Cards>
      {results.scenarios.length > 1 && <ScenarioBars scenarios={results.scenarios} shown={name} />}
      {shown && shown.status !== 'invalid' ? (
        <Scenario key={name} scenario={shown} isOneOfMany={results.scenarios.length > 1 || name !== BASE} />
      ) : (
        <NothingPlanned messages={results.messages} />
      )}
    </Cards>
  );
}

function Scenario({ scenario, isOneOfMany }: { scenario: ScenarioSummary; isOneOfMany: boolean }): ReactElement {
  const { profit, resources, materials, reasons, name } = scenario;
  if (profit === null) return <NoPlan scenario={scenario} named={isOneOfMany ? name : null} />;
  return (
    <>
      <Profit scenario={scenario} profit={profit} named={isOneOfMany ? name : null} />
      {resources.length > 0 && <Bottlenecks scenario={scenario} />}
      <Steps scenario={scenario} />
      {reasons.length > 0 && <Reasons scenario={scenario} />}
      {resources.length > 0 && <ResourceLoad scenario={scenario} />}
      {materials.length > 0 && <MaterialOverTime scenario={scenario} />}
    </>
  );
}
