import { commonSettings, readSettings, wholeNumber } from '@configurator/chassis';
import { z } from 'zod';

export const settingsSchema = commonSettings.extend({
  /** How long a dry run waits for the products service to work out its effect. */
  IMPACT_TIMEOUT_MS: wholeNumber(120_000, 100),
  /** Where the console reaches the products service. */
  PRODUCTS_PAGE_URL: z.url({ protocol: /^https?$/, error: 'expected an http or https address' }).optional(),
});

export type Settings = z.output<typeof settingsSchema>;

export function settingsFrom(environment: NodeJS.ProcessEnv): Settings {
  return readSettings(settingsSchema, environment, {
    PORT: environment.OPTIONS_PORT?.length ? environment.OPTIONS_PORT : '4001',
    MONGODB_DATABASE: 'options',
  });
}
