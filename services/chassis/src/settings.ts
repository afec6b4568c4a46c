import { readFileSync } from 'node:fs';
import { type Scope, SCOPES } from '@configurator/contracts';
import { z } from 'zod';

/** Why a service cannot start, in words for the person who started it. */
export class StartupError extends Error {}

export function wholeNumber(
  fallback: number,
  min = 0,
  max = 2_000_000_000,
): z.ZodDefault<z.ZodCoercedNumber> {
  const hint = `expected a whole number from ${min} to ${max}`;
  return z.coerce.number(hint).int(hint).min(min, hint).max(max, hint).default(fallback);
}

const commaSeparated = z.string().transform((text) => text.split(',').map((item) => item.trim()));
export const tokenSetting = z.string().regex(/^[!-~]+$/, 'a token is printable ASCII without spaces');

const scopeName = z.string().regex(/^\S+$/, 'expected a name without spaces');

const namedToken = z
  .string()
  .regex(
    new RegExp(`^[\\w.@-]+:(${SCOPES.join('|')}):[!-~]+$`),
    `expected name:scope:token, with one of the scopes ${SCOPES.join(', ')}`,
  )
  .transform((entry) => {
    const [actor = '', scope, ...token] = entry.split(':');
    return { actor, scope: scope as Scope, token: token.join(':') };
  });

const fileContents = z.string().transform((path, context) => {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    context.addIssue(`cannot read ${path}`);
    return z.NEVER;
  }
});

const origin = z
  .string()
  .refine(
    (text) => text === '*' || URL.parse(text)?.origin === text,
    'expected origins such as https://shop.example',
  );

export const natsSettings = z.object({
  NATS_URL: commaSeparated.pipe(
    z.array(z.url({ protocol: /^(nats|tls)$/, error: 'expected nats://host:port' })),
  ),
  NATS_NAMESPACE: z
    .string()
    .regex(/^[\w-]+$/, 'expected letters, digits, "_" or "-"')
    .optional(),
  NATS_USER: z.string().optional(),
  NATS_PASSWORD: z.string().optional(),
  NATS_TOKEN: z.string().optional(),
  NATS_CREDS_FILE: fileContents.optional(),
  NATS_TLS_CA_FILE: fileContents.optional(),
  NATS_TLS_CERT_FILE: fileContents.optional(),
  NATS_TLS_KEY_FILE: fileContents.optional(),
});

/** What every service reads from its environment. A setting that names a file holds the file's text. */
export const commonSettings = natsSettings.extend({
  HOST: z.string().default('127.0.0.1'),
  PORT: wholeNumber(0, 0, 65_535),
  LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),

  MONGODB_URL: z.string().regex(/^mongodb(\+srv)?:\/\//, 'expected mongodb://host:port'),
  MONGODB_DATABASE: z.string().regex(/^[\w-]{1,63}$/, 'expected up to 63 letters, digits, "_" or "-"'),
  MONGODB_MAJORITY_WAIT_MS: wholeNumber(8_000, 500),
  MONGODB_USER: z.string().optional(),
  MONGODB_PASSWORD: z.string().optional(),
  MONGODB_TLS_CA_FILE: fileContents.optional(),
  MONGODB_TLS_CERT_KEY_FILE: fileContents.optional(),

  STREAM_REPLICAS: wholeNumber(1, 1, 5),
  STREAM_MAX_MB: wholeNumber(512, 16),
  EVENT_RETENTION_HOURS: wholeNumber(168, 1, 100_000),
  IDEMPOTENCY_HOURS: wholeNumber(24, 1, 100_000),
  /** 0 keeps history for good. */
  HISTORY_DAYS: wholeNumber(0, 0, 100_000),
  SHOPPER_KEYS_MB: wholeNumber(64),
  HEARTBEAT_MS: wholeNumber(2_000, 50),

  ADMIN_TOKEN: tokenSetting.optional(),
  CHECKOUT_TOKEN: tokenSetting.optional(),
  SHOPPER_TOKEN: tokenSetting.optional(),
  NAMED_TOKENS: commaSeparated.pipe(z.array(namedToken)).default([]),
  JWKS_URL: z.url({ protocol: /^https?$/, error: 'expected an http or https address' }).optional(),
  JWKS_REFRESH_SECONDS: wholeNumber(600, 1, 86_400),
  JWT_ISSUER: z.string().optional(),
  JWT_AUDIENCE: z.string().optional(),
  JWT_AUDIENCE_CLAIM: z.string().default('aud'),
  JWT_SCOPE_CLAIMS: commaSeparated.default(['scope', 'scp']),
  JWT_ADMIN_SCOPE: scopeName.default('admin'),
  JWT_CHECKOUT_SCOPE: scopeName.default('checkout'),
  JWT_SHOPPER_SCOPE: scopeName.default('shopper'),

  CORS_ORIGINS: commaSeparated.pipe(z.array(origin)).default([]),
  RATE_LIMIT: wholeNumber(10_000),
  BODY_TIMEOUT_MS: wholeNumber(30_000, 100, 600_000),
  TRUSTED_PROXIES: wholeNumber(0, 0, 10),
});

export type NatsSettings = z.output<typeof natsSettings>;
export type Settings = z.output<typeof commonSettings>;

/** An empty variable counts as unset. The error lists every wrong setting, and repeats no secret. */
export function readSettings<Schema extends z.ZodType>(
  schema: Schema,
  environment: Readonly<Record<string, string | undefined>>,
  defaults: Readonly<Record<string, string>> = {},
): z.output<Schema> {
  const given = {
    ...defaults,
    ...Object.fromEntries(Object.entries(environment).filter(([, value]) => value)),
  };
  const result = schema.safeParse(given);
  if (result.success) return result.data;
  const lines = result.error.issues.map(({ path, message }) => {
    const name = String(path[0]);
    return `  ${name}: ${name in given || !message.startsWith('Invalid input') ? message : 'must be set'}`;
  });
  throw new StartupError(`These settings are wrong:\n${lines.join('\n')}`);
}
