import { identityOf, type Kind, missing, type Things } from '../../domain/product-edits/things.js';
import type { Reader, Stamped } from './ports.js';

export async function lookUp<K extends Kind>(
  reader: Reader,
  kind: K,
  identity: string,
): Promise<Stamped<Things[K]> | undefined> {
  return (await reader.find(kind, [identity])).find(({ value }) => identityOf(value) === identity);
}

export async function demand<K extends Kind>(
  reader: Reader,
  kind: K,
  identity: string,
): Promise<Stamped<Things[K]>> {
  const found = await lookUp(reader, kind, identity);
  if (!found) throw missing(kind, identity);
  return found;
}

export async function findValues<K extends Kind>(
  reader: Reader,
  kind: K,
  identities: readonly string[],
): Promise<Things[K][]> {
  return (await reader.find(kind, identities)).map(({ value }) => value);
}
