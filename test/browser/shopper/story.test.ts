import { beforeEach, expect, test } from '@jest/globals';
import { useBrowser } from '../support/index.js';
import {
  button,
  click,
  example,
  expectPresentable,
  holdReply,
  option,
  settled,
  shownId,
  stored,
  ticked,
  total,
  useStorefront,
} from './storefront.js';

const system = useStorefront();
const browser = useBrowser();
const DRAFT = '**/v1/configurations/*';

async function load(change = (catalog) => void catalog) {
  const catalog = example('server.json');
  change(catalog);
  await system.load(catalog);
}

async function open(fragment = 'product=server') {
  const page = await browser.open(`${system.products.url}/#${fragment}`);
  await settled(page);
  return page;
}

beforeEach(() => load());

test('step by step, MS-SQL comes with Windows and goes only with consent', async () => {
  const page = await open('product=server&view=steps');
  expect(await page.locator('.tile-name').allTextContents()).toEqual(['Windows', 'Linux']);
  await click(page, 'Linux');
  expect(await page.locator('.tile-name').allTextContents()).toEqual(['Windows', 'Linux', 'MySQL']);
  await click(page, 'Windows', 'MS-SQL');
  expect(await total(page)).toBe('€154.00');
  await expectPresentable(page, 'steps');

  await click(page, 'Linux');
  expect(await page.getByRole('dialog').textContent()).toMatch(/MS-SQL needs Windows/);
  expect(await page.getByRole('list', { name: 'You would lose' }).textContent()).toMatch(/Windows.*MS-SQL/);
  await click(page, button(page, 'Keep my choices'));
  expect(await ticked(page)).toEqual(['Windows', 'MS-SQL']);
  await click(page, 'Linux', button(page, 'Switch'));
  expect(await ticked(page)).toEqual(['Linux']);

  await click(page, button(page, 'Undo'), button(page, 'Clear Operating system'));
  expect(await page.getByRole('list', { name: 'You would lose' }).textContent()).toContain('MS-SQL');
  await click(page, button(page, 'Remove'));
  expect((await stored(system, page)).selections).toEqual([]);
});

test('in any order, MS-SQL is priced with the Windows that it brings', async () => {
  const page = await open();
  expect(await option(page, 'MS-SQL').textContent()).toContain('+€105.00');
  await click(page, 'MS-SQL');
  expect(await ticked(page)).toEqual(['Windows', 'MS-SQL']);
  expect(await option(page, 'Windows').textContent()).toContain('Included');
  expect(await option(page, 'Linux').textContent()).toContain('Needs a change');
  await click(page, 'Windows');
  expect(await page.getByRole('dialog', { name: 'Windows is included' }).textContent()).toContain('MS-SQL');
  await expectPresentable(page, 'implied');

  await click(page, button(page, 'Got it'), button(page, 'Confirm'));
  expect(await stored(system, page)).toMatchObject({ status: 'confirmed', price: { total: 15_400 } });
  await page.reload();
  await page.getByRole('heading', { name: 'Server is confirmed' }).waitFor();
  await click(page, button(page, 'Configure another'));
  await page.getByText('Your configuration').waitFor();
  expect(await ticked(page)).toEqual([]);
});

test('a new requirement and a new name show on the next click', async () => {
  const page = await open('product=server&view=steps');
  await click(page, 'Windows');
  await load(({ groups }) => {
    groups[1].options[0].requires = [{ anyOf: ['os:windows'] }];
    groups[0].options[1].name = 'Debian';
  });
  await click(page, 'Linux');
  expect(await page.locator('.tile-name').allTextContents()).toEqual(['Windows', 'Debian']);
});

test('the keyboard alone is enough', async () => {
  const page = await open();
  const press = async (...keys) => {
    for (const key of keys) {
      await page.keyboard.press(key);
      await settled(page);
    }
  };
  await button(page, 'Step by step').focus();
  await press('Tab', 'Space', 'Tab', 'Space', 'ArrowDown');
  expect(await ticked(page)).toEqual(['Windows', 'MS-SQL']);
  await press('Shift+Tab', 'Shift+Tab', 'ArrowDown');
  await page.getByRole('dialog', { name: 'Switch to Linux?' }).waitFor();
  await press('Escape');
  expect(await option(page, 'Linux').locator(':focus').count()).toBe(1);
  await press('Space', 'Tab', 'Tab', 'Enter');
  expect(await ticked(page)).toEqual(['Linux']);
});

test('a link reopens its draft, and a visitor without it gets a draft of their own', async () => {
  const page = await open();
  await click(page, 'Linux');
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await click(page, button(page, 'Copy link'));
  await button(page, 'Copied').waitFor();
  expect(await ticked(await browser.open(await page.evaluate('navigator.clipboard.readText()')))).toEqual([
    'Linux',
  ]);

  const stranger = await open();
  expect(await ticked(stranger)).toEqual([]);
  expect(await shownId(stranger)).not.toBe(await shownId(page));

  const lost = await browser.open(page.url().slice(0, -1));
  await lost.getByText('This link leads to no configuration').waitFor();
  await expectPresentable(lost, 'lost-link');
  await click(lost, button(lost, 'Start a new one'));
  expect(await ticked(lost)).toEqual([]);
});

test('a slow reply neither undoes nor loses the clicks after it', async () => {
  const page = await open();
  const reply = await holdReply(page, DRAFT);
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
  const reply = await holdReply(page, DRAFT);
  await option(page, 'Windows').click();
  await reply.held();
  await page.goto(other.url());
  await option(page, 'Linux').locator(':checked').waitFor();
  const arrived = page.waitForEvent('requestfinished', (request) => request.method() === 'PATCH');
  reply.release();
  await arrived;
  await click(page, 'MySQL');
  expect(await ticked(page)).toEqual(['Linux', 'MySQL']);
  expect(await shownId(page)).toBe(await shownId(other));
});

test("one window does not wipe out another's choice", async () => {
  const page = await open();
  await shownId(page);
  await click(await browser.open(page.url()), 'MySQL');
  await click(page, 'Linux');
  expect(await page.getByRole('alert').textContent()).toContain('another window');
  await click(page, button(page, 'Try again'));
  expect(await ticked(page)).toEqual(['Linux', 'MySQL']);
});

test('a click that is lost on the way says so, and can be tried again', async () => {
  const page = await open();
  await page.route(DRAFT, (route) => route.abort(), { times: 1 });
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
  await page.getByText('The total has changed from €49.00 to €59.00.').waitFor();
  expect((await stored(system, page)).status).toBe('draft');
  await click(page, button(page, 'Confirm'));
  expect(await stored(system, page)).toMatchObject({ status: 'confirmed', price: { total: 5900 } });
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

test('a product that is renamed shows so on the next click, and other clicks fetch no form', async () => {
  const page = await open();
  const forms = [];
  page.on('request', (request) => request.url().endsWith('/form') && forms.push(request));
  await load((catalog) => void (catalog.products[0].prices[0].base += 1));
  await click(page, 'Linux');
  expect(forms).toHaveLength(0);
  await load((catalog) => void (catalog.products[0].name = 'Rack server'));
  await click(page, 'MySQL');
  expect(await page.getByRole('heading', { name: 'Rack server' }).count()).toBeGreaterThan(0);
});
