import { z } from 'zod';
import * as options from '../../../services/options-management/src/settings.js';
import * as products from '../../../services/products-management/src/settings.js';
import type { Json } from '../compare/branches.js';

const LEAST = { MONGODB_URL: 'mongodb://127.0.0.1', NATS_URL: 'nats://127.0.0.1' };

function describe(schema: z.ZodType, read: (environment: NodeJS.ProcessEnv) => Json, port: string): Json {
  const described: Json = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
  // Each service adds defaults of its own to its schema's, and a second name for PORT.
  for (const [name, value] of Object.entries(read(LEAST)))
    if (name in described.properties && !(name in LEAST)) described.properties[name].default = value;
  described.required = described.required.filter((name: string) => name in LEAST);
  if (read({ ...LEAST, [port]: '1' }).PORT === 1) described.properties[port] = described.properties.PORT;
  return described;
}

/** Each service's environment variables, as a JSON Schema. */
export function settingsOfToday(): Record<string, Json> {
  return {
    options: describe(options.settingsSchema, options.settingsFrom, 'OPTIONS_PORT'),
    products: describe(products.settingsSchema, products.productsSettings, 'PRODUCTS_PORT'),
  };
}
