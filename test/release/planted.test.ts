// Each change is planted in a copy of the first recording, to see that the guard tells a breach from a gain.
import { describe, expect, test } from '@jest/globals';
import { breachesBetween, weigh } from './compare/breaches.js';
import { recorded } from './recordings.js';

const release = recorded('1.0.0', 'surface');
const NOTHING = {
  openApi: {},
  asyncApi: { operations: {} },
  catalogSchema: {},
  settings: {},
  help: {},
  names: [],
};
const copyOf = (value) => JSON.parse(JSON.stringify(value));

function breachesAfter(part, plant) {
  const before = { ...NOTHING, ...part };
  const after = copyOf(before);
  plant(after);
  return breachesBetween(before, after);
}

/** A row is [what is planted, how, what the guard says]. One that expects no words is a gain. */
function check(part, view, rows) {
  for (const [name, plant, words] of rows)
    test(`${words ? 'catches' : 'allows'} ${name}`, () => {
      const breaches = breachesAfter(part, (copy) => plant(view(copy)));
      expect(breaches).toEqual(words ? expect.arrayContaining([expect.stringContaining(words)]) : []);
    });
}

const drop = (list, isMeant) => list.splice(0, Infinity, ...list.filter((item) => !isMeant(item)));
const COMPARE = { type: 'object', properties: { compare: { type: 'array' } }, required: ['compare'] };

describe('in routes', () => {
  const [VALIDATE, PRODUCT] = ['/v1/products/{product}/validate', '/v1/products/{product}'];
  const { paths, components } = release.openApi.products;
  const few = [VALIDATE, PRODUCT, '/v1/products'].map((path) => [path, paths[path]]);
  const part = { openApi: { products: { paths: Object.fromEntries(few), components } } };
  const view = ({ openApi: { products: document } }) => {
    const route = document.paths[VALIDATE].post;
    return {
      document,
      route,
      list: document.paths['/v1/products'].get,
      schemas: document.components.schemas,
      body: route.requestBody.content['application/json'].schema,
      reply: route.responses[200].content['application/json'].schema,
    };
  };
  const renameSchemas = ({ document }) => {
    Object.assign(document, JSON.parse(JSON.stringify(document).replaceAll('/schemas/', '/schemas/New')));
    const entries = Object.entries(document.components.schemas);
    document.components.schemas = Object.fromEntries(entries.map(([name, schema]) => [`New${name}`, schema]));
  };
  const nameBranches = ({ schemas }) => {
    schemas.Expression.anyOf = schemas.Expression.anyOf.reverse().map((branch, index) => {
      schemas[`Branch${index}`] = branch;
      return { $ref: `#/components/schemas/Branch${index}` };
    });
  };
  const addKindOfPrice = ({ reply }) => {
    reply.properties.price = { anyOf: [reply.properties.price, COMPARE] };
  };

  // prettier-ignore
  check(part, view, [
    ['a lost route', (at) => delete at.document.paths[VALIDATE], 'validate request is gone'],
    ['a lost method', (at) => delete at.document.paths[PRODUCT].put, `PUT ${PRODUCT} request is gone`],
    ['a renamed operation', (at) => (at.route.operationId = 'check'), 'as validate is gone'],
    ['a stricter scope', (at) => (at.route.security = [{ bearer: ['admin'] }]), 'scope checkout is gone'],
    ['a lost parameter', (at) => drop(at.list.parameters, ({ name }) => name === 'limit'), 'query.limit is gone'],
    ['a required parameter', (at) => (at.list.parameters[0].required = true), 'is now required'],
    ['a lost request header', (at) => at.route.parameters.pop(), 'header.Accept-Language is gone'],
    ['a lost reply header', (at) => delete at.route.responses[200].headers, 'header.Catalog-Revision is gone'],
    ['a lost status', (at) => delete at.route.responses[200], '200 reply is gone'],
    ['a refusal that moved', (at) => (at.route.responses[404].description = 'NOT_FOUND'), '404 MISSING_PRODUCT is gone'],
    ['a lost request field', (at) => delete at.body.properties.currency, 'body.currency is gone'],
    ['a newly required field', (at) => at.body.required.push('currency'), 'body.currency is now required'],
    ['a shorter list', (at) => at.body.properties.selections.maxItems--, 'selections has a tighter maxItems'],
    ['a first bound', (at) => (at.body.properties.selections.minItems = 1), 'tighter minItems'],
    ['another pattern', (at) => (at.body.properties.currency.pattern = '^EUR$'), 'tighter pattern'],
    ['a text that became an enum', (at) => (at.body.properties.currency.enum = ['EUR']), 'only listed values'],
    ['a lost branch of a recursive request', (at) => at.schemas.Expression.anyOf.shift(), 'assert is no longer string'],
    ['a lost reply field', (at) => delete at.reply.properties.sku, 'body.sku is gone'],
    ['an optional reply field', (at) => at.reply.required.shift(), 'body.valid is now optional'],
    ['another type', (at) => (at.reply.properties.valid.type = 'string'), 'valid is no longer boolean'],
    ['a reply that may be null', (at) => (at.reply.properties.sku.type = ['string', 'null']), 'sku may now be null'],
    ['a fraction in a reply', (at) => (at.reply.properties.catalogRevision.type = 'number'), 'may now be number'],
    ['a reply object that became a union', addKindOfPrice, 'price.total is gone'],
    ['a lost code', (at) => drop(at.schemas.ProblemCode.enum, (code) => code === 'FORBIDDEN'), 'lost the value "FORBIDDEN"'],

    ['renamed components', renameSchemas],
    ['named and reordered branches', nameBranches],
    ['a wider scope', (at) => (at.route.security = [{ bearer: ['shopper'] }])],
    ['a new optional field', (at) => (at.body.properties.declined = { type: 'array' })],
    ['a request field that became optional', (at) => delete at.body.required],
    ['a looser bound', (at) => at.body.properties.selections.maxItems++],
    ['a new branch', (at) => at.schemas.Expression.anyOf.push(COMPARE)],
    ['a new code', (at) => at.schemas.ProblemCode.enum.push('PRICE_NEGATIVE')],
    ['a reply field that became required', (at) => at.reply.required.push('sku')],
  ]);
});

