import { readFileSync } from 'node:fs';
import { expect } from '@jest/globals';
import type { Locator, Page } from 'playwright-core';
import { parse } from 'yaml';
import { eventually, projectPath, type System, useSystem } from '../../support/index.js';
import { accessibilityViolations, screenshot, scrollsSideways } from '../support/index.js';

const PAGE_TOKEN = 'a-checkout-token-for-every-visitor';

/** A system whose products service has its page turned on. */
export function useStorefront(): System {
  return useSystem({ productsSettings: { CHECKOUT_TOKEN: PAGE_TOKEN, PAGE_TOKEN } });
}

export function example(file: string) {
  return parse(readFileSync(projectPath('examples', file), 'utf8'));
}

export function option(page: Page, name: string): Locator {
  return page.locator('.tile').filter({ has: page.getByText(name, { exact: true }) });
}

export function button(page: Page, name: string): Locator {
  return page.getByRole('button', { name, exact: true });
}

/** Waits until the configurator is shown and every click has its answer. */
export async function settled(page: Page): Promise<void> {
  await page.locator('.editor[aria-busy=false], .receipt, .state.danger').waitFor();
  expect(await page.locator('.state.danger').allTextContents()).toEqual([]);
}

/** Clicks one thing after another, each once the last is answered. A text names an option. */
export async function click(page: Page, ...targets: (string | Locator)[]): Promise<void> {
  for (const target of targets) {
    await (typeof target === 'string' ? option(page, target) : target).click();
    await settled(page);
  }
}

export async function ticked(page: Page): Promise<string[]> {
  await settled(page);
  return page.locator('.tile:has(:checked) .tile-name').allTextContents();
}

export function total(page: Page): Promise<string | null> {
  return page.getByRole('status', { name: 'Total' }).locator('strong').textContent();
}

export function shownId(page: Page): Promise<string> {
  return eventually(
    () => new URLSearchParams(new URL(page.url()).hash.slice(1)).get('configuration') ?? false,
  );
}

export async function stored(system: System, page: Page) {
  return (await system.productsClient.getConfiguration({ configuration: await shownId(page) })).body;
}

/** What every state of the page must pass. */
export async function expectPresentable(page: Page, name: string): Promise<void> {
  await screenshot(page, `shopper-${name}`);
  expect(await accessibilityViolations(page)).toEqual([]);
  expect(await scrollsSideways(page)).toBe(false);
}

/** Holds back the reply to the next such request, which the service has carried out, until `release`. */
export async function holdReply(page: Page, address: string) {
  let release = () => {};
  let isHeld = false;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route(
    address,
    async (route) => {
      const response = await route.fetch();
      isHeld = true;
      await released;
      await route.fulfill({ response });
    },
    { times: 1 },
  );
  return { release, held: () => eventually(() => isHeld) };
}
