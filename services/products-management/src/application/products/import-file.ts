import {
  type ChangeRequest,
  type ProductFile,
  requestToImport,
} from '../../domain/product-edits/change-request.js';
import { identityOf, KINDS, SECTIONS } from '../../domain/product-edits/entries.js';
import type { BulkChange } from './bulk-change.js';
import type { Reader } from './ports.js';

/** Only a section that the file has is pruned: a file of groups alone says nothing about products. */
async function requestOf(reader: Reader, file: ProductFile, prune: boolean): Promise<ChangeRequest> {
  let request = requestToImport(file);
  for (const kind of KINDS) {
    const section = file[SECTIONS[kind]];
    if (!prune || !section) continue;
    const kept = new Set(section.map((entry) => identityOf(kind, entry)));
    const deleted = (await reader.identities(kind)).filter((identity) => !kept.has(identity));
    request = { ...request, [kind]: { ...request[kind], deleted } };
  }
  return request;
}

export function importing(file: ProductFile, prune: boolean): BulkChange {
  return { occasion: 'Import', request: (reader) => requestOf(reader, file, prune) };
}
