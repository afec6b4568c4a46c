import type { CatalogFile } from '@configurator/contracts';
import { same } from '@configurator/shared-kernel';
import { optionReference } from './parsing/references.js';
import { type Fate, GROUP, OFFER, OPTION, PRICE_LIST, PRODUCT, RULE } from './sheets/write/fields.js';

/** One kind of thing that a format could not hold, and the ids of those that have it. */
export interface Loss {
  readonly what: string;
  readonly ids: readonly string[];
}

type Item = Readonly<Record<string, unknown>> & {
  readonly id?: string;
  readonly product?: string;
  readonly currency?: string;
  readonly group?: string;
};

/** The lists whose items are compared field by field. */
const LISTS = new Map<string, Record<string, Fate>>([
  ['groups', GROUP],
  ['groups.options', OPTION],
  ['rules', RULE],
  ['products', PRODUCT],
  ['products.offers', OFFER],
  ['products.prices', PRICE_LIST],
]);

function wordsFor(path: string): string {
  const dot = path.lastIndexOf('.');
  if (dot < 0) return path;
  return LISTS.get(path.slice(0, dot))?.[path.slice(dot + 1)] ?? `the exact ${path}`;
}

/** An empty list and an empty text say no more than a field that is left out. */
function essence(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value === '' ? undefined : value;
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
  const keyOf = ({ id, currency, group }: Item): string => id ?? currency ?? group ?? '';
  const [before = [], after = []] = [written, read] as (Item[] | undefined)[];
  const found = new Map(after.map((item) => [keyOf(item), item]));
  if (owner && !same(before.map(keyOf), after.map(keyOf))) yield [kind, owner];
  for (const item of before) {
    const id =
      owner && item.id
        ? optionReference(owner, item.id)
        : (owner ?? [item.product, item.id].filter(Boolean).join(':'));
    const twin = found.get(keyOf(item));
    if (!twin) yield [kind, id];
    for (const field of twin ? Object.keys({ ...item, ...twin }) : []) {
      const path = `${kind}.${field}`;
      if (LISTS.has(path)) yield* differences(path, item[field], twin?.[field], id);
      else if (!same(essence(item[field]), essence(twin?.[field])) && !(field === 'retired' && !item[field]))
        yield [path, id];
    }
  }
}

/** Compares a catalog with what was read back from its export, so that no loss can go unnamed. */
export function lossesOf({ format, $schema, ...sections }: CatalogFile, readBack: CatalogFile): Loss[] {
  const losses = new Map<string, Set<string>>();
  for (const [section, items] of Object.entries(sections))
    for (const [path, id] of differences(section, items, readBack[section as keyof typeof sections])) {
      const what = wordsFor(path);
      losses.set(what, (losses.get(what) ?? new Set()).add(id));
    }
  return [...losses].map(([what, ids]) => ({ what, ids: [...ids] }));
}
