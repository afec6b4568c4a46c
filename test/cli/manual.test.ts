import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from '@jest/globals';
import { projectPath, useSystem } from '../support/index.js';
import { serverExample, useCommand } from './command.js';

const system = useSystem();
const { run, write, folder } = useCommand(system);

function blocks(page: string, language: string) {
  const text = readFileSync(projectPath('docs', page), 'utf8');
  const found = [...text.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(
    ([, block = '']) => block,
  );
  expect(found).not.toHaveLength(0);
  return found;
}

beforeAll(() => system.load(serverExample()));

test.each(['cli.md', 'catalog-files.md'])('the commands in %s run', async (page) => {
  const script = blocks(page, 'sh').join('').replaceAll('npx configurator', '"$NODE" "$COMMAND"');
  const { stdout } = await promisify(execFile)('sh', ['-ec', script], {
    cwd: folder,
    env: {
      PATH: process.env.PATH,
      NODE: process.execPath,
      COMMAND: projectPath('tooling', 'cli', 'dist', 'main.js'),
      OPTIONS_URL: system.options.url,
      PRODUCTS_URL: system.products.url,
      ADMIN_TOKEN: system.tokens.admin,
    },
  });
  expect(stdout).toContain('Passed');
});

test('the sheets in spreadsheets.md pass the check', async () => {
  for (const sheet of blocks('spreadsheets.md', 'csv'))
    expect(await run(['check', write('sample.csv', sheet)])).toMatchObject({ code: 0 });
});
