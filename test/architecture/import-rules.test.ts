import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import config from '../../.dependency-cruiser.js';
import { projectPath } from '../support/index.js';

const A = 'services/a/src';

/** For each rule, imports of types alone where that is enough to break it, as [from, to]. */
const BREACHES = {
  'no-cycles': [
    ['scripts/one.ts', 'scripts/two.ts', 'value'],
    ['scripts/two.ts', 'scripts/one.ts', 'value'],
  ],
  'no-folder-cycles': [
    ['scripts/left/a.ts', 'scripts/right/a.ts'],
    ['scripts/right/b.ts', 'scripts/left/b.ts'],
  ],
  'kernel-stands-alone': [['shared-kernel/src/a.ts', 'contracts/src/wire.ts']],
  'contracts-know-no-service': [['contracts/src/a.ts', 'tooling/cli/src/leaf.ts']],
  'services-share-no-code': [[`${A}/a.ts`, 'services/b/src/leaf.ts']],
  'domain-is-pure': [[`${A}/domain/a.ts`, 'contracts/src/wire.ts']],
  'engine-knows-no-names': [[`${A}/domain/engine/a.ts`, `${A}/domain/leaf.ts`]],
  'application-points-inward': [[`${A}/application/a.ts`, `${A}/infrastructure/leaf.ts`]],
  'nats-in-one-folder': [[`${A}/infrastructure/a.ts`, 'node_modules/nats/index.ts']],
  'pages-use-the-public-api': [['services/a/page/a.ts', `${A}/leaf.ts`]],
  'tooling-is-a-client': [['tooling/cli/src/a.ts', 'services/b/src/leaf.ts']],
  'catalog-files-run-anywhere': [['tooling/catalog-files/src/a.ts', 'node:fs']],
};

const folder = mkdtempSync(join(tmpdir(), 'configurator-imports-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

function append(file, text) {
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  appendFileSync(join(folder, file), text);
}

test('each import rule fails on a planted breach', () => {
  for (const [from, to, kind = 'type'] of Object.values(BREACHES).flat()) {
    const isCore = to.startsWith('node:');
    if (!isCore) append(to, '\n');
    const specifier = isCore ? to : `./${relative(dirname(from), to)}`;
    append(from, kind === 'type' ? `import type { X } from '${specifier}';\n` : `import '${specifier}';\n`);
  }
  const command = projectPath('node_modules/dependency-cruiser/bin/dependency-cruise.mjs');
  const words = ['--config', projectPath('.dependency-cruiser.js'), '--output-type', 'json'];
  const roots = ['shared-kernel', 'contracts', 'services', 'tooling', 'scripts'];
  const { stdout } = spawnSync(process.execPath, [command, ...words, ...roots], {
    cwd: folder,
    encoding: 'utf8',
  });
  const found = JSON.parse(stdout).summary.violations.map(({ rule, from }) => `${rule.name} ${from}`);

  expect(Object.keys(BREACHES)).toEqual(config.forbidden.map(({ name }) => name));
  for (const [rule, [[from]]] of Object.entries(BREACHES))
    expect(found).toContain(`${rule} ${rule === 'no-folder-cycles' ? dirname(from) : from}`);
});
