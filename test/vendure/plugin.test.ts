import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { ManagedProcess } from '../../tooling/cli/src/stack/managed-process.js';
import { freePort } from '../../tooling/cli/src/stack/ports.js';
import { projectPath, useSystem } from '../support/index.js';
import { Shopper } from './shopper.js';

const [DESK, CHAIR, LAMP] = [1, 2, 3];
const system = useSystem({ productsSettings: { PRICE_HOLD_SECONDS: 0 } });
let shop: ManagedProcess;
let url: string;
let catalogRevision: number;

function catalog({ base = 50_000, inStock = true } = {}) {
  const oak = { id: 'oak', name: 'Oak {top}', sku: 'TOP-OAK', availability: { inStock } };
  const product = {
    offers: [{ group: 'top' }, { group: 'drawer' }],
    inputs: [{ id: 'label', name: 'Label', kind: 'text', maxLength: 20 }],
    prices: [
      { currency: 'EUR', base, options: { 'drawer:small': 5_000 }, taxIncluded: true },
      { currency: 'JPY', base: 80_000 },
    ],
  };
  return {
    format: 1,
    groups: [
      { id: 'top', name: 'Top', min: 1, options: [oak, { id: 'ash', name: 'Ash' }] },
      {
        id: 'drawer',
        name: 'Drawers',
        options: [{ id: 'small', name: 'Small', sku: 'DR-S', quantity: { max: 4 } }],
      },
    ],
    products: ['desk', 'chair'].map((id) => ({ id, name: id, ...product })),
  };
}

async function change(to = {}) {
  catalogRevision = await system.load(catalog(to));
}

async function draft(more = {}) {
  const choices = {
    selections: ['top:oak', 'drawer:small'],
    quantities: { 'drawer:small': 2 },
    inputs: { label: 'A1' },
  };
  const body = { product: 'desk', ...choices, ...more };
  return (await system.checkoutClient.createConfiguration({ body, catalogRevision })).body.id;
}

async function confirmed(more = {}) {
  return (await system.checkoutClient.confirm({ configuration: await draft(more) })).body.id;
}

beforeAll(async () => {
  const PORT = String(await freePort());
  url = `http://127.0.0.1:${PORT}`;
  shop = new ManagedProcess({
    name: 'Vendure',
    file: process.execPath,
    arguments: [projectPath('integrations/vendure/testing/shop.mjs')],
    environment: {
      PORT,
      PRODUCTS_URL: system.products.url,
      CHECKOUT_TOKEN: system.tokens.checkout,
      VENDURE_DISABLE_TELEMETRY: 'true',
    },
    started: /The shop is open/,
  });
  await shop.start();
});
afterAll(() => shop.stop());
beforeEach(() => change());

test('a confirmed desk becomes a line with its names and parts, and is paid at its price', async () => {
  const shopper = new Shopper(url);
  const { lines } = await shopper.add(DESK, await confirmed());
  expect(lines).toMatchObject([
    {
      unitPriceWithTax: 60_000,
      customFields: { configurationSummary: 'Top: Oak {top}\nDrawers: 2 × Small\nLabel: A1' },
    },
  ]);
  await shopper.adjust(lines[0].id, 2);
  await shopper.add(LAMP);
  expect(await shopper.goToPayment()).toMatchObject({ state: 'ArrangingPayment' });
  expect(await shopper.pay()).toMatchObject({
    state: 'PaymentSettled',
    payments: [{ amount: 120_840, state: 'Settled' }],
  });

  const admin = new Shopper(url);
  await admin.ask(
    'mutation { login(username: "superadmin", password: "superadmin") { __typename } }',
    {},
    'admin-api',
  );
  const { items } = await admin.ask(
    '{ orders { items { lines { customFields { configurationParts } } } } }',
    {},
    'admin-api',
  );
  expect(items.flatMap((order) => order.lines)).toContainEqual({
    customFields: { configurationParts: '1 × TOP-OAK (Oak {top})\n2 × DR-S (Small)' },
  });
});

test('yen become the hundredths that Vendure counts in, with tax on top where the list is silent', async () => {
  const { lines } = await new Shopper(url, 'JPY').add(DESK, await confirmed({ currency: 'JPY' }));
  expect(lines).toMatchObject([{ unitPrice: 8_000_000, unitPriceWithTax: 9_600_000 }]);
});

const after = (to) => async () => {
  const id = await confirmed();
  await change(to);
  return id;
};

test.each([
  ['a draft', draft, /not (been )?confirmed/],
  ['an unknown id', () => crypto.randomUUID(), /no such configuration/],
  ['an id that is a path', () => '..', /no such configuration/],
  ['no id', () => null, /needs a confirmed configuration/],
  ['another product', () => confirmed({ product: 'chair' }), /for another product/],
  ['another currency', () => confirmed({ currency: 'JPY' }), /no price in EUR/],
  ['a sold-out option', after({ inStock: false }), /Oak \{top\}/],
  ['a lapsed price', after({ base: 100_000 }), /price/],
])('%s is refused, on adding and on adjusting', async (_, make, reason) => {
  const shopper = new Shopper(url);
  const [line] = (await shopper.add(DESK, await confirmed({ selections: ['top:ash', 'drawer:small'] })))
    .lines;
  const configurationId = await make();
  const refused = { refusal: expect.stringMatching(reason) };
  expect(await shopper.add(DESK, configurationId)).toMatchObject(refused);
  expect(await shopper.adjust(line.id, 1, { configurationId })).toMatchObject(refused);
});

test('a configuration fits only the variant that sells its product', async () => {
  const id = await confirmed();
  expect(await new Shopper(url).add(LAMP, id)).toMatchObject({
    refusal: 'This product takes no configuration.',
  });
  expect(await new Shopper(url).add(CHAIR, id)).toMatchObject({ __typename: 'OrderInterceptorError' });
});

test('a line that has lapsed cannot grow or go to payment, but can be taken out', async () => {
  const shopper = new Shopper(url);
  const [line] = (await shopper.add(DESK, await confirmed())).lines;
  await change({ base: 100_000 });
  const refused = { refusal: expect.stringMatching(/price/) };
  expect(await shopper.adjust(line.id, 2)).toMatchObject(refused);
  expect(await shopper.goToPayment()).toMatchObject(refused);
  expect(await shopper.adjust(line.id, 0)).toMatchObject({ lines: [] });
});

test('an order that waited for its payment is verified once more', async () => {
  const shopper = new Shopper(url);
  await shopper.add(DESK, await confirmed());
  await shopper.goToPayment();
  await change({ inStock: false });
  expect(await shopper.pay()).toMatchObject({ refusal: expect.stringContaining('Oak {top}') });
});

test("a cart that changes currency never charges a line's euros as dollars", async () => {
  const shopper = new Shopper(url);
  await shopper.add(DESK, await confirmed());
  shopper.currency = 'USD';
  await expect(shopper.add(LAMP)).rejects.toThrow('This configuration has no price in USD.');
});

test('nothing configured is sold while the configurator is away', async () => {
  const id = await confirmed();
  await system.products.stop();
  expect(await new Shopper(url).add(DESK, id)).toMatchObject({
    refusal: expect.stringMatching(/cannot be checked/),
  });
  expect(await new Shopper(url).add(LAMP)).toMatchObject({ totalWithTax: 840 });
  await system.products.start();
});
