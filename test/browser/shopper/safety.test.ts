import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { eventually } from '../../support/index.js';
import { launchChromium } from '../../../scripts/src/bench/page/chromium.js';
import { accessibilityViolations, PHONE, useBrowser } from '../support/index.js';
import { watch } from '../support/watch.js';
import { button, click, expectPresentable, holdReply, settled, stored, useStorefront } from './storefront.js';

const pictures = mkdtempSync(join(tmpdir(), 'pictures-'));
afterAll(() => rmSync(pictures, { recursive: true }));

const system = useStorefront({ PICTURES_DIR: pictures });
const browser = useBrowser();

const markup = (label) => `<img src=x onerror=console.error('${label}')>`;
const named = (id) => ({ id, name: markup(id), description: markup(`about-${id}`) });

test('the page says when it is loading, cannot load, has no products or is turned off', async () => {
  const page = await browser.open(system.products.url, {
    prepare: (page) => page.route('**/v1/products?*', (route) => route.abort(), { times: 1 }),
  });
  await page.getByRole('alert').waitFor();
  await expectPresentable(page, 'failed');
  const reply = await holdReply(page, '**/v1/products?*');
  await button(page, 'Try again').click();
  await page.getByText('Loading…').waitFor();
  await expectPresentable(page, 'loading');
  reply.release();
  await page.getByText('There are no products yet').waitFor();
  await expectPresentable(page, 'empty');

  const unset = await system.addReplica('products', { PAGE_TOKEN: undefined });
  await page.close();
  const off = await browser.open(unset.url);
  await off.getByText('PAGE_TOKEN').waitFor();
  await expectPresentable(off, 'off');
});

test('markup in any name stays text, odd ids work, and no admin token reaches the browser', async () => {
  await system.load({
    format: 1,
    groups: [
      {
        ...named('constructor'),
        max: 2,
        options: [
          { ...named('toString'), note: markup('note'), metadata: markup('metadata') },
          named('valueOf'),
        ],
      },
    ],
    rules: [
      {
        id: 'apart',
        message: markup('rule'),
        assert: { not: { all: ['constructor:toString', 'constructor:valueOf'] } },
      },
    ],
    products: [
      {
        ...named('product'),
        offers: [{ group: 'constructor' }],
        inputs: [
          { ...named('constructor'), kind: 'text', maxLength: 99 },
          { ...named('one'), kind: 'list', values: [named('a'), named('b')] },
          { ...named('many'), kind: 'list', multiple: true, values: [named('c'), named('d')] },
        ],
      },
    ],
  });
  const traffic: Promise<string>[] = [];
  const page = await browser.open(system.products.url, {
    ...PHONE,
    prepare: (page) =>
      page.on('response', (response) =>
        traffic.push(response.text().then((text) => text + JSON.stringify(response.request().headers()))),
      ),
  });
  const expectText = async (label) => {
    await page.getByText(markup(label)).first().waitFor();
    expect(await page.locator('img').count()).toBe(0);
  };
  await expectText('product');
  await click(
    page,
    page.getByRole('link', { name: markup('product') }),
    markup('toString'),
    markup('valueOf'),
  );
  await expectText('note');
  await expectText('rule');
  await click(page, button(page, 'Switch'));
  await page.getByRole('textbox').fill(markup('typed'));
  await page.getByLabel(markup('one')).selectOption('b');
  await page.getByLabel(markup('c')).check();
  await page.getByLabel(markup('d')).check();
  await settled(page);
  await expectPresentable(page, 'markup');
  await click(page, button(page, 'Confirm'));
  await expectText('typed');
  expect(await stored(system, page)).toMatchObject({
    status: 'confirmed',
    selections: ['constructor:valueOf'],
    inputs: { constructor: markup('typed'), one: 'b', many: ['c', 'd'] },
  });

  const seen = (await Promise.all(traffic)).join();
  expect(seen).toContain('Bearer ');
  expect(seen).not.toContain(system.tokens.admin);
});

test('an image is no script: such an address is refused, and an SVG runs none, even when opened by itself', async () => {
  const products = [{ id: 'odd', name: 'Odd', layers: [{ image: 'javascript:alert(1)' }] }];
  await expect(system.load({ format: 1, products })).rejects.toThrow('https:');

  const mark = `document.documentElement.setAttribute('data-ran', '')`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" onload="${mark}"><script>${mark}</script></svg>`;
  writeFileSync(join(pictures, 'drawing.svg'), svg);
  writeFileSync(join(pictures, 'notes.html'), '<p>No picture</p>');
  const chromium = await launchChromium();
  try {
    const page = await chromium.newPage();
    const runsScript = async (address) => {
      await page.goto(address);
      return page.evaluate(`document.documentElement.hasAttribute('data-ran')`);
    };
    expect(await runsScript(`data:image/svg+xml,${encodeURIComponent(svg)}`)).toBe(true);
    expect(await runsScript(`${system.products.url}/pictures/drawing.svg`)).toBe(false);
    expect(await page.evaluate('[document.documentElement.tagName, origin]')).toEqual(['svg', 'null']);
  } finally {
    await chromium.close();
  }
  expect((await fetch(`${system.products.url}/pictures/notes.html`)).status).toBe(404);
});

test('the policy is in force, and the checks see what they are there for', async () => {
  const chromium = await launchChromium();
  try {
    const page = await chromium.newPage();
    const faults = await watch(page, [system.products.url]);
    await page.goto(system.products.url);
    await page.evaluate(
      `document.body.insertAdjacentHTML('beforeend', '<button style="color: red"></button>')`,
    );
    expect((await accessibilityViolations(page)).join()).toContain('button-name');
    await eventually(() => expect(faults.join()).toContain('Policy violation: style-src'));
    await expect(page.goto(system.options.url)).rejects.toThrow();
    expect(faults).toContain(`Foreign host: ${system.options.url}/`);
  } finally {
    await chromium.close();
  }
});
