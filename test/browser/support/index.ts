import { afterAll, afterEach, beforeAll, expect } from '@jest/globals';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { launchChromium } from '../../../scripts/src/bench/page/chromium.js';
import { watch } from './watch.js';

export { testOnCatalog } from '../../support/catalogs.js';
export { accessibilityViolations, screenshot, scrollsSideways } from './inspect.js';

export const PHONE = { viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true };

interface Visit extends BrowserContextOptions {
  /** Origins that the page may ask besides its own. */
  readonly origins?: readonly string[];
  /** Runs before the page loads, for instance to delay replies. */
  readonly prepare?: (page: Page) => unknown;
}

/** One Chromium for a file. Each `open` is a new visitor, and a fault that `watch` sees fails the test. */
export function useBrowser(): { open(url: string, visit?: Visit): Promise<Page> } {
  let browser: Browser;
  const visits: { page: Page; faults: string[] }[] = [];
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterEach(async () => {
    const ended = visits.splice(0);
    const faults = ended.flatMap((visit) => visit.faults);
    await Promise.all(ended.map(({ page }) => page.context().close()));
    expect(faults).toEqual([]);
  });
  afterAll(() => browser?.close());
  return {
    async open(url, { origins = [], prepare, ...options } = {}) {
      const context = await browser.newContext({
        viewport: { width: 1366, height: 860 },
        locale: 'en-US',
        ...options,
      });
      const page = await context.newPage();
      visits.push({ page, faults: await watch(page, [new URL(url).origin, ...origins]) });
      await prepare?.(page);
      await page.goto(url);
      return page;
    },
  };
}
