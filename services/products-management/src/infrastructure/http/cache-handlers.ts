import type { Handlers } from '@configurator/chassis';
import { type cacheEndpoints, type cacheRoutes, toPage } from '@configurator/contracts';
import {
  type GroupDefinition,
  identified,
  type OptionGroupIdentity,
  OptionIdentity,
  Refusal,
} from '@configurator/shared-kernel';
import type { CatalogCache } from '../../application/caches/ports.js';

/** The option provider's routes: the local cache as it is. */
export function cacheHandlers(cache: CatalogCache): Handlers<typeof cacheEndpoints, typeof cacheRoutes> {
  async function answer<Body>(
    atLeast: number | undefined,
    read: () => Body,
  ): Promise<{ body: Body & { catalogRevision: number }; revision: number }> {
    await cache.reach(atLeast);
    const { revision } = cache.catalog;
    return { body: { ...read(), catalogRevision: revision }, revision };
  }

  function groupOf(id: string): GroupDefinition {
    const group = cache.catalog.group(identified<OptionGroupIdentity>(id));
    if (!group) throw new Refusal('MISSING_GROUP', `There is no group "${id}".`, { group: id });
    return group;
  }

  return {
    listGroups: ({ revision, query: { cursor = '', limit } }) =>
      answer(revision, () => {
        const groups = cache.catalog.groups().filter(({ id }) => id > cursor);
        return toPage(
          groups.sort((one, other) => (one.id < other.id ? -1 : 1)),
          limit,
          ({ id }) => id,
        );
      }),
    listOptions: ({ revision, params, query: { cursor, limit } }) =>
      answer(revision, () => {
        const { options } = groupOf(params.group);
        // If the cursor's option has gone, starting over repeats options but misses none.
        const start = options.findIndex(({ id }) => id === cursor) + 1;
        return toPage(options.slice(start), limit, ({ id }) => id);
      }),
    getOption: ({ revision, params }) =>
      answer(revision, () => {
        const identity = OptionIdentity.of(groupOf(params.group).id, params.option);
        const option = cache.catalog.option(identity);
        if (!option)
          throw new Refusal('MISSING_OPTION', `There is no option "${identity}".`, { option: identity });
        return option.definition;
      }),
  };
}
