import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { XlsxWorkbook } from '../../src/xlsx/xlsx-workbook';
import { launchBrowser } from './browser';
import { built } from './build';
import { CDN, cdnScript, CHANNELS, hostScript, ribbonClick } from './office-js';
import { StandInExcel, type HostOptions } from './stand-in/excel';

const CONTENT_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.png', 'image/png'],
  ['.svg', 'image/svg+xml'],
  ['.wasm', 'application/wasm'],
]);

/** The site is served from a folder, as it may be when deployed, so that an absolute path would show. */
const BASE = '/etaplan/';
const PANE_SIZE = { width: 350, height: 760 };

export interface PageOptions {
  /** Whether Microsoft's CDN can be reached; it can by default. */
  readonly cdn?: boolean;
  readonly context?: BrowserContextOptions;
}

export interface PaneOptions extends PageOptions, HostOptions {
  /** The bytes of an .xlsx file; one empty sheet by default. */
  readonly workbook?: Uint8Array;
  /** Runs in the page before any of its own. */
  readonly script?: string;
}

export interface WebPage {
  readonly page: Page;
  /** Requests for anything but the site's own files and office.js. None is let through. */
  readonly outsideRequests: string[];
  /** Uncaught errors, breaches of the content security policy, and what the stand-in does not know. */
  readonly errors: string[];
  close(): Promise<void>;
}

export interface Pane extends WebPage {
  readonly excel: StandInExcel;
  clickRibbon(): Promise<void>;
}

async function serve(folder: string): Promise<Server> {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? '', 'http://localhost');
    const file = pathname.startsWith(BASE) ? pathname.slice(BASE.length) || 'index.html' : 'not-in-the-site';
    readFile(join(folder, file)).then(
      (bytes) =>
        response.writeHead(200, { 'content-type': CONTENT_TYPES.get(extname(file)) ?? 'text/plain' }).end(bytes),
      () => response.writeHead(404).end(),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

export class Site {
  readonly address: string;

  constructor(
    readonly folder: string,
    private readonly server: Server,
    private readonly browser: Browser,
  ) {
    this.address = `http://127.0.0.1:${(server.address() as AddressInfo).port}${BASE}`;
  }

  /** The page in a plain browser. */
  async openWebPage(options: PageOptions = {}): Promise<WebPage> {
    const opened = await this.newPage(options, []);
    await opened.page.goto(this.address);
    return opened;
  }

  /** The pane in Excel: Microsoft's office.js in the page, and the stand-in in this process. */
  async openPane(options: PaneOptions = {}): Promise<Pane> {
    const excel = new StandInExcel(options.workbook && (await XlsxWorkbook.open(options.workbook).read()), options);
    const opened = await this.newPage(
      { ...options, context: { viewport: PANE_SIZE, ...options.context } },
      excel.faults,
    );
    const { page } = opened;
    const raise = (channel: number, payload: unknown[]) =>
      page.evaluate(`standInRaise(${channel}, ${JSON.stringify(payload)})`);
    await page.exposeFunction('standInExecute', (id: number, params: unknown[]) => excel.execute(id, params));
    await page.addInitScript(`${hostScript(excel, options)}\n${options.script ?? ''}`);
    // The page may have closed before an event reaches it.
    excel.send = (message) => void raise(CHANNELS.workbook, [message]).catch(() => undefined);
    await page.goto(`${this.address}taskpane.html`);
    const clickRibbon = async () => {
      while (!(await page.evaluate(`standInListensTo(${CHANNELS.ribbon})`))) await page.waitForTimeout(20);
      await raise(CHANNELS.ribbon, ribbonClick());
    };
    return { ...opened, excel, clickRibbon };
  }

  async close(): Promise<void> {
    await this.browser.close();
    this.server.closeAllConnections();
    await once(this.server.close(), 'close');
  }

  private async newPage({ cdn = true, context: settings }: PageOptions, errors: string[]): Promise<WebPage> {
    const context = await this.browser.newContext(settings);
    const outsideRequests: string[] = [];
    await context.route(
      (url) => url.origin !== new URL(this.address).origin,
      (route) => {
        const url = route.request().url();
        if (!url.startsWith(CDN)) outsideRequests.push(url);
        if (!cdn || !url.startsWith(CDN)) return route.abort();
        const headers = { 'access-control-allow-origin': '*' };
        return route.fulfill({ contentType: CONTENT_TYPES.get('.js'), headers, body: cdnScript(url) });
      },
    );
    const page = await context.newPage();
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => /Content Security Policy/i.test(message.text()) && errors.push(message.text()));
    return { page, outsideRequests, errors, close: () => context.close() };
  }
}

/** Serves the site on this machine, built if it is stale unless ETAPLAN_SITE names a build, and starts a browser. */
export async function openSite(): Promise<Site> {
  const folder = process.env.ETAPLAN_SITE ?? join(await built('site'), 'site');
  const browser = await launchBrowser();
  return new Site(folder, await serve(folder), browser);
}
