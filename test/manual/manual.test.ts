import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { projectPath } from '../support/index.js';
import { LaunchedStack, plainEnvironment } from '../support/launched-stack.js';

const pages = [
  'README.md',
  ...readdirSync(projectPath('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(projectPath(page), 'utf8');
const blocks = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, text]) => text);

test.each(pages)('every link in %s leads somewhere', (page) => {
  const anchorsOf = (file) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(projectPath(target)) || (anchor !== '' && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

describe("the manual's commands", () => {
  const [start, firstAnswer, ownCatalog] = blocks('README.md', 'sh');
  const DATA_DIR = mkdtempSync(join(tmpdir(), 'configurator-manual-'));
  let stack, printed;

  beforeAll(async () => {
    stack = new LaunchedStack(start.trim().split(' '), { DATA_DIR }, projectPath());
    printed = await stack.ready();
  });
  afterAll(async () => {
    await stack.pressControlC();
    rmSync(DATA_DIR, { recursive: true });
  });

  /** As written, but on the free ports that this stack has. */
  async function run(commands) {
    const script = commands
      .replaceAll('http://127.0.0.1:4001', printed.optionsUrl)
      .replaceAll('http://127.0.0.1:4002', printed.productsUrl);
    const env = {
      ...plainEnvironment(),
      DATA_DIR,
      ADMIN_TOKEN: printed.adminToken,
      CHECKOUT_TOKEN: printed.checkoutToken,
      SHOPPER_TOKEN: printed.shopperToken,
    };
    return (await promisify(execFile)('bash', ['-euc', script], { cwd: projectPath(), env })).stdout;
  }

  test("give the README's first answer", async () => {
    expect(JSON.parse(await run(firstAnswer))).toMatchObject(JSON.parse(blocks('README.md', 'json')[0]));
  });

  test('check and import a catalog', async () => {
    expect(await run(ownCatalog)).toMatch(/nothing/i);
  }, 600_000);

  test('end in the refusal that the options page shows', async () => {
    const replies = await run(blocks('docs/options.md', 'sh')[0]);
    expect(JSON.parse(replies.slice(replies.indexOf('{"type"')))).toMatchObject(
      JSON.parse(blocks('docs/options.md', 'json')[0]),
    );
  });
});
