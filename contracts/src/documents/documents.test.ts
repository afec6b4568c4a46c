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
