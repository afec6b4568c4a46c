import { createHash } from 'node:crypto';
import { formOf } from '../../domain/guidance/form.js';
import type { Offering } from '../../domain/offering/offering.js';

const versions = new WeakMap<Offering, string>();

export function digestOf(value: object): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('base64url');
}

/** Changes when the form does, in any language, and is the same on every replica. */
export function formVersionOf(offering: Offering): string {
  const version =
    versions.get(offering) ??
    digestOf(
      formOf(offering, ({ id, name, description, translations }) => ({
        id,
        name,
        description,
        translations,
      })),
    );
  versions.set(offering, version);
  return version;
}
