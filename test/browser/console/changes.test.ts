import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { beforeEach, expect, test } from '@jest/globals';
import { writeXlsx } from '../../../tooling/catalog-files/src/sheets/xlsx.js';
import { projectPath, useSystem } from '../../support/index.js';
import { accessibilityViolations, screenshot, useBrowser } from '../support/index.js';
import {
  button,
  chooseFile,
  field,
  link,
  panel,
  replaceCatalog,
  SERVER_OPTIONS,
  SERVER_PRODUCT,
  signInLink,
  visit,
} from './steps.js';

const system = useSystem();
const browser = useBrowser();
beforeEach(async () => {
  await replaceCatalog(system, SERVER_OPTIONS);
  await system.load({ ...SERVER_OPTIONS, products: [SERVER_PRODUCT] });
});

const open = async (path) => visit(await browser.open(signInLink(system)), path);
const stored = async () => (await system.optionsClient.exportCatalog()).body;

const RETIRING_WINDOWS = `
format: 1
groups:
  - id: os
    name: Operating system
    options: [{ id: windows, name: Windows, retired: true }, { id: linux, name: Linux }]
products:
  - { id: other, name: Other, offers: [{ group: os }] }
`;

test('an import shows its effect on products, and applies only what was previewed', async () => {
  const page = await open('import');
  await chooseFile(page, 'retire.yaml', RETIRING_WINDOWS);
  const effect = await field(panel(page, 'Effect on products'), 'Server').innerText();
  expect(effect).toMatch(/5 → 2\s+No longer possible\s+Windows.*\s+MS-SQL/);
  await page.getByText('The file’s products are not imported here.').waitFor();
  expect(await accessibilityViolations(page)).toEqual([]);
  await screenshot(page, 'console-import-preview', true);

  await system.optionsClient.addOption({ group: 'os', body: { id: 'bsd', name: 'BSD' } });
  const meanwhile = await stored();
  await button(page, 'Import 1 change').click();
  await page.getByText('Someone changed the catalog after your preview').waitFor();
  expect(await stored()).toEqual(meanwhile);
  expect(await panel(page, 'What would change').innerText()).toMatch(/Deleted\s+option\s+BSD/);

  await button(page, 'Import 2 changes').click();
  await page.getByText('Done: 2 changes').waitFor();
  expect((await stored()).groups[0].options).toEqual([
    { id: 'windows', name: 'Windows', retired: true },
    { id: 'linux', name: 'Linux' },
  ]);
});

test('a file that cannot be imported says why', async () => {
  const before = await stored();
  const page = await open('import');
  for (const [name, text, words] of [
    ['options.xlsx', 'PK', 'This is text, not a workbook'],
    ['broken.json', '{"format": 1,', 'broken.json:1:14: Expected a key'],
    ['broken.yml', 'format: 1\ngroups: [', 'broken.yml:2:'],
    ['typo.json', '{"format": 1, "groups": [{"id": "a", "nmae": "A"}]}', '/groups/0/name'],
    [
      'emptied.json',
      '{"format": 1, "groups": [{"id": "os", "name": "OS"}]}',
      'Option Linux (os:linux) cannot be deleted',
    ],
  ]) {
    await chooseFile(page, name, text);
    await page.getByRole('alert').filter({ hasText: words }).waitFor();
  }
  await link(page.getByRole('alert'), /^Remote desktop/).waitFor();
  await screenshot(page, 'console-import-refused');
  expect(await stored()).toEqual(before);
});

test('an export imports as no change, and pruning deletes what a file lacks', async () => {
  const page = await open('import');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Export as JSON').click(),
  ]);
  const text = await readFile(await download.path(), 'utf8');
  expect(JSON.parse(text)).toEqual(await stored());
  await chooseFile(page, download.suggestedFilename(), text);
  await page.getByText('There is nothing to change').waitFor();

  await chooseFile(page, 'no-rules.json', JSON.stringify({ ...JSON.parse(text), rules: [] }));
  await page.getByLabel('Also delete').check();
  await button(page, 'Import 2 changes').click();
  await page.getByText('Done: 2 changes').waitFor();
  expect((await stored()).rules).toEqual([]);
});

test('the YAML example imports', async () => {
  const page = await open('import');
  await field(page, 'Catalog file').setInputFiles(projectPath('examples', 'e-bike.yaml'));
  await button(page, /^Import \d+ changes/).click();
  await page.getByText('Done:').waitFor();
  expect((await system.optionsClient.getGroup({ group: 'frame' })).body).toMatchObject({
    name: 'Frame',
    min: 1,
  });
});

test('a spreadsheet imports, and keeps what it has no column for', async () => {
  const before = await stored();
  const page = await open('import');
  await chooseFile(page, 'os.csv', 'Group,Option,Colour\nos,Windows,\n,Linux,\n,BSD,red');
  await page.getByText('os.csv:1, cell C1: The column "Colour" is not one that is read').waitFor();
  await screenshot(page, 'console-import-sheet', true);
  await button(page, 'Import 1 change').click();
  await page.getByText('Done: 1 change').waitFor();
  const [os] = before.groups;
  expect((await stored()).groups[0]).toEqual({ ...os, options: [...os.options, { id: 'bsd', name: 'BSD' }] });
});

test('a workbook imports, also one so large that its library would start a worker', async () => {
  const rows = Array.from({ length: 400 }, (_, at) => [
    'Many',
    `Option ${at}`,
    randomBytes(1_000).toString('hex'),
  ]);
  const workbook = await writeXlsx([
    { name: 'Options', rows: [['Group', 'Option', 'Description'], ...rows] },
  ]);
  const page = await open('import');
  await field(page, 'Catalog file').setInputFiles({
    name: 'many.xlsx',
    mimeType: '',
    buffer: Buffer.from(workbook),
  });
  await button(page, /^Import \d+ change/).click();
  await page.getByText('Done:').waitFor();
  expect((await system.optionsClient.getGroup({ group: 'many' })).body.options).toHaveLength(400);
});

test('history leads to a revert, with its preview', async () => {
  const before = await stored();
  await system.optionsClient.updateOption({ group: 'os', option: 'windows', body: { retired: true } });
  const page = await open('history');
  await page.getByRole('main').getByRole('listitem').nth(1).getByRole('link').click();
  await link(page, 'Revert to this revision').click();
  expect(await panel(page, 'Effect on products').innerText()).toMatch(/2 → 5\s+Possible again\s+Windows/);
  expect(await stored()).not.toEqual(before);
  await button(page, 'Revert 1 change').click();
  await page.getByText('Done: 1 change').waitFor();
  expect(await stored()).toEqual(before);

  await link(page, /^revision \d+/).click();
  await link(page, 'Undo this change').click();
  await button(page, 'Revert 1 change').click();
  await page.getByText('Done: 1 change').waitFor();
  expect((await stored()).groups[0].options[0].retired).toBe(true);
});

test('the products that name an option are among its users', async () => {
  const page = await open('groups/database');
  await panel(page, 'Where it is used').getByText('server', { exact: true }).waitFor();
  expect(await panel(page, 'Where it is used').getByRole('link').allInnerTexts()).toEqual([
    'A database needs backups.',
    'supported',
  ]);
});
