import { makeStyles, Tab, TabList, tokens, typographyStyles } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import type { ScenarioSummary } from '../../worker/run-summary';
import type { StepGroup } from '../../worker/schedule';
import { formatAmount } from '../../numbers';
import { AmountRow } from '../parts/amount-row';
import { Answered } from '../parts/answered';
import { Card, Controls } from '../parts/card';
import { OneOrAll } from '../parts/drop-down';
import { Note } from '../parts/note';
import { ShortList } from '../parts/short-list';
import { useWorker } from '../session-context';

const useStyles = makeStyles({
  verbs: { flexWrap: 'wrap', margin: '-4px 0 -8px -8px' },
  unit: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3 },
});

/** The plan as orders: what to run, buy, send and sell in a period. */
export function Steps({ scenario: { name, periods } }: { scenario: ScenarioSummary }): ReactElement {
  const [period, setPeriod] = useState<string | null>(periods[0] ?? null);
  const answer = useWorker((worker) => worker.schedule(name, period), [name, period]);
  return (
    <Card title="What to do">
      {periods.length > 1 && (
        <Controls>
          <OneOrAll label="Period" names={periods} all="All periods together" value={period} onChange={setPeriod} />
        </Controls>
      )}
      <Answered answer={answer}>{(groups) => <Groups groups={groups} />}</Answered>
    </Card>
  );
}

function Groups({ groups }: { groups: readonly StepGroup[] }): ReactElement {
  const styles = useStyles();
  const [verb, setVerb] = useState<unknown>();
  const group = groups.find((candidate) => candidate.verb === verb) ?? groups.at(0);
  if (!group) return <p>Nothing is made, bought or sold then.</p>;
  return (
    <>
      <TabList
        className={styles.verbs}
        size="small"
        aria-label="Kinds of step"
        selectedValue={group.verb}
        onTabSelect={(_, { value }) => setVerb(value)}
      >
        {groups.map(({ verb }) => (
          <Tab key={verb} value={verb}>
            {verb}
          </Tab>
        ))}
      </TabList>
      <div role="tabpanel" aria-label={group.verb}>
        <ShortList key={group.verb} items={group.steps} first={6}>
          {({ name, detail, amount, unit }) => (
            <AmountRow name={name} detail={detail}>
              {formatAmount(amount)} {unit && <span className={styles.unit}>{unit}</span>}
            </AmountRow>
          )}
        </ShortList>
        {group.count > group.steps.length && (
          <Note>
            The largest {group.steps.length} of {formatAmount(group.count)} are listed. The Plan sheets have them all.
          </Note>
        )}
      </div>
    </>
  );
}
