import { identified, OptionIdentity, ProductIdentity } from '@configurator/shared-kernel';
import { expect, it } from '@jest/globals';
import { configuratorOf } from '../configurator/testing/configurators.js';
import type { ConfigurationIdentity } from './confirmation.js';
import { evaluated } from './draft.js';
import { driftOf } from './drift.js';
import { damageTo } from './notices.js';
import { ProductConfiguration } from './product-configuration.js';

const [windows, linux, mssql, mysql, reports] = [
  'os:windows',
  'os:linux',
  'database:mssql',
  'database:mysql',
  'extras:reports',
].map(OptionIdentity.parse);
const today = new Date('2030-01-01T12:00:00Z');
const nextMonth = new Date('2030-02-01T12:00:00Z');

function serverShop({ base = 4900, windowsIsRetired = false } = {}) {
  const needs = (...anyOf) => [{ anyOf }];
  return configuratorOf({
    format: 1,
    groups: [
      {
        id: 'os',
        name: 'Operating system',
        min: 1,
        options: [
          { id: 'windows', name: 'Windows', retired: windowsIsRetired },
          { id: 'linux', name: 'Linux' },
        ],
      },
      {
        id: 'database',
        name: 'Database',
        options: [
          { id: 'mysql', name: 'MySQL', requires: needs(windows, linux) },
          { id: 'mssql', name: 'MS-SQL', requires: needs(windows) },
        ],
      },
      { id: 'extras', name: 'Extras', options: [{ id: 'reports', name: 'Reports', requires: needs(mssql) }] },
    ],
    products: [
      {
        id: 'server',
        name: 'Server',
        offers: [{ group: 'os' }, { group: 'database' }, { group: 'extras' }],
        inputs: [{ id: 'label', name: 'Label', kind: 'text', maxLength: 5 }],
        prices: [{ currency: 'EUR', base, options: { [windows]: 1500, [mssql]: 9000 } }],
      },
    ],
    variants: [
      { id: 'office', name: 'Office', product: 'server', sku: 'OFFICE', selections: [windows, mysql] },
    ],
  });
}

/** A shopper who holds on to the newest version of one configuration. */
async function shopperIn(shop, start = {}) {
  const ids = { id: identified<ConfigurationIdentity>('cart'), product: ProductIdentity.parse('server') };
  const keep = (outcome) => {
    shopper.configuration = outcome.configuration;
    return outcome;
  };
  const shopper = {
    shop,
    configuration: (await ProductConfiguration.start(ids, start, shop, nextMonth))
      .configuration as ProductConfiguration,
    selects: (option, { resolve = false } = {}) =>
      shopper.configuration.select({ option, resolve }, shopper.shop, nextMonth).then(keep),
    unselects: (option, { resolve = false } = {}) =>
      shopper.configuration.unselect({ option, resolve }, shopper.shop, nextMonth).then(keep),
    edits: (edit) => shopper.configuration.edit(edit, shopper.shop, nextMonth).then(keep),
    async confirms(total?) {
      shopper.configuration = await shopper.configuration.confirm({ total }, shopper.shop, today);
      return shopper.configuration.state;
    },
    has: () => shopper.configuration.draftOrRefuse(shop.messages).selections.options,
    async isTold() {
      const draft = shopper.configuration.draftOrRefuse(shop.messages);
      const now = await evaluated(shopper.shop, draft);
      const notices = [...(await damageTo(draft, shopper.shop, now)), ...driftOf(draft, shopper.shop, now)];
      return notices.map(({ message }) => message);
    },
  };
  return shopper;
}

const refusal = (attempt) => expect(attempt).rejects;

it('a shopper wants MS-SQL, takes Windows for it, changes to Linux after all, and buys', async () => {
  const shopper = await shopperIn(serverShop());
  await refusal(shopper.selects(mssql)).toMatchObject({
    code: 'OPTION_DEPENDENCIES_MISSING',
    message: 'MS-SQL needs Windows.',
  });
  await shopper.selects(windows);
  await shopper.selects(mssql);

  await refusal(shopper.selects(linux)).toMatchObject({
    code: 'SELECTION_CONFLICT',
    details: { proposal: { selections: [linux], dropped: [windows, mssql] } },
  });
  expect(shopper.has()).toEqual([windows, mssql]);
  expect((await shopper.selects(linux, { resolve: true })).report.dropped).toEqual([windows, mssql]);
  await shopper.selects(mysql);

  expect(await shopper.confirms(4900)).toMatchObject({
    items: [{ name: 'Linux' }, { name: 'MySQL' }],
    price: { total: 4900 },
    confirmedAt: '2030-01-01T12:00:00.000Z',
  });
  expect(shopper.configuration.version).toBe(6);
});

