import { beforeAll, expect, test } from '@jest/globals';
import { PHONE, screenshot, useBrowser } from '../support/index.js';
import {
  button,
  click,
  example,
  expectPresentable,
  option,
  settled,
  stored,
  ticked,
  total,
  useStorefront,
} from './storefront.js';

const system = useStorefront();
const browser = useBrowser();

const open = (fragment = '', visit = {}) =>
  browser.open(`${system.products.url}/#product=city-bike${fragment}`, visit);

beforeAll(async () => {
  await system.load(example('e-bike.yaml'));
  await system.load(example('server.json'));
});

test.each([
  ['wide', {}],
  ['phone', PHONE],
  ['dark', { colorScheme: 'dark' as const }],
])('from the product list to a confirmed bike: %s', async (look, visit) => {
  const page = await browser.open(system.products.url, visit);
  const link = page.getByRole('link', { name: /^City e-bike/ });
  await link.waitFor();
  await expectPresentable(page, `home-${look}`);
  await click(page, link);
  expect(await total(page)).toBe('€2,743.00');
  await expectPresentable(page, `bike-${look}`);

  await click(page, 'Speed drive, 45 km/h');
  expect(await page.getByRole('list', { name: 'You would lose' }).textContent()).toMatch(
    /8-speed hub.*Two-piston/,
  );
  expect(await page.getByRole('list', { name: 'You would get' }).textContent()).toContain('Mirror');
  expect(await page.getByRole('dialog').textContent()).toContain('New total, from €3,471.00');
  await expectPresentable(page, `switch-${look}`);
  await click(page, button(page, 'Switch'));
  expect(await ticked(page)).toEqual(expect.arrayContaining(['Speed drive, 45 km/h', 'Mirror']));
  await screenshot(page, `shopper-whole-${look}`, true);

  if (look === 'phone') await button(page, 'Review').click();
  await click(page, button(page, 'Confirm'));
  expect(await page.locator('.actions .notice').textContent()).toContain('Gears');
  await expectPresentable(page, `incomplete-${look}`);
  await click(page, button(page, 'Finish for me'));
  const shown = await total(page);
  await click(page, button(page, 'Confirm'));
  const { status, price } = await stored(system, page);
  expect([status, price?.total]).toEqual(['confirmed', Number(shown?.replace(/\D/g, ''))]);
  await expectPresentable(page, `receipt-${look}`);
});

test('the cheapest finish costs what was promised, and undo takes it back', async () => {
  const page = await open('&start=empty');
  await click(page, 'Carbon belt');
  const before = await ticked(page);
  const promised = await page.getByText('Cheapest way to finish').textContent();
  await click(page, button(page, 'Cheapest finish'));
  expect(promised).toBe(`Cheapest way to finish: ${await total(page)}`);
  await click(page, button(page, 'Undo'));
  expect(await ticked(page)).toEqual(before);
});

test('a variant is one click, in either currency', async () => {
  const page = await open();
  await click(page, button(page, 'Essential'));
  expect(await total(page)).toBe('€1,809.00');
  await page.getByText('CITY-ESS-M').waitFor();
  await page.getByLabel('Currency').selectOption('USD');
  await settled(page);
  expect(await total(page)).toBe('$2,000.00');
});

test('an input appears with its option, is priced, and a refused value stops the confirmation', async () => {
  const page = await open('&variant=essential');
  await settled(page);
  const field = page.getByLabel('Nameplate text');
  expect(await field.count()).toBe(0);
  await click(page, 'Engraved nameplate');
  await field.fill('Ada');
  await page.getByRole('status', { name: 'Total' }).getByText('€1,827.00').waitFor();

  await page.getByLabel('Inside leg').fill('300');
  await click(page, button(page, 'Confirm'));
  expect(await page.locator('.field-error').textContent()).toContain('between 65 and 100 cm');
  expect(await page.getByLabel('Inside leg').inputValue()).toBe('300');
  expect((await stored(system, page)).status).toBe('draft');
  await expectPresentable(page, 'inputs');

  await page.getByLabel('Inside leg').fill('80.5');
  await page.getByRole('status', { name: 'Total' }).getByText('€1,846.00').waitFor();
  await click(page, button(page, 'Confirm'));
  expect(await stored(system, page)).toMatchObject({
    status: 'confirmed',
    inputs: { engraving: 'Ada', inseam: 80.5 },
  });
});

test("names and amounts follow the browser's language, and search ignores accents", async () => {
  const page = await open('', { locale: 'de-DE' });
  await settled(page);
  expect(await total(page)).toMatch(/^2\.743,00\s€$/);
  await page.getByRole('searchbox').fill('moosgrun');
  await option(page, 'Graphit').waitFor({ state: 'detached' });
  expect(await page.locator('.tile-name').allTextContents()).toEqual(['Moosgrün']);
  await page.getByRole('searchbox').fill('zzz');
  await page.getByText('No option matches').waitFor();
  await expectPresentable(page, 'no-match');
});
