import { beforeAll, expect, test } from '@jest/globals';
import { useSystem } from '../support/index.js';
import { openShop, outcome } from './support.js';

const system = useSystem();
let shop;
beforeAll(async () => {
  shop = await openShop(system, '');
});

test('the founding story, by clicks', async () => {
  const cart = await shop.cart();
  expect([cart.created.status, cart.created.headers.location]).toEqual([
    201,
    `/v1/configurations/${cart.id}`,
  ]);
  expect(cart.created.body.options['database:mssql']).toMatchObject({ state: 'available', enabled: false });

  const early = await cart.select('database:mssql');
  expect([outcome(early), early.body.detail]).toEqual([
    '409 OPTION_DEPENDENCIES_MISSING',
    'MS-SQL needs Windows.',
  ]);
  await cart.select('os:windows');
  expect((await cart.select('database:mssql')).body).toMatchObject({
    selections: ['os:windows', 'database:mssql'],
    price: { total: 15_500 },
  });

  const refused = await cart.select('os:linux');
  expect(outcome(refused)).toBe('409 SELECTION_CONFLICT');
  expect(refused.body.proposal).toMatchObject({
    selections: ['os:linux'],
    dropped: expect.arrayContaining(['database:mssql']),
  });
  expect((await cart.read()).body.selections).toEqual(['os:windows', 'database:mssql']);
  expect((await cart.select('os:linux', { resolve: true })).body).toMatchObject({
    selections: ['os:linux'],
    dropped: ['os:windows', 'database:mssql'],
  });
});

test('unselecting Windows is refused while others rest on it, and resolve drops just those', async () => {
  const cart = await shop.cart(['os:windows', 'database:mssql', 'extras:reports', 'extras:backup']);
  const refused = await cart.unselect('os:windows');
  expect([outcome(refused), refused.body.proposal]).toEqual([
    '409 SELECTION_CONFLICT',
    { selections: ['extras:backup'], dropped: ['database:mssql', 'extras:reports'] },
  ]);
  expect((await cart.unselect('os:windows', { resolve: true })).body.selections).toEqual(['extras:backup']);
  expect(outcome(await cart.unselect('os:windows'))).toBe('409 OPTION_NOT_SELECTED');
});

test('a choice in a single-choice group replaces the other, and says so', async () => {
  const cart = await shop.cart(['os:windows', 'database:mysql']);
  expect((await cart.select('os:linux')).body).toMatchObject({
    selections: ['database:mysql', 'os:linux'],
    dropped: ['os:windows'],
  });
});

test('resolve adds a requirement that is forced, and never picks among several', async () => {
  const cart = await shop.cart();
  const open = await cart.select('database:mysql', { resolve: true });
  expect([outcome(open), open.body.proposal]).toEqual(['409 OPTION_DEPENDENCIES_MISSING', undefined]);
  await cart.select('os:linux');
  expect((await cart.select('database:mssql', { resolve: true })).body).toMatchObject({
    selections: ['os:windows', 'database:mssql'],
    dropped: ['os:linux'],
  });
});

test('an implied option enables what needs it', async () => {
  const cart = await shop.cart(['extras:reports']);
  expect(outcome(await cart.select('database:mssql'))).toBe('200 draft');
});

test('a draft starts from the defaults that fit its selections', async () => {
  const from = async (...selections) =>
    (await shop.cart(selections, { defaults: true })).created.body.selections;
  expect(await from()).toEqual(['os:linux', 'database:mysql']);
  expect(await from('os:windows')).toEqual(['database:mysql', 'os:windows']);
  expect(await from('database:mssql')).toEqual(['database:mssql']);
});

test('a draft starts from a variant, and its confirmation has the SKU', async () => {
  const selections = ['os:linux', 'rack:small'];
  await system.productsClient.putVariant({
    product: 'server',
    variant: 'basic',
    body: { name: 'Basic', sku: 'SRV-1', selections },
  });
  expect((await (await shop.cart([], { variant: 'basic' })).confirm()).body).toMatchObject({
    selections,
    sku: 'SRV-1',
  });
  expect((await shop.cart(['os:windows'], { variant: 'basic' })).created.body.selections).toEqual([
    'rack:small',
    'os:windows',
  ]);
});

test.each([
  [['os:linux', 'database:mssql'], {}, '409 SELECTION_CONFLICT'],
  [['os:dos'], {}, '422 UNEXPECTED_OPTION'],
  [[], { currency: 'CHF' }, '422 UNKNOWN_CURRENCY'],
  [[], { variant: 'none' }, '404 MISSING_VARIANT'],
  [[], { product: 'none' }, '404 MISSING_PRODUCT'],
  [[], { inputs: { toString: 'x' } }, '422 UNEXPECTED_INPUT'],
  [[], { inputs: { constructor: 'too long' } }, '422 INPUT_INVALID'],
])('no draft is made from %j and %j', async (selections, more, expected) => {
  expect(outcome((await shop.cart(selections, more)).created)).toBe(expected);
});

test("confirming freezes implied options, inputs, prices and names in the shopper's language", async () => {
  const cart = await shop.cart(['extras:backup'], { inputs: { constructor: 'db👍🏽' } });
  const changed = await cart.confirm({ expectedTotal: 5000 });
  expect([outcome(changed), changed.body.price.total]).toEqual(['409 PRICE_CHANGED', 5030]);
  const { body } = await cart.confirm({ expectedTotal: 5030 }, { headers: { 'Accept-Language': 'de-CH' } });
  expect(body.items).toEqual([
    { option: 'extras:backup', name: 'Nightly backup', groupName: 'Extras', implied: false },
    { option: 'rack:small', name: 'Kleines Rack', groupName: 'Rack', implied: true },
  ]);
  expect(body.inputItems).toEqual([{ input: 'constructor', name: 'Label', text: 'db👍🏽' }]);
  expect(body.price.lines.reduce((sum, { amount }) => sum + amount, 0)).toBe(5030);
  expect(outcome(await cart.select('os:linux'))).toBe('409 CONFIGURATION_CONFIRMED');
  expect(outcome(await cart.confirm({ expectedTotal: 1 }))).toBe('409 PRICE_CHANGED');
});

test('a hidden input keeps its text in the draft, and is neither charged nor confirmed', async () => {
  const cart = await shop.cart(['extras:backup'], { inputs: { constructor: 'db' } });
  expect((await cart.unselect('extras:backup')).body).toMatchObject({
    inputs: { constructor: 'db' },
    price: { total: 5000 },
  });
  expect((await cart.confirm()).body).toMatchObject({ inputItems: [], price: { total: 5000 } });
});

test('an incomplete draft is not confirmed, and is told what it lacks', async () => {
  const refused = await (await shop.cart(['database:mysql'])).confirm();
  expect([outcome(refused), refused.body.violations[0].code]).toEqual([
    '409 CONFIGURATION_INCOMPLETE',
    'OPTION_DEPENDENCIES_MISSING',
  ]);
});
