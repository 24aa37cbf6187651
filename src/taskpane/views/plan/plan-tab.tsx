import type { ReactElement } from 'react';
import { BASE } from '../../../workbook/reading';
import type { ScoreSummary } from '../../worker/cycle-summary';
import type { ScenarioSummary } from '../../worker/run-summary';
import type { Results } from '../../state/pane-state';
import { Cards } from '../parts/card';
import { usePane } from '../session-context';
import { AllowUnmet } from './allow-unmet';
import { Bottlenecks } from './bottlenecks';
import { AgainstCurrentPlan, NextTime } from './current-plan';
import { Hedge } from './hedge';
import { MaterialOverTime } from './material-over-time';
import { MrpCard } from './mrp-grid';
import { NoPlan, NothingPlanned } from './no-plan';
import { Profit } from './profit';
import { Reasons } from './reasons';
import { ResourceLoad } from './resource-load';
import { ScenarioBars } from './scenario-bars';
import { MissedCard, Orders } from './service';
import { SequenceCard } from './sequence';
import { Steps } from './steps';

export function PlanTab({ results }: { results: Results }): ReactElement {
  const name = usePane((state) => state.scenario);
  const shown = results.scenarios.find((scenario) => scenario.name === name);
  return (
    <Cards>
      {results.hedge && <Hedge hedge={results.hedge} />}
      {results.hedge?.blamesDemand && !shown?.blamesDemand && <AllowUnmet />}
      {results.scenarios.length > 1 && <ScenarioBars scenarios={results.scenarios} shown={name} />}
      {shown && shown.status !== 'invalid' ? (
        <Scenario
          key={name}
          scenario={shown}
          score={name === BASE ? results.score : null}
          isOneOfMany={results.scenarios.length > 1 || name !== BASE}
        />
      ) : (
        <NothingPlanned messages={results.messages} />
      )}
    </Cards>
  );
}

interface ScenarioProps {
  readonly scenario: ScenarioSummary;
  readonly score: ScoreSummary | null;
  readonly isOneOfMany: boolean;
}

function Scenario({ scenario, score, isOneOfMany }: ScenarioProps): ReactElement {
  const { profit, resources, materials, reasons, name, service, changes, hasMrp, hasLevels } = scenario;
  const against = (score ?? changes) && <AgainstCurrentPlan score={score} scenario={scenario} />;
  const isTimed = scenario.periods.length > 1;
  if (profit === null)
    return (
      <>
        <NoPlan scenario={scenario} named={isOneOfMany ? name : null} />
        {against}
      </>
    );
  return (
    <>
      {service.missedCount > 0 && <MissedCard service={service} />}
      <Profit scenario={scenario} profit={profit} named={isOneOfMany ? name : null} />
      {against}
      {service.orders !== null && <Orders service={service} />}
      {resources.length > 0 && <Bottlenecks scenario={scenario} />}
      <Steps scenario={scenario} />
      {reasons.length > 0 && <Reasons scenario={scenario} />}
      {resources.length > 0 && <ResourceLoad scenario={scenario} />}
      <SequenceCard scenario={scenario} />
      {materials.length > 0 && <MaterialOverTime scenario={scenario} />}
      {hasMrp && <MrpCard scenario={scenario} />}
      {!against && hasLevels && isTimed && <NextTime scenario={scenario} />}
    </>
  );
}
