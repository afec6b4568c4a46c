import { allItems, createProductsClient } from '@configurator/contracts/client';
import { expect } from '@jest/globals';
import { eventually } from '../support/index.js';

export const group = (id, name = id) => ({ id, name, options: [{ id: 'one', name: 'One' }] });

export const streamName = (system, name) => `${system.namespace}_${name}`;

/** Every message that a stream holds, oldest first. */
export async function stored(system, name) {
  const { streams } = await (await system.nats()).jetstreamManager();
  const { state } = await streams.info(streamName(system, name));
  const messages = [];
  for (let seq = Math.max(1, state.first_seq); seq <= state.last_seq; seq++) {
    const message = await streams.getMessage(streamName(system, name), { seq }).catch((error) => {
      if (error.message !== 'no message found') throw error;
    });
    if (!message) continue;
    messages.push({
      subject: message.subject.slice(system.namespace.length + 1),
      header: message.header,
      event: message.json(),
    });
  }
  return messages;
}

export async function cachedGroups(system, replica) {
  const client = createProductsClient(system.clientSettings(replica));
  return allItems((cursor) => client.listGroups({ query: { cursor } }));
}

export async function expectCachesToMatch(system) {
  const { body } = await system.optionsClient.exportCatalog();
  const groups = body.groups.toSorted((one, other) => (one.id < other.id ? -1 : 1));
  for (const replica of system.replicas.products)
    await eventually(async () => expect(await cachedGroups(system, replica)).toEqual(groups));
}

export async function metric(service, name) {
  const { text } = await service.request('GET', '/metrics');
  return Number(new RegExp(`^configurator_${name} (\\S+)`, 'm').exec(text)[1]);
}
