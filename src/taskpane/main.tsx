import { wrap } from 'comlink';
import { createRoot } from 'react-dom/client';
import type { PlanningWorker } from './worker/planning-worker';
import { connectToHost } from './state/connect-to-host';
import { Session } from './state/session';
import { startPlanningWorker } from './state/start-worker';
import { Pane } from './views/pane';

function start(root: HTMLElement): void {
  const worker = startPlanningWorker();
  const session = new Session(wrap<PlanningWorker>(worker));
  worker.addEventListener('error', (event) => {
    const reason = event.message || 'one of its files could not be loaded';
    session.store.set({ fatalError: `Etaplan has stopped: ${reason}. Your workbook is unharmed.` });
  });
  connectToHost(session);
  createRoot(root).render(<Pane session={session} />);
}

// web-view-check.js takes the root away where the pane cannot run.
const root = document.getElementById('pane');
if (root) start(root);
