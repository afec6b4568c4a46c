import { commonSettings, readSettings, wholeNumber } from '@configurator/chassis';
import type { z } from 'zod';

const schema = commonSettings.extend({
  /** How long a dry run waits for the products service to work out its effect. */
  IMPACT_TIMEOUT_MS: wholeNumber(120_000, 100),
});

export type Settings = z.output<typeof schema>;

export function settingsFrom(environment: NodeJS.ProcessEnv): Settings {
  return readSettings(schema, environment, {
    PORT: environment.OPTIONS_PORT?.length ? environment.OPTIONS_PORT : '4001',
    MONGODB_DATABASE: 'options',
  });
}
