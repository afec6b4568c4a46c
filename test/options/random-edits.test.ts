// The service checks a write against only the part of the catalog that it touches. Here each verdict is
// compared with a check of the whole catalog, and the history with what the catalog was seen to be.
import { catalogFileSchema } from '@configurator/contracts';
import { catalogFaults } from '@configurator/options-management/offline';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { useSystem } from '../support/index.js';
import { caller, file, group, option } from './catalogs.js';

const system = useSystem({ products: 0 });
const call = caller(system);

const groupId = fc.constantFrom('a', 'b', 'constructor');
const optionId = fc.constantFrom('x', 'y');
const reference = fc.tuple(groupId, optionId).map((parts) => parts.join(':'));
const links = fc.oneof(
  { arbitrary: fc.constant({}), weight: 3 },
  reference.map((target) => ({ requires: [{ anyOf: [target] }] })),
  reference.map((target) => ({ excludes: [target] })),
);
const groups = fc
  .tuple(groupId, fc.constantFrom(['x', 'y'], ['y', 'x'], ['x']), links, links, fc.constantFrom(1, 1, 2))
  .map(([id, ids, first, second, max]) =>
    group(
      id,
      ids.map((each, index) => option(each, [first, second][index])),
      { max },
    ),
  );
const rules = fc.oneof(
  reference.map((target) => ({ id: 'formula', assert: { not: target } })),
  fc
    .tuple(groupId, optionId)
    .map(([id, cell]) => ({ id: 'table', table: { groups: [id], allow: [[cell]] } })),
);

const put = (list, item) =>
  list.some(({ id }) => id === item.id)
    ? list.map((each) => (each.id === item.id ? item : each))
    : [...list, item];
const without = (list, unwanted) => list.filter(({ id }) => id !== unwanted);
const editOptions = (catalog, id, edit) =>
  file(
    catalog.groups.map((each) => (each.id === id ? { ...each, options: edit(each.options) } : each)),
    catalog.rules,
  );

/** A request, and what it would make of a catalog. */
const edits = fc.oneof(
  fc
    .tuple(
      fc.uniqueArray(groups, { minLength: 1, maxLength: 2, selector: ({ id }) => id }),
      fc.array(rules, { maxLength: 1 }),
    )
    .map(([some, more]) => [
      'POST /imports',
      file(some, more),
      (catalog) => file(some.reduce(put, catalog.groups), more.reduce(put, catalog.rules)),
    ]),
  fc
    .tuple(groupId, optionId, links)
    .map(([id, each, body]) => [
      `PUT /groups/${id}/options/${each}/requirements`,
      body,
      (catalog) =>
        editOptions(catalog, id, (all) => all.map((one) => (one.id === each ? option(each, body) : one))),
    ]),
  fc
    .tuple(groupId, optionId)
    .map(([id, each]) => [
      `DELETE /groups/${id}/options/${each}`,
      undefined,
      (catalog) => editOptions(catalog, id, (all) => without(all, each)),
    ]),
  groupId.map((id) => [
    `DELETE /groups/${id}`,
    undefined,
    (catalog) => file(without(catalog.groups, id), catalog.rules),
  ]),
  rules.map((rule) => [
    `PUT /rules/${rule.id}`,
    rule,
    (catalog) => file(catalog.groups, put(catalog.rules, rule)),
  ]),
  rules.map(({ id }) => [
    `DELETE /rules/${id}`,
    undefined,
    (catalog) => file(catalog.groups, without(catalog.rules, id)),
  ]),
);

test('random edits are accepted exactly when the whole catalog stays sound', async () => {
  const history = [file([])];
  const codes = new Set();
  for (const [endpoint, body, edit] of fc.sample(edits, { seed: 7, numRuns: 400 })) {
    const [before, after] = [history.at(-1), edit(history.at(-1))];
    const reply = await call(endpoint, body);
    const sound = catalogFaults(catalogFileSchema.parse(after)).length === 0;
    const changed = JSON.stringify(after) !== JSON.stringify(before);
    expect({ endpoint, body, refused: [409, 422].includes(reply.status) }).toEqual({
      endpoint,
      body,
      refused: !sound,
    });
    if (sound && changed) history.push(after);
    if (!sound) codes.add(reply.body.code);
    else if (reply.status !== 404) expect(reply.revision).toBe(history.length - 1);
  }
  expect(codes).toEqual(
    new Set([
      'OPTION_IN_USE',
      'GROUP_IN_USE',
      'UNKNOWN_REFERENCE',
      'REQUIREMENT_CYCLE',
      'INVALID_REQUIREMENT',
      'INVALID_TABLE',
    ]),
  );
  for (const [revision, catalog] of history.entries())
    expect((await call(`GET /catalog?revision=${revision}`)).body).toEqual(catalog);
  for (const revision of fc.sample(fc.nat(history.length - 1), { seed: 7, numRuns: 30 })) {
    await call(`POST /revisions/${revision}/revert`);
    expect((await call('GET /catalog')).body).toEqual(history[revision]);
  }
}, 120_000);
