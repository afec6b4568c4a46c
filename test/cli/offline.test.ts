import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { freePort } from '../../tooling/cli/src/stack/ports.js';
import { projectPath } from '../support/index.js';
import { serverExample, useCommand } from './command.js';

const { run, write } = useCommand();

test.each(['server.json', 'e-bike.yaml'])('the example %s passes the check', async (name) => {
  expect(await run(['check', projectPath('examples', name)])).toMatchObject({
    code: 0,
    out: expect.stringContaining('Passed'),
  });
});

test('a template passes the check, and is not overwritten by accident', async () => {
  await run(['template', 'desk.xlsx']);
  expect(await run(['check', 'desk.xlsx'])).toMatchObject({
    code: 0,
    out: expect.stringContaining('Desk (desk): 22 configurations'),
  });
  expect(await run(['template', 'desk.xlsx'])).toMatchObject({
    code: 1,
    err: expect.stringContaining('--force'),
  });
});

test('--encoding takes a code page that browsers do not know', async () => {
  const file = join(mkdtempSync(join(tmpdir(), 'encoding-')), 'dos.csv');
  writeFileSync(file, Buffer.from('Product,Product ID\nGr\x94\xe1e,size', 'latin1'));
  expect((await run(['check', file, '--encoding', 'cp850'])).out).toContain('Größe (size)');
  expect((await run(['check', file, '--encoding', 'cp0'])).err).toContain('"cp0" is not known');
  rmSync(dirname(file), { recursive: true });
});

test('a dead option fails the check with its cell, unless that is allowed', async () => {
  const input = 'Group,Option,Requires,Retired\nOS,Windows,,yes\nDatabase,MS-SQL,Windows,';
  const failed = await run(['check', '-'], { input });
  expect(failed).toMatchObject({
    code: 1,
    out: expect.stringContaining('stdin:3, cell B3: MS-SQL (database:ms-sql) is dead.'),
  });
  const allowed = await run(['check', '-', '--allow-dead', '--json'], { input });
  expect(allowed.code).toBe(0);
  expect(JSON.parse(allowed.out).products[0].dead).toMatchObject([{ option: 'database:ms-sql', cell: 'B3' }]);
});

test('a product that cannot be sold fails the check, with the reason', async () => {
  const rules = [{ id: 'never', message: 'Sold out.', assert: { any: [] } }];
  const { code, out } = await run([
    'check',
    write('never.json', { ...serverExample(), rules }),
    '--allow-dead',
  ]);
  expect(code).toBe(1);
  expect(out).toMatch(/never.json:\d+:\d+: Server \(server\) cannot be sold.\n.*Sold out/);
});

test("users' text reaches the terminal as text", async () => {
  const catalog = serverExample();
  catalog.products[0].name = 'A\x1b]0;title\x07\x9b2J\nPassed\u202e';
  for (const flags of [[], ['--json']]) {
    const { out } = await run(['check', write('escapes.json', catalog), ...flags]);
    expect(out).toContain('A\\u001b]0;title\\u0007\\u009b2J');
    expect(out.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  }
});

test.each<[string[], number, string]>([
  [['check', 'missing.csv'], 1, 'missing.csv: There is no such file.'],
  [['revert', 'last'], 2, 'Expected a whole number'],
  [['export', 'catalog.pdf'], 2, '--format'],
  [['history'], 3, 'No local stack has run in this folder'],
  [['watch'], 2, 'NATS_URL'],
])('%j exits with %d', async (words, code, message) => {
  expect(await run(words)).toMatchObject({ code, out: '', err: expect.stringContaining(message) });
});

test('a service that is down is named, also in JSON', async () => {
  const address = `http://127.0.0.1:${await freePort()}`;
  const { code, out } = await run(['history', '--json', '--options-url', address, '--token', 'any']);
  expect(code).toBe(3);
  expect(JSON.parse(out).error).toMatchObject({
    code: 'UNREACHABLE',
    message: expect.stringContaining(address),
  });
});
