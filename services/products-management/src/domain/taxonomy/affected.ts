import { isAsWide, valueIdsOf } from '../values/value-definition.js';
import type { Attribute, AttributeIdentity, CategoryIdentity } from './definitions.js';
import type { Taxonomy } from './taxonomy.js';

/** Carrying an attribute, or one of these values of it. */
export interface Carrying {
  readonly attribute: AttributeIdentity;
  readonly values?: readonly string[];
}

/** Whom a change of the taxonomy might wrong, so that nobody else has to be read. */
export interface Affected {
  readonly categories: readonly CategoryIdentity[];
  readonly carrying: readonly Carrying[];
}

function affectedCarriers(before: Attribute, after: Attribute | undefined): Carrying[] {
  const attribute = before.id;
  if (after === before) return [];
  if (!after || !isAsWide(after, before)) return [{ attribute }];
  const kept = valueIdsOf(after);
  const values = [...valueIdsOf(before)].filter((id) => !kept.has(id));
  return values.length > 0 ? [{ attribute, values }] : [];
}

function isStricter(category: CategoryIdentity, before: Taxonomy, after: Taxonomy): boolean {
  if (!after.categories.has(category) || !after.isLeaf(category)) return true;
  const [was, is] = [before.demands(category), after.demands(category)];
  return (
    [...is.required].some((id) => !was.required.has(id)) || [...was.allowed].some((id) => !is.allowed.has(id))
  );
}

export function affectedBy(before: Taxonomy, after: Taxonomy): Affected {
  if (after === before) return { categories: [], carrying: [] };
  return {
    categories: before.leaves().filter((id) => isStricter(id, before, after)),
    carrying: [...before.attributes.values()].flatMap((was) =>
      affectedCarriers(was, after.attributes.get(was.id)),
    ),
  };
}

/** The leaves whose products now lie below other categories than before. */
export function movedLeaves(before: Taxonomy, after: Taxonomy): CategoryIdentity[] {
  if (after === before) return [];
  return before.leaves().filter((id) => before.lineage(id).join() !== after.lineage(id).join());
}
