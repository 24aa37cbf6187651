import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LOCAL_ADDRESS, siteAddress, siteManifest } from '../../scripts/site-manifest';
import { built, ROOT } from '../host/build';

const manifest = readFileSync(join(ROOT, 'manifest.xml'), 'utf8');
const all = (pattern: RegExp, text = manifest) => [...text.matchAll(pattern)].map((match) => match[1]);
const addresses = (text: string) => all(/DefaultValue="(\w+:\/\/[^"]*)"/g, text);
const idOf = (text: string) => all(/<Id>(.*)<\/Id>/g, text)[0];

describe('the manifest', () => {
  test('every resid is defined once, and every resource is used', () => {
    const defined = all(/<bt:\w+ id="([^"]*)"/g);
    expect(defined.sort()).toEqual([...new Set(all(/resid="([^"]*)"/g))].sort());
    expect(defined.filter((id) => id.length > 32)).toEqual([]);
  });

  test('every address is https and is in the built site, which has the manifest too', async () => {
    const site = join(await built('site'), 'site');
    expect(LOCAL_ADDRESS).toMatch(/^https:/);
    expect(addresses(manifest).length).toBeGreaterThan(10);
    expect(addresses(manifest).filter((url) => !existsSync(join(site, url.replace(LOCAL_ADDRESS, ''))))).toEqual([]);
    expect(readFileSync(join(site, 'manifest.xml'), 'utf8')).toBe(manifest);
  });

  test('support leads to a page of help, not to the pane', () => {
    const [page] = all(/<SupportUrl DefaultValue="https:\/\/localhost:3000\/([^"]*)"/g);
    expect(readFileSync(join(ROOT, 'src', 'taskpane', page), 'utf8')).toContain('Reporting a fault');
  });

  test('each icon is a square PNG of the size that its name gives', () => {
    const icons = all(/(assets\/[\w-]+\.png)/g);
    expect(icons).toEqual(expect.arrayContaining([16, 32, 64, 80].map((size) => `assets/icon-${size}.png`)));
    for (const icon of icons) {
      const png = readFileSync(join(ROOT, icon));
      expect([png.toString('latin1', 1, 4), `-${png.readUInt32BE(16)}.png`, png.readUInt32BE(20)]).toEqual([
        'PNG',
        /-\d+\.png/.exec(icon)?.[0],
        png.readUInt32BE(16),
      ]);
    }
  });

  test('the buttons and the pane share one runtime, and ExcelApi 1.7 is enough', () => {
    expect(all(/<(?:Runtime|FunctionFile|SourceLocation) resid="([^"]*)"/g)).toEqual([
      'Pane.Url',
      'Pane.Url',
      'Pane.Url',
    ]);
    expect(all(/<Set Name="ExcelApi" MinVersion="([^"]*)"/g)).toEqual(['1.7']);
  });

  test("a site's manifest has its address throughout, and an id that is its own and does not change", () => {
    const [first, again, other] = ['https://example.com/R&D', 'https://example.com/R&D/', 'https://example.org'].map(
      (address) => siteManifest(manifest, siteAddress(address)),
    );
    expect(addresses(first)).toEqual(
      addresses(manifest).map((url) => url.replace(LOCAL_ADDRESS, () => 'https://example.com/R&amp;D/')),
    );
    expect(again).toBe(first);
    expect(new Set([manifest, first, other].map(idOf)).size).toBe(3);
    expect(idOf(first)).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
  });

  test.each(['http://example.com/', 'example.com', 'https://example.com/?a=1', 'https://example.com/index.html'])(
    '%s is refused as an address',
    (address) => {
      expect(() => siteAddress(address)).toThrow(/folder on an HTTPS site/);
    },
  );
});

test('the lock file names no registry', () => {
  expect(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
});
