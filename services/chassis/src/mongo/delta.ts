import { same } from '@configurator/shared-kernel';
import { z } from 'zod';

/** How to get from one JSON value to another. History keeps these, so that it grows by what changed. */
export type Delta =
  | { readonly to: unknown }
  /** A field without a delta goes. */
  | { readonly fields: [string, Delta | null][] }
  | { readonly items: [number, Delta][] }
  | { readonly at: number; readonly drop: number; readonly add: unknown[] };

export const deltaSchema: z.ZodType<Delta> = z.lazy(() =>
  z.union([
    z.strictObject({ fields: z.array(z.tuple([z.string(), deltaSchema.nullable()])) }),
    z.strictObject({ items: z.array(z.tuple([z.int(), deltaSchema])) }),
    z.strictObject({ at: z.int(), drop: z.int(), add: z.array(z.unknown()) }),
    z.strictObject({ to: z.unknown() }),
  ]),
);

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function listDelta(from: readonly unknown[], to: readonly unknown[]): Delta {
  if (from.length === to.length) {
    const items: [number, Delta][] = [];
    to.forEach((item, index) => {
      if (!same(from[index], item)) items.push([index, deltaBetween(from[index], item)]);
    });
    return { items };
  }
  const shorter = Math.min(from.length, to.length);
  let [start, end] = [0, 0];
  while (start < shorter && same(from[start], to[start])) start++;
  while (start + end < shorter && same(from.at(-1 - end), to.at(-1 - end))) end++;
  return { at: start, drop: from.length - start - end, add: to.slice(start, to.length - end) };
}

export function deltaBetween(from: unknown, to: unknown): Delta {
  if (Array.isArray(from) && Array.isArray(to)) return listDelta(from, to);
  if (!isObject(from) || !isObject(to)) return { to };
  const left = new Map<string, unknown>(Object.entries(from));
  const fields: [string, Delta | null][] = [];
  for (const [name, value] of Object.entries<unknown>({ ...to })) {
    if (value === undefined) continue;
    if (!same(left.get(name), value)) fields.push([name, deltaBetween(left.get(name), value)]);
    left.delete(name);
  }
  for (const name of left.keys()) fields.push([name, null]);
  return { fields };
}

/** `value` must be the one that the delta was taken from, and is left as it is. */
export function withDelta(value: unknown, delta: Delta): unknown {
  if ('to' in delta) return delta.to;
  if ('fields' in delta) {
    const fields = new Map<string, unknown>(Object.entries(value as object));
    for (const [name, change] of delta.fields)
      if (change) fields.set(name, withDelta(fields.get(name), change));
      else fields.delete(name);
    return Object.fromEntries(fields);
  }
  const list = value as unknown[];
  if ('at' in delta) return list.slice(0, delta.at).concat(delta.add, list.slice(delta.at + delta.drop));
  const items = [...list];
  for (const [index, change] of delta.items) items[index] = withDelta(items[index], change);
  return items;
}
