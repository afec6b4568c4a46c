import { commonSettings, readSettings, tokenSetting, wholeNumber } from '@configurator/chassis';
import type { z } from 'zod';
import { guidanceSettings } from './modules/questions.js';

export const settingsSchema = commonSettings
  .extend({
    ...guidanceSettings,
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
