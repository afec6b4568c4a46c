import { readFileSync } from 'node:fs';
import { describe, expect } from '@jest/globals';
import { testOnCatalog, useBrowser } from '../support/index.js';
import {
  button,
  click,
  expectPresentable,
  option,
  settled,
  stored,
  ticked,
  total,
  useStorefront,
} from './storefront.js';

const browser = useBrowser();

async function confirm(system, page, product) {
  await click(page, button(page, 'Confirm'));
  const { status, selections, price } = await stored(system, page);
  const { body } = await system.productsClient.validate({ product, body: { selections } });
  expect([status, body.violations]).toEqual(['confirmed', []]);
  return { selections, price };
}

describe('PC Richmond', () => {
  const system = useStorefront();

  testOnCatalog('is configured and confirmed by clicking its options', 'pc-richmond.json', async (path) => {
    await system.load(path);
    const page = await browser.open(`${system.products.url}/#product=pc-richmond`);
    await settled(page);
    await expectPresentable(page, 'pc');
    while (await page.getByRole('button', { name: /^Show more/ }).count())
      await page
        .getByRole('button', { name: /^Show more/ })
        .first()
        .click();
    // Only in groups that the shopper must decide.
    const open = page.locator('.group:has(> header > .warning) .tile.available');
    while (await open.count()) await click(page, open.last());
    await expectPresentable(page, 'pc-complete');
    const shown = await total(page);
    const { price } = await confirm(system, page, 'pc-richmond');
    expect(price.total).toBeGreaterThan(0);
    expect(Number(shown?.replace(/\D/g, ''))).toBe(price.total);
  });
});

describe('Automotive01', () => {
  const system = useStorefront();

  testOnCatalog('stays usable with 1,368 groups, through search', 'automotive01.json', async (path) => {
    await system.load(path);
    const page = await browser.open(`${system.products.url}/#product=automotive01`);
    await page.getByRole('searchbox').first().waitFor({ timeout: 120_000 });
    expect(await page.locator('.tile').count()).toBeLessThan(300);
    await expectPresentable(page, 'automotive');

    const body = { selections: [], suggest: true };
    const { options } = (await system.productsClient.evaluate({ product: 'automotive01', body })).body;
    const { reference, name } = JSON.parse(readFileSync(path, 'utf8'))
      .groups.flatMap((group) =>
        group.options.map(({ id, name }) => ({ reference: `${group.id}:${id}`, name })),
      )
      .findLast(({ reference }) => options[reference].state === 'available' && !options[reference].suggested);
    expect(await option(page, name).count()).toBe(0);
    await page.getByRole('searchbox').first().fill(name);
    await click(page, name);
    expect(await ticked(page)).toContain(name);
    await click(page, button(page, 'Confirm'), button(page, 'Finish for me'));
    await expectPresentable(page, 'automotive-complete');
    expect((await confirm(system, page, 'automotive01')).selections).toContain(reference);
  });
});
