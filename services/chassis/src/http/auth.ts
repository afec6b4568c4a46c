import { hash } from 'node:crypto';
import type { Scope } from '@configurator/contracts';
import { Refusal } from '@configurator/shared-kernel';
import { createRemoteJWKSet, errors, type JWTPayload, jwtVerify } from 'jose';
import { type Settings, StartupError } from '../settings.js';

export interface Principal {
  readonly actor: string;
  readonly scope: Scope | undefined;
}

export type Authenticate = (authorization: string | undefined) => Principal | Promise<Principal>;

/** Tokens are looked up by digest, so the time taken tells nothing of them. */
const digest = (token: string): string => hash('sha256', token, 'base64');

function staticTokens({ ADMIN_TOKEN, CHECKOUT_TOKEN, NAMED_TOKENS }: Settings): Map<string, Principal> {
  const principals = new Map<string, Principal>();
  for (const { actor, scope, token } of [
    { actor: 'admin', scope: 'admin', token: ADMIN_TOKEN } as const,
    { actor: 'checkout', scope: 'checkout', token: CHECKOUT_TOKEN } as const,
    ...NAMED_TOKENS,
  ]) {
    if (token === undefined) continue;
    const other = principals.get(digest(token));
    if (other) throw new StartupError(`The tokens of "${other.actor}" and "${actor}" must differ.`);
    principals.set(digest(token), { actor, scope });
  }
  return principals;
}

function principalOf({ sub, scope, scp }: JWTPayload): Principal {
  const granted = [scope, scp].flat().flatMap((claim) => (typeof claim === 'string' ? claim.split(' ') : []));
  return {
    actor: sub ?? 'unknown',
    scope: (['admin', 'checkout'] as const).find((name) => granted.includes(name)),
  };
}

function jwtChecker({
  JWKS_URL,
  JWT_ISSUER: issuer,
  JWT_AUDIENCE: audience,
}: Settings): ((token: string) => Promise<Principal>) | undefined {
  if (!JWKS_URL) return undefined;
  if (!issuer || !audience) throw new StartupError('JWKS_URL needs JWT_ISSUER and JWT_AUDIENCE too.');
  const keys = createRemoteJWKSet(new URL(JWKS_URL));
  return async (token) => {
    try {
      return principalOf(
        (await jwtVerify(token, keys, { issuer, audience, requiredClaims: ['exp'], clockTolerance: 5 }))
          .payload,
      );
    } catch (error) {
      const keysAtFault =
        !(error instanceof errors.JOSEError) ||
        ['ERR_JOSE_GENERIC', 'ERR_JWKS_TIMEOUT', 'ERR_JWKS_INVALID'].includes(error.code);
      if (keysAtFault)
        throw new Refusal('AUTH_UNAVAILABLE', 'The keys that tokens are checked with cannot be fetched.');
      throw new Refusal('UNAUTHENTICATED', `The token is not valid: ${error.message}.`);
    }
  };
}

export function createAuthenticator(settings: Settings): Authenticate {
  const tokens = staticTokens(settings);
  const checkJwt = jwtChecker(settings);
  if (tokens.size === 0 && !checkJwt)
    throw new StartupError(
      'Nobody could call this service: set ADMIN_TOKEN, CHECKOUT_TOKEN, NAMED_TOKENS or JWKS_URL.',
    );
  return (authorization) => {
    const token = /^Bearer +(\S+)$/i.exec(authorization ?? '')?.[1];
    if (token === undefined)
      throw new Refusal('UNAUTHENTICATED', 'Send the header "Authorization: Bearer <token>".');
    const principal = tokens.get(digest(token)) ?? checkJwt?.(token);
    if (!principal) throw new Refusal('UNAUTHENTICATED', 'The token is not valid.');
    return principal;
  };
}

export function authorize({ scope }: Principal, needed: Scope): void {
  if (scope !== 'admin' && scope !== needed)
    throw new Refusal('FORBIDDEN', `This needs a token with the scope "${needed}".`, { scope: needed });
}
