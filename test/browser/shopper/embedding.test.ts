import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { eventually, projectPath, useSystem } from '../../support/index.js';
import { useBrowser } from '../support/index.js';
import { button, click, example, expectPresentable, option, settled, ticked, total } from './storefront.js';

const system = useSystem({ products: 0 });
const browser = useBrowser();

/** A block of the manual, pointed at this system. */
function fromManual(language) {
  const manual = readFileSync(projectPath('docs/storefront.md'), 'utf8');
  const [, code] = new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's').exec(manual)!;
  return code
    .replaceAll('https://configurator.example.com', system.products.url)
    .replace('YOUR_CHECKOUT_TOKEN', system.tokens.checkout);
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
    'Content-Security-Policy': `default-src 'none'; script-src 'self' ${api}; connect-src ${api}; style-src 'self'; img-src data:`,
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
  expect(
    await button(first, 'Confirm').evaluate((element) => getComputedStyle(element).backgroundColor),
  ).toBe('rgb(15, 106, 91)');
  await expectPresentable(first, 'embedded');

  const page = await open(first.url());
  expect(await ticked(page)).toContain('Coral');
  await button(page, 'Confirm').click();
  await page.waitForURL('**/cart?*');
  const configuration = new URL(page.url()).searchParams.get('add')!;
  const { body } = await system.checkoutClient.getConfiguration({ configuration });
  expect(body).toMatchObject({ status: 'confirmed', selections: expect.arrayContaining(['colour:coral']) });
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
