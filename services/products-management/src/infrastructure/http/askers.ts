import type { Caller } from '@configurator/chassis';
import { Refusal } from '@configurator/shared-kernel';
import type { Asker } from '../../application/questions/configurators.js';

export interface AskingRequest extends Pick<Asker, 'revision' | 'acceptLanguage'> {
  readonly caller: Pick<Caller, 'scope'>;
}

/** Only an admin may look ahead, as a later date shows prices and options that are not yet public. */
export function askerOf({ revision, acceptLanguage, caller }: AskingRequest, at?: string): Asker {
  const isAdmin = caller.scope === 'admin';
  if (at !== undefined && !isAdmin)
    throw new Refusal('FORBIDDEN', '"at" needs a token with the admin scope.');
  return { revision, acceptLanguage, isAdmin, at: at === undefined ? undefined : Date.parse(at) };
}
