import { beforeAll, describe, expect, test } from '@jest/globals';
import { testOnCatalog, useBrowser } from '../support/index.js';
import {
  button,
  cents,
  click,
  example,
  expectPicture,
  expectPresentable,
  heading,
  option,
  press,
  SCREENS,
  settled,
  step,
  stored,
  total,
  type,
  useStorefront,
} from './storefront.js';

const browser = useBrowser();

async function open(system, fragment, visit = {}) {
  const page = await browser.open(`${system.products.url}/#${fragment}`, visit);
  await page.locator('.editor').waitFor({ timeout: 120_000 });
  await settled(page);
  return page;
}

/** The confirmation is what was on the screen, and is valid. */
async function expectConfirmed(system, page, shown) {
  const { status, product, selections, quantities, inputs, price } = await stored(system, page);
  const { body } = await system.productsClient.validate({
    product,
    body: { selections, quantities, inputs },
  });
  expect([status, body.violations, price.total]).toEqual(['confirmed', [], cents(shown)]);
}

/** One walk for each screen and each way of pointing. */
const WALKS = SCREENS.flatMap(([screen, visit]) => [
  { name: screen, visit, use: (page, target) => click(page, target) },
  { name: `${screen}-keyboard`, visit, use: (page, target) => press(page, target, 'Space') },
]);

describe('the examples', () => {
  const system = useStorefront();
  beforeAll(async () => {
    for (const file of ['desk.yaml', 'rack-server.yaml']) await system.load(example(file));
  });

  test.each(SCREENS)(
    "a desk's size is priced, drawn and held to what its parts allow: %s",
    async (screen, visit) => {
      const page = await open(system, 'product=desk', visit);
      expect(await total(page)).toBe('€728.20');
      await type(page, page.getByLabel('Length'), '210.5');
      expect(await total(page)).toBe('€995.76');
      await expectPicture(page, ['base-steel.svg#long']);
      await click(page, button(page, 'Next'), 'Walnut', 'Electric lift', button(page, 'Next'), 'Drawer');
      await click(page, button(page, 'More of Drawer'), button(page, 'More of Drawer'));
      await expectPicture(page, ['drawer-3.svg']);
      await expectPresentable(page, `desk-${screen}`);

      await click(page, step(page, 'Size'));
      await page.getByText('180 to 220 cm').waitFor();
      await type(page, page.getByLabel('Length'), '150');
      expect(await page.locator('.field-error').textContent()).toContain('Each drawer needs 60 cm');
      await expectPresentable(page, `desk-size-${screen}`);
      await click(page, step(page, 'Review'), button(page, 'Confirm'), button(page, 'Go to Length'));
      expect(await page.getByLabel('Length').inputValue()).toBe('150');
      await type(page, page.getByLabel('Length'), '200');
      await click(page, step(page, 'Review'));
      const shown = await total(page);
      await click(page, button(page, 'Confirm'), page.getByText('Parts list'));
      await expectConfirmed(system, page, shown);
      expect(await page.locator('.receipt').textContent()).toMatch(
        /3 × Drawer.*Ready in 28 days.*BOARD-WALNUT[^\d]+1\.6/,
      );
      await expectPresentable(page, `desk-receipt-${screen}`);
    },
  );

  test('a stepper goes as far as the chassis allows, and says why no further', async () => {
    const page = await open(system, 'product=rack-server');
    await click(page, button(page, 'More of 2 TB SSD'));
    await click(page, '2U, two sockets, 12 bays', '1U, one socket, 4 bays');
    await type(page, page.getByLabel('Quantity of 2 TB SSD'), '4');
    await page.getByText('Possible: 1 to 4').waitFor();
    await expectPresentable(page, 'rack-server');
    await click(page, button(page, 'More of 2 TB SSD'));
    expect(await page.getByRole('dialog').textContent()).toContain('Each disk needs a bay');
    await click(page, button(page, 'Got it'), '2U, two sockets, 12 bays');
    await type(page, page.getByLabel('Quantity of 2 TB SSD'), '6');
    expect(await total(page)).toBe('€3,470.00');
  });
});

describe('the roller blind', () => {
  const system = useStorefront();

  testOnCatalog('is measured, chosen and confirmed', 'numbers/roller-blind.json', async (path) => {
    await system.load(path);
    for (const { name, visit, use } of WALKS) {
      const page = await open(system, 'product=blind', visit);
      await type(page, page.getByLabel('Width'), '2400');
      await page
        .getByText(/^200 to \d+ mm/)
        .last()
        .waitFor();
      await type(page, page.getByLabel('Drop'), '1500');
      expect(await option(page, 'Battery motor, 1.1 Nm').textContent()).toContain('Needs a change');
      await expectPresentable(page, `blind-${name}`);
      await use(page, option(page, 'Blockout - Solitaire'));
      await use(page, option(page, 'Chain'));
      expect(await total(page)).toBe('A$125.00');
      await use(page, button(page, 'Confirm'));
      await expectConfirmed(system, page, '125.00');
      await expectPresentable(page, `blind-receipt-${name}`);
    }
  });
});

describe('the PC parts', () => {
  const system = useStorefront();

  testOnCatalog('are searched, filtered, sorted and confirmed', 'numbers/pc-parts.json', async (path) => {
    await system.load(path);
    for (const { name, visit, use } of WALKS) {
      const page = await open(system, 'product=pc', visit);
      const tiles = page.locator('.tile > label');
      const onward = page.locator('.bar .primary');
      await use(page, page.locator('.filters summary'));
      await page.getByLabel('Socket', { exact: true }).selectOption('AM5');
      await page.getByLabel('Watts to', { exact: true }).fill('65');
      await page.getByRole('searchbox').fill('ryzen 5');
      await page.getByLabel('Sort by').selectOption({ label: 'Price, highest first' });
      const found = page.locator('.tile');
      for (const text of await found.allTextContents())
        expect(text).toMatch(/Ryzen.*Socket AM5 · Watts (65|[1-5]\d)\b/);
      const prices = (await found.locator('.amount').allTextContents()).map(cents);
      expect(prices.length).toBeGreaterThan(3);
      expect(prices).toEqual(prices.toSorted((one, other) => other - one));
      await expectPresentable(page, `parts-${name}`);
      await page.getByRole('searchbox').fill('ryzen 5 7600');

      while ((await heading(page)) !== 'Review') {
        const label = (await tiles.first().locator('.amount').allTextContents())[0];
        const before = cents(await total(page));
        await use(page, tiles.first());
        expect(cents(await total(page))).toBe(before + cents(label));
        expect(await page.locator('.tile.blocked').count()).toBe(0);
        if ((await heading(page)) === 'Memory') await expectPresentable(page, `parts-memory-${name}`);
        await use(page, onward);
      }
      const shown = await total(page);
      await expectPresentable(page, `parts-review-${name}`);
      await use(page, button(page, 'Confirm'));
      await expectConfirmed(system, page, shown);
      expect(await page.locator('.receipt').textContent()).toMatch(/Ryzen 5 7600.*DDR5/);
    }
  });
});
