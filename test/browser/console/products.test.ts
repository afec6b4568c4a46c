import { readFile } from 'node:fs/promises';
import { beforeEach, expect, test } from '@jest/globals';
import { eventually } from '../../support/index.js';
import { example, total } from '../shopper/storefront.js';
import { PHONE, screenshot, testOnCatalog, useBrowser } from '../support/index.js';
import {
  button,
  chooseFile,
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
  visit,
} from './steps.js';

const system = useShop();
const browser = useBrowser();
const DESK = example('desk.yaml');
const desk = { ...DESK.products[0], metadata: { erp: [7] }, tests: undefined };
beforeEach(() => system.load({ ...DESK, products: [desk] }));

const open = async (path, settings = {}) =>
  visit(await browser.open(signInLink(system), { origins: [system.products.url], ...settings }), path);
const stored = async (product = 'desk') => (await system.productsClient.getProduct({ product })).body;
const group = (page, name) => page.getByRole('group', { name, exact: true });
const previewShows = (page, amount) => eventually(async () => expect(await total(page)).toBe(amount));

async function add(page, label, name) {
  await field(page, label).fill(name);
  await page.keyboard.press('Enter');
}

test('every tab passes axe-core, and a save changes only what was edited', async () => {
  const before = await stored();
  const page = await open('products/desk');
  await previewShows(page, '€728.20');
  await screenshot(page, 'console-desk');
  await button(page, 'Hide preview').click();
  for (const name of ['Choices', 'Rules', 'Steps', 'Picture', 'Parts', 'Surcharges']) {
    await tab(page, name);
    await page
      .getByRole('region', { name: name === 'Picture' ? 'Layers' : name })
      .first()
      .locator('.item-title')
      .last()
      .click();
    await expectPresentable(page, `desk-${name}`);
  }
  await tab(page, 'Parts');
  await add(page, 'SKU of a new part', 'SCREW');
  await field(page, 'Quantity').fill('ceil(length / 50)');
  await tab(page, 'Details');
  await field(page, 'Name').fill('Table');
  await system.productsClient.putProduct({ product: 'desk', body: { ...before, description: 'Theirs' } });
  await button(page, 'Save').click();
  await save(page, 'Save mine');
  const screw = { sku: 'SCREW', quantity: { ceil: { times: [{ input: 'length' }, 0.02] } } };
  expect(await stored()).toEqual({
    ...before,
    name: 'Table',
    description: 'Theirs',
    parts: [...before.parts, screw],
  });
}, 200_000);

test('a dated sale shows in the preview of that day, and tables and special prices are saved', async () => {
  const page = await open('products/desk/surcharges', { timezoneId: 'Europe/Berlin' });
  await add(page, 'Name of a new surcharge', 'Sale');
  await button(page, 'Percent').click();
  await field(page, 'Percent').fill('-10');
  await field(page, 'From').fill('2099-01-01T00:00');
  await button(page, /^Delivery/).click();
  await field(page, 'Columns by').fill('depth');
  await paste(field(page, 'Bound of row 1'), [
    ['', '80', '100'],
    ['200', '49', '59'],
    ['250', '99', '109'],
  ]);
  await button(page, 'Save').click();
  await page.getByRole('alert').getByText('Prices in “EUR”, surcharge “Delivery”:').waitFor();
  await field(page, 'Bound of row 2').fill('280');
  await screenshot(page, 'console-desk-table', true);
  await add(page, 'Name of a new special price', 'Three drawers');
  await field(page, 'Applies when').last().fill('count(fittings:drawer) >= 3');
  await field(page, 'Drawer (Fittings) in EUR').fill('60');
  await save(page);
  const [{ surcharges, overrides }] = (await stored()).prices;
  expect(surcharges.slice(-2)).toMatchObject([
    {
      grid: {
        upTo: [
          [200, 280],
          [80, 100],
        ],
        amounts: [
          [4900, 5900],
          [9900, 10_900],
        ],
      },
    },
    { id: 'sale', percent: -10, from: '2098-12-31T23:00:00.000Z' },
  ]);
  expect(overrides).toEqual([
    {
      id: 'three-drawers',
      when: { compare: [{ count: 'fittings:drawer' }, '>=', 3] },
      options: { 'fittings:drawer': 6000 },
    },
  ]);
  await previewShows(page, '€728.20');
  await field(page, 'On a later date').fill('2099-01-02T00:00');
  await previewShows(page, '€710.20');
});

test('an amount that cannot be read is neither saved nor left behind', async () => {
  const page = await open('products/desk/prices', PHONE);
  await field(page, 'Base price in EUR').fill('5');
  await field(page, 'Drawer (Fittings) in EUR').fill('');
  await page.keyboard.type('1.234');
  await button(page, 'Save').click();
  await tab(page, 'Details');
  await field(page, 'Base price in EUR').focus();
  await page.getByRole('alert').getByText('"1.234"').waitFor();
  await expectPresentable(page, 'phone-prices');
  expect((await stored()).prices[0]).toMatchObject({ base: 0, options: { 'fittings:drawer': 7500 } });
});

