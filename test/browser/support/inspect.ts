import { join } from 'node:path';
import axe from 'axe-core';
import type { Page } from 'playwright-core';

/** axe-core's serious and critical findings, one a line. */
export async function accessibilityViolations(page: Page): Promise<string[]> {
  // Evaluated through the debugger, so the page's own policy stays in force.
  await page.evaluate(axe.source);
  // Colours in mid-transition would be measured as they happen to be.
  await page.evaluate(`Promise.allSettled([document, ...[...document.querySelectorAll('*')].flatMap((each) => each.shadowRoot ?? [])]
    .flatMap((root) => root.getAnimations()).filter((each) => each instanceof CSSTransition).map((each) => each.finished))`);
  const { violations } = await page.evaluate<axe.AxeResults>(
    `axe.run({ resultTypes: ['violations'], preload: false })`,
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}

export function scrollsSideways(page: Page): Promise<boolean> {
  return page.evaluate('document.documentElement.scrollWidth > document.documentElement.clientWidth');
}

/** Saves a picture for a person to look at, when SCREENSHOTS_DIR names a folder. */
export async function screenshot(page: Page, name: string, fullPage = false): Promise<void> {
  const folder = process.env.SCREENSHOTS_DIR;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage, animations: 'disabled' });
}
