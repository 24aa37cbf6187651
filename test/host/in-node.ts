import vm from 'node:vm';
import type { Sheets } from '../../src/workbook/cells';
import { CDN, cdnScript, CHANNELS, hostScript, ribbonClick } from './office-js';
import { StandInExcel, type HostOptions } from './stand-in/excel';

interface ScriptElement {
  src: string;
  onload?: () => void;
}

const PATIENCE_MS = 1000;
const compiled = new Map<string, vm.Script>();

let currentPage: vm.Context = {};

// Jest takes apart the value of every global after a test file, which office.js's getters do not survive.
for (const name of ['Office', 'Excel', 'OfficeExtension', 'navigator']) {
  Object.defineProperty(globalThis, name, { get: () => currentPage[name], configurable: true });
}

/** As in a page where office.js did not load. */
export function withoutOfficeJs(): void {
  currentPage = {};
}

function runFromCdn(address: string, page: vm.Context): void {
  if (!compiled.has(address)) compiled.set(address, new vm.Script(cdnScript(address), { filename: address }));
  compiled.get(address)?.runInContext(page);
}

/** The little of a browser that office.js needs in order to load. */
function barePage(): vm.Context {
  const ignore = () => undefined;
  // The timers by which office.js gives up on a slow host must not outlive the test.
  const later = (task: () => void, delay = 0) => (delay < PATIENCE_MS ? setTimeout(task, delay) : undefined);
  const appendChild = (script: ScriptElement) =>
    setImmediate(() => {
      runFromCdn(script.src, page);
      script.onload?.();
    });
  const page = vm.createContext({
    console,
    performance: { now: () => performance.now() },
    setTimeout: later,
    clearTimeout,
    setInterval: (task: () => void, delay: number) => setInterval(task, delay).unref(),
    clearInterval,
    addEventListener: ignore,
    name: '',
    navigator: { userAgent: 'Node' },
    location: new URL('https://localhost/taskpane.html'),
    history: {},
    URL,
    document: {
      readyState: 'complete',
      domain: 'localhost',
      body: {},
      addEventListener: ignore,
      querySelectorAll: () => [],
      createElement: (tag: string) => (tag === 'a' ? new URL(CDN) : { setAttribute: ignore }),
      getElementsByTagName: (tag: string) => (tag === 'script' ? [{ src: `${CDN}office.js` }] : [{ appendChild }]),
    },
  });
  vm.runInContext('var window = globalThis, self = window, top = window, parent = window;', page);
  return page;
}

/** Loads Microsoft's office.js on a stand-in with these sheets, and makes its globals those of this test file. */
export async function startExcel(sheets?: Sheets, options: HostOptions = {}) {
  const excel = new StandInExcel(sheets, options);
  const page = barePage();
  page.standInExecute = (id: number, params: unknown[]) =>
    new Promise((resolve) => setImmediate(() => resolve(excel.execute(id, params))));
  excel.send = (message) => void setImmediate(() => page.standInRaise(CHANNELS.workbook, [message]));
  vm.runInContext(hostScript(excel, options), page);
  runFromCdn(`${CDN}office.js`, page);
  await page.Office.onReady();
  currentPage = page;
  return Object.assign(excel, {
    isRibbonReady: () => page.standInListensTo(CHANNELS.ribbon),
    clickRibbon: () => page.standInRaise(CHANNELS.ribbon, ribbonClick()),
  });
}
