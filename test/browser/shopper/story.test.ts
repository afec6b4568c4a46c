import { beforeEach, expect, test } from '@jest/globals';
import { useBrowser } from '../support/index.js';
import {
  button,
  click,
  draftCount,
  example,
  heading,
  expectPresentable,
  holdReply,
  option,
  settled,
  shownId,
  stored,
  ticked,
  total,
  type,
  useStorefront,
} from './storefront.js';

const system = useStorefront();
const browser = useBrowser();
const DRAFTS = '**/v1/configurations';

async function load(change = (catalog) => void catalog) {
  const catalog = example('server.json');
  // An import would otherwise keep what an earlier test has set.
  for (const { options } of catalog.groups) for (const each of options) each.availability = {};
  change(catalog);
  await system.load(catalog);
}

async function open(fragment = 'product=server') {
  const page = await browser.open(`${system.products.url}/#${fragment}`);
  await settled(page);
  return page;
}

beforeEach(() => load());

test('step by step, MS-SQL goes only with consent, and a step with nothing to decide is skipped', async () => {
  const page = await open('product=server&view=steps');
  expect(await page.locator('.tile-name').allTextContents()).toEqual(['Windows', 'Linux']);
  await click(page, 'Windows', button(page, 'Next'), 'MS-SQL');
  expect(await total(page)).toBe('€154.00');
  await expectPresentable(page, 'steps');

  await click(page, button(page, 'Back'), 'Linux');
  expect(await page.getByRole('dialog').textContent()).toMatch(/MS-SQL needs Windows/);
  expect(await page.getByRole('list', { name: 'You would lose' }).textContent()).toMatch(/Windows.*MS-SQL/);
  await click(page, button(page, 'Keep my choices'));
  expect(await ticked(page)).toEqual(['Windows']);
  await click(page, 'Linux', button(page, 'Switch'));
  expect((await stored(system, page)).selections).toEqual(['os:linux']);
  await click(page, button(page, 'Undo'));
  expect((await stored(system, page)).selections).toEqual(['os:windows', 'database:mssql']);

  await load(({ groups }) => (groups[1].options[0].requires = [{ anyOf: ['os:windows'] }]));
  await click(page, button(page, 'Start over'), 'Linux', page.locator('.bar .primary'));
  expect(await heading(page)).toBe('Review');
});

test('in any order, MS-SQL is priced with the Windows that it brings, which says why it stays', async () => {
  const page = await open();
  expect(await option(page, 'MS-SQL').textContent()).toContain('+€105.00');
  await click(page, 'MS-SQL');
  expect(await ticked(page)).toEqual(['Windows', 'MS-SQL']);
  expect(await option(page, 'Windows').textContent()).toMatch(/€15.00\s*Required/);
  expect(await option(page, 'Linux').textContent()).toContain('Needs a change');
  await click(page, 'Windows');
  expect(await page.getByRole('dialog').textContent()).toContain('MS-SQL needs Windows');
  await expectPresentable(page, 'implied');

  await click(page, button(page, 'Keep my choices'), button(page, 'Confirm'));
  expect(await stored(system, page)).toMatchObject({ status: 'confirmed', price: { total: 15_400 } });
  await page.reload();
  await page.getByRole('heading', { name: 'Server is confirmed' }).waitFor();
  await click(page, button(page, 'Configure another'));
  await page.getByText('Your configuration').waitFor();
  expect(await ticked(page)).toEqual([]);
  expect((await stored(system, page)).status).toBe('draft');
});

test('nothing is stored before the first change, and a reload then keeps the draft', async () => {
  const drafts = await draftCount(system);
  const page = await open();
  await page.reload();
  await settled(page);
  expect(await draftCount(system)).toBe(drafts);
  await click(page, 'Linux');
  const id = await shownId(page);
  await page.reload();
  await click(page, 'MySQL');
  expect([await shownId(page), await draftCount(system)]).toEqual([id, drafts + 1]);
});

test('a link gives a copy, be it from the button or from the address bar', async () => {
  const page = await open();
  await click(page, 'Linux');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await click(page, button(page, 'Copy link'));
  await button(page, 'Copied').waitFor();
  for (const link of [await page.evaluate<string>('navigator.clipboard.readText()'), page.url()]) {
    const friend = await browser.open(link);
    expect(await ticked(friend)).toEqual(['Linux']);
    await click(friend, 'MySQL', button(friend, 'Confirm'));
    expect((await stored(system, friend)).status).toBe('confirmed');
    expect(await stored(system, page)).toMatchObject({ status: 'draft', selections: ['os:linux'] });
  }

  const lost = await browser.open(page.url().slice(0, -1));
  await lost.getByText('This link leads to no configuration').waitFor();
  await expectPresentable(lost, 'lost-link');
  await click(lost, button(lost, 'Start a new one'));
  expect(await ticked(lost)).toEqual([]);
});

