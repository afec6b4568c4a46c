import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { fail } from '@configurator/catalog-files/parsing/faults.js';
import type { ReadSettings } from '@configurator/catalog-files/parsing/reading.js';
import { type ReadCatalog, readCatalog, type Source } from '@configurator/catalog-files/read-catalog.js';

const UNREADABLE: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You are not allowed to read this file.',
};

/** `-` is standard input. */
async function sourceAt(path: string): Promise<Source> {
  try {
    return path === '-'
      ? { name: 'stdin', bytes: await buffer(process.stdin) }
      : { name: path, bytes: await readFile(path) };
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    return fail({ file: path }, UNREADABLE[code] ?? message);
  }
}

export async function readCatalogFiles(
  paths: readonly string[],
  settings?: ReadSettings,
): Promise<ReadCatalog> {
  return readCatalog(await Promise.all(paths.map(sourceAt)), settings);
}
