import type { Remote } from 'comlink';
import { createContext, useContext, useEffect, useState, useSyncExternalStore } from 'react';
import type { PlanningWorker } from '../worker/planning-worker';
import type { PaneState } from '../state/pane-state';
import { reasonOf } from '../state/reason-of';
import type { Session } from '../state/session';

export const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error('A view was rendered outside the pane.');
  return session;
}

/** One part of the state. The view is drawn again only when that part changes. */
export function usePane<Part>(select: (state: PaneState) => Part): Part {
  const { store } = useSession();
  return useSyncExternalStore(store.subscribe, () => select(store.get()));
}

/** Whether the workbook is in use by a run or by other work. */
export function useBusy(): boolean {
  return usePane((state) => state.running !== null || state.task !== null);
}

export interface Answer<Value> {
  /** The last one stays until the next arrives, so that the page does not jump. */
  readonly value?: Value;
  readonly failure?: string;
  readonly pending: boolean;
}

/** Asks the worker, and again whenever `question` changes or there is a new plan. */
export function useWorker<Value>(
  ask: (worker: Remote<PlanningWorker>) => Promise<Value>,
  question: unknown,
): Answer<Value> {
  const { worker } = useSession();
  const key = JSON.stringify([usePane((state) => state.results?.id), question]);
  const [answer, setAnswer] = useState<{ key?: string; value?: Value; failure?: string }>({});
  useEffect(() => {
    let wanted = true;
    ask(worker).then(
      (value) => wanted && setAnswer({ key, value }),
      (error: unknown) => wanted && setAnswer({ key, failure: reasonOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [worker, key]);
  return { value: answer.value, failure: answer.failure, pending: answer.key !== key };
}
