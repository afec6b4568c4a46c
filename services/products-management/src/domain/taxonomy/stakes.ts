import type { Attribute } from '@configurator/contracts';
import { isAsWide } from '../values/definition.js';
import { hasListValue } from '../values/value.js';
import type { Taxonomy } from './taxonomy.js';

/** Carrying an attribute, or one of these values of it. */
export interface Carrying {
  readonly attribute: string;
  readonly values?: readonly string[];
}

/** Whom a change of the taxonomy might wrong, so that nobody else has to be read. */
export interface Stakes {
  readonly categories: readonly string[];
  readonly carrying: readonly Carrying[];
}

function carryingAtStake(before: Attribute, after: Attribute | undefined): Carrying[] {
  const attribute = before.id;
  if (after === before) return [];
  if (!after || !isAsWide(after, before)) return [{ attribute }];
  if (before.kind !== 'list' || after.kind !== 'list') return [];
  const values = before.values.map(({ id }) => id).filter((id) => !hasListValue(after, id));
  return values.length > 0 ? [{ attribute, values }] : [];
}

function isStricter(category: string, before: Taxonomy, after: Taxonomy): boolean {
  if (!after.categories.has(category) || !after.isLeaf(category)) return true;
  const [was, is] = [before.demands(category), after.demands(category)];
  return (
    [...is.required].some((id) => !was.required.has(id)) || [...was.allowed].some((id) => !is.allowed.has(id))
  );
}

function leavesOf(taxonomy: Taxonomy): string[] {
  return [...taxonomy.categories.keys()].filter((id) => taxonomy.isLeaf(id));
}

export function stakesOf(before: Taxonomy, after: Taxonomy): Stakes {
  if (after === before) return { categories: [], carrying: [] };
  return {
    categories: leavesOf(before).filter((id) => isStricter(id, before, after)),
    carrying: [...before.attributes.values()].flatMap((was) =>
      carryingAtStake(was, after.attributes.get(was.id)),
    ),
  };
}

/** The leaves whose products now lie below other categories than before. */
export function movedLeaves(before: Taxonomy, after: Taxonomy): string[] {
  if (after === before) return [];
  return leavesOf(before).filter((id) => before.lineage(id).join() !== after.lineage(id).join());
}
