// Loads each real catalog of a folder into an empty system, and compares every answer with the expected one.
import { join } from 'node:path';
import { catalogsIn } from './bench/runner/benchmark.js';
import { checkAnalysis, checkClicks, checkRoundTrip, checkVerdicts } from './catalog-check/answers.js';
import { expectedFor } from './catalog-check/expected.js';
import { checkHardModel } from './catalog-check/hard-models.js';
import { checkNumberAnswers } from './catalog-check/number-answers.js';
import { checkNumberShoppers } from './catalog-check/number-shoppers.js';
import { checkShoppers } from './catalog-check/shoppers.js';
import { checkUvlCatalogs } from './catalog-check/uvl-models.js';
import { startSystem } from '@configurator/cli/stack/system.js';

const [folder] = process.argv.slice(2);
const catalogs = folder ? catalogsIn(folder) : [];
if (!folder || catalogs.length === 0) {
  console.error('Name a folder of catalogs: npm run check:catalogs -- <folder>');
  process.exit(2);
}

const tally = { passed: 0, failed: 0 };

async function run(name: string, check: () => Promise<string>): Promise<void> {
  const start = performance.now();
  try {
    const summary = await check();
    console.log(`ok      ${name}: ${summary} (${Math.round((performance.now() - start) / 1000)} s)`);
    tally.passed++;
  } catch (error) {
    console.log(`FAILED  ${name}: ${(error as Error).stack}`);
    tally.failed++;
  }
}

for (const catalog of catalogs) {
  const [file, expected] = [catalog.read(), expectedFor(catalog.path)];
  const product = file.products?.[0]?.id ?? '';
  const system = await startSystem();
  try {
    await system.load(file);
    const client = system.checkoutClient;
    await run(catalog.name, () => checkVerdicts(client, product, expected));
    await run(catalog.name, () => checkAnalysis(client, product, expected));
    await run(catalog.name, () => checkClicks(client, product, file, expected));
    await run(catalog.name, () => checkRoundTrip(system, file));
    await run(catalog.name, () => checkShoppers(client, product, file));
  } finally {
    await system.stop();
  }
}
for (const catalog of catalogsIn(join(folder, 'hard')))
  await run(catalog.name, () => checkHardModel(catalog));
for (const catalog of catalogsIn(join(folder, 'numbers'))) {
  const file = catalog.read();
  const product = file.products?.[0]?.id ?? '';
  const system = await startSystem();
  try {
    await system.load(file);
    await run(catalog.name, () => checkNumberAnswers(system.checkoutClient, product, catalog.path));
    await run(catalog.name, () => checkNumberShoppers(system.checkoutClient, product, file));
  } finally {
    await system.stop();
  }
}
for (const { summary, failures } of await checkUvlCatalogs(folder))
  await run('UVL', () =>
    failures.length > 0 ? Promise.reject(new Error(failures.join('; '))) : Promise.resolve(summary),
  );
console.log(`${tally.passed} passed, ${tally.failed} failed`);
process.exitCode = tally.failed > 0 ? 1 : 0;
