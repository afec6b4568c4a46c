import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { startSystem } from '@configurator/cli/stack/system.js';
import { z } from 'zod';
import type { CatalogOnDisk } from '../bench/runner/benchmark.js';

const expectedSchema = z.object({ count: z.string(), deadOptions: z.int(), coreOptions: z.int() });

/** A model that strains the compiler has to get its circuit within the service's default budgets. */
export async function checkHardModel(catalog: CatalogOnDisk): Promise<string> {
  const expected = expectedSchema.parse(
    JSON.parse(readFileSync(catalog.path.replace(/\.json$/, '.expected.json'), 'utf8')),
  );
  const file = catalog.read();
  const system = await startSystem();
  try {
    await system.load(file);
    const { body } = await system.checkoutClient.getAnalysis({ product: file.products?.[0]?.id ?? '' });
    assert.deepEqual(
      { count: body.count, deadOptions: body.dead.length, coreOptions: body.core.length },
      expected,
    );
    return `the count, ${expected.deadOptions} dead and ${expected.coreOptions} core options`;
  } finally {
    await system.stop();
  }
}
