import { Refusal } from '@configurator/shared-kernel';
import { createLocalJWKSet, errors, type JSONWebKeySet, type JWTVerifyGetKey } from 'jose';
import type { Runtime } from '../runtime.js';

const FETCH_TIMEOUT_MS = 5_000;
/** The least time between two fetches, however many tokens name an unknown key. */
const PAUSE_MS = 10_000;

async function fetchKeys(url: string): Promise<JWTVerifyGetKey> {
  const response = await fetch(url, { redirect: 'manual', signal: AbortSignal.timeout(FETCH_TIMEOUT_MS) });
  const text = await response.text();
  if (response.status !== 200) throw new Error(`JWKS_URL answered ${response.status}.`);
  return createLocalJWKSet(JSON.parse(text) as JSONWebKeySet);
}

/** An identity provider's public keys. While they cannot be fetched, the last ones serve. */
export function signingKeys({ settings, logger, metrics }: Runtime, url: string): JWTVerifyGetKey {
  const refreshMs = settings.JWKS_REFRESH_SECONDS * 1000;
  const pauseMs = Math.min(PAUSE_MS, refreshMs);
  let keys: JWTVerifyGetKey | undefined;
  let failing = false;
  let triedAt = -Infinity;
  let fetching = Promise.resolve();
  metrics.observe('jwks_up', 'Whether the last fetch of JWKS_URL worked.', () => Number(!failing));

  async function refresh(): Promise<void> {
    try {
      keys = await fetchKeys(url);
      if (failing) logger.info('fetched the signing keys again');
      failing = false;
    } catch (error) {
      failing = true;
      // `fetch` says only that it failed, and keeps why in `cause`.
      logger.warn({ err: (error as Error).cause ?? error }, 'cannot fetch the signing keys');
    }
  }

  function refreshAfter(ms: number): Promise<void> {
    if (performance.now() - triedAt >= ms) {
      triedAt = performance.now();
      fetching = refresh();
    }
    return fetching;
  }

  const find = async (
    ...token: Parameters<JWTVerifyGetKey>
  ): Promise<ReturnType<JWTVerifyGetKey> | undefined> => {
    try {
      return await keys?.(...token);
    } catch (error) {
      if (error instanceof errors.JWKSNoMatchingKey) return undefined;
      throw error;
    }
  };

  return async (...token) => {
    void refreshAfter(failing ? pauseMs : refreshMs);
    const key = (await find(...token)) ?? (await refreshAfter(pauseMs).then(() => find(...token)));
    if (key) return key;
    if (failing)
      throw new Refusal('AUTH_UNAVAILABLE', 'The keys that tokens are checked with cannot be fetched.');
    throw new errors.JWKSNoMatchingKey();
  };
}
