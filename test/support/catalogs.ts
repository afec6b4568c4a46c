import { join } from 'node:path';
import { test } from '@jest/globals';

/** A test of one file in CATALOGS_DIR. Without that folder it is reported as not run. */
export function testOnCatalog(title: string, file: string, run: (path: string) => Promise<void>): void {
  const folder = process.env.CATALOGS_DIR;
  if (folder) return test(title, () => run(join(folder, file)), 300_000);
  process.stderr.write(`NOT RUN: "${title}" needs CATALOGS_DIR, a folder with ${file}.\n`);
  test.todo(`${title} (not run: set CATALOGS_DIR)`);
}
