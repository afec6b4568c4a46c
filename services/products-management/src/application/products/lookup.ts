import type { Caller } from '@configurator/chassis';
import type { ProductIdentity } from '@configurator/shared-kernel';
import {
  type Entry,
  type Identities,
  identityOf,
  type Kind,
  missing,
} from '../../domain/product-edits/entries.js';
import type { Reader, Stamped } from './ports.js';
import type { Editing } from './product-editor.js';

export async function lookUp<K extends Kind>(
  reader: Reader,
  kind: K,
  identity: Identities[K],
): Promise<Stamped<Entry<K>> | undefined> {
  return (await reader.find(kind, [identity])).find(({ value }) => identityOf(kind, value) === identity);
}

export async function demand<K extends Kind>(
  reader: Reader,
  kind: K,
  identity: Identities[K],
): Promise<Stamped<Entry<K>>> {
  const found = await lookUp(reader, kind, identity);
  if (!found) throw missing(kind, identity);
  return found;
}

/** What is about to be changed, if it exists and is the version that the caller expects. */
export async function claim<K extends Kind>(
  editing: Editing,
  kind: K,
  identity: Identities[K],
): Promise<Entry<K>> {
  const { value, stamp } = await demand(editing.writer, kind, identity);
  editing.caller.checkVersion(stamp);
  return value;
}

export async function findEntries<K extends Kind>(
  reader: Reader,
  kind: K,
  identities: readonly Identities[K][],
): Promise<Entry<K>[]> {
  return (await reader.find(kind, identities)).map(({ value }) => value);
}

/** Only an admin sees a draft product, and its variants. */
export async function checkVisible(
  reader: Reader,
  product: ProductIdentity,
  { scope }: Caller,
): Promise<void> {
  if (scope !== 'admin' && (await reader.isDraft(product))) throw missing('product', product);
}
