import { hash } from 'node:crypto';
import { type Scope, SCOPES } from '@configurator/contracts';
import { Refusal } from '@configurator/shared-kernel';
import type { Principal } from '../caller.js';
import type { Runtime } from '../runtime.js';
import { type Settings, StartupError } from '../settings.js';
import { jwtChecker } from './jwt.js';

export type Authenticate = (authorization: string | undefined) => Principal | Promise<Principal>;

/** Tokens are looked up by digest, so the time taken tells nothing of them. */
const digest = (token: string): string => hash('sha256', token, 'base64');

function staticTokens(settings: Settings): Map<string, Principal> {
  const principals = new Map<string, Principal>();
  for (const { actor, scope, token } of [
    { actor: 'admin', scope: 'admin', token: settings.ADMIN_TOKEN } as const,
    { actor: 'checkout', scope: 'checkout', token: settings.CHECKOUT_TOKEN } as const,
    { actor: 'shopper', scope: 'shopper', token: settings.SHOPPER_TOKEN } as const,
    ...settings.NAMED_TOKENS,
  ]) {
    if (token === undefined) continue;
    const other = principals.get(digest(token));
    if (other) throw new StartupError(`The tokens of "${other.actor}" and "${actor}" must differ.`);
    principals.set(digest(token), { actor, scope });
  }
  return principals;
}

export function createAuthenticator(runtime: Runtime): Authenticate {
  const tokens = staticTokens(runtime.settings);
  const checkJwt = jwtChecker(runtime);
  if (tokens.size === 0 && !checkJwt)
    throw new StartupError(
      'Nobody could call this service: set ADMIN_TOKEN, CHECKOUT_TOKEN, SHOPPER_TOKEN, NAMED_TOKENS or JWKS_URL.',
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

/** Gives the principal's scope if it reaches as far as `needed`. */
export function authorize({ scope }: Principal, needed: Scope): Scope {
  if (scope === undefined || SCOPES.indexOf(scope) > SCOPES.indexOf(needed))
    throw new Refusal('FORBIDDEN', `This needs a token with the scope "${needed}".`, { scope: needed });
  return scope;
}
