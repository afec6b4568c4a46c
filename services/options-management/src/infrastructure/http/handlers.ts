import { type Caller, cursorOf, type Handlers, revisionIn } from '@configurator/chassis';
import {
  type CatalogFile,
  decodeGroup,
  decodeRule,
  encodeRule,
  type ImportReport,
  type optionsEndpoints,
  type optionsRoutes,
  type Requirements,
  toPage,
} from '@configurator/contracts';
import {
  type Availability,
  faultAt,
  identified,
  type OptionDefinition,
  OptionGroupIdentity,
  OptionIdentity,
  refusalOf,
} from '@configurator/shared-kernel';
import {
  type BulkChange,
  carryOut,
  importing,
  productsAreAhead,
  rehearse,
  reverting,
  takingNothingAway,
} from '../../application/changes/bulk-change.js';
import { createGroup } from '../../application/groups/create-group.js';
import { deleteGroup } from '../../application/groups/delete-group.js';
import { readGroup, readGroupUsages } from '../../application/groups/read-group.js';
import { updateGroup } from '../../application/groups/update-group.js';
import { exportCatalog, readRevision } from '../../application/history/read-history.js';
import { addOption } from '../../application/options/add-option.js';
import { deleteOption } from '../../application/options/delete-option.js';
import { readOption, readOptionUsages } from '../../application/options/read-option.js';
import { setAvailability } from '../../application/options/set-availability.js';
import { updateOption } from '../../application/options/update-option.js';
import type { CatalogStore, Editing, Products, Versioned } from '../../application/ports.js';
import { deleteRule } from '../../application/rules/delete-rule.js';
import { putRule } from '../../application/rules/put-rule.js';
import { readRule } from '../../application/rules/read-rule.js';
import type { Catalog } from '../../domain/catalog/catalog.js';
import { ALWAYS_AVAILABLE } from '../../domain/option-group/definition.js';
import type { Patch } from '../../domain/option-group/option-group.js';
import { decodeFile, encodeCatalog } from '../wire.js';
import { pageByPosition } from './paging.js';

type Revised<Reply> = Promise<Reply & { revision: number }>;

const PRODUCT_SECTIONS = ['attributes', 'categories', 'products', 'variants'] as const;

function groupIn({ group }: { group: string }): OptionGroupIdentity {
  return OptionGroupIdentity.parse(group);
}

function optionIn(params: { group: string; option: string }): OptionIdentity {
  return OptionIdentity.of(groupIn(params), params.option);
}

function requirementsOf({ body, etag }: Versioned<OptionDefinition>): Versioned<Requirements> {
  return { body: { requires: body.requires ?? [], excludes: body.excludes ?? [] }, etag };
}

function availabilityOf({ body, etag }: Versioned<OptionDefinition>): Versioned<Availability> {
  return { body: body.availability ?? ALWAYS_AVAILABLE, etag };
}

function ignoredIn(file: CatalogFile): ImportReport['ignored'] {
  const sections = PRODUCT_SECTIONS.filter((section) => file[section]?.length);
  if (sections.length === 0) return undefined;
  const message = `Not imported here: ${sections.join(', ')}. Send the same file to the products service for those.`;
  return { sections, message };
}

