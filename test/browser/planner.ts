import { source as axeSource } from 'axe-core';
import type { Locator, Page } from 'playwright-core';

// What a planner does and sees. Everything is found by its role and name, as a screen reader would find it.

const PATIENCE = 90_000;

export const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('button', { name, exact: true });

export const card = (page: Page, title: string | RegExp) => page.getByRole('region', { name: title, exact: true });

export const openTab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true }).click();

/** Waits for something that happens outside the page, such as in Excel. */
export async function until(condition: () => unknown): Promise<void> {
  const deadline = Date.now() + PATIENCE;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`This never came true: ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

/** Waits until the run that was started has ended and been written. */
export async function runEnded(page: Page, timeout = PATIENCE): Promise<void> {
  await page.getByRole('tablist', { name: 'Views' }).waitFor({ timeout });
  await card(page, 'Progress').waitFor({ state: 'detached', timeout });
}

/** Waits until every view has its figures. */
export async function settled(page: Page): Promise<void> {
  const waiting = page.locator('[aria-busy="true"], [role="progressbar"]');
  await until(async () => (await waiting.count()) === 0);
}

export async function optimise(page: Page): Promise<void> {
  await button(page, 'Optimise').click({ timeout: PATIENCE });
  await runEnded(page);
}

export async function shownProfit(page: Page): Promise<number> {
  const text = await card(page, /^Profit( in .*)?$/)
    .getByRole('paragraph')
    .first()
    .innerText();
  return Number(text.replace('−', '-').replaceAll(',', ''));
}

export async function dropFiles(page: Page, files: readonly { name: string; bytes: Uint8Array }[]): Promise<void> {
  await page.getByRole('heading', { name: 'Etaplan' }).waitFor();
  const dataTransfer = await page.evaluateHandle(
    (encoded) => {
      const transfer = new DataTransfer();
      for (const [name, base64] of encoded)
        transfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name));
      return transfer;
    },
    files.map(({ name, bytes }) => [name, Buffer.from(bytes).toString('base64')]),
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

export const dropFile = (page: Page, name: string, bytes: Uint8Array) => dropFiles(page, [{ name, bytes }]);

/** What axe-core finds serious or critical, and whether the page is wider than its window. */
export async function accessFaults(page: Page): Promise<string[]> {
  await settled(page);
  // Colours are judged once they have stopped fading in.
  await until(() =>
    page.evaluate(
      `document.getAnimations().every((a) => a.playState !== 'running' || a.effect.getTiming().iterations === Infinity)`,
    ),
  );
  if (await page.evaluate(`typeof axe === 'undefined'`)) await page.evaluate(axeSource);
  // Fluent's focus sentinels are hidden and focusable on purpose: they pass the focus straight on.
  return page.evaluate(`axe.run({ exclude: ['[data-tabster-dummy]'] }, { resultTypes: ['violations'] }).then(({ violations }) => [
    ...violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map((node) => id + ': ' + node.html + ' ' + node.failureSummary)),
    ...(document.documentElement.scrollWidth > innerWidth ? ['the page scrolls sideways'] : []),
  ])`);
}