test('stock and dates are told in plain words, and a draft that loses an option is offered its repair', async () => {
  const page = await open();
  await click(page, 'Linux', 'MySQL');
  await load(({ groups: [os, database] }) => {
    os.options[0].availability = { leadTimeDays: 14 };
    os.options[1].availability = { inStock: false };
    database.options[1].availability = { from: '2999-03-01T00:00:00+01:00' };
  });
  await page.reload();
  await click(page, button(page, 'Continue without Linux'));
  expect(await option(page, 'Linux').textContent()).toContain('Sold out');
  expect(await option(page, 'MS-SQL').textContent()).toContain('Available from March 1, 2999');
  expect(await page.getByRole('status', { name: 'Total' }).textContent()).toContain('Ready in 14 days');
  await expectPresentable(page, 'stock');
});

test('a slow reply neither undoes nor loses the clicks after it', async () => {
  const page = await open();
  const reply = await holdReply(page, DRAFTS);
  await option(page, 'Windows').click();
  await reply.held();
  await option(page, 'Linux').click();
  await option(page, 'MySQL').click();
  reply.release();
  expect(await ticked(page)).toEqual(['Linux', 'MySQL']);
  expect((await stored(system, page)).selections).toEqual(['os:linux', 'database:mysql']);
});

test('a slow reply about one draft never shows in the next', async () => {
  const other = await open();
  await click(other, 'Linux');
  const page = await open();
  const reply = await holdReply(page, DRAFTS);
  await option(page, 'Windows').click();
  await reply.held();
  await page.goto(other.url());
  await option(page, 'Linux').locator(':checked').waitFor();
  const arrived = page.waitForEvent('requestfinished', (request) => request.method() === 'POST');
  reply.release();
  await arrived;
  await click(page, 'MySQL');
  expect(await ticked(page)).toEqual(['Linux', 'MySQL']);
});

test("one window does not wipe out another's choice", async () => {
  const page = await open();
  await click(page, 'Windows');
  await shownId(page);
  const window = await page.context().newPage();
  await window.goto(page.url());
  await click(window, 'MySQL');
  await click(page, 'Linux');
  expect(await page.getByRole('alert').textContent()).toContain('another window');
  await click(page, button(page, 'Try again'));
  expect(await ticked(page)).toEqual(['Linux', 'MySQL']);
});

test('a click that is lost on the way says so, and can be tried again', async () => {
  const page = await open();
  await page.route(DRAFTS, (route) => route.abort(), { times: 1 });
  await click(page, 'Linux');
  expect(await ticked(page)).toEqual([]);
  expect(await page.getByRole('alert').textContent()).toContain('cannot be reached');
  await expectPresentable(page, 'failed-click');
  await click(page, button(page, 'Try again'));
  expect(await ticked(page)).toEqual(['Linux']);
});

test('a total that the shopper has not seen is not confirmed', async () => {
  const page = await open();
  await load(({ products }) => (products[0].prices[0].base = 5900));
  await click(page, button(page, 'Confirm'));
  await page.getByText('The total has changed. Check it, and confirm again.').waitFor();
  expect(await total(page)).toBe('€59.00');
  expect((await stored(system, page)).status).toBe('draft');
  await click(page, button(page, 'Confirm'));
  expect(await stored(system, page)).toMatchObject({ status: 'confirmed', price: { total: 5900 } });
});

test('a value that the catalog has made invalid stops no click, and is marked at its field', async () => {
  const withLabel = (maxLength) => (catalog) => {
    catalog.products[0].inputs = [{ id: 'label', name: 'Label', kind: 'text', maxLength }];
  };
  await load(withLabel(9));
  const page = await open();
  await type(page, page.getByLabel('Label'), 'Mailroom');
  await load(withLabel(4));
  await click(page, 'Linux');
  expect(await ticked(page)).toEqual(['Linux']);
  expect(await page.locator('.field-error').textContent()).toContain('at most 4 characters');
});

test('a draft that the catalog broke says why, and offers its repair', async () => {
  const page = await open();
  await click(page, 'Windows', 'MySQL');
  await load(({ groups }) => (groups[1].options[0].retired = true));
  await page.reload();
  await page.getByText('MySQL has been retired.').waitFor();
  await expectPresentable(page, 'broken');
  await click(page, button(page, 'Continue without MySQL'));
  expect(await ticked(page)).toEqual(['Windows']);

  await system.productsClient.deleteProduct({ product: 'server' });
  await option(page, 'Linux').click();
  await page.getByText('This product is no longer sold').waitFor();
});

test('a new price and a new name show on the next click, and other clicks fetch no form', async () => {
  const page = await open();
  const forms = [];
  page.on('request', (request) => request.url().endsWith('/form') && forms.push(request));
  await load((catalog) => void (catalog.products[0].prices[0].base += 1));
  await click(page, 'Linux');
  expect(forms).toHaveLength(0);
  await load((catalog) => void (catalog.products[0].prices[0].base = 9000));
  await click(page, 'Windows');
  await page.getByText('The total has changed from €49.01 to €90.00.').waitFor();
  await load((catalog) => void (catalog.products[0].name = 'Rack server'));
  await click(page, 'MySQL');
  expect(await page.getByRole('heading', { name: 'Rack server' }).count()).toBeGreaterThan(0);
});
