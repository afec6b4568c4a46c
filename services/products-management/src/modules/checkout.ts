import { randomBytes } from 'node:crypto';
import { Publisher, type Runtime } from '@configurator/chassis';
import { configurationsStream } from '@configurator/contracts';
import type { Checkout } from '../application/configurations/ports.js';
import { configurationHandlers } from '../infrastructure/http/configuration-handlers.js';
import { MongoConfigurationStore } from '../infrastructure/mongo/configuration-store.js';
import type { ProductsSettings } from '../settings.js';

export function checkoutHandlers(
  runtime: Runtime,
  settings: ProductsSettings,
  sources: Pick<Checkout, 'cache' | 'productCache' | 'advisorFor'>,
): ReturnType<typeof configurationHandlers> {
  return configurationHandlers({
    ...sources,
    store: new MongoConfigurationStore(
      runtime.database,
      new Publisher(runtime, configurationsStream, 'by time'),
    ),
    newId: () => randomBytes(16).toString('hex'),
    now: () => new Date(),
    draftLifeMs: settings.DRAFT_TTL_SECONDS * 1000,
  });
}
