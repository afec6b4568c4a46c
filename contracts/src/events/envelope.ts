import { z } from 'zod';
import { revisionSchema } from '../catalog/values.js';

/**
 * A place in a service's history. The random commit id tells two revisions with one number apart, as a
 * restored backup makes them.
 */
export const headSchema = z.object({ revision: revisionSchema, commit: z.string() });

export const snapshotRequestSchema = z.object({ format: z.literal(1), have: headSchema });

export const cloudEventSchema = z.object({
  specversion: z.literal('1.0'),
  id: z.string(),
  source: z.string(),
  type: z.string().describe('Ends in the version of its data.'),
  subject: z.string().optional().describe('The id of what changed.'),
  time: z.string(),
  datacontenttype: z.literal('application/json'),
  traceparent: z.string().optional(),
  tracestate: z.string().optional(),
  // Version 1.0.0 passed on a JWT's subject whatever its type.
  actor: z.coerce.string().optional(),
  data: z.unknown(),
});

/** One of the events that together make a revision. */
export const revisionEventSchema = cloudEventSchema.extend({
  ...headSchema.shape,
  parent: z.string().describe('The commit id of the revision before.'),
  index: z.int().min(0),
  count: z.int().min(1).describe('How many events the revision has.'),
});

export const PART_TYPE = 'configurator.message.part.v1';

/** A slice of an event too large for one message. Joined and gunzipped, the slices are its JSON. */
export const partSchema = z.object({
  event: z.string().describe("The whole event's id."),
  index: z.int().min(0),
  count: z.int().min(1),
  gzip: z.string().describe('Base64.'),
});

export type Head = z.output<typeof headSchema>;
export type CloudEvent = z.output<typeof cloudEventSchema>;
export type RevisionEvent = z.output<typeof revisionEventSchema>;
