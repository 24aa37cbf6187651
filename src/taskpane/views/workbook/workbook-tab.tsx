import { Checkbox, makeStyles, tokens } from '@fluentui/react-components';
import { CheckmarkCircleFilled } from '@fluentui/react-icons/svg/checkmark-circle';
import { TableRegular } from '@fluentui/react-icons/svg/table';
import type { ReactElement } from 'react';
import type { Overview } from '../../worker/overview';
import { formatCount } from '../../numbers';
import { chosenScenarios } from '../../state/pane-state';
import { ExportOffers, isMatchingOffered, MatchColumns } from '../exports/offers';
import { WhatWasRead } from '../exports/what-was-read';
import { AddTextFiles } from '../choose-files';
import { Card, Cards, Controls } from '../parts/card';
import { CellButton } from '../parts/cell-button';
import { MessageList } from '../parts/message-list';
import { Note } from '../parts/note';
import { ShortList } from '../parts/short-list';
import { usePane, useSession } from '../session-context';
import { AddColumn, AddTable, NewScenario } from './add-forms';

/** The most locations that are named. */
const FEW = 4;

const useStyles = makeStyles({
  ready: { flexShrink: 0, fontSize: '20px', color: tokens.colorStatusSuccessForeground1 },
  icon: { flexShrink: 0, fontSize: '20px', color: tokens.colorNeutralForeground3 },
  rows: { flexShrink: 0, alignSelf: 'center' },
  facts: { display: 'grid', gridTemplateColumns: 'auto 1fr', gap: '4px 16px', margin: 0, '& dd': { margin: 0 } },
  term: { color: tokens.colorNeutralForeground3, whiteSpace: 'nowrap' },
  scenario: { marginLeft: '-8px' },
});

/** What was found in the workbook, what is wrong with it, and the ways to extend it. */
export function WorkbookTab({ overview }: { overview: Overview }): ReactElement {
  return (
    <Cards>
      <ExportOffers overview={overview} />
      <Readiness overview={overview} />
      <WhatWasRead accounts={overview.accounts} />
      <Tables overview={overview} />
      <Scenarios overview={overview} />
    </Cards>
  );
}

function Readiness({ overview }: { overview: Overview }): ReactElement {
  const styles = useStyles();
  const checked = usePane((state) => state.messages);
  const messages = checked ?? overview.messages;
  const errors = messages.filter(({ severity }) => severity === 'error').length;
  const warnings = messages.length - errors;
  const next = usePane(({ host }) =>
    host === 'excel' ? 'Choose one to go to its cell.' : 'Choose one to see its cell.',
  );
  if (errors > 0) {
    return (
      <Card
        wide
        title={`${formatCount(errors, 'error')} to mend`}
        lead={`A scenario with an error is not planned. ${next}`}
      >
        <MessageList messages={messages} />
        {overview.mergesUnasked && <Note>Merged cells count as blank until you choose Optimise.</Note>}
      </Card>
    );
  }
  if (!checked) return <Card wide title="Checking the figures" lead="Looking for errors and likely slips." />;
  return (
    <Card
      wide
      title="Ready to plan"
      aside={<CheckmarkCircleFilled className={styles.ready} />}
      lead={
        warnings > 0
          ? `${formatCount(warnings, 'warning')}: allowed, but worth a look. ${next}`
          : 'No errors or warnings. Choose Optimise to find the most profitable plan.'
      }
    >
      {warnings > 0 && <MessageList messages={messages} />}
    </Card>
  );
}

function Tables({ overview }: { overview: Overview }): ReactElement {
  const styles = useStyles();
  const { tables, periods, locations } = overview;
  const named = locations.slice(0, FEW).join(', ');
  return (
    <Card title="What was found">
      <dl className={styles.facts}>
        <dt className={styles.term}>Periods</dt>
        <dd>
          {periods.length > 1 ? `${periods.length}, from ${periods[0]} to ${periods.at(-1)}` : (periods[0] ?? 'One')}
        </dd>
        <dt className={styles.term}>Locations</dt>
        <dd>
          {locations.length > FEW + 1 ? `${named} and ${locations.length - FEW} more` : locations.join(', ') || 'One'}
        </dd>
      </dl>
      <ShortList items={tables} first={10}>
        {({ name, cell, rowCount }) => (
          <CellButton
            cell={cell}
            icon={<TableRegular className={styles.icon} />}
            end={
              <span className={styles.rows}>
                <Note>{formatCount(rowCount, 'row')}</Note>
              </span>
            }
          >
            {name}
          </CellButton>
        )}
      </ShortList>
      <Controls>
        <AddTable overview={overview} />
        <AddColumn overview={overview} />
        <AddTextFiles />
        {!isMatchingOffered(overview) && <MatchColumns overview={overview} />}
      </Controls>
    </Card>
  );
}

function Scenarios({ overview }: { overview: Overview }): ReactElement {
  const styles = useStyles();
  const session = useSession();
  const chosen = chosenScenarios({ overview, leftOut: usePane((state) => state.leftOut) });
  const hasOthers = overview.scenarios.length > 1;
  return (
    <Card
      title="Scenarios"
      lead={
        hasOthers
          ? 'Optimise plans those that are ticked, and compares them. Base is your own figures.'
          : 'Try a change without touching your own figures, and compare the plans.'
      }
    >
      {hasOthers && (
        <ShortList items={overview.scenarios} first={10} ruled={false}>
          {(name) => (
            <Checkbox
              className={styles.scenario}
              label={name}
              checked={chosen.includes(name)}
              disabled={chosen.length === 1 && chosen[0] === name}
              onChange={(_, { checked }) => session.choose(name, checked === true)}
            />
          )}
        </ShortList>
      )}
      <Controls>
        <NewScenario overview={overview} />
      </Controls>
    </Card>
  );
}
