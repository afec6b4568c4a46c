import { fail, type Place } from './parsing/faults.js';
import type { Context } from './parsing/reading.js';

/** A scalar without quotes whose place allows two readings: a table's `null`, or an attribute's number. */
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

/** A value is a number unless its attribute, in the file or else in service, is of another kind. */
async function settleNumbers(catalog: unknown, doubts: readonly Doubt[], context: Context): Promise<void> {
  const own = byId(at(catalog, 'attributes'));
  const needsStored = doubts.some(({ path }) => !own.has(path.at(-1)));
  const stored = byId(needsStored ? (await context.stored?.products())?.attributes : []);
  for (const { text, path } of doubts) {
    const attribute = path.at(-1) ?? '';
    const kind = at(own.get(attribute) ?? stored.get(attribute), 'kind') ?? 'number';
    const values = at(catalog, ...path.slice(0, -1)) as Record<string, unknown> | undefined;
    if (kind === 'number' && values?.[attribute] === text) values[attribute] = Number(text);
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
