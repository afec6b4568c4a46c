// Writes contracts/generated. With --check it writes nothing, and fails if a file there is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { z } from 'zod';
import { catalogFileSchema } from '../catalog/file.js';
import { optionsApi, productsApi } from '../api/apis.js';
import { asyncApiDocument } from './asyncapi.js';
import { openApiDocument } from './openapi.js';

const documents = {
  'options.openapi.json': openApiDocument(optionsApi),
  'products.openapi.json': openApiDocument(productsApi),
  'asyncapi.json': asyncApiDocument(),
  'catalog.schema.json': z.toJSONSchema(catalogFileSchema, { io: 'input' }),
};

for (const [name, document] of Object.entries(documents)) {
  const file = new URL(`../../generated/${name}`, import.meta.url);
  const text = `${JSON.stringify(document, null, 2)}\n`;
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (!existsSync(file) || readFileSync(file, 'utf8') !== text) {
    console.error(`contracts/generated/${name} differs from the schemas. Run: npm run generate`);
    process.exitCode = 1;
  }
}
