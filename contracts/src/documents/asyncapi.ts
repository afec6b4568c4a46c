import { z } from 'zod';
import {
  catalogFeed,
  catalogSnapshotSchema,
  deletedSchema,
  eventData,
  eventType,
  type Feed,
  IMPACT_SUBJECT,
  productsFeed,
  usageSnapshotSchema,
} from '../events/channels.js';
import {
  cloudEventSchema,
  headSchema,
  PART_TYPE,
  partSchema,
  revisionEventSchema,
  snapshotRequestSchema,
} from '../events/envelope.js';
import { impactRequestSchema, impactSchema } from '../products/impact.js';

interface Channel {
  readonly address: string;
  readonly description: string;
  readonly messages: Readonly<Record<string, z.ZodType>>;
  /** For a request. */
  readonly reply?: z.ZodType;
}

const head = headSchema.extend({ format: z.literal(1) });

const isGone = (action: string): boolean => action === 'deleted' || action === 'erased';

function eventChannels(): Channel[] {
  return Object.entries(eventData).flatMap(([topic, state]) => {
    const confirms = topic === 'products.configuration';
    const envelope = confirms ? cloudEventSchema : revisionEventSchema;
    const event = (type: string, data: z.ZodType): [string, z.ZodType] => [
      type,
      (envelope as z.ZodObject).extend({ type: z.literal(type), data }),
    ];
    return (confirms ? ['confirmed', 'erased'] : ['created', 'updated', 'deleted']).map((action) => ({
      address: `${topic}.{id}.${action}`,
      description: 'Kept in a JetStream stream. Delivered at least once.',
      messages: Object.fromEntries([
        event(eventType(topic, action), isGone(action) ? deletedSchema : state),
        ...(isGone(action) ? [] : [event(PART_TYPE, partSchema)]),
      ]),
    }));
  });
}

function feedChannels(feed: Feed, snapshot: z.ZodType): Channel[] {
  return [
    {
      address: feed.headSubject,
      description: 'The newest revision, announced regularly.',
      messages: { head },
    },
    {
      address: feed.latestSubject,
      description: 'Asks for the newest revision.',
      messages: { request: z.object({}) },
      reply: head,
    },
    {
      address: feed.snapshotSubject,
      description: 'Asks for the whole state at one revision.',
      messages: { request: snapshotRequestSchema },
      reply: z.object({ head: headSchema, snapshot }),
    },
  ];
}

/** Gathers named schemas in one place, where messages refer to them. */
class Schemas {
  readonly named: Record<string, unknown> = {};

  messageOf(schema: z.ZodType): { payload: unknown } {
    const json = JSON.stringify(z.toJSONSchema(schema, { target: 'draft-7', io: 'input' }));
    const { definitions, $schema, ...payload } = JSON.parse(
      json.replaceAll('#/definitions/', '#/components/schemas/'),
    ) as Record<string, object>;
    Object.assign(this.named, definitions);
    return { payload };
  }
}

export function asyncApiDocument(): object {
  const schemas = new Schemas();
  const channels: Record<string, object> = {};
  const operations: Record<string, object> = {};
  for (const { address, description, messages, reply } of [
    ...eventChannels(),
    ...feedChannels(catalogFeed, catalogSnapshotSchema),
    ...feedChannels(productsFeed, usageSnapshotSchema),
    {
      address: IMPACT_SUBJECT,
      description: 'Asks what a change would do to products.',
      messages: { request: impactRequestSchema },
      reply: impactSchema,
    },
  ]) {
    const name = address.replace('.{id}', '');
    channels[name] = {
      address,
      description,
      ...(name !== address && { parameters: { id: { description: 'The id of what changed.' } } }),
      messages: Object.fromEntries(
        Object.entries<z.ZodType>(messages).map(([key, schema]) => [key, schemas.messageOf(schema)]),
      ),
    };
    if (reply) channels[`${name}.reply`] = { address: null, messages: { reply: schemas.messageOf(reply) } };
    operations[name] = {
      action: reply ? 'receive' : 'send',
      channel: { $ref: `#/channels/${name}` },
      ...(reply && { reply: { channel: { $ref: `#/channels/${name}.reply` } } }),
    };
  }
  return {
    asyncapi: '3.0.0',
    info: {
      title: 'Product configurator',
      version: '1',
      description: "A subject's first word names the service that sends or answers on it.",
    },
    defaultContentType: 'application/json',
    channels,
    operations,
    components: { schemas: schemas.named },
  };
}
