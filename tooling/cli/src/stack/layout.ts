import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// This file runs from source and from the command's bundle, which lie at different depths.
function rootAbove(folder: string): string {
  if (existsSync(join(folder, 'services', 'products-management'))) return folder;
  if (dirname(folder) === folder) throw new Error('The services are missing from this installation.');
  return rootAbove(dirname(folder));
}

/** A path inside the clone or the installed package. */
export function projectPath(...parts: string[]): string {
  return join(rootAbove(dirname(fileURLToPath(import.meta.url))), ...parts);
}
