import type { Codec, Scope } from '../cells/codecs.js';
import type { Row } from '../cells/row.js';
import type { Cells } from '../layout/cell-tables.js';
import type { Column } from '../layout/columns.js';

export function put<Item extends object, Key extends keyof Item>(
  item: Item,
  key: Key,
  value: Item[Key] | undefined,
): void {
  if (value === undefined) Reflect.deleteProperty(item, key);
  else item[key] = value;
}

/** A field without a column stays as it is, and an empty cell takes its field away. */
export function readCells<Item extends object>(
  item: Item,
  row: Row,
  columns: readonly Column[],
  cells: Cells<Item>,
  scope: Scope,
): Item {
  for (const { field, index, language } of columns) {
    const codec = (cells as Partial<Record<string, Codec<Item[keyof Item]>>>)[field];
    if (codec && !language)
      put(item, field as keyof Item, row.glance(index) === '' ? undefined : codec.read(row, index, scope));
  }
  return item;
}

/** The file's items take the places of those with their ids. The others stay, unless the import prunes. */
export function merged<Item extends { id: string }>(
  stored: readonly Item[] = [],
  read: readonly Item[],
  prune = false,
): Item[] {
  return [...new Map([...(prune ? [] : stored), ...read].map((item) => [item.id, item])).values()];
}

export function groupedBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const lists = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const list = lists.get(key) ?? [];
    lists.set(key, list);
    list.push(item);
  }
  return lists;
}
