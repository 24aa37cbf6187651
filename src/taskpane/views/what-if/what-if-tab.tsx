import type { ReactElement } from 'react';
import { BASE } from '../../../workbook/reading';
import type { Overview } from '../../worker/overview';
import type { Results } from '../../state/pane-state';
import { Card, Cards, Controls } from '../parts/card';
import { usePane } from '../session-context';
import { NewScenario } from '../workbook/add-forms';
import { MovedMost } from './moved-most';
import { SideBySide } from './side-by-side';
import { Sweep } from './sweep';

export function WhatIfTab({ results, overview }: { results: Results; overview: Overview }): ReactElement {
  const name = usePane((state) => state.scenario);
  const planned = results.scenarios.filter(({ profit }) => profit !== null);
  const shown = planned.find((scenario) => scenario.name === name) ?? planned.at(0);
  const hasOthers = results.scenarios.length > 1;
  return (
    <Cards>
      {shown && <Sweep key={shown.name} scenario={shown} scenarios={planned.map((scenario) => scenario.name)} />}
      <Card
        wide
        title="Scenarios side by side"
        lead={
          !hasOthers && 'Try several changes at once without touching your own figures, and compare the plans here.'
        }
      >
        {hasOthers && <SideBySide results={results} />}
        <Controls>
          <NewScenario overview={overview} />
        </Controls>
      </Card>
      {planned[0]?.name === BASE && planned.length > 1 && (
        <MovedMost names={planned.slice(1).map(({ name }) => name)} />
      )}
    </Cards>
  );
}
