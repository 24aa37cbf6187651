import { makeStyles, mergeClasses, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { BASE } from '../../../workbook/reading';
import { BarRow, extentOf } from '../../charts/bar-row';
import type { ScenarioSummary } from '../../worker/run-summary';
import { formatDifference, formatMoney } from '../../numbers';
import { Card } from '../parts/card';
import { Note } from '../parts/note';
import { StatusBadge } from '../parts/status-badge';
import { useSession } from '../session-context';
import { HIGH_CONTRAST } from '../theme';

const useStyles = makeStyles({
  list: {
    display: 'grid',
    gridTemplateColumns: 'repeat(auto-fill, minmax(min(100%, 250px), 1fr))',
    gap: '4px 8px',
    maxHeight: '420px',
    margin: '-3px',
    padding: '3px',
    overflowY: 'auto',
  },
  scenario: {
    ...typographyStyles.body1,
    display: 'grid',
    alignContent: 'start',
    padding: '2px 10px 4px',
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: 'transparent',
    color: 'inherit',
    textAlign: 'start',
    cursor: 'pointer',
    ':hover': { border: `1px solid ${tokens.colorBrandStroke1}` },
  },
  shown: {
    border: `1px solid ${tokens.colorBrandStroke1}`,
    boxShadow: `inset 0 0 0 1px ${tokens.colorBrandStroke1}`,
    fontWeight: tokens.fontWeightSemibold,
    [HIGH_CONTRAST]: { border: '3px solid Highlight' },
  },
});

/** Each scenario's profit beside the others'. Choosing one shows its plan. */
export function ScenarioBars(props: { scenarios: readonly ScenarioSummary[]; shown: string | null }): ReactElement {
  const { scenarios, shown } = props;
  const styles = useStyles();
  const { store } = useSession();
  const base = scenarios.find(({ name }) => name === BASE)?.profit ?? null;
  const extent = extentOf(scenarios.map(({ profit }) => profit ?? 0));
  return (
    <Card wide title="Profit by scenario" lead="Choose one to see its plan.">
      <div className={styles.list}>
        {scenarios.map(({ name, status, profit }) => (
          <button
            key={name}
            type="button"
            className={mergeClasses(styles.scenario, name === shown && styles.shown)}
            aria-pressed={name === shown}
            onClick={() => store.set({ scenario: name, exploring: null })}
          >
            <BarRow
              name={
                <>
                  {name} {status === 'feasible' && <Note>Best found so far</Note>}
                </>
              }
              figure={
                profit === null ? (
                  <StatusBadge of={{ status }} />
                ) : (
                  <>
                    {formatMoney(profit)}{' '}
                    {base !== null && (
                      <Note>{name === BASE ? 'Your own figures' : `${formatDifference(profit - base)} on Base`}</Note>
                    )}
                  </>
                )
              }
              span={profit === null ? null : [0, profit]}
              extent={extent}
            />
          </button>
        ))}
      </div>
    </Card>
  );
}
