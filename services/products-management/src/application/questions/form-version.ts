import { createHash } from 'node:crypto';
import { formOf } from '../../domain/configurator/form.js';
import type { ResolvedProduct } from '../../domain/resolved-product/resolved-product.js';

const versions = new WeakMap<ResolvedProduct, string>();

export function digestOf(value: object): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('base64url');
}

/** Changes when the form does, in any language, and is the same on every replica. */
export function formVersionOf(resolved: ResolvedProduct): string {
  const version =
    versions.get(resolved) ??
    digestOf(
      formOf(resolved, ({ id, name, description, translations }) => ({
        id,
        name,
        description,
        translations,
      })),
    );
  versions.set(resolved, version);
  return version;
}
