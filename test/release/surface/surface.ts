import { readFileSync } from 'node:fs';
import { projectPath } from '../../../tooling/cli/src/stack/layout.js';
import type { Json } from '../compare/branches.js';
import { helpOf } from './command-help.js';
import { manifest, namesOfToday } from './names.js';
import { settingsOfToday } from './settings.js';

/** What a version offers to programs, as far as it can be told without starting it. */
export interface Surface {
  readonly openApi: Record<string, Json>;
  readonly asyncApi: Json;
  readonly catalogSchema: Json;
  readonly settings: Record<string, Json>;
  readonly help: Record<string, string>;
  readonly names: string[];
}

const generated = (name: string) =>
  JSON.parse(readFileSync(projectPath('contracts/generated', name), 'utf8'));

export function surfaceOfToday(): Surface {
  const surface = {
    openApi: { options: generated('options.openapi.json'), products: generated('products.openapi.json') },
    asyncApi: generated('asyncapi.json'),
    catalogSchema: generated('catalog.schema.json'),
    settings: settingsOfToday(),
    help: helpOf(projectPath(manifest.bin.configurator)),
    names: namesOfToday(),
  };
  // As a recording would hold it.
  return JSON.parse(JSON.stringify(surface));
}
