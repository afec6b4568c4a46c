import { z } from 'zod';
import { attributeSchema, categorySchema } from '../catalog/attribute.js';
import { groupSchema } from '../catalog/group.js';
import { productSchema, variantSchema } from '../catalog/product.js';
import { ruleSchema } from '../catalog/rule.js';
import { confirmationSchema } from '../products/configuration-replies.js';

export interface Stream {
  readonly name: string;
  readonly subjects: readonly string[];
}

/** A service's numbered history: its events, the announcement of its head, and snapshots on request. */
export interface Feed {
  readonly stream: Stream;
  readonly headSubject: string;
  /** Answers a request with the head. */
  readonly latestSubject: string;
  readonly snapshotSubject: string;
}

export const catalogFeed: Feed = {
  stream: { name: 'OPTIONS', subjects: ['options.group.>', 'options.rule.>'] },
  headSubject: 'options.catalog.head',
  latestSubject: 'options.catalog.latest',
  snapshotSubject: 'options.catalog.snapshot',
};

export const productsFeed: Feed = {
  stream: {
    name: 'PRODUCTS',
    subjects: ['products.product.>', 'products.variant.>', 'products.attribute.>', 'products.category.>'],
  },
  headSubject: 'products.usage.head',
  latestSubject: 'products.usage.latest',
  snapshotSubject: 'products.usage.snapshot',
};

export const configurationsStream: Stream = {
  name: 'CONFIGURATIONS',
  subjects: ['products.configuration.>'],
};

export const IMPACT_SUBJECT = 'products.impact.preview';

/** What a product names, and so what the options service will not delete. */
export const productUsageSchema = z.object({
  groups: z.array(z.string()),
  options: z.array(z.string()).describe('As group:option.'),
  properties: z
    .array(z.object({ group: z.string(), property: z.string() }))
    .optional()
    .describe('Those that its terms read, which must keep their type.'),
});

export const deletedSchema = z.object({ id: z.string() });

/** The new state that `<topic>.<id>.created` and `.updated` carry. A `.deleted` or `.erased` event carries only the id. */
export const eventData = {
  'options.group': groupSchema,
  'options.rule': ruleSchema,
  'products.product': z.object({ product: productSchema, usage: productUsageSchema }),
  'products.variant': variantSchema,
  'products.attribute': attributeSchema,
  'products.category': categorySchema,
  'products.configuration': confirmationSchema,
} as const;

export type Topic = keyof typeof eventData;

/** An event without its envelope. It goes to `<topic>.<id>.<action>` as `<topic>.<action>.v1`. */
export type Announcement = {
  [T in Topic]:
    | {
        topic: T;
        /** A variant as product:variant. */
        id: string;
        action: T extends 'products.configuration' ? 'confirmed' : 'created' | 'updated';
        data: z.output<(typeof eventData)[T]>;
      }
    | { topic: T; id: string; action: T extends 'products.configuration' ? 'erased' : 'deleted' };
}[Topic];

export function eventType(topic: string, action: string): string {
  return `${topic}.${action}.v1`;
}

export const catalogSnapshotSchema = z.object({
  format: z.literal(1),
  groups: z.array(groupSchema),
  rules: z.array(ruleSchema),
});

export const usageSnapshotSchema = z.object({
  format: z.literal(1),
  products: z.array(z.object({ id: z.string(), usage: productUsageSchema })),
});

export type ProductUsage = z.output<typeof productUsageSchema>;
export type CatalogSnapshot = z.output<typeof catalogSnapshotSchema>;
export type UsageSnapshot = z.output<typeof usageSnapshotSchema>;
