import {
  type Announcement,
  type CloudEvent,
  deletedSchema,
  eventData,
  eventType,
} from '@configurator/contracts';
import type { Caller } from '../caller.js';
import { SlicedParser } from '../sliced-parser.js';

const parsers = new Map(
  Object.entries(eventData).map(([topic, schema]) => [topic, new SlicedParser(schema, 10)]),
);

export function subjectOf({ topic, id, action }: Pick<Announcement, 'topic' | 'id' | 'action'>): string {
  return `${topic}.${id}.${action}`;
}

export function toEvent(announcement: Announcement, id: string, source: string, caller: Caller): CloudEvent {
  return {
    specversion: '1.0',
    id,
    source,
    type: eventType(announcement.topic, announcement.action),
    subject: announcement.id,
    time: new Date().toISOString(),
    datacontenttype: 'application/json',
    traceparent: caller.traceparent,
    tracestate: caller.tracestate,
    actor: caller.actor,
    data: 'data' in announcement ? announcement.data : { id: announcement.id },
  };
}

/** Throws on a type that this version does not know, and on data that does not fit its type. */
export async function toAnnouncement({ type, subject: id, data }: CloudEvent): Promise<Announcement> {
  const [, topic = '', action = ''] =
    /^(.+)\.(created|updated|deleted|confirmed|erased)\.v\d+$/.exec(type) ?? [];
  const parser = parsers.get(topic);
  if (!parser || type !== eventType(topic, action) || id === undefined)
    throw new Error(`Unknown event type ${type}.`);
  if (action === 'deleted' || action === 'erased')
    return { topic, id: deletedSchema.parse(data).id, action } as Announcement;
  const result = await parser.inSlices(data);
  if (!result.success) throw result.error;
  return { topic, id, action, data: result.data } as Announcement;
}
