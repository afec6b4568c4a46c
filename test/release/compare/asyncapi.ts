import { type Json, resolve } from './branches.js';
import { type Offer, shaped } from './offers.js';

export function subjectOffers(document: Json): Offer[] {
  const payloadsOf = (channel: Json) => ({
    anyOf: Object.values(resolve(channel, document).messages).map(
      (message) => resolve(message, document).payload,
    ),
  });
  return Object.values<Json>(document.operations).flatMap(({ action, channel, reply }) => {
    const subject = `subject ${resolve(channel, document).address.replace(/\{\w+\}/g, '*')}`;
    if (action === 'send') return [shaped(`${subject} event`, 'reply', payloadsOf(channel), document)];
    const request = shaped(`${subject} request`, 'request', payloadsOf(channel), document);
    return reply
      ? [request, shaped(`${subject} reply`, 'reply', payloadsOf(reply.channel), document)]
      : [request];
  });
}
