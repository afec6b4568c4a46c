import type { Identities, Kind } from '../../domain/product-edits/entries.js';
import { applyChange } from './apply-change.js';
import { claim } from './lookup.js';
import type { Editing } from './product-editor.js';

export async function deleteEntry<K extends Kind>(
  editing: Editing,
  kind: K,
  id: Identities[K],
): Promise<void> {
  await claim(editing, kind, id);
  await applyChange(editing, { [kind]: { deleted: [id] } });
}
