import { expect, test } from '@jest/globals';
import { projectPath, useSystem } from '../../support/index.js';
import { click, option } from '../shopper/storefront.js';
import { useBrowser } from '../support/index.js';
import { link, panel, pick, save, signInLink } from './steps.js';

const token = 'checkout-token-of-the-shop-page';
const system = useSystem({ productsSettings: { CHECKOUT_TOKEN: token, PAGE_TOKEN: token } });
const browser = useBrowser();

test('a requirement added in the console changes what the open configurator offers on its next click', async () => {
  await system.load(projectPath('examples', 'server.json'));
  const shop = await browser.open(`${system.products.url}/#product=server&view=free`);
  const blocked = (name) => option(shop, name).getByText('Needs a change');
  await click(shop, 'Linux');
  expect([await blocked('MySQL').count(), await blocked('MS-SQL').count()]).toEqual([0, 1]);
  await click(shop, 'Windows');

  const admin = await browser.open(signInLink(system));
  await link(admin, /^Database \d/).click();
  await link(panel(admin, 'Options'), /^MySQL/).click();
  await pick(admin, 'Add a requirement', 'Windows');
  await save(panel(admin, 'Requirements'));
  const { catalogRevision } = await system.optionsClient.listRevisions();
  await system.productsClient.evaluate({ product: 'server', body: { selections: [] }, catalogRevision });

  await click(shop, 'Linux');
  expect(await blocked('MySQL').count()).toBe(1);
  await click(shop, 'Windows');
  expect(await blocked('MySQL').count()).toBe(0);
});
