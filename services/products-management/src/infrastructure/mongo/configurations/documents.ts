import { pack, packed } from '@configurator/chassis';
import {
  identified,
  type OptionIdentity,
  type ProductIdentity,
  Selections,
} from '@configurator/shared-kernel';
import type { Document } from 'mongodb';
import { z } from 'zod';
import type { Receipt, View } from '../../../application/configurations/ports.js';
import type { ConfigurationIdentity, Confirmation } from '../../../domain/configuration/confirmation.js';
import type { Draft, LastSeen } from '../../../domain/configuration/draft.js';
import {
  type DraftConfiguration,
  ProductConfiguration,
  type Report,
} from '../../../domain/configuration/product-configuration.js';
import { wordsOf } from './search.js';

export type Stored = { _id: string } & Document;

/** A map is stored as its entries, to keep users' keys out of field names. */
function entries<Value extends z.ZodType>(value: Value): z.ZodType<Record<string, z.output<Value>>> {
  return z
    .array(z.tuple([z.string(), value]))
    .transform((list) => Object.fromEntries(list) as Record<string, z.output<Value>>);
}

const values = entries(z.union([z.string(), z.number(), z.array(z.string())]));
const common = { _id: z.string(), format: z.literal([1, 2]), product: z.string(), version: z.int() };

const documentSchema = z.discriminatedUnion('status', [
  z.object({
    ...common,
    status: z.literal('draft'),
    selections: z.array(z.string()),
    declined: z.array(z.string()).default([]),
    quantities: entries(z.number()).default({}),
    inputs: values,
    currency: z.string().optional(),
    suggests: z.boolean().default(false),
    lastSeen: z.object({
      names: z.array(z.string()),
      complete: z.boolean(),
      total: z.number().optional(),
      filledIn: z
        .object({
          options: z.array(z.tuple([z.string(), z.string()])),
          quantities: entries(z.number()),
          inputs: values,
        })
        .optional(),
    }),
    expiresAt: z.coerce.date(),
  }),
  z.object({ ...common, status: z.literal('confirmed'), frozen: packed(z.string()) }),
]);

export function toDocument({ product, version, state }: ProductConfiguration): Document {
  const heading = { format: 1, product, version, status: state.status };
  if (state.status === 'confirmed')
    return { ...heading, ...listingOf(state), frozen: pack(JSON.stringify(state)) };
  const { selections, declined, inputs, currency, suggests, lastSeen, expiresAt } = state;
  const { filledIn } = lastSeen;
  const quantities = Object.entries(state.quantities);
  return {
    ...heading,
    // During an upgrade, version 1.0.0 must not confirm a draft of which it would read only half.
    format: suggests || declined.length > 0 || quantities.length > 0 ? 2 : 1,
    selections: selections.options,
    declined,
    quantities,
    inputs: Object.entries(inputs),
    currency,
    suggests,
    lastSeen: {
      ...lastSeen,
      filledIn: filledIn && {
        options: filledIn.options,
        quantities: Object.entries(filledIn.quantities),
        inputs: Object.entries(filledIn.inputs),
      },
    },
    expiresAt,
  };
}

/** What the list of orders sorts and searches by. */
export function listingOf(confirmation: Confirmation): { listedAt: Date; words: string } {
  return { listedAt: new Date(confirmation.confirmedAt), words: wordsOf(confirmation) };
}

function stateOf(stored: z.output<typeof documentSchema>): Draft | Confirmation {
  // No schema reads it: that would drop and reorder fields, and it must stay the same byte for byte.
  if (stored.status === 'confirmed') return JSON.parse(stored.frozen) as Confirmation;
  const { status, quantities, inputs, currency, suggests, expiresAt } = stored;
  return {
    status,
    selections: Selections.of(identified<readonly OptionIdentity[]>(stored.selections)),
    declined: identified<readonly OptionIdentity[]>(stored.declined),
    quantities,
    inputs,
    currency,
    suggests,
    lastSeen: identified<LastSeen>(stored.lastSeen),
    expiresAt,
  };
}

export function fromDocument(document: unknown): ProductConfiguration {
  const stored = documentSchema.parse(document);
  return ProductConfiguration.restore({
    id: identified<ConfigurationIdentity>(stored._id),
    product: identified<ProductIdentity>(stored.product),
    version: stored.version,
    state: stateOf(stored),
  });
}

type StoredReceipt = View | { readonly draft: Stored; readonly report: Report };

export function toStoredReceipt(receipt: Receipt): StoredReceipt {
  if (!('report' in receipt)) return receipt;
  const { configuration, report } = receipt;
  return { draft: { _id: configuration.id, ...toDocument(configuration) }, report };
}

export function fromStoredReceipt(result: unknown): Receipt {
  const stored = result as StoredReceipt;
  if (!('report' in stored)) return stored;
  return { configuration: fromDocument(stored.draft) as DraftConfiguration, report: stored.report };
}
