import type { CatalogFile } from '@configurator/contracts';
import { OfflineCatalog } from '@configurator/products-management/offline';
import { expect, test } from '@jest/globals';
import { faultsOf, outcomeOf, storedAs } from '../../testing/read.js';
import { MAGENTO, SHOPIFY, WOOCOMMERCE } from '../../testing/shop-exports.js';

const open = (text: string, settings = {}) => outcomeOf('export.csv', text, { currency: 'EUR', ...settings });

/** What the engine charges for each combination that it sells, with one option of each group at most. */
function sold(catalog: CatalogFile, id: string) {
  const offline = new OfflineCatalog(catalog);
  expect(offline.productFaults()).toEqual([]);
  const groups = catalog.groups?.filter((group) => group.id.startsWith(`${id}-`)) ?? [];
  const all = groups.reduce<string[][]>(
    (picks, group) =>
      picks.flatMap((each) => [
        each,
        ...group.options.map((option) => [...each, `${group.id}:${option.id}`]),
      ]),
    [[]],
  );
  const configurator = offline.configurator(id);
  const totals = all.flatMap((selections) => {
    const { valid, price } = configurator.validate({
      selections: selections as never,
      inputs: {},
      currency: undefined,
    });
    return valid ? [[selections.map((each) => each.split(':')[1]).join(' '), price?.total] as const] : [];
  });
  return Object.fromEntries(totals);
}

test('Shopify: just the listed combinations that are in stock are sold, each at its price', async () => {
  const { catalog, groups, products, variants, said } = await open(SHOPIFY);
  expect(sold(catalog, 'tee')).toEqual({ 'red s': 1000, 'blue s': 1100, 'blue l': 1550 });
  expect(sold(catalog, 'mug')).toEqual({ '': 600 });
  expect(groups?.map(({ id }) => id)).toEqual(['tee-colour', 'tee-size', 'cap-colour']);
  expect(groups?.[0]?.options).toMatchObject([
    { image: 'https://a.example/r.png' },
    {},
    { availability: { inStock: false } },
  ]);
  expect(products).toMatchObject([
    { description: 'Soft & light', image: 'https://a.example/t.png' },
    { status: 'draft' },
    {},
  ]);
  expect(variants?.[0]).toMatchObject({
    sku: 'T-RS',
    ean: '4006381333931',
    selections: ['tee-colour:red', 'tee-size:s'],
  });
  expect(said).toMatch(/no place here: "Vendor"\.\n.*one image.*"Tee"\.\n.*Barcodes.*"123"/);
});

test("Shopify's newer column names give the same", async () => {
  const newer = SHOPIFY.replace(
    /.*/,
    'URL handle,Title,Description,Vendor,Status,Option1 name,Option1 value,Option2 name,Option2 value,SKU,Inventory tracker,Inventory quantity,Continue selling when out of stock,Price,Barcode,Product image URL,Variant image URL',
  );
  expect((await open(newer)).catalog).toEqual((await open(SHOPIFY)).catalog);
});

test('the next export changes prices and stock, and keeps what it cannot say', async () => {
  const { catalog } = await open(SHOPIFY);
  const own = { translations: { de: { name: 'Hemd' } } };
  const francs = { currency: 'CHF', base: 1, options: { 'tee-colour:gold': 5 } };
  Object.assign(catalog.products?.[0] ?? {}, own).prices?.push(francs);
  const next = await open(
    SHOPIFY.replace(/.*Gold.*\n/, '').replace('0,deny,12.00', '9,deny,13.00'),
    storedAs(catalog),
  );
  expect(sold(next.catalog, 'tee')).toEqual({ 'red s': 1000, 'red l': 1300, 'blue s': 1100, 'blue l': 1550 });
  expect(next.products?.[0]).toMatchObject({ ...own, prices: [{}, francs] });
});

test('WooCommerce: a variation for any value, a sale, and one that is switched off', async () => {
  const { catalog, products, said } = await open(WOOCOMMERCE);
  expect(sold(catalog, 'rug-7')).toEqual({ '1-5-m plain': 9000, '1-5-m fringed': 9000, '2-m plain': 10000 });
  expect(products?.[0]?.offers[0]?.default).toEqual(['2-m']);
  expect(products?.[0]?.parts?.map(({ sku }) => sku)).toEqual(['R-1', 'R-2']);
  expect(said).toMatch(/switched off.*"Rug - large"\.\n.*neither simple nor variable.*"Elsewhere"/);
});

test("Magento: a bundle has its parts' prices or its own", async () => {
  const { catalog, products, said } = await open(MAGENTO);
  expect(products?.map(({ id }) => id)).toEqual(['kit', 'set', 'rod']);
  expect(sold(catalog, 'kit')).toEqual({ 'p-1': 2800, 'p-1 p-2': 3000 });
  expect(sold(catalog, 'set')).toEqual({ 'p-1': 5400, 'p-1 p-2': 5670 });
  expect(sold(catalog, 'rod')).toEqual({ long: 1400, short: 200 });
  expect(said).toContain('store view');
});

test.each<[string, RegExp]>([
  [SHOPIFY.replace('Gold,,L', 'Blue,,L'), /Row 5 has this combination of "Tee" already/],
  [SHOPIFY.replace('30.00', ''), /cell N6: This variant has no price/],
  [WOOCOMMERCE.replace('7,variable', '6,variable'), /The parent "id:7"/],
  [MAGENTO.replace('P-2,,Default', 'P-3,,Default'), /"P-2" is not in the file/],
])('refusal %#', async (text, message) => {
  expect(await faultsOf('a.csv', text, { currency: 'EUR' })).toMatch(message);
});

test('the currency is never guessed', async () => {
  expect(await faultsOf('a.csv', SHOPIFY)).toMatch(/Shopify does not say its currency. --currency/);
});
