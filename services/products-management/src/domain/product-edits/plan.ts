import { type Fault, faultAt, faultWithin, same, uniquenessKey } from '@configurator/shared-kernel';
import { Taxonomy } from '../taxonomy/taxonomy.js';
import { clashMessage } from '../values/repeats.js';
import type { Put, SectionRequest } from './change-request.js';
import { type Definitions, type Identities, identityOf, type Kind } from './entries.js';
import type { Steps } from './steps.js';

export interface PlannedPut<Definition, After = Definition> extends Put<After> {
  readonly before?: Definition;
}

export interface Section<K extends Kind, After = Definitions[K]> {
  readonly puts: readonly PlannedPut<Definitions[K], After>[];
  readonly deleted: readonly Identities[K][];
  readonly clashes: readonly Fault[];
  /** All that is put or deleted. */
  readonly touched: ReadonlySet<Identities[K]>;
}

/** What a request would really change. */
export type Plan = { readonly [K in Kind]: Section<K> };

/** An entry's faults as the request's: each names the entry, and points into the body. */
export function faultsOfPut<K extends Kind>(
  kind: K,
  { after, path }: Put<Definitions[K]>,
  faults: readonly Fault[],
): Fault[] {
  return faults.map((fault) => faultWithin(path, { [kind]: identityOf(kind, after), ...fault }));
}

const DUPLICATED = {
  attribute: 'DUPLICATED_ID',
  category: 'DUPLICATED_ID',
  product: 'DUPLICATED_PRODUCT',
  variant: 'DUPLICATED_VARIANT',
} as const;

/** `stored` holds all that has one of the requested identities, in whatever letter case. */
export function* sectionOf<K extends Kind>(
  kind: K,
  { puts: requested = [], deleted = [] }: SectionRequest<K> = {},
  stored: readonly Definitions[K][] = [],
): Steps<Section<K>> {
  const held = new Map(stored.map((entry) => [uniquenessKey(identityOf(kind, entry)), entry]));
  for (const identity of deleted) held.delete(uniquenessKey(identity));
  const seen = new Map<string, string>();
  const clashes: Fault[] = [];
  const puts: PlannedPut<Definitions[K]>[] = [];
  for (const put of requested) {
    const identity = identityOf(kind, put.after);
    const key = uniquenessKey(identity);
    const before = held.get(key);
    const taken = seen.get(key) ?? (before && identityOf(kind, before));
    if (taken !== undefined && (seen.has(key) || taken !== identity)) {
      const clash = faultAt(['id'], DUPLICATED[kind], clashMessage(kind, identity, taken));
      clashes.push(...faultsOfPut(kind, put, [clash]));
    } else if (!same(before, put.after)) puts.push({ ...put, before });
    seen.set(key, taken ?? identity);
    yield;
  }
  const touched = new Set([...deleted, ...puts.map(({ after }) => identityOf(kind, after))]);
  return { puts, deleted, clashes, touched };
}

export function untouchedBy<K extends Kind>(
  plan: Plan,
  kind: K,
  stored: Iterable<Definitions[K]>,
): Definitions[K][] {
  return [...stored].filter((entry) => !plan[kind].touched.has(identityOf(kind, entry)));
}

/** Some stored entries as the plan would leave them, with all that it puts. */
export function entriesAfter<K extends Kind>(
  plan: Plan,
  kind: K,
  stored: Iterable<Definitions[K]>,
): Definitions[K][] {
  return [...untouchedBy(plan, kind, stored), ...plan[kind].puts.map(({ after }) => after)];
}

/** Sound or not; the very same object if the plan leaves it alone. */
export function taxonomyAfter(plan: Plan, before: Taxonomy): Taxonomy {
  if (plan.attribute.touched.size + plan.category.touched.size === 0) return before;
  return new Taxonomy(
    entriesAfter(plan, 'attribute', before.attributes.values()),
    entriesAfter(plan, 'category', before.categories.values()),
  );
}
