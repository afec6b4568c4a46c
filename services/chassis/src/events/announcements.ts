import {
  type Announcement,
  type CloudEvent,
  deletedSchema,
  eventData,
  eventType,
  type Topic,
} from '@configurator/contracts';
import type { Caller } from '../caller.js';

export function subjectOf({ topic, id, action }: Announcement): string {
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
export function toAnnouncement({ type, subject: id, data }: CloudEvent): Announcement {
  const [, topic = '', action = ''] =
    /^(.+)\.(created|updated|deleted|confirmed|erased)\.v\d+$/.exec(type) ?? [];
  if (!Object.hasOwn(eventData, topic) || type !== eventType(topic, action) || id === undefined)
    throw new Error(`Unknown event type ${type}.`);
  if (action === 'deleted' || action === 'erased')
    return { topic, id: deletedSchema.parse(data).id, action } as Announcement;
  return { topic, id, action, data: eventData[topic as Topic].parse(data) } as Announcement;
}
