import { commonSettings, readSettings, tokenSetting, wholeNumber } from '@configurator/chassis';
import { languageSchema } from '@configurator/contracts';
import type { z } from 'zod';
import { DEFAULT_BUDGETS } from './domain/configurator/compiled-model.js';

const HOUR_MS = 3_600_000;

export const settingsSchema = commonSettings
  .extend({
    COMPILE_BUDGET_MS: wholeNumber(DEFAULT_BUDGETS.compileMs, 1, HOUR_MS),
    COMPILE_MEMORY_MB: wholeNumber(DEFAULT_BUDGETS.compileMegabytes, 1, 65_536),
    COMPILE_WAIT_MS: wholeNumber(10_000, 0, HOUR_MS),
    SEARCH_BUDGET_MS: wholeNumber(DEFAULT_BUDGETS.searchMs, 1, HOUR_MS),
    ENGINE_THREADS: wholeNumber(4, 2, 256),
    CATALOG_LANGUAGE: languageSchema.default('en'),
    PAGE_TOKEN: tokenSetting.optional(),
    REVISION_WAIT_MS: wholeNumber(5_000),
    MAX_CACHE_AGE_SECONDS: wholeNumber(300, 1),
    PRODUCTS_IN_MEMORY: wholeNumber(2_000, 1, 100_000),
    DRAFT_TTL_SECONDS: wholeNumber(30 * 24 * 3_600, 1),
  })
  .refine(
    ({ PAGE_TOKEN, CHECKOUT_TOKEN, NAMED_TOKENS }) =>
      PAGE_TOKEN === undefined ||
      PAGE_TOKEN === CHECKOUT_TOKEN ||
      NAMED_TOKENS.some(({ scope, token }) => scope === 'checkout' && token === PAGE_TOKEN),
    { path: ['PAGE_TOKEN'], error: 'every visitor gets it, so it must be one of the static checkout tokens' },
  );

export type ProductsSettings = z.output<typeof settingsSchema>;

export function productsSettings(environment: NodeJS.ProcessEnv): ProductsSettings {
  return readSettings(settingsSchema, environment, {
    PORT: environment.PRODUCTS_PORT?.length ? environment.PRODUCTS_PORT : '4002',
    MONGODB_DATABASE: 'products',
  });
}
