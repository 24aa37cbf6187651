import { Button, makeStyles, Tab, TabList, tokens, typographyStyles } from '@fluentui/react-components';
import { PlayFilled } from '@fluentui/react-icons/svg/play';
import { lazy, type ReactElement, type RefObject, Suspense, useEffect, useRef } from 'react';
import { chosenScenarios, type PaneTab } from '../state/pane-state';
import { ErrorBoundary } from './error-boundary';
import { RunProgress } from './run-progress';
import { useBusy, usePane, useSession } from './session-context';

const LiveSwitch = lazy(() => import('./live-switch'));
// Only the web page has them, and their menu is large.
const FileButtons = lazy(() => import('./file-buttons'));

const useStyles = makeStyles({
  header: {
    backgroundColor: tokens.colorNeutralBackground1,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    '@media (min-height: 480px)': { position: 'sticky', top: 0, zIndex: 3 },
  },
  inner: { boxSizing: 'border-box', maxWidth: '1240px', margin: '0 auto', padding: '0 clamp(12px, 2vw, 16px)' },
  bar: { display: 'flex', alignItems: 'center', gap: '8px', minHeight: '52px' },
  names: { flexGrow: 1, minWidth: 0 },
  title: { ...typographyStyles.subtitle2, margin: 0, whiteSpace: 'nowrap' },
  detail: {
    ...typographyStyles.caption1,
    color: tokens.colorNeutralForeground3,
    overflow: 'hidden',
    textOverflow: 'ellipsis',
    whiteSpace: 'nowrap',
  },
  optimise: { flexShrink: 0 },
  tabs: {
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'center',
    justifyContent: 'space-between',
    margin: '-8px -8px 0 -12px',
  },
});

const TAB_TITLES: [PaneTab, string][] = [
  ['workbook', 'Inputs'],
  ['plan', 'Plan'],
  ['what-if', 'What if'],
  ['tables', 'Tables'],
];

export function PaneHeader(): ReactElement {
  const styles = useStyles();
  const session = useSession();
  const busy = useBusy();
  const optimiseButton = useStrayFocus(busy);
  const fileName = usePane((state) => state.fileName);
  const canRun = usePane(
    ({ overview, unread, fatalError, matching }) =>
      !fatalError && !matching && Boolean(overview?.tables.length || unread),
  );
  const hasResults = usePane((state) => state.results !== null && !state.matching);
  const choice = usePane((state) => {
    const [chosen, all] = [chosenScenarios(state).length, state.overview?.scenarios.length ?? 0];
    return chosen < all ? `${chosen} of ${all} scenarios` : null;
  });
  return (
    <header className={styles.header}>
      <div className={styles.inner}>
        <div className={styles.bar}>
          <img src="assets/icon.svg" alt="" width={28} height={28} />
          <div className={styles.names}>
            <h1 className={styles.title}>Etaplan</h1>
            <div className={styles.detail}>{[fileName, choice].filter(Boolean).join(' · ')}</div>
          </div>
          {fileName && (
            <ErrorBoundary>
              <Suspense>
                <FileButtons />
              </Suspense>
            </ErrorBoundary>
          )}
          {canRun && (
            <Button
              ref={optimiseButton}
              className={styles.optimise}
              appearance="primary"
              icon={<PlayFilled fontSize={16} />}
              disabledFocusable={busy}
              onClick={() => void session.optimise()}
            >
              Optimise
            </Button>
          )}
        </div>
        {hasResults && <Tabs />}
        <RunProgress />
      </div>
    </header>
  );
}

/** Cancel, a starter and a banner's button all vanish when their work ends. The focus then goes to this button. */
function useStrayFocus(busy: boolean): RefObject<HTMLButtonElement> {
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    // Never taken from Excel's grid, where the planner may be typing.
    if (!busy && document.hasFocus() && document.activeElement === document.body) button.current?.focus();
  }, [busy]);
  return button;
}

function Tabs(): ReactElement {
  const styles = useStyles();
  const { store } = useSession();
  const tab = usePane((state) => state.tab);
  const host = usePane((state) => state.host);
  const isEarly = usePane((state) => state.results?.isEarly === true);
  useEffect(() => {
    window.scrollTo(0, 0);
  }, [tab]);
  // In Excel the result sheets are the tables.
  const tabs = TAB_TITLES.filter(([name]) => name !== 'tables' || host === 'web');
  return (
    <div className={styles.tabs}>
      <TabList
        aria-label="Views"
        selectedValue={tab}
        onTabSelect={(_, { value }) => store.set({ tab: value as PaneTab })}
      >
        {tabs.map(([name, title]) => (
          <Tab key={name} id={`tab-${name}`} value={name} disabled={isEarly && name !== 'plan'}>
            {title}
          </Tab>
        ))}
      </TabList>
      <Suspense>{host === 'excel' && <LiveSwitch />}</Suspense>
    </div>
  );
}
