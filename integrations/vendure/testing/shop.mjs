// A real Vendure on loopback with the built plugin: a desk (1) and a chair (2) to configure, and a plain lamp (3).
import vendure from '@vendure/core';
import plugin from '../dist/index.js';

const { PORT, PRODUCTS_URL: url, CHECKOUT_TOKEN: token } = process.env;

const app = await vendure.bootstrap({
  apiOptions: { hostname: '127.0.0.1', port: Number(PORT) },
  authOptions: { tokenMethod: 'bearer' },
  dbConnectionOptions: { type: 'sqljs', synchronize: true, database: new Uint8Array() },
  paymentOptions: { paymentMethodHandlers: [vendure.dummyPaymentHandler] },
  plugins: [plugin.configuratorPlugin({ url, token })],
});

await app.get(vendure.Populator).populateInitialData({
  defaultLanguage: 'en',
  defaultZone: 'Europe',
  countries: [{ code: 'DE', name: 'Germany', zone: 'Europe' }],
  taxRates: [{ name: 'Standard', percentage: 20 }],
  shippingMethods: [{ name: 'Free', price: 0 }],
  paymentMethods: [
    {
      name: 'Card',
      handler: { code: 'dummy-payment-handler', arguments: [{ name: 'automaticSettle', value: 'true' }] },
    },
  ],
  collections: [],
});

const context = () => app.get(vendure.RequestContextService).create({ apiType: 'admin' });
const currencies = { defaultCurrencyCode: 'EUR', availableCurrencyCodes: ['EUR', 'USD', 'JPY'] };
await app.get(vendure.ChannelService).update(await context(), { id: 1, ...currencies });

const ctx = await context();
for (const [name, configuratorProduct] of [['desk', 'desk'], ['chair', 'chair'], ['lamp']]) {
  const translations = [{ languageCode: 'en', name, slug: name, description: '' }];
  const product = await app.get(vendure.ProductService).create(ctx, { translations });
  const variants = app.get(vendure.ProductVariantService);
  const fields = { sku: name, price: 700, trackInventory: 'FALSE', customFields: { configuratorProduct } };
  const [{ id }] = await variants.create(ctx, [{ productId: product.id, translations, ...fields }]);
  for (const currency of ['USD', 'JPY'])
    await variants.createOrUpdateProductVariantPrice(ctx, id, 700, 1, currency);
}
console.log('The shop is open.');
