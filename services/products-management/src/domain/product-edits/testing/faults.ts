import { catalogFileSchema, type CatalogFileInput } from '@configurator/contracts';
import { decodeGroup } from '@configurator/contracts/convert';
import type { Fault } from '@configurator/shared-kernel';
import { LocalCatalog } from '../../options/local-catalog.js';
import { decodeFile } from '../../../infrastructure/wire/product-file.js';
import { fileFaults } from '../file-faults.js';
import { atOnce } from '../steps.js';

export const named = (...ids: string[]) => ids.map((id) => ({ id, name: id }));

const { groups = [] } = catalogFileSchema.parse({
  format: 1,
  groups: [
    { id: 'os', name: 'OS', min: 1, options: named('linux', 'windows') },
    { id: 'extras', name: 'Extras', max: 2, options: named('backup', 'rdp', 'constructor') },
  ],
});

export const catalog = new LocalCatalog();
catalog.apply(1, { groups: groups.map(decodeGroup), rules: [], deletedGroups: [], deletedRules: [] });

const brief = ({ code, path }: Fault) => `${code} ${path}`;

export function faultsIn(sections: Omit<CatalogFileInput, 'format'>) {
  return fileFaults(atOnce(decodeFile(catalogFileSchema.parse({ format: 1, ...sections }))), catalog).map(
    brief,
  );
}
