import { FluentProvider, linkClassNames, makeStyles, Spinner, tokens } from '@fluentui/react-components';
import { lazy, type ReactElement, Suspense, useEffect } from 'react';
import type { Session } from '../state/session';
import { Announcer } from './announcer';
import { Banners, FatalError } from './banners';
import { CellExcerpt } from './cell-excerpt';
import { DropTarget } from './drop-target';
import { ImportDialog } from './exports/import-dialog';
import { Footer } from './footer';
import { PaneHeader } from './header';
import { ErrorBoundary } from './error-boundary';
import { SessionContext, usePane } from './session-context';
import { HIGH_CONTRAST, useTheme } from './theme';
import { Welcome } from './workbook/welcome';
import { WorkbookTab } from './workbook/workbook-tab';

const Matching = lazy(() => import('./exports/matching'));
const loadResultTab = (): Promise<typeof import('./result-tab')> => import('./result-tab');
const ResultTab = lazy(loadResultTab);

const useStyles = makeStyles({
  page: {
    minHeight: '100vh',
    backgroundColor: tokens.colorNeutralBackground3,
    overflowWrap: 'anywhere',
    // Without their colour, links that are buttons would look like text.
    [HIGH_CONTRAST]: { [`& .${linkClassNames.root}`]: { textDecorationLine: 'underline' } },
  },
  main: {
    display: 'flex',
    flexDirection: 'column',
    gap: 'var(--gutter)',
    boxSizing: 'border-box',
    maxWidth: '1240px',
    margin: '0 auto',
    padding: 'var(--gutter)',
    '--gutter': 'clamp(8px, 2vw, 16px)',
  },
  waiting: { padding: '64px 0' },
});

export function Pane({ session }: { session: Session }): ReactElement {
  return (
    <SessionContext.Provider value={session}>
      <Page />
    </SessionContext.Provider>
  );
}

function Page(): ReactElement {
  const styles = useStyles();
  const host = usePane((state) => state.host);
  const fatalError = usePane((state) => state.fatalError);
  const view = usePane(({ results, tab }) => `${results?.id} ${tab}`);
  const { theme, colorScheme } = useTheme();
  useEffect(() => document.documentElement.style.setProperty('color-scheme', colorScheme), [colorScheme]);
  return (
    <FluentProvider theme={theme}>
      <div className={styles.page}>
        <PaneHeader />
        <main className={styles.main}>
          {fatalError ? (
            <FatalError reason={fatalError} />
          ) : (
            <>
              <Banners />
              <ErrorBoundary key={view}>
                <Content />
              </ErrorBoundary>
            </>
          )}
          <Announcer />
        </main>
        <Footer />
      </div>
      {host === 'web' && <DropTarget />}
      <CellExcerpt />
      <ImportDialog />
    </FluentProvider>
  );
}

function Content(): ReactElement | null {
  const styles = useStyles();
  const host = usePane((state) => state.host);
  const overview = usePane((state) => state.overview);
  const unread = usePane((state) => state.unread);
  const results = usePane((state) => state.results);
  const tab = usePane((state) => state.tab);
  const isBusy = usePane((state) => state.running !== null);
  const matching = usePane((state) => state.matching);
  const canPlan = Boolean(overview?.tables.length);
  useEffect(() => {
    // Ahead of the first plan, as the solver is. A failure is met again when the view is needed.
    if (canPlan) loadResultTab().catch(() => undefined);
  }, [canPlan]);
  if (matching) {
    return (
      <Suspense>
        <Matching proposals={matching} />
      </Suspense>
    );
  }
  if (!overview && host !== 'web') {
    if (unread || isBusy) return null;
    return <Spinner className={styles.waiting} label="Looking at the workbook" labelPosition="below" />;
  }
  if (!overview || (overview.tables.length === 0 && !results)) return <Welcome overview={overview} />;
  if (!results) return <WorkbookTab overview={overview} />;
  return (
    <div role="tabpanel" aria-labelledby={`tab-${tab}`}>
      <Suspense fallback={<Spinner className={styles.waiting} aria-label="Loading" />}>
        {tab === 'workbook' ? <WorkbookTab overview={overview} /> : <ResultTab results={results} overview={overview} />}
      </Suspense>
    </div>
  );
}
