import type { Caller, Handlers } from '@configurator/chassis';
import {
  type ImportReport,
  type optionsEndpoints,
  type optionsRoutes,
  toPage,
} from '@configurator/contracts';
import { OptionGroupIdentity, OptionIdentity } from '@configurator/shared-kernel';
import * as groups from '../../application/manage-groups.js';
import * as options from '../../application/manage-options.js';
import * as rules from '../../application/manage-rules.js';
import {
  carryOut,
  ignoredIn,
  importing,
  type Overhaul,
  rehearse,
  reverting,
} from '../../application/overhaul-catalog.js';
import type { CatalogStore, Products, Versioned } from '../../application/ports.js';
import { exportCatalog, readRevision } from '../../application/read-history.js';
import type { Catalog, OpenCatalog } from '../../domain/catalog/repository.js';
import { cursorOf, numberIn, pageByPosition } from './paging.js';

type Revised<Reply> = Promise<Reply & { revision: number }>;

function optionIn({ group, option }: { group: string; option: string }): OptionIdentity {
  return OptionIdentity.of(OptionGroupIdentity.parse(group), option);
}

function revisionIn({ revision }: { revision: string }): number {
  return numberIn(revision, 'A revision is a whole number (the revision in the path).');
}

export function createHandlers(
  store: CatalogStore,
  products: Products,
): Handlers<typeof optionsEndpoints, typeof optionsRoutes> {
  const read = <Reply>(work: (catalog: Catalog) => Promise<Reply>): Revised<Reply> =>
    store.read(async (catalog) => ({ revision: catalog.revision, ...(await work(catalog)) }));

  const write = async <Reply>(
    caller: Caller,
    work: (catalog: OpenCatalog) => Promise<Reply>,
  ): Revised<Reply> => {
    const { result, revision } = await store.write(caller, work);
    return { ...result, revision };
  };

  const remove = async (caller: Caller, work: (catalog: OpenCatalog) => Promise<void>): Revised<object> => {
    await products.catchUp();
    return { revision: (await store.write(caller, work)).revision };
  };

  const usages = async <Body>(find: (catalog: Catalog) => Promise<Body>): Revised<{ body: Body }> => {
    await products.catchUp();
    return read(async (catalog) => ({ body: await find(catalog) }));
  };

  const run = async (
    caller: Caller,
    dryRun: boolean,
    overhaul: Overhaul,
  ): Revised<Versioned<ImportReport>> => {
    await products.catchUp();
    const reply = await (dryRun
      ? rehearse(store, products, caller, overhaul)
      : carryOut(store, caller, overhaul));
    return { ...reply, revision: reply.body.catalogRevision };
  };

  return {
    listGroups: ({ query }) =>
      read((catalog) =>
        pageByPosition(
          query,
          (after, limit) => catalog.groups.after(after, limit),
          (group) => group.definition,
        ),
      ),
    createGroup: async ({ caller, body }) => ({
      ...(await write(caller, (catalog) => groups.createGroup(catalog, body))),
      headers: { Location: `/v1/groups/${body.id}` },
    }),
    getGroup: ({ params }) => read((catalog) => groups.readGroup(catalog, params.group)),
    updateGroup: ({ caller, params, body }) =>
      write(caller, (catalog) => groups.updateGroup(catalog, caller, params.group, body)),
    deleteGroup: ({ caller, params }) =>
      remove(caller, (catalog) => groups.deleteGroup(catalog, caller, params.group)),
    getGroupUsages: ({ params }) => usages((catalog) => groups.findGroupUsages(catalog, params.group)),

    addOption: async ({ caller, params, body }) => ({
      ...(await write(caller, (catalog) =>
        options.addOption(catalog, OptionGroupIdentity.parse(params.group), body),
      )),
      headers: { Location: `/v1/groups/${params.group}/options/${body.id}` },
    }),
    getOption: ({ params }) => read((catalog) => options.readOption(catalog, optionIn(params))),
    updateOption: ({ caller, params, body }) =>
      write(caller, (catalog) => options.updateOption(catalog, caller, optionIn(params), body)),
    deleteOption: ({ caller, params }) =>
      remove(caller, (catalog) => options.deleteOption(catalog, caller, optionIn(params))),
    getRequirements: ({ params }) => read((catalog) => options.readRequirements(catalog, optionIn(params))),
    putRequirements: ({ caller, params, body }) =>
      write(caller, (catalog) => options.replaceRequirements(catalog, caller, optionIn(params), body)),
    getOptionUsages: ({ params }) => usages((catalog) => options.findOptionUsages(catalog, optionIn(params))),

    listRules: ({ query }) =>
      read((catalog) =>
        pageByPosition(
          query,
          (after, limit) => catalog.rules.after(after, limit),
          (rule) => rule.definition,
        ),
      ),
    listRuleSummaries: ({ query }) =>
      read((catalog) =>
        pageByPosition(
          query,
          (after, limit) => catalog.ruleSummaries(after, limit),
          (row) => row.summary,
        ),
      ),
    getRule: ({ params }) => read((catalog) => rules.readRule(catalog, params.rule)),
    async putRule({ caller, params, body }) {
      const { created, ...reply } = await write(caller, (catalog) =>
        rules.putRule(catalog, caller, params.rule, body),
      );
      return { ...reply, status: created ? 201 : 200 };
    },
    deleteRule: async ({ caller, params }) => ({
      revision: (await store.write(caller, (catalog) => rules.deleteRule(catalog, caller, params.rule)))
        .revision,
    }),

    async importCatalog({ caller, query, body }) {
      const reply = await run(caller, query.dryRun, importing(body, query.prune));
      return { ...reply, body: { ...reply.body, ignored: ignoredIn(body) } };
    },
    exportCatalog: ({ query }) => read((catalog) => exportCatalog(catalog, query.revision)),
    listRevisions: ({ query }) =>
      read(async ({ history, revision }) => {
        const entries = await history.before(cursorOf(query) ?? revision + 1, query.limit + 1);
        return { body: toPage(entries, query.limit, (entry) => String(entry.revision)) };
      }),
    getRevision: ({ params }) =>
      read(async (catalog) => ({ body: await readRevision(catalog, revisionIn(params)) })),
    revertCatalog: ({ caller, params, query }) => run(caller, query.dryRun, reverting(revisionIn(params))),
  };
}
