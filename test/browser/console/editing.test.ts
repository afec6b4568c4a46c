import { beforeEach, expect, test } from '@jest/globals';
import { useSystem } from '../../support/index.js';
import { accessibilityViolations, screenshot, useBrowser } from '../support/index.js';
import {
  button,
  field,
  link,
  panel,
  pick,
  replaceCatalog,
  save,
  SERVER_OPTIONS,
  signInLink,
  title,
  visit,
} from './steps.js';

const system = useSystem({ products: 0 });
const browser = useBrowser();
beforeEach(() => replaceCatalog(system, SERVER_OPTIONS));

const open = async (path) => visit(await browser.open(signInLink(system)), path);
const storedOption = async (group, option) => (await system.optionsClient.getOption({ group, option })).body;
const storedRule = async (rule) => (await system.optionsClient.getRule({ rule })).body;

test('a group is created, filled, translated and deleted', async () => {
  const page = await open('groups');
  await link(page, 'New group').click();
  await field(page, 'Name').fill('Disk größe');
  await field(page, 'Id').fill('constructor');
  await field(page, 'Choose at most').fill('3');
  await page.getByText('Translations').click();
  await field(page, 'Language').fill('pt-BR');
  await button(page, 'Add language').click();
  await field(page, 'Name in pt-BR').fill('Disco');
  await button(page, 'Create').click();
  await link(page, 'Add option').click();
  await field(page, 'Name').fill('Très rapide');
  await page.getByLabel('Retired').check();
  await button(page, 'Create').click();
  await panel(page, 'Options').getByText('Très rapide').waitFor();
  expect((await system.optionsClient.getGroup({ group: 'constructor' })).body).toEqual({
    id: 'constructor',
    name: 'Disk größe',
    translations: { 'pt-BR': { name: 'Disco' } },
    min: 0,
    max: 3,
    options: [{ id: 'tres-rapide', name: 'Très rapide', retired: true }],
  });

  await button(page, 'Delete').click();
  await button(page, 'Delete group').click();
  await title(page, 'Catalog').waitFor();
  expect((await system.options.request('GET', '/v1/groups/constructor')).status).toBe(404);
});

test('an edit changes what was typed and nothing else', async () => {
  const before = (await system.optionsClient.exportCatalog()).body;
  const page = await open('groups/os/windows');
  await field(page, 'Name').fill('Windows 11');
  await save(panel(page, 'Details'));
  await visit(page, 'groups/database/mysql');
  await title(page, 'MySQL').waitFor();
  await field(page, 'Description').fill('Free');
  await save(panel(page, 'Details'));
  for (const rule of ['backed-up', 'supported']) {
    await visit(page, `rules/${rule}`);
    await title(page, rule).waitFor();
    await field(page, 'Message').fill('No.');
    await save(page);
  }
  before.groups[0].options[0].name = 'Windows 11';
  before.groups[1].options[0].description = 'Free';
  for (const rule of before.rules) rule.message = 'No.';
  expect((await system.optionsClient.exportCatalog()).body).toEqual(before);
});

test('requirements and exclusions are edited by keyboard, and a cycle is refused', async () => {
  const page = await open('groups/extras/backup');
  const requirements = panel(page, 'Requirements');
  for (const [picker, query] of [
    ['Add a requirement', 'mysql'],
    ['Add an alternative', 'ms-sql'],
    ['Add an exclusion', 'remote'],
  ]) {
    await field(requirements, picker).pressSequentially(query);
    await page.keyboard.press('Enter');
  }
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await requirements.getByText('Saved', { exact: true }).waitFor();
  expect(await storedOption('extras', 'backup')).toMatchObject({
    requires: [{ anyOf: ['database:mysql', 'database:mssql'] }],
    excludes: ['extras:rdp'],
  });

  await link(requirements, /^MySQL/).click();
  await title(page, 'MySQL').waitFor();
  await pick(requirements, 'Add a requirement', 'backup');
  await button(requirements, 'Save').click();
  expect(await requirements.getByRole('alert').innerText()).toContain('cannot form a cycle');
  await button(requirements, 'Remove Nightly backup (Extras)').click();
  await button(requirements, 'Remove Linux (Operating system)').click();
  await save(requirements);
  expect((await storedOption('database', 'mysql')).requires).toEqual([{ anyOf: ['os:windows'] }]);
});

test('a refused delete links to its users', async () => {
  const page = await open('groups/os/windows');
  await button(page, 'Delete').click();
  await button(page, 'Delete option').click();
  const dialog = page.getByRole('dialog', { name: 'Windows was not deleted' });
  await dialog.waitFor();
  expect((await dialog.getByRole('link').allInnerTexts()).sort()).toEqual([
    'MS-SQL Database',
    'MySQL Database',
    'supported',
  ]);
  expect(await accessibilityViolations(page)).toEqual([]);
  await screenshot(page, 'console-refused-delete');
  await link(dialog, /^MS-SQL/).click();
  await title(page, 'MS-SQL').waitFor();
  expect(await page.getByRole('dialog').count()).toBe(0);
});

