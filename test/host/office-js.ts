import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { HostOptions, StandInExcel } from './stand-in/excel';

export const CDN = 'https://appsforoffice.microsoft.com/lib/1/hosted/';

/** The ids by which office.js registers for the ribbon's commands and for the workbook's events. */
export const CHANNELS = { ribbon: 39, workbook: 33 };

const OFFICE_JS = join(dirname(require.resolve('@microsoft/office-js/package.json')), 'dist');

/** Microsoft's own script for an address on its CDN, followed by the switch that makes it check API versions. */
export function cdnScript(address: string): string {
  const file = join(OFFICE_JS, new URL(address).pathname.slice(new URL(CDN).pathname.length));
  return `${readFileSync(file, 'utf8')}\n;globalThis.standInCheckVersions?.();`;
}

/** What must run in a page before office.js, for it to find the stand-in. */
export function hostScript({ apiVersion }: StandInExcel, { theme, platform = 'windows' }: HostOptions): string {
  const scripts = ['common', platform].map((name) => readFileSync(join(__dirname, 'bridges', `${name}.js`), 'utf8'));
  return `window.standInSettings = ${JSON.stringify({ apiVersion, theme })};\n${scripts.join('\n')}`;
}

/** The payload of a click on the ribbon's Optimise button, with the function that the manifest names. */
export function ribbonClick(): string[] {
  const manifest = readFileSync(join(__dirname, '..', '..', 'manifest.xml'), 'utf8');
  const [, functionName] = /<FunctionName>(.*)<\/FunctionName>/.exec(manifest) ?? [];
  return ['command', functionName, JSON.stringify({ source: { id: 'Etaplan.Optimise' } })];
}
