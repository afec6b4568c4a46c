import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from '@jest/globals';
import { projectPath } from '../support/index.js';
import { LaunchedStack, plainEnvironment } from '../support/launched-stack.js';

const LIMIT_MS = 600_000;
const folder = mkdtempSync(join(tmpdir(), 'configurator-package-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

function shell(command: string, cwd: string) {
  try {
    return execSync(command, {
      cwd,
      env: plainEnvironment(),
      encoding: 'utf8',
      stdio: 'pipe',
      timeout: LIMIT_MS,
    });
  } catch (error) {
    throw new Error(`${command} failed:\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

/** Checks the founding story through the typed client. The wrong call shows that the types are really there. */
const PROGRAM = `
import { createProductsClient } from 'product-configurator/client';
export async function story(baseUrl: string, token: string): Promise<boolean[]> {
  const client = createProductsClient({ baseUrl, token });
  // @ts-expect-error
  void (() => client.validate({ product: 'server', body: { selections: 7 } }));
  const isValid = async (os: string) =>
    (await client.validate({ product: 'server', body: { selections: [os, 'database:mssql'] } })).body.valid;
  return [await isValid('os:windows'), await isValid('os:linux')];
}`;

const tarball = () =>
  join(folder, shell(`npm pack --silent --pack-destination "${folder}"`, projectPath()).trim());
const gitUrl = () => `git+${pathToFileURL(projectPath()).href}`;

test.each([
  { name: 'tarball', source: tarball },
  { name: 'git', source: gitUrl },
])(
  'installed from $name in an empty folder, it runs the main job and offers the typed client',
  async ({ name, source }) => {
    const home = join(folder, name);
    mkdirSync(home);
    writeFileSync(join(home, 'package.json'), '{ "type": "module" }');
    shell(`npm install --no-audit --no-fund "${source()}"`, home);
    writeFileSync(join(home, 'story.ts'), PROGRAM);
    shell(
      `node "${projectPath('node_modules/typescript/bin/tsc')}" --strict --module nodenext --target es2022 story.ts`,
      home,
    );

    const stack = new LaunchedStack(['npx', '--no', 'configurator', 'start'], {}, home);
    try {
      const { productsUrl, optionsUrl, checkoutToken } = await stack.ready();
      const call = `import('./story.js').then(({ story }) => story('${productsUrl}', '${checkoutToken}')).then(JSON.stringify).then(console.log)`;
      expect(shell(`node -e "${call}"`, home).trim()).toBe('[true,false]');
      for (const url of [productsUrl, optionsUrl])
        for (const path of ['/', '/docs/swagger-ui-bundle.js'])
          expect((await fetch(url + path)).status).toBe(200);
      expect((await fetch(`${productsUrl}/pictures/e-bike/city-bike.svg`)).status).toBe(200);
    } finally {
      await stack.pressControlC();
    }
  },
  LIMIT_MS,
);
