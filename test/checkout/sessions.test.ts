import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';
import { testOnCatalog } from '../support/catalogs.js';
import { projectPath } from '../support/index.js';

/** In a process of its own, where the engine runs several times as fast as under jest. */
async function shopAtRandom(catalog) {
  const words = ['--import', 'tsx', projectPath('test/checkout/random-sessions.ts'), catalog];
  const tally = JSON.parse(
    (await promisify(execFile)(process.execPath, words, { cwd: projectPath() })).stdout,
  );
  expect(tally.confirmed).toBe(1_000);
  for (const event of ['labels', 'repairs', 'CONTENTS_CHANGED', 'PRICE_CHANGED'])
    expect(tally[event]).toBeGreaterThan(0);
}

const title = 'each label is what its click does, and what is confirmed is what was last shown';

test(`e-bike: ${title}`, () => shopAtRandom(projectPath('examples', 'e-bike.yaml')));

testOnCatalog(`PC Richmond: ${title}`, 'pc-richmond.json', shopAtRandom);
