import { createOptionsClient, type OptionsClient } from '@configurator/contracts/client';
import { Store } from './store.js';

const STORAGE_KEY = 'configurator.admin-token';

export const session = new Store<{ token?: string; refusal?: string }>({
  token: sessionStorage.getItem(STORAGE_KEY) ?? undefined,
});

export function signIn(token: string): void {
  // A header cannot carry anything else, and fetch would fail as if the service were down.
  if (!/^[ -~]+$/.test(token)) {
    signOut('That is not a token. Check what you pasted.');
    return;
  }
  sessionStorage.setItem(STORAGE_KEY, token);
  session.set({ token });
}

export function signOut(refusal?: string): void {
  sessionStorage.removeItem(STORAGE_KEY);
  session.set({ refusal });
}

/** Signs in with `#token=…`, and leaves no trace of it in the address bar. */
export function takeTokenFromAddress(): void {
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  if (token === null) return;
  history.replaceState(null, '', location.pathname + location.search);
  signIn(token);
}

const REFUSALS = new Map([
  [401, 'The service does not accept this token. It may have expired.'],
  [403, 'This token may not manage the catalog. The console needs the admin token.'],
]);

export function api(): OptionsClient {
  const { token = '' } = session.value;
  return createOptionsClient({
    baseUrl: new URL('.', location.href).href,
    token,
    async fetch(address, request) {
      const response = await fetch(address, { ...request, cache: 'no-store' });
      const refusal = REFUSALS.get(response.status);
      if (refusal && session.value.token === token) signOut(refusal);
      return response;
    },
  });
}
