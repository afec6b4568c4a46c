import { isDeepStrictEqual } from 'node:util';
import { catalogFeed, configurationsStream } from '@configurator/contracts';
import { allItems, createProductsClient } from '@configurator/contracts/client';
import { eventually, type System } from '../support/index.js';
import { generation } from './catalog.js';
import { eventsIn } from './streams.js';
import type { Ledger } from './workload.js';

/** Each check gives what it finds wrong. */
type Check = (system: System, ledger: Ledger) => string[] | Promise<string[]>;

function mismatches(what: string, fates: Ledger['groups'], present: string[]) {
  const wrong = [...fates].filter(([id, fate]) => present.includes(id) !== (fate === 'created'));
  return wrong.map(([id, fate]) => `${what} ${id} is not ${fate}`);
}

const writes: Check = async (system, ledger) => {
  const { groups } = (await system.optionsClient.exportCatalog()).body;
  const names = new Map(groups.map(({ id, name }) => [id, name]));
  const { products = [] } = (await system.productsClient.exportProducts()).body;
  return [
    ...generation(ledger.generation)
      .groups.filter(({ id, name }) => names.get(id) !== name)
      .map(({ id }) => `group ${id} is not the latest`),
    ...mismatches('group', ledger.groups, [...names.keys()]),
    ...mismatches(
      'product',
      ledger.products,
      products.map(({ id }) => id),
    ),
  ];
};

const stock: Check = async (system, ledger) => {
  const { availability } = (await system.optionsClient.getOption({ group: 'size', option: 'small' })).body;
  return isDeepStrictEqual(availability, ledger.availability) ? [] : ['the stock is not the latest'];
};

const confirmations: Check = async (system, ledger) => {
  const changed = [];
  for (const [id, confirmation] of ledger.confirmations) {
    const { body } = await system.products.request('GET', `/v1/configurations/${id}`);
    if (!isDeepStrictEqual(body, confirmation)) changed.push(`${id} is lost or changed`);
  }
  return changed;
};

const caches: Check = async (system, ledger) => {
  const { groups } = (await system.optionsClient.exportCatalog()).body;
  const wrong = await cacheDifferences(system, groups);
  const { products } = (await system.optionsClient.getGroupUsages({ group: 'size' })).body;
  return [...wrong, ...mismatches('the usage of product', ledger.products, products)];
};

/** Compares what each products replica serves with the catalog's groups. */
export async function cacheDifferences(system: System, groups) {
  const byId = (list) => new Map(list.map((group) => [group.id, group]));
  const expected = byId(groups);
  const differences = [];
  for (const replica of system.replicas.products) {
    const client = createProductsClient(system.clientSettings(replica));
    const cached = byId(await allItems((cursor) => client.listGroups({ query: { cursor } })));
    for (const id of new Set([...expected.keys(), ...cached.keys()]))
      if (!isDeepStrictEqual(cached.get(id), expected.get(id)))
        differences.push(`${replica.url} differs on group ${id}`);
  }
  return differences;
}

const confirmationEvents: Check = async (system, ledger) => {
  const events = await eventsIn(system, configurationsStream);
  const unasked = events.map((event) => event.subject).filter((id) => !ledger.confirmations.has(id));
  const isRight = (id: string) => {
    const own = events.filter((event) => event.subject === id);
    return (
      new Set(own.map((event) => event.id)).size === 1 &&
      isDeepStrictEqual(own[0].data, ledger.confirmations.get(id))
    );
  };
  return [...[...ledger.confirmations.keys()].filter((id) => !isRight(id)), ...unasked].map(
    (id) => `${id} lacks its one event`,
  );
};

const catalogEvents: Check = async (system, ledger) => {
  const parts = new Map<number, Set<number>>();
  const whole = new Set<number>();
  for (const { revision, index, count } of await eventsIn(system, catalogFeed.stream)) {
    parts.set(revision, (parts.get(revision) ?? new Set<number>()).add(index));
    if (parts.get(revision)?.size === count) whole.add(revision);
  }
  return [...ledger.revisions]
    .filter((revision) => !whole.has(revision))
    .map((revision) => `revision ${revision} lacks events`);
};

const answers: Check = (_, ledger) => ledger.wrongAnswers;

const CHECKS = { writes, stock, confirmations, caches, confirmationEvents, catalogEvents, answers };

/** Gives the system time to settle, then names each check that still fails, with its first findings. */
export async function check(system: System, ledger: Ledger, timeoutMs = 60_000) {
  const findings: Record<string, string[]> = {};
  const checks = Object.entries(CHECKS).map(async ([name, look]) => {
    const settles = async () => {
      findings[name] = (await look(system, ledger)).slice(0, 5);
      return findings[name].length === 0;
    };
    await eventually(settles, { timeoutMs, intervalMs: 500 }).catch(
      (error) => (findings[name] ??= [String(error)]),
    );
  });
  await Promise.all(checks);
  return Object.fromEntries(Object.entries(findings).filter(([, found]) => found.length > 0));
}
