import { chromium, type Browser } from 'playwright-core';
import { browsers, NO_BROWSER } from '../../scripts/browser';

export async function launchBrowser(): Promise<Browser> {
  const failures: unknown[] = [];
  for (const executablePath of browsers()) {
    // Ubuntu has a `chromium-browser` that only says how to install one.
    const browser = await chromium.launch({ executablePath }).catch((error) => void failures.push(error));
    if (browser) return browser;
  }
  throw new Error([NO_BROWSER, ...failures].join('\n'));
}
