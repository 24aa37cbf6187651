import { wrap } from 'comlink';
import { createRoot } from 'react-dom/client';
import type { PlanningWorker } from './worker/planning-worker';
import { connectToHost } from './state/connect-to-host';
import { Session } from './state/session';
import { Pane } from './views/pane';

const worker = new Worker(new URL('./worker/worker-entry.ts', import.meta.url), { name: 'planning-worker' });
const session = new Session(wrap<PlanningWorker>(worker));

worker.addEventListener('error', (event) => {
  const reason = event.message || 'one of its files could not be loaded';
  session.store.set({ fatalError: `Etaplan has stopped: ${reason}. Your workbook is unharmed.` });
});
connectToHost(session);

const root = document.getElementById('pane');
if (root) createRoot(root).render(<Pane session={session} />);
