import { statSync } from 'node:fs';
import { commonSettings, readSettings, tokenSetting, wholeNumber } from '@configurator/chassis';
import { languageSchema, type Scope } from '@configurator/contracts';
import { z } from 'zod';
import { DEFAULT_BUDGETS } from './domain/configurator/compiled-model.js';

export const HOUR_MS = 3_600_000;

const folderSetting = z
  .string()
  .refine((path) => statSync(path, { throwIfNoEntry: false })?.isDirectory(), 'must be a folder');

type Tokens = z.output<typeof commonSettings> & { PAGE_TOKEN?: string };

/** Undefined unless PAGE_TOKEN is a static token that a visitor may have. */
export function pageScope({ PAGE_TOKEN, ...tokens }: Tokens): Scope | undefined {
  if (PAGE_TOKEN === undefined) return undefined;
  if (PAGE_TOKEN === tokens.SHOPPER_TOKEN) return 'shopper';
  if (PAGE_TOKEN === tokens.CHECKOUT_TOKEN) return 'checkout';
  return tokens.NAMED_TOKENS.find(({ scope, token }) => scope !== 'admin' && token === PAGE_TOKEN)?.scope;
}

export const settingsSchema = commonSettings
  .extend({
    COMPILE_BUDGET_MS: wholeNumber(DEFAULT_BUDGETS.compileMs, 1, HOUR_MS),
    COMPILE_MEMORY_MB: wholeNumber(DEFAULT_BUDGETS.compileMegabytes, 1, 65_536),
    COMPILE_WAIT_MS: wholeNumber(10_000, 0, HOUR_MS),
    SEARCH_BUDGET_MS: wholeNumber(DEFAULT_BUDGETS.searchMs, 1, HOUR_MS),
    ENGINE_THREADS: wholeNumber(4, 2, 256),
    CATALOG_LANGUAGE: languageSchema.default('en'),
    PAGE_TOKEN: tokenSetting.optional(),
    MESSAGES_DIR: folderSetting.optional(),
    PICTURES_DIR: folderSetting.optional(),
    REVISION_WAIT_MS: wholeNumber(5_000),
    MAX_CACHE_AGE_SECONDS: wholeNumber(300, 1),
    PRODUCTS_IN_MEMORY: wholeNumber(2_000, 1, 100_000),
    DRAFT_TTL_SECONDS: wholeNumber(30 * 24 * 3_600, 1),
    PRICE_HOLD_SECONDS: wholeNumber(24 * 3_600),
    DRAFTS_PER_HOUR: wholeNumber(300),
    CONFIRMATIONS_PER_HOUR: wholeNumber(60),
  })
  .refine((settings) => settings.PAGE_TOKEN === undefined || pageScope(settings) !== undefined, {
    path: ['PAGE_TOKEN'],
    error: 'every visitor gets it, so it must be one of the static shopper tokens',
  });

export type ProductsSettings = z.output<typeof settingsSchema>;

export function productsSettings(environment: NodeJS.ProcessEnv): ProductsSettings {
  return readSettings(settingsSchema, environment, {
    PORT: environment.PRODUCTS_PORT?.length ? environment.PRODUCTS_PORT : '4002',
    MONGODB_DATABASE: 'products',
  });
}