test('a copy gets a category, an attribute and a variant, and is deleted and brought back', async () => {
  const page = await open('attributes/+');
  await field(page, 'Name').fill('Brand');
  await add(page, 'Name of a new value', 'Own make');
  await button(page, 'Create').click();
  await title(page, 'Brand').waitFor();
  await expectPresentable(page, 'attribute');
  await visit(page, 'categories/+');
  await title(page, 'New category').waitFor();
  await field(page, 'Name').fill('Office');
  await pick(group(page, 'Attributes that its products must have'), 'Add', 'Brand');
  await button(page, 'Create').click();
  await title(page, 'Office').waitFor();

  await visit(page, 'products/desk');
  await button(page, 'Copy').click();
  await field(page.getByRole('dialog'), 'Name').fill('Desk');
  await button(page, 'Create').click();
  await page.getByText('The product "desk" exists already').waitFor();
  await field(page.getByRole('dialog'), 'Name').fill('Bench');
  await button(page, 'Create').click();
  await title(page, 'Bench').waitFor();
  await field(page, 'Category').selectOption('office');
  await field(page, 'Brand').selectOption('own-make');
  await save(page);
  const bench = await stored('bench');
  expect(bench).toEqual({
    ...(await stored()),
    id: 'bench',
    name: 'Bench',
    status: 'draft',
    category: 'office',
    attributes: { brand: 'own-make' },
  });

  await tab(page, 'Variants');
  await link(page, 'New variant').click();
  await field(page, 'Name').fill('Usual');
  await field(page, 'SKU').fill('B-1');
  await button(page, 'Take the preview’s choices').click();
  await expectPresentable(page, 'variant');
  await button(page, 'Create').click();
  await link(page, /^Usual.*Oak.*length 160.*B-1/).waitFor();

  await button(page, 'Delete').click();
  await button(page, 'Delete product').click();
  await title(page, 'Products').waitFor();
  await expectPresentable(page, 'products');
  await visit(page, 'history/products');
  await button(page, 'Undo').first().click();
  await button(page, 'Undo 2 changes').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect(await stored('bench')).toEqual(bench);
}, 200_000);

test('an exported sheet changes nothing, and a supplier’s changes a price once its questions are answered', async () => {
  const page = await open('import');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Export as CSV').click(),
  ]);
  const text = await readFile(await download.path(), 'utf8');
  expect(text).toContain('520.00');
  await chooseFile(page, 'catalog.csv', text);
  await page.getByText('There is nothing to change').waitFor();
  await chooseFile(
    page,
    'prices.csv',
    'Baugruppe,Option,Mehrkosten (EUR)\nFittings,Drawer,80\n,Cable tray,39\n,Lamp,',
  );
  await field(page, '“Baugruppe” holds').selectOption('Group');
  await field(page, '“Mehrkosten (EUR)” holds').selectOption('Price');
  await button(page, 'Read the file again').click();
  await field(page, 'The id of the product').fill('desk');
  await button(page, 'Read the file again').click();
  await panel(page, 'What would change').getByText('€75.00 → €80.00').waitFor();
  await panel(page, 'Effect on products').getByRole('status').getByText(/Lamp/).first().waitFor();
  await expectPresentable(page, 'import-prices');
  await button(page, /^Import \d+ changes/).click();
  await page.getByText('Done:').waitFor();
  expect((await stored()).prices[0].options['fittings:drawer']).toBe(8000);
});

test('options are edited and imported while the products service cannot be reached', async () => {
  const page = await open('products', {
    prepare: (it) => it.route(`${system.products.url}/**`, (route) => route.abort()),
  });
  await page.getByText('The products service does not answer').waitFor();
  await visit(page, 'groups/top');
  await field(page, 'Description').fill('Solid wood');
  await save(page);
  await visit(page, 'import');
  await chooseFile(
    page,
    'desk.json',
    JSON.stringify({ format: 1, groups: [{ id: 'more', name: 'More' }], products: [desk] }),
  );
  await page.getByText('The file’s products are not imported here.').waitFor();
  await button(page, 'Import 1 change').click();
  await page.getByText('Done:').waitFor();
});

testOnCatalog(
  'the prices of 18,710 PC parts are searched, typed and pasted',
  'numbers/pc-parts.json',
  async (path) => {
    await system.load(path);
    const [{ options }] = (await stored('pc')).prices;
    const page = await open('products/pc/prices');
    await page.getByText('18,710 options').waitFor();
    expect(await page.locator('.product-form *').count()).toBeLessThan(600);
    const cells = page.locator('tbody td input');
    const some = Object.keys(options).slice(0, 5000);
    await paste(
      cells.nth(1),
      some.map((id) => [id, ((options[id] + 100) / 100).toFixed(2)]),
    );
    await page.getByText('Pasted 5,000 prices.').waitFor();
    const last = Object.keys(options).at(-1);
    await field(page, 'Search options').fill(last);
    await page.getByText('1 option', { exact: true }).waitFor();
    await cells.nth(1).fill('123.45');
    await field(page, 'Search options').fill('ryzen 5');
    await button(page, 'Save').click();
    await page.getByText('Saved', { exact: true }).waitFor({ timeout: 120_000 });
    await screenshot(page, 'console-pc-prices');
    const raised = Object.fromEntries(some.map((id) => [id, options[id] + 100]));
    expect((await stored('pc')).prices[0].options).toEqual({ ...options, ...raised, [last]: 12_345 });
  },
);
