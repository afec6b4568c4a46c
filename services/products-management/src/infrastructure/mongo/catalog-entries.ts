import { pack, packed } from '@configurator/chassis';
import { groupSchema, ruleSchema } from '@configurator/contracts';
import { encodeRule } from '@configurator/contracts/convert';
import type { Binary } from 'mongodb';
import { z } from 'zod';
import type { CatalogChange } from '../../domain/options/option-provider.js';

export const entrySchema = z.discriminatedUnion('kind', [
  z.object({ format: z.literal(1), kind: z.literal('group'), value: packed(groupSchema) }),
  z.object({ format: z.literal(1), kind: z.literal('rule'), value: packed(ruleSchema) }),
]);

export interface Entry {
  _id: string;
  format: 1;
  kind: 'group' | 'rule';
  value: Binary;
}

/** The number of entries at the stored head, which shows up a copy that was wiped in part. */
export interface Tally {
  _id: 'tally';
  format: 1;
  kind: 'tally';
  entries: number;
  /** While the copy is being written anew: by whom, and when that last got on. */
  writer?: string;
  at?: Date;
}

export const tallyOf = (entries: number): Tally => ({ _id: 'tally', format: 1, kind: 'tally', entries });

/** In batches that fit any transaction, each packed only when it is asked for. */
export function* entriesOf({ groups, rules }: CatalogChange, batch: number): Generator<Entry[]> {
  const entry = (kind: Entry['kind'], value: { id: string }): Entry => ({
    _id: `${kind}:${value.id}`,
    format: 1,
    kind,
    value: pack(value),
  });
  for (let from = 0; from < groups.length; from += batch)
    yield groups.slice(from, from + batch).map((group) => entry('group', group));
  for (let from = 0; from < rules.length; from += batch)
    yield rules.slice(from, from + batch).map((rule) => entry('rule', encodeRule(rule)));
}