describe('in messages', () => {
  const view = ({ asyncApi: { operations, channels, components } }) => ({
    operations,
    created: channels['options.group.created'],
    latest: channels['options.catalog.latest'].messages.request.payload,
    answer: channels['options.catalog.latest.reply'].messages.reply,
    group: components.schemas.Group,
  });

  // prettier-ignore
  check({ asyncApi: release.asyncApi }, view, [
    ['a lost event', (at) => delete at.operations['options.rule.deleted'], 'options.rule.*.deleted event is gone'],
    ['another subject', (at) => (at.created.address = 'options.groups.{id}.created'), 'group.*.created event is gone'],
    ['a lost type of message', (at) => delete at.created.messages['options.group.created.v1'], 'lost the value'],
    ['a lost field', (at) => delete at.group.properties.name, 'event.data.name is gone'],
    ['a request that needs more', (at) => (at.latest.required = ['since']), 'request.since is now required'],
    ['another reply', (at) => (at.answer.payload = { type: 'string' }), 'latest reply is no longer object'],
    ['a new field', (at) => (at.group.properties.image = { type: 'string' })],
  ]);
});

describe('in the catalog file', () => {
  const view = ({ catalogSchema }) => catalogSchema.$defs;

  // prettier-ignore
  check({ catalogSchema: release.catalogSchema }, view, [
    ['a lost kind of input', (at) => at.Input.oneOf.shift(), 'lost the branch {"kind":"list"}'],
    ['a lost kind of expression', (at) => at.Expression.anyOf.pop(), 'rules[].assert'],
    ['a bound inside a recursion', (at) => (at.Expression.anyOf[1].properties.all.maxItems = 9), 'all has a tighter maxItems'],
    ['a higher minimum', (at) => (at.Group.properties.min.minimum = 1), 'min has a tighter minimum'],
    ['a bound that became exclusive', (at) => (at.Group.properties.min.exclusiveMinimum = 0), 'tighter exclusiveMinimum'],
    ['another default', (at) => (at.Group.properties.max.default = 2), 'max has another default'],
    ['fewer keys of a map', (at) => (at.Translations.propertyNames.maxLength = 2), '{key} has a tighter maxLength'],
    ['a lost field in a map', (at) => delete at.Translations.additionalProperties.properties.name, '*.name is gone'],
    ['a fraction where a whole number was', (at) => (at.Group.properties.min.type = 'number')],
  ]);
});

