import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { clientOfToday, recorded, releasePath, unpack, versions } from '../release/recordings.js';
import { projectPath } from '../support/index.js';

const folder = mkdtempSync(join(tmpdir(), 'configurator-types-'));
beforeAll(() => {
  symlinkSync(projectPath('node_modules'), join(folder, 'node_modules'), 'junction');
});
afterAll(() => rmSync(folder, { recursive: true }));

/** Whatever could be passed to an operation still can. The last lines show that a narrowing would be seen. */
const requestsStillFit = (recordedTypes: string) => `
import type * as Before from '${recordedTypes}';
import type * as Today from 'product-configurator/client';
type Callable<Client> = {
  [Name in keyof Client]: Client[Name] extends (...request: infer R) => unknown ? (...request: R) => unknown : never;
};
export const options = (client: Today.OptionsClient): Callable<Before.OptionsClient> => client;
export const products = (client: Today.ProductsClient): Callable<Before.ProductsClient> => client;
export const settings = (given: Before.ClientSettings): Today.ClientSettings => given;
export const call = (given: Before.CallOptions): Today.CallOptions => given;
export const file = (given: Before.CatalogFileInput): Today.CatalogFileInput => given;

type Narrowed = Omit<Today.ProductsClient, 'count'> & { count: (request: { body: { more: 1 } }) => unknown };
// @ts-expect-error
export const narrowed = (client: Narrowed): Callable<Before.ProductsClient> => client;
// @ts-expect-error
export const untyped = (evaluation: Today.Evaluation) => evaluation.noSuchField;
`;

test.each(versions)("the program of %s compiles with its own client's types and with today's", (version) => {
  const [before, today] = [join(folder, version, 'before'), join(folder, version, 'today')];
  const client = recorded(version, 'client');
  unpack(client, before);
  unpack(clientOfToday(), today);
  const programs = [before, today].map((home) => join(home, 'program.ts'));
  for (const program of programs) copyFileSync(releasePath(version, 'program.ts'), program);
  const requests = join(today, 'requests.ts');
  writeFileSync(requests, requestsStillFit(`../before/${client.entry.types.replace(/\.d\.ts$/, '.js')}`));

  const flags = '--noEmit --strict --skipLibCheck --module nodenext --target es2022 --types node'.split(' ');
  const tsc = projectPath('node_modules/typescript/bin/tsc');
  const { stdout, status } = spawnSync(process.execPath, [tsc, ...flags, ...programs, requests], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
