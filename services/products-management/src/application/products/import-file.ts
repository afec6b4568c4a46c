import {
  type ChangeRequest,
  type ProductFile,
  requestToImport,
} from '../../domain/product-edits/change-request.js';
import { identityOf, KINDS, SECTIONS } from '../../domain/product-edits/entries.js';
import { type Change, changesOf } from '../../domain/product-edits/plan.js';
import { applyChange, planChange } from './apply-change.js';
import type { Reader } from './ports.js';
import type { Asking, ProductEditor } from './product-editor.js';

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

export function importFile(
  editor: ProductEditor,
  asking: Asking,
  file: ProductFile,
  { dryRun, prune }: { dryRun: boolean; prune: boolean },
): Promise<Change[]> {
  if (dryRun)
    return editor.inspect(asking, async (reader, catalog) => {
      const { plan } = await planChange(reader, catalog, await requestOf(reader, file, prune));
      return changesOf(plan);
    });
  return editor.write(asking, async (editing) =>
    changesOf(await applyChange(editing, await requestOf(editing.writer, file, prune))),
  );
}
