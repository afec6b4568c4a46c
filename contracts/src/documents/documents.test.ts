import { Parser } from '@asyncapi/parser';
import { expect, test } from '@jest/globals';
import { optionsApi, productsApi } from '../api/apis.js';
import { asyncApiDocument } from './asyncapi.js';
import { openApiDocument } from './openapi.js';

test('the AsyncAPI parser accepts the events document', async () => {
  const { document, diagnostics } = await new Parser().parse(JSON.stringify(asyncApiDocument()));
  expect(diagnostics.filter(({ severity }) => severity === 0)).toEqual([]);
  expect(document.channels().map((channel) => channel.address())).toContain('options.group.{id}.updated');
}, 60_000);

test.each([optionsApi, productsApi])(
  'the OpenAPI document of $title has every route and no loose reference',
  (api) => {
    const document = openApiDocument(api);
    const operations = Object.values(document.paths).flatMap((path) => Object.values(path));
    expect(operations.map(({ operationId }) => operationId).sort()).toEqual(Object.keys(api.routes).sort());
    const referred = new Set(JSON.stringify(document).match(/(?<=#\/components\/schemas\/)\w+/g));
    expect([...referred].sort()).toEqual(Object.keys(document.components.schemas).sort());
  },
);

test.each([optionsApi, productsApi])(
  'every object in a union of $title has a name, for generators',
  (api) => {
    const branches = [];
    JSON.stringify(openApiDocument(api), (key, value) => {
      if (key === 'anyOf' || key === 'oneOf') branches.push(...[value].flat());
      return value;
    });
    expect(branches).toContainEqual({ $ref: '#/components/schemas/ExpressionAll' });
    expect(branches.filter((branch) => branch.properties)).toEqual([]);
  },
);
