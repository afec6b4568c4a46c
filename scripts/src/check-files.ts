// Reads each file of a folder of awkward spreadsheets and models, and compares what comes out with its right result.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { outcomeOf } from './file-check/outcome.js';
import { RIGHT_RESULTS } from './file-check/right-results.js';

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Name a folder of files: npm run check:files -- <folder>');
  process.exit(2);
}

async function check(name: string, path: string): Promise<void> {
  const { currency, refusal, warnings, ...facts } =
    RIGHT_RESULTS[name] ?? assert.fail('Its right result is not known.');
  const outcome = await outcomeOf({ name, bytes: readFileSync(path) }, { product: 'desk', currency });
  assert.match(outcome.refusal ?? '', refusal ?? /^$/);
  if (warnings) assert.match(outcome.warnings ?? '', warnings);
  assert.deepEqual(outcome, { ...outcome, ...facts });
}

const names = new Set([
  ...Object.keys(RIGHT_RESULTS),
  ...readdirSync(folder).filter((name) => !name.endsWith('.md')),
]);
let failed = 0;
for (const name of names)
  try {
    await check(name, join(folder, name));
    console.log(`ok      ${name}`);
  } catch (error) {
    console.log(`FAILED  ${name}: ${(error as Error).message}`);
    failed++;
  }
console.log(`${names.size - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
