import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { PAGE_CATALOG } from '../../../services/products-management/messages/page.js';
import { SERVICE_CATALOG } from '../../../services/products-management/messages/service.js';
import { useBrowser } from '../support/index.js';
import {
  button,
  click,
  example,
  expectPresentable,
  option,
  settled,
  step,
  stored,
  total,
  type,
  useStorefront,
} from './storefront.js';

const folder = mkdtempSync(join(tmpdir(), 'messages-'));
const FILES = {
  'ar.json': { 'step.next': 'التالي', 'reason.excludes': '{option} لا يتوافق مع {other}.' },
  'fr.json': { 'action.confirm': 'Ajouter au panier' },
};
for (const [name, messages] of Object.entries(FILES))
  writeFileSync(join(folder, name), JSON.stringify(messages));
afterAll(() => rmSync(folder, { recursive: true }));

const system = useStorefront({ MESSAGES_DIR: folder });
const browser = useBrowser();

async function open(fragment, locale) {
  const page = await browser.open(`${system.products.url}/#${fragment}`, { locale });
  await settled(page);
  return page;
}

beforeAll(async () => {
  await system.load(example('e-bike.yaml'));
  const rope = {
    id: 'metres',
    name: 'Länge',
    kind: 'number',
    min: 1,
    max: 2000,
    step: 0.5,
    unit: 'm',
    required: true,
  };
  const prices = [{ currency: 'EUR', inputs: { metres: { perUnit: 200 } } }];
  await system.load({ format: 1, products: [{ id: 'rope', name: 'Seil', inputs: [rope], prices }] });
});

const wordsIn = (text) => text.toLowerCase().match(/\p{L}{3,}/gu) ?? [];
const wordsOf = (language) =>
  Object.values({ ...PAGE_CATALOG, ...SERVICE_CATALOG }).flatMap((texts) =>
    wordsIn(texts[language].replaceAll(/\{\w+(, \w+)*[,}]|(one|other) \{/g, ' ')),
  );

/** The words of our English messages that are on the page or told to a screen reader, and are not German too. */
async function englishOn(page) {
  const german = new Set([
    ...wordsOf('de'),
    ...wordsIn(
      JSON.stringify(example('e-bike.yaml'))
        .match(/"de":\{.*?\}/g)
        .join(),
    ),
  ]);
  const labels = await page
    .locator('[aria-label], [placeholder], [title]')
    .evaluateAll((elements) =>
      elements.flatMap((each) =>
        ['aria-label', 'placeholder', 'title'].map((name) => each.getAttribute(name)),
      ),
    );
  const texts = await page.locator('.masthead, main, .frame').allInnerTexts();
  const seen = new Set(wordsIn([await page.title(), ...texts, ...labels].join(' ')));
  return [...new Set(wordsOf('en'))].filter((word) => seen.has(word) && !german.has(word));
}

test('a German session shows no English word of ours', async () => {
  expect(await englishOn(await open('product=city-bike', 'en'))).toContain('next');

  const page = await browser.open(system.products.url, { locale: 'de-DE' });
  const clickInGerman = async (...targets) => {
    for (const target of targets) {
      await click(page, target);
      expect(await englishOn(page)).toEqual([]);
    }
  };
  await page.getByRole('link', { name: /^City-E-Bike/ }).waitFor();
  expect(await englishOn(page)).toEqual([]);
  await clickInGerman(page.getByRole('link', { name: /^City-E-Bike/ }), button(page, 'Weiter'));
  expect(await total(page)).toMatch(/^2\.743,00\s€$/);
  await type(page, page.getByLabel('Schrittlänge'), '80,3');
  expect(await page.locator('.field-error').textContent()).toContain('in Schritten von 0,5 cm');
  await type(page, page.getByLabel('Schrittlänge'), '80,5');
  await clickInGerman(
    button(page, 'Weiter'),
    'Kompakt',
    'Farbdisplay',
    'Kompakt',
    button(page, 'Weiter'),
    'Vier Kolben mit ABS',
  );
  expect(await page.getByRole('dialog').textContent()).toContain('und Sie haben Kompakt gewählt.');
  await expectPresentable(page, 'german');
  await clickInGerman(button(page, 'Wechseln'), button(page, 'Weiter'), 'Graviertes Namensschild');
  await clickInGerman(
    step(page, 'Übersicht'),
    button(page, 'Bestätigen'),
    button(page, 'Weiter zu Text auf dem Namensschild'),
  );
  await type(page, page.getByLabel('Text auf dem Namensschild'), 'Ada');
  await clickInGerman(step(page, 'Übersicht'), button(page, 'Bestätigen'));
  expect(await page.locator('.receipt').textContent()).toMatch(/ist bestätigt.*80,5 cm/);
});

test('in German 2,5 is two and a half, and 1.500 is refused', async () => {
  const page = await open('product=rope', 'de-DE');
  await type(page, page.getByLabel('Länge'), '1.500');
  expect(await page.locator('.field-error').textContent()).toContain('Schreiben Sie 1500 oder 1,5.');
  await type(page, page.getByLabel('Länge'), '2,5');
  await page.getByText(/2,00\s€ je m/).waitFor();
  await click(page, button(page, 'Bestätigen'));
  expect(await stored(system, page)).toMatchObject({ inputs: { metres: 2.5 }, price: { total: 500 } });
  expect(await page.locator('.receipt').textContent()).toContain('2,5 m');
});

test("a shop's file replaces a label, and a change of language keeps the choices", async () => {
  const page = await open('product=city-bike&view=free', 'en');
  await click(page, 'Coral');
  await page.getByLabel('Language').selectOption('fr');
  await option(page, 'Corail').locator(':checked').waitFor();
  await button(page, 'Ajouter au panier').waitFor();
  await page.getByRole('searchbox').fill('ecran');
  await option(page, 'Corail').waitFor({ state: 'detached' });
  expect(await page.locator('.tile-name').count()).toBe(3);
});

test("a shop's file adds a language to labels and reasons, and Arabic is laid out from the right", async () => {
  const page = await open('product=city-bike', 'ar');
  const [picture, panel] = await Promise.all(
    ['.stage', '.panel'].map((part) => page.locator(part).boundingBox()),
  );
  expect(picture.x).toBeGreaterThan(panel.x);
  await click(page, button(page, 'التالي'), button(page, 'التالي'), 'Mid-drive, 90 Nm');
  await expectPresentable(page, 'arabic');
  await click(page, '400 Wh, about 60 km');
  expect(await page.getByRole('dialog').textContent()).toContain('لا يتوافق مع');
});
