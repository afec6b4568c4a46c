import { expect, test } from '@jest/globals';
import { eventually } from '../../support/index.js';
import * as shop from '../shopper/storefront.js';
import { useBrowser } from '../support/index.js';
import {
  button,
  expectPresentable,
  field,
  link,
  panel,
  paste,
  pick,
  save,
  signInLink,
  tab,
  title,
  useShop,
} from './steps.js';

const system = useShop();
const browser = useBrowser();

const section = (page, name) => link(page.getByRole('navigation', { name: 'Sections' }), name);
const previewShows = (page, total) => eventually(async () => expect(await shop.total(page)).toBe(total));

/** Tabs on to the target, as someone without a mouse must, then types and presses Enter. */
async function byKeyboard(page, target, text = '') {
  for (let tabs = 0; !(await target.evaluate((element) => element.matches(':focus'))); tabs++) {
    if (tabs === 100) throw new Error(`Tab never reaches ${String(target)}.`);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

async function createGroup(page, name, options) {
  await link(page, 'New group').click();
  await title(page, 'New group').waitFor();
  await field(page, 'Choose at least').fill('1');
  await field(page, 'Name').fill(name);
  await page.keyboard.press('Enter');
  for (const option of options) {
    await byKeyboard(page, link(page, 'Add option'));
    await title(page, 'New option').waitFor();
    await byKeyboard(page, field(page, 'Name'), option);
    await link(panel(page, 'Options'), new RegExp(`^${option}`)).waitFor();
  }
}

async function addMeasure(page, name, values) {
  await byKeyboard(page, field(page, 'Name of a new input'), name);
  const input = page.getByRole('group', { name, exact: true });
  for (const [label, text] of Object.entries(values)) await field(input, label).fill(text);
}

test('a shop owner goes from an empty catalog to an order, undoes a mistake and marks an option sold out', async () => {
  const page = await browser.open(signInLink(system), { origins: [system.products.url] });
  await page.getByText('No products yet').waitFor();
  await expectPresentable(page, 'story-empty');
  await link(page, /^Start with a group/).click();
  await createGroup(page, 'Fabric', ['Linen', 'Blackout']);
  await createGroup(page, 'Control', ['Chain', 'Motor']);

  // A draft, made to measure, with a rule.
  await section(page, 'Products').click();
  await byKeyboard(page, button(page, 'New product'));
  await byKeyboard(page, field(page, 'Name'), 'Roller blind');
  await title(page, 'Roller blind').waitFor();
  await byKeyboard(page, page.getByRole('combobox', { name: 'Offer a group' }), 'Fabric');
  await pick(page.getByRole('group', { name: 'Default', exact: true }), 'Add', 'Linen');
  await pick(page, 'Offer a group', 'Control');
  await pick(page.getByRole('group', { name: 'Default', exact: true }), 'Add', 'Chain');
  await expectPresentable(page, 'story-choices');
  await tab(page, 'Inputs');
  await addMeasure(page, 'Width', { From: '40', To: '300', Unit: 'cm', Default: '100' });
  await addMeasure(page, 'Drop', { From: '40', To: '250', Unit: 'cm', Default: '150' });
  await save(page);
  await expectPresentable(page, 'story-inputs');
  await tab(page, 'Rules');
  await byKeyboard(
    page,
    field(page, 'What a new rule tells the shopper'),
    'A chain lifts at most 200 cm of width.',
  );
  await field(page, 'Or type it').fill('if Chian then width <= 200');
  await page.keyboard.press('Tab');
  await page.locator('.field-error', { hasText: 'Chian' }).waitFor();
  await field(page, 'Or type it').fill('if Chain then width <= 200');
  await save(page);
  await expectPresentable(page, 'story-rule');

  // Prices: a paste that leaves the motor out is not saved in silence.
  await tab(page, 'Prices');
  await field(page, 'Base price in EUR').fill('20');
  await paste(field(page, 'Linen (Fabric) in EUR'), [
    ['Blackout', '15,00'],
    ['Linen', '0'],
    ['Chain', '0'],
  ]);
  await button(page, 'Save').click();
  await page.getByRole('dialog', { name: 'Before you save' }).getByText(/Motor/).first().waitFor();
  await expectPresentable(page, 'story-harm');
  await button(page, 'Go back').click();
  await field(page, 'Motor (Control) in EUR').fill('89');
  await tab(page, 'Surcharges');
  await byKeyboard(page, field(page, 'Name of a new surcharge'), 'Cut to size');
  await field(page, 'Amount in EUR').fill('30');
  await field(page, 'Times').fill('width * drop / 10000');
  await save(page);
  await previewShows(page, '€65.00');
  await expectPresentable(page, 'story-surcharge');
  await button(page, 'Keep as a test').click();
  await button(page, /^test €65.00/).waitFor();
  await page.getByText('Saved', { exact: true }).waitFor();
  await tab(page, 'Details');
  await field(page, 'Status').selectOption('active');
  await save(page);
  await tab(page, 'Prices');
  await expectPresentable(page, 'story-prices');

  // A shopper orders it, and meets the rule.
  const store = await browser.open(`${system.products.url}/#product=roller-blind`);
  await shop.settled(store);
  await shop.click(store, 'Blackout', 'Motor');
  await shop.type(store, store.getByLabel('Width'), '240');
  expect(await shop.option(store, 'Chain').textContent()).toContain('Needs a change');
  await shop.click(store, shop.button(store, 'Confirm'));
  await section(page, 'Orders').click();
  const order = link(page, /^Roller blind.*Blackout.*240 cm.*€232\.00/);
  await order.waitFor();
  await expectPresentable(page, 'story-orders');
  await order.click();
  await panel(page, 'Total €232.00').waitFor();
  await expectPresentable(page, 'story-order');

  // A mistyped price, and the way back.
  const motorPrice = async () =>
    (await system.productsClient.getProduct({ product: 'roller-blind' })).body.prices[0].options[
      'control:motor'
    ];
  await section(page, 'Products').click();
  await link(page, /^Roller blind.*Active/).click();
  await tab(page, 'Prices');
  await field(page, 'Motor (Control) in EUR').fill('8.90');
  await save(page);
  expect(await motorPrice()).toBe(890);
  await tab(page, 'History');
  const mistake = page.getByRole('group').filter({ hasText: '€89.00 → €8.90' });
  await mistake.waitFor();
  await expectPresentable(page, 'story-history');
  await byKeyboard(page, button(mistake, 'Undo'));
  await page.getByRole('dialog').getByText('€8.90 → €89.00').waitFor();
  await expectPresentable(page, 'story-undo');
  await byKeyboard(page, button(page, 'Undo 1 change'));
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect(await motorPrice()).toBe(8900);
  await tab(page, 'Prices');
  await eventually(async () =>
    expect(await field(page, 'Motor (Control) in EUR').inputValue()).toBe('89.00'),
  );

  // Sold out.
  await section(page, 'Stock').click();
  await byKeyboard(page, page.getByRole('switch', { name: 'Blackout (Fabric) in stock' }));
  await page.getByRole('switch', { checked: false }).waitFor();
  await expectPresentable(page, 'story-stock');
  await section(page, 'Home').click();
  await page
    .getByRole('group', { name: 'Roller blind' })
    .getByText(/Blackout.*(stock|sold out)/i)
    .waitFor();
  await expectPresentable(page, 'story-home');
  const { body } = await system.productsClient.evaluate({
    product: 'roller-blind',
    body: { selections: [] },
  });
  expect(body.options['fabric:blackout'].state).toBe('unavailable');
}, 400_000);
