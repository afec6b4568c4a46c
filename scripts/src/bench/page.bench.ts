import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { readCatalogFiles } from '@configurator/cli/shell/read-files.js';
import { projectPath } from '@configurator/cli/stack/layout.js';
import type { Browser, Page } from 'playwright-core';
import { launchChromium } from './page/chromium.js';
import { type Benchmark, type BenchmarkContext, median, startSystem } from './runner/index.js';

const PAGE_TOKEN = 'a-shopper-token-for-the-benchmark';
const ROUNDS = 6;
const CLICKS = 10;

/** In the page: from a click on another option until the frame that shows the answer has been drawn. */
const TIMED_CLICK = `new Promise((resolve) => {
  const editor = document.querySelector('product-configurator').shadowRoot.querySelector('.editor');
  const target = editor.querySelector('.tile.available input');
  const observer = new MutationObserver(() => {
    if (editor.ariaBusy === 'true') return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => resolve(target.checked ? performance.now() - start : NaN)));
  });
  observer.observe(editor, { attributeFilter: ['aria-busy'] });
  const start = performance.now();
  target.click();
})`;

async function openAt(browser: Browser, address: string, step: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en' });
  await page.goto(address);
  await page.getByTitle(step, { exact: true }).click({ timeout: 120_000 });
  await page.locator('.step h3', { hasText: step }).waitFor();
  await page.locator('.editor[aria-busy=false] .tile.available').first().waitFor();
  return page;
}

async function clickTimes(page: Page): Promise<number[]> {
  const times: number[] = [];
  while (times.length < CLICKS) times.push(await page.evaluate<number>(TIMED_CLICK));
  if (times.some(Number.isNaN)) throw new Error('A click did not choose its option.');
  return times;
}

async function compareClicks({ report }: BenchmarkContext, parts: string): Promise<void> {
  const system = await startSystem({ productsSettings: { SHOPPER_TOKEN: PAGE_TOKEN, PAGE_TOKEN } });
  // At 60 frames a second, both times would be rounded up to the same few frames.
  const browser = await launchChromium('--disable-frame-rate-limit');
  try {
    await system.load((await readCatalogFiles([projectPath('examples', 'e-bike.yaml')])).catalog);
    await system.load(parts);
    const bike = await openAt(browser, `${system.products.url}/#product=city-bike`, 'Style');
    const pc = await openAt(browser, `${system.products.url}/#product=pc`, 'Memory');
    const [onBike, onPc]: [number[], number[]] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      onBike.push(...(await clickTimes(bike)));
      onPc.push(...(await clickTimes(pc)));
    }
    // The first round warms both up.
    const [value, baseline] = [median(onPc.slice(CLICKS)), median(onBike.slice(CLICKS))];
    const name = 'click to paint, PC parts';
    report({ name, value, unit: 'ms', baseline: { name: 'e-bike', value: baseline }, target: { atMost: 3 } });
  } finally {
    await browser.close();
    await system.stop();
  }
}

export const benchmark: Benchmark = {
  title: "The shopper's page",
  async run(context) {
    const script = readFileSync(projectPath('services/products-management/dist/public/configurator.js'));
    const value = gzipSync(script).length / 1000;
    context.report({ name: "the element's script, gzipped", value, unit: 'KB', target: { atMost: 60 } });
    const folder = context.catalogs[0] && dirname(context.catalogs[0].path);
    if (folder === undefined)
      context.note('Clicks are not measured: name a folder that has numbers/pc-parts.json.');
    else await compareClicks(context, join(folder, 'numbers/pc-parts.json'));
  },
};
