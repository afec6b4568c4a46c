import type { Path } from '@configurator/shared-kernel';
import type { ProductDefinition } from '../products/definition.js';
import type { Variant } from '../products/variant.js';
import type { Attribute, Category } from '../taxonomy/definitions.js';
import { type Definitions, type Identities, type Kind, SECTIONS } from './entries.js';

/** Creates or replaces one entry. */
export interface Put<Definition> {
  readonly after: Definition;
  /** Where it stands in the request's body, if it does. */
  readonly path?: Path;
  /** A variant that an export marked, whose selections are taken as they are. */
  readonly broken?: boolean;
}

export interface SectionRequest<K extends Kind> {
  readonly puts?: readonly Put<Definitions[K]>[];
  readonly deleted?: readonly Identities[K][];
}

/** What a write asks for. Every write, from one field to a whole file, is one of these. */
export type ChangeRequest = { readonly [K in Kind]?: SectionRequest<K> };

/** This service's sections of a catalog file. */
export interface ProductFile {
  readonly attributes?: Attribute[];
  readonly categories?: Category[];
  readonly products?: ProductDefinition[];
  readonly variants?: (Variant & { readonly broken?: boolean })[];
}

export function requestToImport(file: ProductFile): ChangeRequest {
  const placed = <Definition>(kind: Kind, section: readonly Definition[] = []): Put<Definition>[] =>
    section.map((after, index) => ({ after, path: [SECTIONS[kind], index] }));
  const variants = placed('variant', file.variants).map(({ after, path }) => {
    const { broken, ...variant } = after;
    return { after: variant, path, broken };
  });
  return {
    attribute: { puts: placed('attribute', file.attributes) },
    category: { puts: placed('category', file.categories) },
    product: { puts: placed('product', file.products) },
    variant: { puts: variants },
  };
}

/** The entries that were otherwise at some time, as they were then; undefined for one that did not exist. */
export type PastEntries = { readonly [K in Kind]: ReadonlyMap<Identities[K], Definitions[K] | undefined> };

/** A variant comes back even if the catalog has broken it since, which a dry run tells. */
export function requestToRestore(past: PastEntries): ChangeRequest {
  const section = <K extends Kind>(kind: K): SectionRequest<K> => ({
    puts: [...past[kind].values()].flatMap((after) => (after ? [{ after, broken: true }] : [])),
    deleted: [...past[kind]].filter(([, entry]) => !entry).map(([identity]) => identity),
  });
  return {
    attribute: section('attribute'),
    category: section('category'),
    product: section('product'),
    variant: section('variant'),
  };
}
