import { readFileSync } from 'node:fs';
import { expect } from '@jest/globals';
import type { Locator, Page } from 'playwright-core';
import { parse } from 'yaml';
import { eventually, projectPath, type System, useSystem } from '../../support/index.js';
import { accessibilityViolations, PHONE, screenshot, scrollsSideways } from '../support/index.js';

const PAGE_TOKEN = 'a-shopper-token-for-every-visitor';

export const SCREENS = [
  ['wide', { viewport: { width: 1366, height: 768 } }],
  ['phone', PHONE],
] as const;

/** A system whose products service has its page turned on. */
export function useStorefront(settings = {}): System {
  return useSystem({ productsSettings: { SHOPPER_TOKEN: PAGE_TOKEN, PAGE_TOKEN, ...settings } });
}

export function example(file: string) {
  return parse(readFileSync(projectPath('examples', file), 'utf8'));
}

export function option(page: Page, name: string): Locator {
  return page.locator('.tile > label').filter({ has: page.getByText(name, { exact: true }) });
}

export function step(page: Page, name: string): Locator {
  return page.getByRole('navigation').getByTitle(name, { exact: true });
}

export function heading(page: Page): Promise<string | null> {
  return page.locator('.step h3').textContent();
}

export function cents(text: string | null | undefined): number {
  return Number(text?.replace(/[^\d-]/g, '') ?? 0);
}

/** The files in the picture, once it has caught up with the last click. */
export function expectPicture(page: Page, has: string[], lacks: string[] = []): Promise<void> {
  return eventually(async () => {
    const layers = await page
      .locator('.picture img')
      .evaluateAll((images) =>
        images.map(({ src, naturalWidth }: HTMLImageElement) =>
          naturalWidth ? src.split('/').at(-1) : 'missing',
        ),
      );
    expect(layers).toEqual(expect.arrayContaining(has));
    for (const layer of [...lacks, 'missing']) expect(layers).not.toContain(layer);
  });
}

/** Tabs on to the target, as someone without a mouse must, and presses a key on it. */
export async function press(page: Page, target: Locator, key = 'Enter'): Promise<void> {
  for (let tabs = 0; !(await target.evaluate((element) => element.matches(':focus-within'))); tabs++) {
    if (tabs === 100) throw new Error(`Tab never reaches ${String(target)}.`);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press(key);
  await settled(page);
}

/** Types a value, leaves the field and waits for the answer. */
export async function type(page: Page, field: Locator, text: string): Promise<void> {
  await field.fill(text);
  await field.blur();
  await settled(page);
}

export function draftCount(system: System): Promise<number> {
  return system.database('products').collection('configurations').countDocuments();
}

export function button(page: Page, name: string): Locator {
  return page.getByRole('button', { name, exact: true });
}

/** Waits until the configurator is shown and every click has its answer. */
export async function settled(page: Page): Promise<void> {
  await page.locator(':is(.editor, .receipt)[aria-busy=false], .failed-start').waitFor();
  expect(await page.locator('.failed-start').allTextContents()).toEqual([]);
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
  return page.locator('.running-total strong').textContent();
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
