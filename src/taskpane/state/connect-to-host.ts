import { findExcel, onOptimiseCommand } from '../../excel/office-host';
import { reasonOf } from './reason-of';
import type { Session } from './session';
import { fileSource } from './source';

/** Milliseconds that Excel's pane waits for office.js before saying that it is missing. */
const OFFICE_JS_TIMEOUT = 20_000;

const NO_OFFICE_JS = 'Etaplan cannot reach Excel, because office.js did not load from Microsoft. Check the connection.';

/** Starts as the web page at once unless there is a sign of Excel, since office.js may never arrive. */
export function connectToHost(session: Session): void {
  const startWebPage = (): void =>
    session.connect(
      'web',
      fileSource(session.worker, (shownCell) => session.store.set({ shownCell })),
    );
  const expectsExcel = hasSignOfExcel();
  if (!expectsExcel) startWebPage();
  const waiting = expectsExcel
    ? setTimeout(() => session.store.set({ fatalError: NO_OFFICE_JS }), OFFICE_JS_TIMEOUT)
    : undefined;

  const lookForExcel = async (): Promise<void> => {
    onOptimiseCommand(() => void session.optimise());
    const found = await findExcel();
    clearTimeout(waiting);
    if (session.store.get().fatalError === NO_OFFICE_JS) session.store.set({ fatalError: null });
    if (found) {
      const { excelSource } = await import('./excel-source');
      session.connect('excel', excelSource(session.worker, session.edited));
    } else if (expectsExcel) startWebPage();
  };
  whenOfficeJsLoads(() => {
    lookForExcel().catch((error: unknown) => {
      if (expectsExcel) session.store.set({ fatalError: `Etaplan cannot reach Excel: ${reasonOf(error)}` });
    });
  });
}

/** Excel names itself in the address or the frame's name, and on Windows through `window.external`. */
function hasSignOfExcel(): boolean {
  const { external } = window as { external?: object };
  return /_host_Info=/i.test(location.href) || /hostInfo/i.test(window.name) || 'GetHostInfo' in (external ?? {});
}

function whenOfficeJsLoads(then: () => void): void {
  if (typeof Office !== 'undefined') then();
  else document.querySelector('script[src$="/office.js"]')?.addEventListener('load', then);
}
