// Takes one edit back out of a JSON value that has been edited again since.
import { type Path, same } from '@configurator/shared-kernel';

type Fields = ReadonlyMap<string, unknown>;
type Versions<Value> = readonly [before: Value, after: Value, present: Value];

/** The value without the edit, or the first place that both the edit and a later one changed. */
export type Undone = { readonly value: unknown } | { readonly clash: Path };

/** What tells the items of a list apart. */
const KEYS = ['id', 'currency', 'group'];
/** Half of one formula and half of another would be one that nobody wrote. */
const WHOLE = new Set(['assert', 'table', 'when', 'per', 'quantity']);
/** Where being absent is being empty: the edit may have brought the first item, and a later one the second. */
const COLLECTIONS = new Set([
  'prices',
  'options',
  'overrides',
  'surcharges',
  'rules',
  'inputs',
  'attributes',
  'tests',
]);

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Undefined for a list whose items have no names. */
function itemsOf(list: readonly unknown[]): Fields | undefined {
  const items = new Map<string, unknown>();
  for (const item of list) {
    const name = isObject(item) && KEYS.map((key) => item[key]).find((value) => value !== undefined);
    if (typeof name !== 'string' || items.has(name)) return undefined;
    items.set(name, item);
  }
  return items;
}

/** As it was if nobody has reordered since; else as it is, with what comes back near its old place. */
function orderOf([before, after, present]: Versions<Fields>): string[] {
  const order = [...present.keys()];
  if (same(order, [...after.keys()])) return [...new Set([...before.keys(), ...order])];
  [...before.keys()].forEach((name, index) => {
    if (!present.has(name)) order.splice(index, 0, name);
  });
  return order;
}

function undoneFields(versions: Versions<Fields>, path: Path, build: (fields: Fields) => unknown): Undone {
  const [before, after, present] = versions;
  const fields = new Map<string, unknown>();
  for (const name of orderOf(versions)) {
    const result = undone([before.get(name), after.get(name), present.get(name)], [...path, name]);
    if ('clash' in result) return result;
    if (result.value !== undefined) fields.set(name, result.value);
  }
  return { value: build(fields) };
}

function partsOf(value: unknown, present: unknown, path: Path): Fields | undefined {
  if (isObject(present)) return isObject(value) ? new Map(Object.entries(value)) : undefined;
  if (!Array.isArray(present) || !Array.isArray(value)) return undefined;
  // A grid's cells are told apart by their places.
  const isGrid = path.includes('amounts') && value.length === present.length;
  return isGrid ? new Map(Object.entries(value)) : itemsOf(value);
}

export function undone(versions: Versions<unknown>, path: Path = []): Undone {
  const [before, after, present] = versions;
  if (same(before, after) || same(before, present)) return { value: present };
  if (same(after, present)) return { value: before };
  const empty = Array.isArray(present) ? [] : {};
  const field = String(path.at(-1));
  const absent = COLLECTIONS.has(field) ? empty : undefined;
  const [was, became, is] = versions.map((value) => partsOf(value ?? absent, present, path));
  if (!was || !became || !is || WHOLE.has(field)) return { clash: path };
  return undoneFields([was, became, is], path, (fields) =>
    Array.isArray(present) ? [...fields.values()] : Object.fromEntries(fields),
  );
}
