import { fail, type Place } from './parsing/faults.js';
import type { Context } from './parsing/reading.js';

/** A scalar without quotes whose place allows two readings: a table's `null`, or a number where a text may stand. */
export interface Doubt {
  readonly text: string;
  readonly path: readonly (string | number)[];
  readonly place: () => Place;
}

function at(value: unknown, ...path: readonly (string | number)[]): unknown {
  return path.reduce<unknown>((part, key) => (part as Record<string, unknown> | undefined)?.[key], value);
}

function byId(list: unknown): Map<unknown, unknown> {
  return new Map(Array.isArray(list) ? list.map((item) => [at(item, 'id'), item]) : []);
}

function refuseAmbiguousNulls(catalog: unknown, doubts: readonly Doubt[]): void {
  const options = new Map(
    [...byId(at(catalog, 'groups'))].map(([id, group]) => [id, byId(at(group, 'options'))]),
  );
  for (const { text, path, place } of doubts) {
    const table = path.indexOf('table');
    const group = at(catalog, ...path.slice(0, table + 1), 'groups', path[table + 3] ?? 0);
    if (options.get(group)?.has(text))
      fail(place(), `Write "${text}" in quotes for the option of that id, or ~ for nothing selected.`);
  }
}

/** A value is a number unless it is for an attribute or input of another kind, in the file or else in service. */
async function settleNumbers(catalog: unknown, doubts: readonly Doubt[], context: Context): Promise<void> {
  const [attributes, products] = [byId(at(catalog, 'attributes')), byId(at(catalog, 'products'))];
  const stored = async (section: 'attributes' | 'products', id: unknown): Promise<unknown> =>
    (await context.stored?.products())?.[section]?.find((item) => item.id === id);
  const ownerOf = async (path: Doubt['path']): Promise<unknown> => {
    const [section = '', index = 0, field] = path;
    const [parent, key] = path.slice(-2);
    if (field === 'inputs' && section === 'products' && key === 'default')
      return at(catalog, ...path.slice(0, -1));
    if (path.length === 4 && (parent === 'attributes' || parent === 'overrides'))
      return attributes.get(key) ?? stored('attributes', key);
    if (parent !== 'inputs') return undefined;
    const id = at(catalog, section, index, section === 'variants' ? 'product' : 'id');
    return byId(at(products.get(id) ?? (await stored('products', id)), 'inputs')).get(key);
  };
  for (const { text, path } of doubts) {
    const key = path.at(-1) ?? '';
    const kind = at(await ownerOf(path), 'kind') ?? 'number';
    const values = at(catalog, ...path.slice(0, -1)) as Record<string, unknown> | undefined;
    if (kind === 'number' && values?.[key] === text) values[key] = Number(text);
  }
}

export async function settleDoubts(
  catalog: unknown,
  doubts: readonly Doubt[],
  context: Context,
): Promise<void> {
  const isNull = ({ text }: Doubt): boolean => /^null$/i.test(text);
  refuseAmbiguousNulls(catalog, doubts.filter(isNull));
  await settleNumbers(
    catalog,
    doubts.filter((doubt) => !isNull(doubt)),
    context,
  );
}
