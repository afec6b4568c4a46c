import { type Scope, SCOPES } from '@configurator/contracts';
import { Refusal } from '@configurator/shared-kernel';
import { type JWTPayload, jwtVerify } from 'jose';
import type { Principal } from '../caller.js';
import type { Runtime } from '../runtime.js';
import { type Settings, StartupError } from '../settings.js';
import { signingKeys } from './signing-keys.js';

const invalid = (why: string): Refusal => new Refusal('UNAUTHENTICATED', `The token is not valid: ${why}.`);

/** A name with dots is a claim of its own, as a namespaced one is, or else a way into nested claims. */
function textsOf(payload: JWTPayload, claim: string): string[] {
  const value =
    payload[claim] ??
    claim.split('.').reduce<unknown>((outer, name) => (outer as JWTPayload | undefined)?.[name], payload);
  return [value].flat().filter((item) => typeof item === 'string');
}

function scopeOf(payload: JWTPayload, settings: Settings): Scope | undefined {
  const texts = settings.JWT_SCOPE_CLAIMS.flatMap((claim) => textsOf(payload, claim));
  const granted = texts.flatMap((text) => text.split(' '));
  const names: Record<Scope, string> = {
    admin: settings.JWT_ADMIN_SCOPE,
    checkout: settings.JWT_CHECKOUT_SCOPE,
    shopper: settings.JWT_SHOPPER_SCOPE,
  };
  return SCOPES.find((scope) => granted.includes(names[scope]));
}

/** The name is stored in the history and sent in events, which take a text and nothing else. */
function actorOf(subject: unknown): string {
  if (subject === undefined || subject === null) return 'unknown';
  if (typeof subject === 'number') return String(subject);
  if (typeof subject !== 'string' || /\p{Surrogate}/u.test(subject)) throw invalid('"sub" is not a text');
  return subject;
}

export function jwtChecker(runtime: Runtime): ((token: string) => Promise<Principal>) | undefined {
  const { settings } = runtime;
  const { JWKS_URL: url, JWT_ISSUER: issuer, JWT_AUDIENCE: audience, JWT_AUDIENCE_CLAIM: claim } = settings;
  if (!url) return undefined;
  if (!issuer || !audience) throw new StartupError('JWKS_URL needs JWT_ISSUER and JWT_AUDIENCE too.');
  const keys = signingKeys(runtime, url);
  const checks = { issuer, requiredClaims: ['exp'], clockTolerance: 5 };
  return async (token) => {
    const { payload } = await jwtVerify(token, keys, checks).catch((error: unknown) => {
      throw error instanceof Refusal ? error : invalid((error as Error).message);
    });
    if (!textsOf(payload, claim).includes(audience)) throw invalid(`unexpected "${claim}" claim value`);
    return { actor: actorOf(payload.sub), scope: scopeOf(payload, settings) };
  };
}
