import { type Definitions, identityOf, type Kind } from '../../domain/product-edits/entries.js';
import { applyChange } from './apply-change.js';
import { lookUp } from './lookup.js';
import type { Stamped } from './ports.js';
import type { Editing } from './product-editor.js';

export interface Saved<Value> extends Stamped<Value> {
  readonly created: boolean;
}

/** `inBody` says whether the request's body is the entry itself, so that faults can point into it. */
export async function putEntry<K extends Kind>(
  editing: Editing,
  kind: K,
  value: Definitions[K],
  inBody = true,
): Promise<Saved<Definitions[K]>> {
  const { writer, caller } = editing;
  const stored = await lookUp(writer, kind, identityOf(kind, value));
  caller.checkVersion(stored?.stamp);
  const plan = await applyChange(editing, {
    [kind]: { puts: [{ after: value, path: inBody ? [] : undefined }] },
  });
  const stamp = stored && plan[kind].puts.length === 0 ? stored.stamp : writer.stamp;
  return { value, stamp, created: !stored };
}
