import { beforeAll, expect } from '@jest/globals';
import type { CatalogFileInput } from '@configurator/contracts/client';
import type { Locator, Page } from 'playwright-core';
import { type System, useSystem } from '../../support/index.js';
import { accessibilityViolations, screenshot, scrollsSideways } from '../support/index.js';

export const SERVER_OPTIONS = {
  format: 1,
  groups: [
    {
      id: 'os',
      name: 'Operating system',
      options: [
        {
          id: 'windows',
          name: 'Windows',
          description: 'Server edition',
          translations: { de: { description: 'Serverausgabe' } },
        },
        { id: 'linux', name: 'Linux' },
      ],
    },
    {
      id: 'database',
      name: 'Database',
      options: [
        { id: 'mysql', name: 'MySQL', requires: [{ anyOf: ['os:windows', 'os:linux'] }] },
        { id: 'mssql', name: 'MS-SQL', requires: [{ anyOf: ['os:windows'] }] },
      ],
    },
    {
      id: 'extras',
      name: 'Extras',
      max: 2,
      options: [
        { id: 'backup', name: 'Nightly backup' },
        { id: 'rdp', name: 'Remote desktop', excludes: ['os:linux'] },
      ],
    },
  ],
  rules: [
    {
      id: 'backed-up',
      message: 'A database needs backups.',
      translations: { de: { message: 'Eine Datenbank braucht Sicherungen.' } },
      assert: { if: 'database:*', then: 'extras:backup' },
    },
    {
      id: 'supported',
      table: {
        groups: ['os', 'database'],
        allow: [
          ['windows', '*'],
          ['linux', ['mysql', null]],
        ],
      },
    },
  ],
} satisfies CatalogFileInput;

export const SERVER_PRODUCT = {
  id: 'server',
  name: 'Server',
  offers: [{ group: 'os' }, { group: 'database' }],
};

export async function replaceCatalog(system: System, body: CatalogFileInput) {
  await system.optionsClient.importCatalog({ body, query: { prune: true } });
}

/** A system whose console reaches both services, and whose products service has its page turned on. */
export function useShop(): System {
  const token = 'a-shopper-token-for-every-visitor';
  const system = useSystem({ products: 0 });
  beforeAll(async () => {
    await system.addReplica('products', {
      CORS_ORIGINS: system.options.url,
      SHOPPER_TOKEN: token,
      PAGE_TOKEN: token,
    });
    system.options.configure({ PRODUCTS_PAGE_URL: system.products.url });
    await system.options.restart();
  });
  return system;
}

/** The link that `npm start` prints. */
export const signInLink = (system: System) => `${system.options.url}/#token=${system.tokens.admin}`;

export async function visit(page: Page, path: string) {
  await page.getByRole('navigation', { name: 'Sections' }).waitFor();
  await page.evaluate((to) => void (location.hash = to), `#/${path}`);
  return page;
}

type Scope = Page | Locator;

export const button = (scope: Scope, name: string | RegExp) =>
  scope.getByRole('button', { name, exact: true });
export const link = (scope: Scope, name: string | RegExp) => scope.getByRole('link', { name, exact: true });
export const field = (scope: Scope, name: string) => scope.getByLabel(name, { exact: true });
export const panel = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const title = (page: Page, name: string) => page.getByRole('heading', { name, level: 1, exact: true });

export async function pick(scope: Scope, picker: string, query: string) {
  const input = scope.getByRole('combobox', { name: picker }).first();
  await input.fill(query);
  await scope.getByRole('listbox').getByRole('option').first().click();
}

export async function save(scope: Scope, name = 'Save') {
  await button(scope, name).click();
  await scope.getByText('Saved', { exact: true }).waitFor();
}

export function tab(page: Page, name: string) {
  return link(page.getByRole('navigation', { name: 'Parts of the product' }), name).click();
}

/** As a spreadsheet puts its cells on the clipboard. */
export function paste(target: Locator, rows: string[][]) {
  return target.evaluate(
    (element, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    },
    rows.map((cells) => `${cells.join('\t')}\r\n`).join(''),
  );
}

export async function expectPresentable(page: Page, name: string) {
  await page.locator('.spinner').first().waitFor({ state: 'detached' });
  await screenshot(page, `console-${name}`, true);
  expect([name, await accessibilityViolations(page), await scrollsSideways(page)]).toEqual([name, [], false]);
}

export function chooseFile(page: Page, name: string, text: string) {
  return field(page, 'Catalog file').setInputFiles({
    name,
    mimeType: 'text/plain',
    buffer: Buffer.from(text),
  });
}