it('MS-SQL brings Windows if the shopper agrees, but nobody picks a system for MySQL', async () => {
  const shopper = await shopperIn(serverShop());
  await refusal(shopper.selects(mysql, { resolve: true })).toMatchObject({
    message: 'MySQL needs Windows or Linux.',
    details: { proposal: undefined },
  });
  await shopper.selects(mssql, { resolve: true });
  expect(shopper.has()).toEqual([windows, mssql]);
});

it('giving up Windows takes MS-SQL and its reports along, once the shopper agrees', async () => {
  const shopper = await shopperIn(serverShop(), { selections: [windows, mssql, reports] });
  await refusal(shopper.unselects(linux)).toMatchObject({ message: 'Linux is not one of your choices.' });
  await refusal(shopper.unselects(windows)).toMatchObject({ message: 'MS-SQL and Reports need Windows.' });
  await shopper.unselects(windows, { resolve: true });
  expect(shopper.has()).toEqual([]);
  await refusal(shopper.confirms()).toMatchObject({ code: 'CONFIGURATION_INCOMPLETE' });
});

it('a shopper starts from the office server, with Linux in place of its Windows, and labels it', async () => {
  const shopper = await shopperIn(serverShop(), { variant: 'office', selections: [linux] });
  expect(shopper.has()).toEqual([mysql, linux]);
  await refusal(shopper.edits({ inputs: { label: 'Accounts' } })).toMatchObject({ code: 'INPUT_INVALID' });
  await shopper.edits({ inputs: { label: 'Mail' } });

  expect((await shopper.selects(windows)).report.dropped).toEqual([linux]);
  expect(await shopper.confirms()).toMatchObject({ sku: 'OFFICE', inputs: { label: 'Mail' } });
});

it('the price rises overnight, and the shopper buys only at the total now shown', async () => {
  const shopper = await shopperIn(serverShop(), { selections: [mssql] });
  shopper.shop = serverShop({ base: 5000 });
  expect(await shopper.isTold()).toEqual(['The price has gone up.']);
  await refusal(shopper.confirms(15_400)).toMatchObject({ code: 'PRICE_CHANGED' });
  expect((await shopper.confirms(15_500)).items).toMatchObject([
    { name: 'Windows', implied: true },
    { name: 'MS-SQL', implied: false },
  ]);
});

it('Windows is retired under a draft, which keeps its choices until the shopper repairs it', async () => {
  const shopper = await shopperIn(serverShop(), { selections: [windows, mysql] });
  shopper.shop = serverShop({ windowsIsRetired: true });
  expect(await shopper.isTold()).toEqual(['Windows has been retired.']);
  await refusal(shopper.confirms()).toMatchObject({
    code: 'SELECTION_CONFLICT',
    details: { proposal: { selections: [mysql] } },
  });
  await shopper.edits({ selections: [mysql] });
  expect(await shopper.isTold()).toEqual([]);
  expect((await shopper.confirms()).selections).toEqual([linux, mysql]);
});

it('a draft expires, and what is confirmed neither expires nor changes, whatever is asked', async () => {
  const shopper = await shopperIn(serverShop(), { selections: [linux] });
  expect([today, nextMonth].map((now) => shopper.configuration.hasExpired(now))).toEqual([false, true]);
  await shopper.confirms();
  expect(shopper.configuration.hasExpired(nextMonth)).toBe(false);

  const confirmed = { code: 'CONFIGURATION_CONFIRMED' };
  await refusal(shopper.selects(OptionIdentity.parse('os:unknown'))).toMatchObject(confirmed);
  await refusal(shopper.unselects(windows)).toMatchObject(confirmed);
  await refusal(shopper.edits({ currency: 'CHF' })).toMatchObject(confirmed);
  await refusal(shopper.confirms()).toMatchObject(confirmed);
});
