import { makeStyles } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import type { Move } from '../../../workbook/results/comparison';
import { placedName } from '../../../workbook/results/wording';
import { formatAmount, formatDifference } from '../../numbers';
import { Answered } from '../parts/answered';
import { Card, Controls } from '../parts/card';
import { DataTable, numberCell, words } from '../parts/data-table';
import { DropDown } from '../parts/drop-down';
import { useWorker, usePane } from '../session-context';

const useStyles = makeStyles({
  tables: {
    display: 'grid',
    gridTemplateColumns: 'repeat(auto-fill, minmax(min(100%, 420px), 1fr))',
    gap: '12px 56px',
  },
});

/** How a scenario's plan differs from Base's. `names` are the other scenarios that have a plan. */
export function MovedMost({ names }: { names: readonly string[] }): ReactElement {
  const styles = useStyles();
  const shown = usePane((state) => state.scenario);
  const [name, setName] = useState(names.find((each) => each === shown) ?? names[0]);
  const answer = useWorker((worker) => worker.moves(name), name);
  return (
    <Card wide title="What moved most">
      <Controls>
        <DropDown label="From Base to" options={names} value={name} onChange={setName} />
      </Controls>
      <Answered answer={answer}>
        {({ activities, bottlenecks }) => (
          <div className={styles.tables}>
            {' '}
            {activities.length === 0 && <p>Every activity runs just as in Base.</p>}
            <Moves title="Activity, all periods" moves={activities} />
            <Moves title="Worth of a unit of capacity" moves={bottlenecks} />{' '}
          </div>
        )}
      </Answered>
    </Card>
  );
}

function Moves({ title, moves }: { title: string; moves: readonly Move[] }): ReactElement | null {
  if (moves.length === 0) return null;
  const rows = moves.map(({ name, location, period, base, difference }) => [
    words(placedName(name, location, period)),
    numberCell(formatAmount(base)),
    numberCell(difference === 0 ? 'Timing only' : formatDifference(difference, formatAmount)),
  ]);
  return <DataTable label={title} headers={[words(title), numberCell('Base'), numberCell('Change')]} rows={rows} />;
}