export function createHandlers(
  store: CatalogStore,
  products: Products,
): Handlers<typeof optionsEndpoints, typeof optionsRoutes> {
  const read = <Reply>(work: (catalog: Catalog) => Promise<Reply>): Revised<Reply> =>
    store.read(async (catalog) => ({ revision: catalog.revision, ...(await work(catalog)) }));

  const write = async <Reply>(caller: Caller, work: (editing: Editing) => Promise<Reply>): Revised<Reply> => {
    const { result, revision } = await store.write(caller, (catalog) => work({ catalog, caller }));
    return { ...result, revision };
  };

  const remove = async (caller: Caller, work: (editing: Editing) => Promise<void>): Revised<object> => {
    const { areAhead } = await products.catchUp();
    const { revision } = await write(
      caller,
      areAhead ? (): Promise<void> => Promise.reject(productsAreAhead()) : work,
    );
    return { revision };
  };

  const usages = async <Body>(find: (catalog: Catalog) => Promise<Body>): Revised<{ body: Body }> => {
    await products.catchUp();
    return read(async (catalog) => ({ body: await find(catalog) }));
  };

  const run = async (
    caller: Caller,
    dryRun: boolean,
    change: BulkChange,
  ): Revised<Versioned<ImportReport>> => {
    const { areAhead } = await products.catchUp();
    const reply = await (dryRun
      ? rehearse(store, products, caller, change)
      : carryOut(store, caller, areAhead ? takingNothingAway(change) : change));
    return { ...reply, revision: reply.body.catalogRevision };
  };

  return {
    listGroups: ({ query }) =>
      read(({ groups }) => pageByPosition(query, groups, (group) => group.definition)),
    createGroup: async ({ caller, body }) => ({
      ...(await write(caller, (editing) => createGroup(editing, decodeGroup(body)))),
      headers: { Location: `/v1/groups/${body.id}` },
    }),
    getGroup: ({ params }) => read((catalog) => readGroup(catalog, groupIn(params))),
    updateGroup: ({ caller, params, body }) =>
      write(caller, (editing) => updateGroup(editing, groupIn(params), body)),
    deleteGroup: ({ caller, params }) => remove(caller, (editing) => deleteGroup(editing, groupIn(params))),
    getGroupUsages: ({ params }) => usages((catalog) => readGroupUsages(catalog, groupIn(params))),

    addOption: async ({ caller, params, body }) => ({
      ...(await write(caller, (editing) =>
        addOption(editing, groupIn(params), identified<OptionDefinition>(body)),
      )),
      headers: { Location: `/v1/groups/${params.group}/options/${body.id}` },
    }),
    getOption: ({ params }) => read((catalog) => readOption(catalog, optionIn(params))),
    updateOption: ({ caller, params, body }) =>
      write(caller, (editing) => updateOption(editing, optionIn(params), 'details', body)),
    deleteOption: ({ caller, params }) =>
      remove(caller, (editing) => deleteOption(editing, optionIn(params))),
    getRequirements: ({ params }) =>
      read((catalog) => readOption(catalog, optionIn(params), 'requirements').then(requirementsOf)),
    putRequirements({ caller, params, body }) {
      const patch = identified<Patch<OptionDefinition>>(body);
      return write(caller, (editing) =>
        updateOption(editing, optionIn(params), 'requirements', patch).then(requirementsOf),
      );
    },
    getAvailability: ({ params }) =>
      read((catalog) => readOption(catalog, optionIn(params), 'availability').then(availabilityOf)),
    putAvailability: ({ caller, params, body }) =>
      write(caller, (editing) =>
        updateOption(editing, optionIn(params), 'availability', { availability: body }).then(availabilityOf),
      ),
    async setAvailability({ caller, body }) {
      const availability = new Map(identified<[OptionIdentity, Availability][]>(Object.entries(body)));
      const { changes, revision } = await write(caller, async (editing) => ({
        changes: await setAvailability(editing, availability),
      }));
      return { body: { catalogRevision: revision, changes }, revision };
    },
    getOptionUsages: ({ params }) => usages((catalog) => readOptionUsages(catalog, optionIn(params))),

    listRules: ({ query }) =>
      read(({ rules }) => pageByPosition(query, rules, (rule) => encodeRule(rule.definition))),
    listRuleSummaries: ({ query }) =>
      read((catalog) =>
        pageByPosition(query, { after: catalog.ruleSummaries.bind(catalog) }, (row) => row.summary),
      ),
    async getRule({ params }) {
      const reply = await read((catalog) => readRule(catalog, params.rule));
      return { ...reply, body: encodeRule(reply.body) };
    },
    async putRule({ caller, params, body: { id = params.rule, ...content } }) {
      if (id !== params.rule) {
        const message = `The body's id "${id}" differs from "${params.rule}" in the address; an id never changes.`;
        throw refusalOf([faultAt(['id'], 'INVALID_REQUEST', message)]);
      }
      const { created, ...reply } = await write(caller, async (editing) => {
        const saved = await putRule(editing, decodeRule({ id, ...content }));
        return { ...saved, body: encodeRule(saved.body) };
      });
      return { ...reply, status: created ? 201 : 200 };
    },
    deleteRule: async ({ caller, params }) => ({
      revision: (await write(caller, (editing) => deleteRule(editing, params.rule))).revision,
    }),

    async importCatalog({ caller, query, body }) {
      const reply = await run(caller, query.dryRun, importing(decodeFile(body), query.prune));
      return { ...reply, body: { ...reply.body, ignored: ignoredIn(body) } };
    },
    async exportCatalog({ query }) {
      const reply = await read((catalog) => exportCatalog(catalog, query.revision));
      return { ...reply, body: encodeCatalog(reply.body) };
    },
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
