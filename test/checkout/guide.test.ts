import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { projectPath, useSystem } from '../support/index.js';

const system = useSystem();
const node = (args, env) => promisify(execFile)(process.execPath, args, { cwd: projectPath(), env });

test("the checkout guide's code prints what its comments say", async () => {
  await system.load(parse(await readFile(projectPath('examples', 'e-bike.yaml'), 'utf8')));
  const guide = await readFile(projectPath('docs', 'checkout.md'), 'utf8');
  const program = [...guide.matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code).join('\n');
  const promised = [...program.matchAll(/console\.log.*; \/\/ (.*)/g)].map(([, line]) => line);
  expect(promised).toHaveLength(6);

  const { stdout } = await node(['--input-type=module', '--eval', program], {
    PRODUCTS_URL: system.products.url,
    SHOPPER_TOKEN: system.tokens.shopper,
    CHECKOUT_TOKEN: system.tokens.checkout,
  });
  expect(stdout.trim().split('\n')).toEqual(promised);
});