describe('in the settings', () => {
  const view = ({ settings }) => settings.products;

  // prettier-ignore
  check({ settings: release.settings }, view, [
    ['a lost setting', (at) => delete at.properties.PRODUCTS_PORT, 'PRODUCTS_PORT is gone'],
    ['a required setting', (at) => at.required.push('SHOPPER_TOKEN'), 'SHOPPER_TOKEN is now required'],
    ['a lost value', (at) => at.properties.LOG_LEVEL.enum.pop(), 'LOG_LEVEL lost the value "silent"'],
    ['a lower maximum', (at) => (at.properties.STREAM_REPLICAS.maximum = 3), 'tighter maximum'],
  ]);
});

describe('in the command', () => {
  const reword = (command, from, to) => (help) => {
    expect(help[`configurator ${command}`]).toMatch(from);
    help[`configurator ${command}`] = help[`configurator ${command}`].replace(from, to);
  };

  // prettier-ignore
  check({ help: release.help }, ({ help }) => help, [
    ['a lost command', (help) => delete help['configurator watch'], 'watch with 0 arguments is gone'],
    ['a lost flag', reword('import', '--prune', '--purge'), 'import --prune is gone'],
    ['a lost short flag', reword('import', '-n, ', ''), 'import -n is gone'],
    ['a flag that needs a value', reword('import', '--prune', '--prune <what>'), 'import --prune is gone'],
    ['a lost choice', reword('import', ', "uvl"', ''), '--format "uvl" is gone'],
    ['a first list of choices', reword('import', 'that name none', '(choices: "EUR")'), '--currency <any value> is gone'],
    ['a lost variable', reword('import', 'env: ADMIN_TOKEN', 'env: TOKEN'), '--token from ADMIN_TOKEN is gone'],
    ['a required argument', reword('export', '[file]', '<file>'), 'export with 0 arguments is gone'],
    ['fewer arguments', reword('import', '<file...>', '<file>'), 'import with 2 arguments is gone'],
    ['an optional argument', reword('import', '<file...>', '[path...]')],
    ['other words', reword('import', 'print the result', 'write the outcome')],
  ]);
});

test.each([
  'problem PRICE_CHANGED with status 409',
  'package command configurator',
  'package export ./client (types)',
  'client export allItems',
  'client export Draft',
  'element attribute start',
  'element event configurator-confirm',
])('catches the loss of the %s', (lost) => {
  const plant = ({ names }) => drop(names, (name) => name === lost);
  expect(breachesAfter({ names: release.names }, plant)).toEqual([`${lost} is gone`]);
});

test('an accepted difference excuses only what it matches, and must match something', () => {
  const used = { breach: /when is now optional$/, reason: 'Meant.' };
  const stale = { breach: /maxItems$/, reason: 'Once meant.' };
  expect(weigh(['when is now optional', 'when is gone'], [used, stale])).toEqual({
    unaccepted: ['when is gone'],
    staleEntries: [stale],
  });
});
