import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { eventually, projectPath, useSystem } from '../../support/index.js';
import { useBrowser } from '../support/index.js';
import {
  button,
  click,
  draftCount,
  example,
  expectPicture,
  expectPresentable,
  option,
  settled,
  step,
  ticked,
  total,
} from './storefront.js';

const system = useSystem({ products: 0 });
const browser = useBrowser();

/** A block of the manual, pointed at this system. */
function fromManual(language) {
  const manual = readFileSync(projectPath('docs/storefront.md'), 'utf8');
  const [, code] = new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's').exec(manual)!;
  return code
    .replaceAll('https://configurator.example.com', system.products.url)
    .replace('YOUR_SHOPPER_TOKEN', system.tokens.shopper);
}

const shop = createServer(({ url }, response) => {
  const api = system.products.url;
  const page = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Shop</title>
    <link rel="icon" href="data:,"><link rel="stylesheet" href="/shop.css"><h1>Shop</h1>
    ${fromManual('html')}<script type="module" src="/shop.js"></script>`;
  const [type, body] =
    url === '/shop.js'
      ? ['text/javascript', fromManual('js')]
      : url === '/shop.css'
        ? [
            'text/css',
            `body { font: italic 30px serif } label, button { display: none } ${fromManual('css')}`,
          ]
        : ['text/html', page];
  response.writeHead(200, {
    'Content-Type': type,
    'Content-Security-Policy': `default-src 'none'; script-src 'self' ${api}; connect-src ${api}; style-src 'self'; img-src data: ${api}`,
  });
  response.end(body);
});
const shopUrl = () => `http://127.0.0.1:${(shop.address() as AddressInfo).port}`;

const open = (url = shopUrl()) => browser.open(url, { origins: [system.products.url] });
const set = (page, name, value) =>
  page
    .locator('product-configurator')
    .evaluate((element, pair) => element.setAttribute(...pair), [name, value]);

beforeAll(async () => {
  await once(shop.listen(0, '127.0.0.1'), 'listening');
  await system.addReplica('products', { CORS_ORIGINS: shopUrl() });
  await system.load(example('e-bike.yaml'));
  await system.load(example('server.json'));
});
afterAll(() => void shop.close());

test("the manual's example works in a shop on another origin, with a strict policy and its own styles", async () => {
  const first = await open();
  await click(first, 'Coral');
  expect(await button(first, 'Next').evaluate((element) => getComputedStyle(element).backgroundColor)).toBe(
    'rgb(15, 106, 91)',
  );
  await expectPicture(first, ['frame-step-through.svg#coral']);
  await expectPresentable(first, 'embedded');

  const page = await open(first.url());
  expect(await ticked(page)).toContain('Coral');
  await click(page, step(page, 'Review'));
  await button(page, 'Add to cart').click();
  await page.waitForURL('**/cart?*');
  const configuration = new URL(page.url()).searchParams.get('add')!;
  const { body } = await system.checkoutClient.getConfiguration({ configuration });
  expect(body).toMatchObject({ status: 'confirmed', selections: expect.arrayContaining(['colour:coral']) });
  expect(first.url()).not.toContain(configuration);
});

test('it follows its attributes, and tells the shop of errors', async () => {
  const page = await open();
  await click(page, 'Coral');
  await set(page, 'currency', 'USD');
  await eventually(async () => expect(await total(page)).toBe('$3,082.00'));
  await set(page, 'lang', 'de');
  await option(page, 'Koralle').locator(':checked').waitFor();

  await page.evaluate(
    `document.addEventListener('configurator-error', ({ detail }) => (document.title = detail.problem.code))`,
  );
  await set(page, 'product', 'server');
  await page.getByRole('alert').waitFor();
  expect(await page.title()).toBe('UNKNOWN_CURRENCY');
  await set(page, 'currency', 'EUR');
  await set(page, 'view', 'steps');
  await settled(page);
  expect(await page.locator('.tile-name').allTextContents()).toEqual(['Windows', 'Linux']);
});

test("without links, it writes to the draft that the shop's server made", async () => {
  const { body } = await system.checkoutClient.createConfiguration({ body: { product: 'server' } });
  const page = await open();
  await settled(page);
  await page.locator('product-configurator').evaluate((element, id) => {
    for (const name of ['link', 'product']) element.removeAttribute(name);
    element.setAttribute('configuration', id);
  }, body.id);
  await click(page, 'Linux');
  const draft = await system.checkoutClient.getConfiguration({ configuration: body.id });
  expect(draft.body.selections).toEqual(['os:linux']);
});

test('as a preview it shows a draft product at a later date, reports the screen and stores nothing', async () => {
  const catalog = example('server.json');
  catalog.groups[0].options[1].availability = { from: '2999-03-01T00:00:00Z' };
  Object.assign(catalog.products[0], { id: 'unreleased', status: 'draft' });
  await system.load(catalog);
  const drafts = await draftCount(system);
  const page = await open();
  await settled(page);
  const element = page.locator('product-configurator');
  await element.evaluate((preview, token) => {
    preview.addEventListener('configurator-view', ({ detail }) => (document.title = JSON.stringify(detail)));
    preview.token = token;
    preview.setAttribute('preview', '');
    preview.setAttribute('product', 'unreleased');
  }, system.tokens.admin);
  await option(page, 'Linux').getByText('Available from March 1, 2999').waitFor();
  await click(page, 'MySQL');
  await set(page, 'at', '2999-03-01T00:00:00Z');
  await click(page, 'Linux');
  expect(JSON.parse(await page.title())).toEqual({
    product: 'unreleased',
    selections: ['os:linux', 'database:mysql'],
    quantities: {},
    inputs: {},
    valid: true,
    total: 4900,
    currency: 'EUR',
  });

  catalog.products[0].prices[0].base = 5900;
  await system.load(catalog);
  await element.evaluate((preview) => preview.refresh());
  await eventually(async () => expect(await total(page)).toBe('€59.00'));
  expect(await ticked(page)).toEqual(['Linux', 'MySQL']);
  expect(await button(page, 'Add to cart').count()).toBe(0);
  expect(await draftCount(system)).toBe(drafts);
});
