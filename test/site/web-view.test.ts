// Chromium plays an old web view: it gives that one's name, and lacks what that one lacks.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openSite, type Site } from '../host/site';

const EXPLORER = 'Mozilla/5.0 (Windows NT 10.0; WOW64; Trident/7.0; rv:11.0) like Gecko';
const MAC = 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 (KHTML, like Gecko)';
const EDGE = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/95.0 Edg/95.0';

let site: Site;

beforeAll(async () => (site = await openSite()), 900_000);
afterAll(() => site?.close());

test.each([
  ['Internet Explorer', EXPLORER, 'delete Array.prototype.findLast; delete window.WebAssembly', /Install .* WebView2/],
  ['Safari without SIMD', MAC, 'WebAssembly.validate = () => false', /Safari 16.4 .* Update macOS/],
  ['Lockdown Mode', MAC, 'delete window.WebAssembly', /WebAssembly is turned off/],
  ['an old WebView2', EDGE, 'delete Array.prototype.findLast', /Edge or Chrome 97/],
])('in %s the pane gives the cure, and the address of the web page', async (_, userAgent, script, cure) => {
  const { page, errors, close } = await site.openPane({ script, context: { userAgent } });
  const text = await page.getByRole('alert').innerText();
  const workers = page.workers().length;
  await close();
  expect(text).toMatch(cure);
  expect(text).toContain(site.address);
  expect([errors, workers]).toEqual([[], 0]);
});

test('the build leaves the check as the linter saw it, in ES5, and puts it where no other script can stop it', () => {
  const read = (...path: string[]) => readFileSync(join(...path), 'utf8');
  expect(read(site.folder, 'web-view-check.js')).toBe(read(__dirname, '../../src/taskpane/web-view-check.js'));
  const blocking = read(site.folder, 'taskpane.html').match(/<script(?![^>]*\b(?:async|defer)\b)[^>]*>/g);
  expect(blocking).toEqual([expect.stringContaining('web-view-check.js')]);
});
