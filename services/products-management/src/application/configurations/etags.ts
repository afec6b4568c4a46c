// A draft's ETag is its version and a digest of what it showed, as in "3.q1Zx…". A confirmation's is its version.
import { hash } from 'node:crypto';
import type { Caller } from '@configurator/chassis';
import type { Expected } from '../../domain/configuration/confirmation.js';
import type { Shown } from '../../domain/configuration/shown.js';

const DIGEST_LENGTH = 16;

function digestOf({ options, quantities, inputs }: Shown): string {
  const entries = [...Object.entries(quantities), ...Object.entries(inputs)].map((entry) =>
    JSON.stringify(entry),
  );
  return hash('sha256', [...options, ...entries].sort().join(), 'base64url').slice(0, DIGEST_LENGTH);
}

export function draftEtag(version: number, shown: Shown): string {
  return `${version}.${digestOf(shown)}`;
}

/**
 * Refuses unless If-Match allows one of these versions, the present one first. The catalog alone never makes it
 * fail. Gives a test of what the caller was shown, if its ETag tells.
 */
export function checkVersion(caller: Caller, ...versions: readonly number[]): Expected['saw'] {
  const matching = caller.ifMatch.filter((etag) =>
    versions.some((version) => etag.split('.')[0] === String(version)),
  );
  caller.checkVersion(matching[0] ?? String(versions[0]));
  const digests = matching.flatMap((etag) => etag.split('.')[1] ?? []);
  return digests.length === 0 ? undefined : (shown): boolean => digests.includes(digestOf(shown));
}