test('a conflict keeps what was typed, shows what the other person saved, and loses neither', async () => {
  const page = await open('groups/os/windows');
  await field(page, 'Name').fill('Mine');
  await system.optionsClient.updateOption({
    group: 'os',
    option: 'windows',
    body: { name: 'Theirs', description: 'Their words' },
  });
  const details = panel(page, 'Details');
  await button(details, 'Save').click();
  await field(details, 'What they saved').waitFor();
  expect(await field(details, 'What they saved').locator('dd').allInnerTexts()).toEqual([
    'Theirs',
    'Their words',
  ]);
  expect(await field(page, 'Name').inputValue()).toBe('Mine');
  expect((await storedOption('os', 'windows')).name).toBe('Theirs');
  expect(await accessibilityViolations(page)).toEqual([]);
  await screenshot(page, 'console-conflict');
  await save(details, 'Save mine');
  expect(await storedOption('os', 'windows')).toMatchObject({ name: 'Mine', description: 'Their words' });
});

test('a conflict over a table shows their rows, and theirs can be kept', async () => {
  const page = await open('rules/supported');
  await button(page, 'Remove row 1').click();
  const table = { groups: ['os', 'database'], allow: [['linux', 'mssql']] };
  await system.optionsClient.putRule({ rule: 'supported', body: { table } });
  await button(page, 'Save').click();
  expect(await field(page, 'What they saved').innerText()).toContain('Linux · MS-SQL');
  await button(page, 'Keep theirs').click();
  await button(page, 'MS-SQL').waitFor();
  expect((await storedRule('supported')).table).toEqual(table);
});

test('a rename elsewhere does not fail an edit of requirements', async () => {
  const page = await open('groups/extras/backup');
  await pick(page, 'Add a requirement', 'linux');
  await system.optionsClient.updateOption({ group: 'extras', option: 'backup', body: { name: 'Backup' } });
  await save(panel(page, 'Requirements'));
  expect(await storedOption('extras', 'backup')).toEqual({
    id: 'backup',
    name: 'Backup',
    requires: [{ anyOf: ['os:linux'] }],
  });
});

test('what was typed outlasts another view and a new sign-in, and still meets a conflict', async () => {
  const page = await open('groups/os');
  await field(page, 'Name').fill('System');
  await link(page, 'History').click();
  await button(page, 'Sign out').click();
  await system.optionsClient.updateGroup({ group: 'os', body: { name: 'Platform' } });
  await field(page, 'Admin token').fill(system.tokens.admin);
  await button(page, 'Sign in').click();
  await link(page.getByRole('status').filter({ hasText: 'Not saved yet:' }), 'Operating system').click();
  expect(await field(page, 'Name').inputValue()).toBe('System');
  await button(page, 'Save').click();
  expect(await field(page, 'What they saved').innerText()).toContain('Platform');
});

test('a formula is built without JSON, and never replaces a rule of the same id', async () => {
  const page = await open('rules');
  await link(page, 'New rule').click();
  await field(page, 'Id').fill('backed-up');
  await pick(field(page, 'If'), 'Choose an option', 'any extras');
  await button(page, 'Create').click();
  await page.getByRole('alert').getByText('each empty place').waitFor();
  await pick(field(page, 'Then'), 'Choose an option', 'windows');
  await field(page, 'Then: kind').selectOption('Any of');
  await pick(field(page, 'Part 2'), 'Choose an option', 'mysql');
  await field(page, 'Part 2: kind').selectOption('Not');
  await button(page, 'Create').click();
  await page.getByRole('alert').getByText('exists already').waitFor();
  await screenshot(page, 'console-new-formula');
  await field(page, 'Id').fill('extras');
  await button(page, 'Create').click();
  await title(page, 'extras').waitFor();
  expect(await storedRule('extras')).toEqual({
    id: 'extras',
    assert: { if: 'extras:*', then: { any: ['os:windows', { not: 'database:mysql' }] } },
  });
  expect(await storedRule('backed-up')).toEqual(SERVER_OPTIONS.rules[0]);
});

test('a table is built in the grid, with arrow keys between its cells', async () => {
  const page = await open('rules/+');
  await field(page, 'Message').fill('Not sold');
  await button(page, 'Table').click();
  await button(page, 'Forbid these').click();
  await pick(page, 'Add a column', 'operating');
  await button(page, 'Add row').click();
  await button(page, 'Add row').click();
  await pick(page, 'Add a column', 'database');
  await button(page, 'Anything').first().click();
  await page.getByRole('checkbox', { name: 'Linux' }).check();
  await button(page, 'Done').click();
  for (const key of ['ArrowDown', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  const dialog = page.getByRole('dialog', { name: 'Database, row 2' });
  await field(dialog, 'MS-SQL').check();
  await field(dialog, 'Nothing selected').check();
  expect(await accessibilityViolations(page)).toEqual([]);
  await screenshot(page, 'console-cell');
  await page.keyboard.press('Enter');
  await button(page, 'Create').click();
  await title(page, 'not-sold').waitFor();
  expect((await storedRule('not-sold')).table).toEqual({
    groups: ['os', 'database'],
    forbid: [
      ['linux', '*'],
      ['*', ['mssql', null]],
    ],
  });
});

test('the picture shows what is one step away, and moves on a click', async () => {
  const page = await open('dependencies/os/linux');
  const names = async (list) => {
    const nodes = page.getByRole('list', { name: list }).locator('a > :first-child');
    await nodes.first().waitFor();
    return nodes.allInnerTexts();
  };
  expect(await names('Needed by')).toEqual(['supported', 'MySQL']);
  expect(await names('Needs or excludes')).toEqual(['Remote desktop']);
  await link(page, /^MySQL/).click();
  await title(page, 'MySQL').waitFor();
  expect(await names('Needs or excludes')).toEqual(['Windows', 'Linux']);
  expect(await page.locator('.diagram .tie.either').count()).toBe(2);
});
