import { readFile } from 'node:fs/promises';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { eventually, projectPath, useSystem } from '../../support/index.js';
import { accessibilityViolations, PHONE, screenshot, scrollsSideways, useBrowser } from '../support/index.js';
import { button, field, link, replaceCatalog, SERVER_OPTIONS, signInLink, title, visit } from './steps.js';

const system = useSystem({ products: 0 });
const browser = useBrowser();

/** Opens a view afresh, and waits until all of it has loaded. */
async function show(page, path) {
  await visit(page, 'nowhere');
  await page.getByText('There is no such page').waitFor();
  await visit(page, path);
  await page.locator('h1').waitFor({ state: 'attached' });
  await page.locator('.spinner').first().waitFor({ state: 'detached' });
}

function viewsOf({ groups, rules }, revision) {
  const group = groups.find(({ options }) => options.some(({ requires }) => requires));
  const option = `${group.id}/${group.options.find(({ requires }) => requires).id}`;
  return Object.entries({
    overview: 'groups',
    group: `groups/${group.id}`,
    option: `groups/${option}`,
    'new-group': 'groups/+',
    rules: 'rules',
    formula: `rules/${rules.find(({ assert }) => assert).id}`,
    table: `rules/${rules.find(({ table }) => table).id}`,
    dependencies: 'dependencies',
    'group-picture': `dependencies/${group.id}`,
    'option-picture': `dependencies/${option}`,
    import: 'import',
    history: 'history',
    revision: `history/${revision}`,
    revert: 'history/0/revert',
  });
}

async function load(catalog) {
  await replaceCatalog(system, catalog);
  const { body, catalogRevision } = await system.optionsClient.exportCatalog();
  return viewsOf(body, catalogRevision);
}

test('signing in: a wrong token is told so, and the right one leaves the address bar', async () => {
  const page = await browser.open(system.options.url);
  await title(page, 'Sign in').waitFor();
  expect(await accessibilityViolations(page)).toEqual([]);
  for (const [token, words] of [
    ['wrong', 'does not accept'],
    ['to–ken', 'not a token'],
    [system.tokens.checkout, 'needs the admin token'],
  ]) {
    await field(page, 'Admin token').fill(token);
    await button(page, 'Sign in').click();
    await page.getByText(words).waitFor();
  }
  await screenshot(page, 'console-sign-in');
  await page.goto(signInLink(system));
  await title(page, 'Catalog').waitFor();
  expect(page.url()).toBe(`${system.options.url}/`);
  await page.reload();
  await title(page, 'Catalog').waitFor();
  expect(await page.evaluate(() => [localStorage.length, document.cookie])).toEqual([0, '']);
});

test('the catalog is shown as loading, failed, empty and missing', async () => {
  await replaceCatalog(system, { format: 1 });
  const held = [];
  const page = await browser.open(signInLink(system), {
    prepare: (it) => it.route('**/v1/**', (route) => void held.push(route)),
  });
  await page.getByText('Loading the catalog').waitFor();
  await (await eventually(() => held[0] ?? Promise.reject(new Error('No request yet')))).abort();
  await page.getByText('The service cannot be reached').waitFor();
  await screenshot(page, 'console-failed');
  await page.unroute('**/v1/**');
  await button(page, 'Try again').click();
  await page.getByText('The catalog is empty').waitFor();
  expect(await accessibilityViolations(page)).toEqual([]);
  await screenshot(page, 'console-empty');
  await visit(page, 'groups/constructor');
  await page.getByText('There is no group “constructor”').waitFor();
});

test('a slow reply never replaces the view that was opened after it', async () => {
  await replaceCatalog(system, SERVER_OPTIONS);
  const page = await browser.open(signInLink(system));
  const held = new Promise((resolve) => void page.route('**/v1/groups/os', resolve));
  await link(page, /^Operating system/).click();
  const slow = await held;
  await link(page, /^Database \d/).click();
  await title(page, 'Database').waitFor();
  await Promise.all([
    page.waitForEvent('requestfinished', (request) => request === slow.request()),
    slow.continue(),
  ]);
  expect(await field(page, 'Name').inputValue()).toBe('Database');
});

test.each([
  ['wide', {}],
  ['phone', { ...PHONE, colorScheme: 'dark' }],
])(
  'every view passes axe-core and fits the window: %s',
  async (size, settings) => {
    const views = await load(parse(await readFile(projectPath('examples', 'e-bike.yaml'), 'utf8')));
    const page = await browser.open(signInLink(system), settings);
    const faults = [];
    for (const [name, path] of views) {
      await show(page, path);
      await screenshot(page, `console-${size}-${name}`, true);
      if (await scrollsSideways(page)) faults.push(`${name} scrolls sideways`);
      faults.push(...(await accessibilityViolations(page)).map((fault) => `${name}: ${fault}`));
    }
    expect(faults).toEqual([]);
  },
  300_000,
);

test('markup in any name shows as text in every view, and long names do not break a phone’s layout', async () => {
  const markup = `<img src=x onerror=alert(1)>${'W'.repeat(120)}`;
  const hostile = JSON.stringify(SERVER_OPTIONS, (key, value) =>
    ['name', 'description', 'message'].includes(key) ? markup : value,
  );
  const views = await load(JSON.parse(hostile));
  const page = await browser.open(signInLink(system), PHONE);
  const withoutNames = ['new-group', 'import', 'history', 'revision'];
  for (const [name, path] of views) {
    await show(page, path);
    const text = await page.locator('main').textContent();
    expect({ name, images: await page.locator('img').count(), wide: await scrollsSideways(page) }).toEqual({
      name,
      images: 0,
      wide: false,
    });
    if (!withoutNames.includes(name)) expect(text).toContain(markup);
  }
  const policy = (await page.reload()).headers()['content-security-policy'];
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toContain('unsafe');
});
