import { join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { PHONE, useBrowser } from '../support/index.js';
import {
  button,
  cents,
  click,
  example,
  expectPicture,
  expectPresentable,
  heading,
  option,
  press,
  settled,
  shownId,
  step,
  stored,
  ticked,
  total,
  type,
  useStorefront,
  SCREENS,
} from './storefront.js';

const system = useStorefront();
const browser = useBrowser();

async function open(fragment = '', visit = {}) {
  const page = await browser.open(`${system.products.url}/#product=city-bike${fragment}`, visit);
  await settled(page);
  return page;
}

async function isInSight(page, locator) {
  const { y, height } = await locator.boundingBox();
  return y >= -1 && y + height <= page.viewportSize().height + 1;
}

/** Clicks options, and checks that each moves the total by just what its label said. */
async function chooseAsLabelled(page, ...names) {
  for (const name of names) {
    const [label] = await option(page, name).locator('.amount').allTextContents();
    const before = cents(await total(page));
    await click(page, name);
    expect([name, cents(await total(page))]).toEqual([name, before + cents(label)]);
  }
}

beforeAll(async () => {
  for (const file of ['e-bike.yaml', 'desk.yaml', 'rack-server.yaml', 'server.json'])
    await system.load(example(file));
});

test.each([...SCREENS, ['dark', { colorScheme: 'dark' }] as const])(
  'from the product list to a confirmed bike, by mouse: %s',
  async (look, visit) => {
    const page = await browser.open(system.products.url, visit);
    const link = page.getByRole('link', { name: /^City e-bike/ });
    await link.waitFor();
    await expectPresentable(page, `home-${look}`);
    await click(page, link);
    expect(await total(page)).toBe('€2,743.00');
    await expectPicture(page, ['frame-step-through.svg#graphite', 'mudguards.svg']);
    await chooseAsLabelled(page, 'Diamond', 'Coral');
    await expectPicture(page, ['frame-diamond.svg#coral'], ['frame-step-through.svg#graphite']);
    await expectPresentable(page, `bike-${look}`);

    await click(page, button(page, 'Next'), button(page, 'Next'));
    await chooseAsLabelled(page, 'Speed drive, 45 km/h');
    expect(await page.locator('.side-effects').textContent()).toMatch(/derailleur.*Four-piston.*Mirror/);
    await expectPicture(page, ['mirror.svg', 'drive-derailleur.svg']);
    await expectPresentable(page, `power-${look}`);
    await click(page, '400 Wh, about 60 km');
    expect(await page.getByRole('list', { name: 'You would lose' }).textContent()).toContain('Speed drive');
    expect(await isInSight(page, button(page, 'Switch'))).toBe(true);
    await expectPresentable(page, `switch-${look}`);
    const promised = await page.getByRole('dialog').locator('.amount').textContent();
    await click(page, button(page, 'Switch'));
    expect(await total(page)).toBe(promised);

    await click(page, button(page, 'Undo'), button(page, 'Next'));
    await chooseAsLabelled(page, 'Carbon belt', 'Balloon, 60 mm');
    expect(await isInSight(page, page.locator('.picture'))).toBe(true);
    await click(page, button(page, 'Next'));
    await chooseAsLabelled(page, 'Front basket', 'Pair of panniers');
    expect(await option(page, 'Rear rack').textContent()).toMatch(/€59.00\s*Required/);
    await expectPresentable(page, `extras-${look}`);

    await click(page, page.locator('.bar .primary'));
    await expectPresentable(page, `review-${look}`);
    const shown = cents(await total(page));
    await click(page, button(page, 'Confirm'));
    expect(await stored(system, page)).toMatchObject({ status: 'confirmed', price: { total: shown } });
    await expectPresentable(page, `receipt-${look}`);
  },
);

test.each(SCREENS)('from the first choice to a confirmed bike, by keyboard: %s', async (_, visit) => {
  const page = await open('', visit);
  const onward = page.locator('.bar .primary');
  await press(page, option(page, 'Graphite'), 'ArrowRight');
  await press(page, onward);
  await press(page, option(page, 'M (168–180 cm)'), 'ArrowDown');
  await press(page, step(page, 'Extras'));
  await press(page, option(page, 'Mudguards'), 'Space');
  await press(page, onward);
  await press(page, button(page, 'Confirm'));
  const { status, selections } = await stored(system, page);
  expect([status, selections]).toEqual(['confirmed', expect.arrayContaining(['colour:chalk', 'size:l'])]);
  expect(selections).not.toContain('equipment:mudguards');
});

test('a default gives way and comes back, a declined one stays out, and an untouched bike can be ordered', async () => {
  const page = await open('&view=free');
  await click(page, 'Gravel, 55 mm');
  expect(await ticked(page)).not.toContain('Mudguards');
  await click(page, 'Street, 47 mm');
  expect(await ticked(page)).toContain('Mudguards');
  await click(page, 'Mudguards', button(page, 'Clear Display'), 'Coral');
  expect(await total(page)).toBe('€2,688.00');
  await chooseAsLabelled(page, 'Mudguards');

  const untouched = await open('&view=free');
  await click(untouched, button(untouched, 'Confirm'));
  expect(await stored(system, untouched)).toMatchObject({ status: 'confirmed', price: { total: 274_300 } });
});

test('a choice that another needs stays, with the reason, unless both go', async () => {
  const page = await open('&view=free');
  await click(page, 'Mirror', 'Speed drive, 45 km/h', 'Mirror');
  expect(await page.getByRole('dialog').textContent()).toContain('At 45 km/h you need a mirror');
  await click(page, button(page, 'Remove'));
  expect(await total(page)).toBe('€2,743.00');
});

test('a confirmation is ordered again or edited as a copy, and stays as it is', async () => {
  const page = await open('&variant=essential');
  await click(page, step(page, 'Review'), button(page, 'Confirm'));
  const first = await shownId(page);
  await click(page, button(page, 'Order again'));
  expect([await heading(page), await total(page)]).toEqual(['Review', '€1,809.00']);
  await click(page, button(page, 'Confirm'), button(page, 'Edit a copy'), 'Coral');
  expect(await total(page)).toBe('€1,858.00');
  const { body } = await system.checkoutClient.getConfiguration({ configuration: first });
  expect(body).toMatchObject({ status: 'confirmed', sku: 'CITY-ESS-M', price: { total: 180_900 } });
});

test('without defaults, the cheapest finish costs what was promised, and undo takes it back', async () => {
  const page = await open('&start=empty&view=free');
  await click(page, 'Carbon belt');
  const before = await ticked(page);
  const promised = await page.getByText('Cheapest way to finish').textContent();
  await click(page, button(page, 'Confirm'), button(page, 'Cheapest finish'));
  expect(promised).toBe(`Cheapest way to finish: ${await total(page)}`);
  await click(page, button(page, 'Undo'));
  expect(await ticked(page)).toEqual(before);
});

test('a variant is one click, with no default added, in either currency', async () => {
  const page = await open();
  await click(page, button(page, 'Essential'), step(page, 'Review'));
  expect(await total(page)).toBe('€1,809.00');
  await page.getByText('CITY-ESS-M').waitFor();
  await page.getByLabel('Currency').selectOption('USD');
  await settled(page);
  expect(await total(page)).toBe('$2,000.00');
});

test('an input appears with its option and price, and a refused value stops the confirmation', async () => {
  const page = await open('&variant=essential&view=free', PHONE);
  const [engraving, inseam] = [page.getByLabel('Nameplate text'), page.getByLabel('Inside leg')];
  expect(await engraving.count()).toBe(0);
  await click(page, 'Engraved nameplate');
  await page.getByText('Up to 20 characters · €1.00 per character').waitFor();
  await type(page, engraving, 'Ada');
  expect(await total(page)).toBe('€1,827.00');

  await inseam.fill('300');
  await click(page, button(page, 'Confirm'));
  expect(await page.locator('.field-error').textContent()).toContain('between 65 and 100 cm');
  expect([await inseam.inputValue(), (await stored(system, page)).status]).toEqual(['300', 'draft']);
  await expectPresentable(page, 'inputs');

  await type(page, inseam, '80.5');
  await click(page, button(page, 'Confirm'));
  expect(await stored(system, page)).toMatchObject({
    inputs: { engraving: 'Ada', inseam: 80.5 },
    price: { total: 184_600 },
  });
});

test('the review prints as a quote on one page, with the picture and no buttons', async () => {
  const page = await open('&variant=commuter');
  await click(page, step(page, 'Review'));
  await page.emulateMedia({ media: 'print' });
  expect(await page.locator('.editor').innerText()).toMatch(/Quote of .*Carbon belt.*Total.*Tax included/s);
  expect(await page.locator('button:visible').count()).toBe(0);
  const folder = process.env.SCREENSHOTS_DIR;
  const pdf = await page.pdf({ format: 'A4', path: folder && join(folder, 'shopper-quote.pdf') });
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
});
