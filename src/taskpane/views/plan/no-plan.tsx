import { Button, makeStyles } from '@fluentui/react-components';
import { SaveRegular } from '@fluentui/react-icons/svg/save';
import type { ReactElement } from 'react';
import type { Message } from '../../../planning/model';
import type { Repair } from '../../../planning/plan';
import { distinct, type ScenarioSummary } from '../../worker/run-summary';
import { Card, Subheading } from '../parts/card';
import { CellButton } from '../parts/cell-button';
import { MessageList } from '../parts/message-list';
import { ShortList } from '../parts/short-list';
import { StatusBadge } from '../parts/status-badge';
import { useBusy, usePane, useSession } from '../session-context';
import { AllowUnmet } from './allow-unmet';

const useStyles = makeStyles({
  option: { display: 'grid', gap: '2px', padding: '4px 0 12px' },
  save: { justifySelf: 'start' },
});

const WORDING = {
  infeasible: {
    title: 'The figures cannot all hold',
    fallback: 'No plan meets every demand and minimum within the capacities and limits.',
    causes: 'The cells that clash',
  },
  unbounded: {
    title: 'A limit is missing',
    fallback: 'Something can be sold at a profit without end. Give its sale, its purchase or its activity a Max.',
    causes: 'The cells that earn it',
  },
  stopped: {
    title: 'Stopped before a plan was found',
    fallback: 'Choose Optimise to try again. If it ran out of time, raise Time limit in the Settings table.',
    causes: 'The cells concerned',
  },
};

export function NoPlan({ scenario, named }: { scenario: ScenarioSummary; named: string | null }): ReactElement {
  const { status, explanation, causes, repairs, name } = scenario;
  const wording = WORDING[status === 'infeasible' || status === 'unbounded' ? status : 'stopped'];
  const options = distinct(repairs.map(({ option }) => option)).map((number) =>
    repairs.filter(({ option }) => option === number),
  );
  return (
    <>
      <Card title={wording.title} lead={named && `In ${named}`} aside={<StatusBadge of={scenario} />}>
        <p>{explanation ?? wording.fallback}</p>
        {causes.length > 0 && (
          <div>
            <Subheading>{wording.causes}</Subheading>
            <ShortList items={causes}>{({ cell, text }) => <CellButton cell={cell}>{text}</CellButton>}</ShortList>
          </div>
        )}
      </Card>
      {scenario.blamesDemand && <AllowUnmet />}
      {options.length > 0 && (
        <Card
          title="Ways to get a plan"
          lead="Any one is enough. Saving one plans it, and leaves your own figures as they are."
        >
          <ShortList items={options}>
            {(option) => <RepairOption scenario={name} repairs={option} number={options.indexOf(option) + 1} />}
          </ShortList>
        </Card>
      )}
    </>
  );
}

function RepairOption(props: { scenario: string; repairs: readonly Repair[]; number: number }): ReactElement {
  const { scenario, repairs, number } = props;
  const styles = useStyles();
  const session = useSession();
  const busy = useBusy();
  // A repair sets figures that were worked out from the inputs of its run.
  const isOutOfDate = usePane((state) => state.overview?.changedSinceRun === true);
  return (
    <div className={styles.option} role="group" aria-label={`Way ${number}`}>
      {repairs.length > 1 && <Subheading>These {repairs.length} changes together</Subheading>}
      <ShortList items={repairs} first={3} ruled={false}>
        {({ cell, text }) => <CellButton cell={cell}>{text}</CellButton>}
      </ShortList>
      <Button
        className={styles.save}
        icon={<SaveRegular />}
        disabledFocusable={busy || isOutOfDate}
        onClick={() => void session.addAndPlan({ kind: 'repair', scenario, repairs })}
      >
        Save as a scenario
      </Button>
    </div>
  );
}

export function NothingPlanned({ messages }: { messages: readonly Message[] }): ReactElement {
  return (
    <Card
      wide
      title="Not planned"
      lead="Mend the errors, then choose Optimise."
      aside={<StatusBadge of={{ status: 'invalid' }} />}
    >
      <MessageList messages={messages.filter(({ severity }) => severity === 'error')} />
    </Card>
  );
}
