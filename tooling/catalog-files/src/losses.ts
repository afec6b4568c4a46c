import { isDeepStrictEqual } from 'node:util';
import type { CatalogFile } from '@configurator/contracts';

/** One kind of thing that a format could not hold, and the ids of those that have it. */
export interface Loss {
  readonly what: string;
  readonly ids: readonly string[];
}

type Thing = Readonly<Record<string, unknown>> & {
  readonly id?: string;
  readonly product?: string;
  readonly currency?: string;
};

const INNER_LISTS = new Set(['groups.options', 'products.prices']);
const WORDS = new Map([
  ['products.offers', 'the order, bounds or exact lists of offers'],
  ['products.prices', 'the order of price lists'],
  ['products.prices.options', 'prices of options that the catalog lacks'],
  ['products.prices.surcharges', 'surcharges'],
  ['products.prices.inputs', 'prices of inputs'],
  ['products.inputs', 'shopper inputs'],
  ['products.rules', "products' own rules"],
  ['products.category', "products' categories"],
  ['products.attributes', "products' attribute values"],
]);

/** An empty list, an empty text and `false` say no more than a field that is left out. */
function essence(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value === false || value === '' ? undefined : value;
  if (Array.isArray(value)) return value.length === 0 ? undefined : value.map(essence);
  const fields = Object.entries(value).map(([key, part]) => [key, essence(part)] as const);
  const kept = fields.filter(([, part]) => part !== undefined);
  return kept.length === 0 ? undefined : Object.fromEntries(kept);
}

function* differences(
  kind: string,
  written: unknown,
  read: unknown,
  owner?: string,
): Generator<[string, string]> {
  const keyOf = ({ id, currency }: Thing): string => id ?? currency ?? '';
  const [before = [], after = []] = [written, read] as (Thing[] | undefined)[];
  const found = new Map(after.map((thing) => [keyOf(thing), thing]));
  if (owner && !isDeepStrictEqual(before.map(keyOf), after.map(keyOf))) yield [kind, owner];
  for (const thing of before) {
    const id =
      owner && thing.id
        ? `${owner}:${thing.id}`
        : (owner ?? [thing.product, thing.id].filter(Boolean).join(':'));
    const twin = found.get(keyOf(thing));
    if (!twin) yield [kind, id];
    for (const field of twin ? Object.keys({ ...thing, ...twin }) : []) {
      const path = `${kind}.${field}`;
      if (INNER_LISTS.has(path)) yield* differences(path, thing[field], twin?.[field], id);
      else if (!isDeepStrictEqual(essence(thing[field]), essence(twin?.[field]))) yield [path, id];
    }
  }
}

/** Compares a catalog with what was read back from its export, so that no loss can go unnamed. */
export function lossesOf({ format, $schema, ...sections }: CatalogFile, readBack: CatalogFile): Loss[] {
  const losses = new Map<string, Set<string>>();
  for (const [section, things] of Object.entries(sections))
    for (const [path, id] of differences(section, things, readBack[section as keyof typeof sections])) {
      const what = WORDS.get(path) ?? (path.includes('.') ? `the exact ${path}` : path);
      losses.set(what, (losses.get(what) ?? new Set()).add(id));
    }
  return [...losses].map(([what, ids]) => ({ what, ids: [...ids] }));
}
