import { execSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from '@jest/globals';
import { birthOf } from '../../tooling/cli/src/stack/process-records.js';
import { request } from '../../tooling/cli/src/stack/request.js';
import { eventually, projectPath } from '../support/index.js';
import { LaunchedStack, plainEnvironment } from '../support/launched-stack.js';

const folder = mkdtempSync(join(tmpdir(), 'configurator-stack-'));
const launched: LaunchedStack[] = [];
afterAll(async () => {
  await Promise.all(launched.map((stack) => stack.pressControlC()));
  rmSync(folder, { recursive: true, force: true });
});

function launch(name: string, settings = {}) {
  const command = [process.execPath, projectPath('tooling/cli/dist/main.js'), 'start'];
  launched.push(new LaunchedStack(command, { DATA_DIR: join(folder, name), ...settings }));
  return launched.at(-1)!;
}

function configurator(...words: string[]) {
  const env = { ...plainEnvironment(), DATA_DIR: join(folder, 'kept') };
  return spawnSync(process.execPath, [projectPath('tooling/cli/dist/main.js'), ...words], {
    cwd: folder,
    env,
    encoding: 'utf8',
  });
}

function livingChildren() {
  const records = readdirSync(join(folder, 'kept/processes')).filter((name) => name.startsWith('child-'));
  return records
    .map((name) => Number(name.slice('child-'.length)))
    .filter((pid) => birthOf(pid) !== undefined);
}

describe('one data folder, over several runs', () => {
  let stack: LaunchedStack;
  let printed: Awaited<ReturnType<LaunchedStack['ready']>>;
  const admin = (method: string, path: string, body?: unknown) =>
    request(method, printed.optionsUrl + path, { token: printed.adminToken, body });

  async function pageToken() {
    return (await request('GET', `${printed.productsUrl}/page-settings.json`, {})).body.token;
  }

  /** Renames an example's option, ends the run, and expects the next run to have the name and the same tokens. */
  async function expectToSurvive(name: string, end: () => Promise<unknown>) {
    const before = printed;
    const { status, headers } = await admin('PATCH', '/v1/groups/os/options/linux', { name });
    expect(status).toBe(200);
    await end();
    stack = launch('kept', {
      OPTIONS_PORT: new URL(before.optionsUrl).port,
      PRODUCTS_PORT: new URL(before.productsUrl).port,
    });
    printed = await stack.ready();
    expect(printed).toEqual(before);
    expect(await pageToken()).toBe(printed.shopperToken);
    const readCache = () =>
      request('GET', `${printed.productsUrl}/v1/groups/os/options/linux`, {
        token: printed.adminToken,
        headers: { 'Catalog-Revision': headers['catalog-revision']! },
      });
    await eventually(async () => expect((await readCache()).body).toMatchObject({ name }));
    expect((await admin('GET', '/v1/groups/os/options/linux')).body).toMatchObject({ name });
  }

  test('the first run loads the examples, and the curl that it prints works', async () => {
    stack = launch('kept');
    printed = await stack.ready();
    expect(stack.output).toContain(`/#token=${printed.adminToken}`);
    const answer = JSON.parse(execSync(printed.curl, { encoding: 'utf8', stdio: 'pipe' }));
    expect(answer.options['database:mssql']).toMatchObject({ state: 'available', enabled: false });
  });

  test('a second start on the same data is refused, and harms nothing', async () => {
    const second = launch('kept');
    expect(await second.exitCode).toBe(1);
    expect(second.output).toContain(
      `already running on ${join(folder, 'kept')}, as process ${stack.child.pid}`,
    );
    expect(livingChildren()).toHaveLength(4);
  });

  test('Ctrl-C stops everything, and the data comes back', () =>
    expectToSurvive('After Ctrl-C', async () => {
      expect(await stack.pressControlC()).toBe(0);
      expect(livingChildren()).toEqual([]);
    }));

  test('a backup of the running stack is restored once it has stopped', () =>
    expectToSurvive('Backed up', async () => {
      expect(configurator('backup', 'options', 'saved.gz')).toMatchObject({ status: 0 });
      await admin('PATCH', '/v1/groups/os/options/linux', { name: 'Too late' });
      await stack.pressControlC();
      expect(configurator('restore', 'saved.gz', '--replace')).toMatchObject({ status: 0 });
    }));

  test('the data comes back after SIGKILL of every process', () =>
    expectToSurvive('After SIGKILL', async () => {
      const children = livingChildren();
      stack.child.kill('SIGSTOP');
      for (const pid of [...children, stack.child.pid!]) process.kill(pid, 'SIGKILL');
      await stack.exitCode;
    }));

  test('the next start ends what a killed launcher and its killed watchdog left behind', async () => {
    const orphans = livingChildren();
    await expectToSurvive('After orphans', async () => {
      const family = execSync(`pgrep -P ${stack.child.pid}`, { encoding: 'utf8' })
        .trim()
        .split('\n')
        .map(Number);
      for (const pid of family) if (!orphans.includes(pid)) process.kill(pid, 'SIGKILL');
      stack.child.kill('SIGKILL');
      await stack.exitCode;
      expect(livingChildren().length).toBeGreaterThan(0);
    });
    expect(orphans.filter((pid) => birthOf(pid) !== undefined)).toEqual([]);
  });

  test('a process that dies is started again', async () => {
    process.kill(Math.max(...livingChildren()), 'SIGKILL');
    await eventually(() => stack.output.includes('is starting again') && livingChildren().length === 4);
    await eventually(async () => expect((await admin('GET', '/v1/groups/os')).status).toBe(200));
  });

  test('SIGKILL of the launcher alone leaves nothing running', async () => {
    stack.child.kill('SIGKILL');
    await eventually(() => expect(livingChildren()).toEqual([]));
  });
});

test('a taken or impossible port gets a clear message', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  const [taken, impossible] = [
    launch('taken', { PRODUCTS_PORT: String(port) }),
    launch('impossible', { OPTIONS_PORT: 'http' }),
  ];
  expect([await taken.exitCode, await impossible.exitCode]).toEqual([1, 1]);
  server.close();
  expect(taken.output).toBe(
    `Port ${port} is already in use. Stop what is using it, or set PRODUCTS_PORT to another port.\n`,
  );
  expect(impossible.output).toContain('OPTIONS_PORT must be a port');
});

test('EXAMPLES=0 and tokens from the environment are honoured, and SIGTERM stops it', async () => {
  const stack = launch('empty', { EXAMPLES: '0', ADMIN_TOKEN: 'mine', CHECKOUT_TOKEN: 'theirs' });
  const { optionsUrl, productsUrl } = await stack.ready();
  expect((await request('GET', `${optionsUrl}/v1/groups`, { token: 'mine' })).body).toEqual({ items: [] });
  expect((await request('GET', `${productsUrl}/v1/products`, { token: 'theirs' })).body).toEqual({
    items: [],
  });
  stack.child.kill('SIGTERM');
  expect(await stack.exitCode).toBe(0);
});
