import { lazy, type ReactElement, Suspense } from 'react';
import { Banner } from './parts/banner';
import { useBusy, usePane, useSession } from './session-context';

const LivePlan = lazy(() => import('./plan/live-plan'));

/** What the planner must know before trusting, or going on with, what is below. */
export function Banners(): ReactElement {
  const session = useSession();
  const busy = useBusy();
  const notice = usePane((state) => state.notice);
  const unwritten = usePane((state) => state.unwritten);
  const willWrite = usePane((state) => state.willWrite);
  const unread = usePane((state) => state.unread);
  const live = usePane((state) => (state.running ? null : state.live));
  const isOutOfDate = usePane(({ results, overview }) => results !== null && overview?.changedSinceRun === true);
  return (
    <>
      {notice && (
        <Banner intent={notice.intent} onDismiss={() => session.store.set({ notice: null })}>
          {notice.text}
        </Banner>
      )}
      {unwritten && (
        <Banner
          intent={willWrite ? 'warning' : 'error'}
          title="The results are not in the workbook yet."
          action={{ label: 'Write again', disabled: busy, run: () => void session.writeAgain() }}
        >
          {unwritten}{' '}
          {willWrite ? 'They will then be written.' : 'The plan is kept here, and need not be solved again.'}
        </Banner>
      )}
      {unread && !unwritten && notice?.text !== unread && (
        <Banner intent="warning" title="The latest inputs could not be read.">
          {unread}
        </Banner>
      )}
      <Suspense>{live && <LivePlan live={live} />}</Suspense>
      {isOutOfDate && !busy && !live && (
        <Banner
          intent="warning"
          title="The inputs have changed since this plan was made."
          action={{ label: 'Update the plan', run: () => void session.optimise() }}
        />
      )}
    </>
  );
}

export function FatalError({ reason }: { reason: string }): ReactElement {
  return (
    <Banner intent="error" action={{ label: 'Reload', run: () => location.reload() }}>
      {reason}
    </Banner>
  );
}
