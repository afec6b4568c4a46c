import { once } from 'node:events';
import { mkdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { beforeEach, expect, test } from '@jest/globals';
import { freePort } from '../../tooling/cli/src/stack/ports.js';
import { eventually, projectPath, useSystem } from '../support/index.js';
import { serverExample, useCommand } from './command.js';

const system = useSystem();
const { run, start, write, folder } = useCommand(system);
const E_BIKE = projectPath('examples', 'e-bike.yaml');

async function stored() {
  const options = await system.optionsClient.exportCatalog();
  return {
    ...options.body,
    ...(await system.productsClient.exportProducts()).body,
    revision: options.catalogRevision,
  };
}

/** The founding story with MS-SQL and its price replaced by Postgres and its price. */
function withPostgres() {
  const catalog = serverExample();
  catalog.groups[1].options[1] = { id: 'postgres', name: 'Postgres' };
  catalog.products[0].prices[0].options = { 'database:postgres': 500 };
  return catalog;
}

beforeEach(async () => {
  const body = { format: 1 as const, groups: [], products: [], variants: [], attributes: [], categories: [] };
  await system.productsClient.importProducts({ body, query: { prune: true } });
  await system.optionsClient.importCatalog({ body, query: { prune: true } });
  await system.load(serverExample());
});

test('a dry run that retires Windows reports that MS-SQL dies, and changes nothing', async () => {
  const before = await stored();
  const catalog = serverExample();
  catalog.groups[0].options[0].retired = true;
  const { code, out } = await run(['import', write('retire.json', catalog), '--dry-run']);
  expect(code).toBe(0);
  expect(out).toContain('~ option os:windows (retired)');
  expect(out).toMatch(/Server \(server\): 6 -> 3 configurations\n +dies: .*MS-SQL \(database:mssql\)/);
  expect(await stored()).toEqual(before);
});

test("a dry run counts the file's own change to a product", async () => {
  const catalog = serverExample();
  catalog.products[0].offers[0].options = ['linux'];
  catalog.products[0].prices = [];
  const { out } = await run(['import', write('narrow.json', catalog), '--dry-run', '--json']);
  expect(JSON.parse(out).impact.products).toMatchObject([
    { before: { count: '6' }, after: { count: '3' }, dying: ['database:mssql'] },
  ]);
});

test('a fault in a product is found, with its line, before the groups are written', async () => {
  const before = await stored();
  const catalog = withPostgres();
  catalog.products[0].offers[1].default = ['oracle'];
  const { code, err } = await run(['import', write('bad.json', catalog)]);
  const line =
    readFileSync(join(folder, 'bad.json'), 'utf8')
      .split('\n')
      .findIndex((text) => text.includes('oracle')) + 1;
  expect(code).toBe(1);
  expect(err).toMatch(new RegExp(`bad.json:${line}:\\d+: .*oracle[^]*Nothing was changed`));
  expect(await stored()).toEqual(before);
});

test("a service's refusal names the cell", async () => {
  const sheet = 'Group,Option,Requires\nA,One,Two\nB,Two,One';
  expect(await run(['import', write('cycle.csv', sheet)])).toMatchObject({
    code: 1,
    err: expect.stringMatching(/cycle.csv:\d, cell C\d: .*cycle/),
  });
});

test('an option goes together with its price, and only then', async () => {
  const { groups } = withPostgres();
  const refused = await run(['import', write('half.json', { format: 1, groups })]);
  expect(refused).toMatchObject({ code: 1, err: expect.stringMatching(/MS-SQL.*used by product "server"/) });
  expect(await run(['import', write('whole.json', withPostgres())])).toMatchObject({
    code: 0,
    out: expect.stringContaining('- option database:mssql'),
  });
  expect(await stored()).toMatchObject(withPostgres());
});

test('pruning removes products and then the groups that they used', async () => {
  await run(['template', 'desk.csv']);
  const preview = JSON.parse((await run(['import', 'desk.csv', '--prune', '--dry-run', '--json'])).out);
  const done = JSON.parse((await run(['import', 'desk.csv', '--prune', '--json'])).out);
  expect(done.changes).toEqual(
    expect.arrayContaining([
      { kind: 'group', id: 'os', action: 'deleted' },
      { kind: 'product', id: 'server', action: 'deleted' },
    ]),
  );
  expect(preview.changes.map(({ id }: { id: string }) => id).sort()).toEqual(
    done.changes.map(({ id }: { id: string }) => id).sort(),
  );
  expect(await stored()).toMatchObject({
    groups: [{ id: 'top' }, { id: 'legs' }, { id: 'extras' }],
    products: [{ id: 'desk' }],
  });
});

test('a price list changes prices and nothing else', async () => {
  const sheet = 'Group;Option;Price\nDatabase;MySQL;1,50\n;MS-SQL;95';
  expect((await run(['import', write('server.csv', sheet)])).out).toContain('1 change');
  const expected = serverExample();
  Object.assign(expected.products[0].prices[0].options, { 'database:mysql': 150, 'database:mssql': 9500 });
  expect(await stored()).toMatchObject(expected);
});

test('an export imports again without a change, in each format', async () => {
  expect((await run(['import', E_BIKE])).code).toBe(0);
  for (const file of ['all.json', 'all.yaml', 'all.csv', 'all.xlsx']) {
    const { err } = await run(['export', file]);
    expect(err.includes('cannot hold')).toBe(/csv|xlsx/.test(file));
    expect(await run(['import', file, '--prune'])).toMatchObject({
      code: 0,
      out: expect.stringContaining('No changes.'),
    });
  }
});

test('history shows a change, export shows the time before it, and revert undoes it', async () => {
  const before = await stored();
  await system.optionsClient.updateOption({ group: 'os', option: 'linux', body: { name: 'Debian' } });
  expect((await run(['history', '--limit', '1'])).out).toMatch(
    new RegExp(`^ *${Number(before.revision) + 1} .* admin .*os:linux.*\n$`),
  );
  expect(JSON.parse((await run(['export', '--revision', String(before.revision)])).out).groups).toEqual(
    before.groups,
  );
  expect((await run(['revert', String(before.revision)])).out).toContain('~ option os:linux (name)');
  expect(await stored()).toEqual({ ...before, revision: Number(before.revision) + 2 });
});

test('without the products service an import writes nothing, and a dry run says what it could not check', async () => {
  const before = await stored();
  const variables = { PRODUCTS_URL: `http://127.0.0.1:${await freePort()}` };
  expect(await run(['import', E_BIKE], { variables })).toMatchObject({
    code: 3,
    err: expect.stringContaining('Nothing was changed'),
  });
  expect((await run(['import', E_BIKE, '-n'], { variables })).out).toContain('products were not checked');
  expect(await stored()).toEqual(before);
});

test('an import that is cut off between the services says so, and finishes when run again', async () => {
  const proxy = createServer(async (request, response) => {
    const { method, url = '' } = request;
    if (url.includes('dryRun=false')) return void response.destroy();
    const body = method === 'POST' ? (JSON.parse(String(await buffer(request))) as object) : undefined;
    const { status, text } = await system.products.request(method ?? '', url, { body });
    response
      .writeHead(status, { 'Content-Type': `application/${status < 400 ? '' : 'problem+'}json` })
      .end(text);
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  const variables = { PRODUCTS_URL: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}` };
  const cut = await run(['import', write('whole.json', withPostgres())], { variables }).finally(() =>
    proxy.close(),
  );
  expect(cut).toMatchObject({
    code: 4,
    err: expect.stringMatching(/groups and rules are saved.*not saved: the products/),
  });
  expect((await run(['import', 'whole.json'])).code).toBe(0);
  expect(await stored()).toMatchObject(withPostgres());
});

test('commands find the local stack, and keep its token from other addresses', async () => {
  mkdirSync(join(folder, 'data'));
  const tokens = { adminToken: system.tokens.admin, checkoutToken: system.tokens.checkout };
  write('data/stack.json', {
    format: 1,
    ...tokens,
    optionsUrl: system.options.url,
    productsUrl: system.products.url,
    examples: 'settled',
  });
  const variables = { OPTIONS_URL: undefined, PRODUCTS_URL: undefined, ADMIN_TOKEN: undefined };
  expect((await run(['history', '--data-dir', 'data'], { variables })).code).toBe(0);
  const elsewhere = [
    'history',
    '--data-dir',
    'data',
    '--options-url',
    `http://127.0.0.1:${await freePort()}`,
  ];
  expect(await run(elsewhere, { variables })).toMatchObject({
    code: 2,
    err: expect.stringContaining('no token'),
  });
});

test('configure explains a conflict, asks before it drops a choice, and confirms', async () => {
  const input = ['linux', 'MS-SQL', 'y', 'y'].join('\n');
  const { out, err } = await run(['configure', 'server', '--json'], { input });
  expect(err).toContain('Give up Linux for MS-SQL?');
  const { configuration } = JSON.parse(out);
  expect((await system.productsClient.getConfiguration({ configuration })).body).toMatchObject({
    status: 'confirmed',
    selections: expect.arrayContaining(['os:windows', 'database:mssql']),
    price: { total: 15_400 },
  });
});

test('configure takes a quantity, a refusal and a number only where they fit, and sells what it showed', async () => {
  await run(['import', projectPath('examples', 'desk.yaml')]);
  const answers = ['no oak', 'walnut', '', 'drawer x 9', 'drawer x 3', '', '120', '260', '', 'y'];
  const { out, err } = await run(['configure', 'desk', '--json'], { input: answers.join('\n') });
  expect(err).toMatch(/Oak .*declined/);
  expect(err).toContain('you can have 1 to 3 of Drawer');
  expect(err).toContain('Each drawer needs 60 cm of length.');
  const { configuration, price } = JSON.parse(out);
  expect((await system.productsClient.getConfiguration({ configuration })).body).toMatchObject({
    selections: ['top:walnut', 'base:steel', 'fittings:drawer'],
    quantities: { 'fittings:drawer': 3 },
    inputs: { length: 260, depth: 80 },
    price: { total: price.total },
  });
});

test('watch prints a change once, readably', async () => {
  const { child, printed, ended } = start(['watch'], {
    NATS_URL: system.servers.nats.url,
    NATS_NAMESPACE: system.namespace,
  });
  try {
    await eventually(() => expect(printed.err).toContain('Watching'));
    await system.optionsClient.updateGroup({ group: 'os', body: { name: 'System' } });
    await system.optionsClient.updateGroup({ group: 'database', body: { name: 'Storage' } });
    await eventually(() => expect(printed.out).toContain('Storage'));
  } finally {
    child.kill('SIGINT');
  }
  expect(
    printed.out.match(/options\.group\.os\.updated {2}revision \d+ {2}by admin {2}"System"/g),
  ).toHaveLength(1);
  expect((await ended).code).toBe(0);
});
