import {
  LIMITS,
  type OptionGroupIdentity,
  OptionIdentity,
  Refusal,
  refuseIfAny,
  ruleReferences,
} from '@configurator/shared-kernel';
import { CatalogAfterChange } from '../../domain/catalog/catalog-after-change.js';
import type { Catalog, Standing } from '../../domain/catalog/catalog.js';
import {
  type ChangeRequest,
  type Plan,
  planOf,
  type Positioned,
  type Section,
} from '../../domain/catalog/plan.js';
import { affectedClaims } from '../../domain/catalog/protection.js';
import { review } from '../../domain/catalog/review.js';
import { optionReferences, requiredBy } from '../../domain/option-group/definition.js';

/** Past this depth of requirements, one read of all groups is cheaper than a query for each further step. */
const MOST_LOOKUPS = 32;

/** Looks up just the groups that the plan names, and those that its requirements lead to. */
async function catalogAfter(catalog: Catalog, plan: Plan): Promise<CatalogAfterChange> {
  const changed = new CatalogAfterChange(plan);
  let lookups = 0;
  const lookUp = async (groups: readonly OptionGroupIdentity[]): Promise<void> => {
    const sought = changed.unknownAmong(groups);
    if (sought.length === 0) return;
    lookups++;
    changed.learn(await catalog.groups.named(sought), sought);
  };
  const references = [
    ...[...plan.requirements.values()].flatMap(({ option }) => optionReferences(option)),
    ...plan.rules.writes.flatMap(({ after }) => ruleReferences(after)),
  ];
  await lookUp(references.map(({ group }) => group));

  const reached = new Set(plan.requirements.keys());
  let frontier = [...reached];
  while (frontier.length > 0 && lookups < MOST_LOOKUPS) {
    const required = new Set(frontier.flatMap((id) => requiredBy(changed.option(id))));
    frontier = [...required].filter((id) => !reached.has(id));
    for (const id of frontier) reached.add(id);
    await lookUp(frontier.map(OptionIdentity.groupOf));
  }
  if (frontier.length > 0) changed.learn(await catalog.groups.all());
  return changed;
}

function countAfter(
  kind: 'groups' | 'rules',
  standing: Standing,
  section: Section<Positioned<{ id: string }>>,
): number {
  const count =
    standing[kind] + section.writes.filter(({ before }) => !before).length - section.deleted.length;
  if (count > LIMITS[kind])
    throw new Refusal('LIMIT_EXCEEDED', `A catalog holds at most ${LIMITS[kind]} ${kind}.`);
  return count;
}

export interface Examined {
  readonly plan: Plan;
  /** How many groups and rules the catalog would hold. */
  readonly counts: Omit<Standing, 'stamp'>;
}

/** What a request would change, or a refusal with all that is wrong with it. */
export async function examineChange(catalog: Catalog, request: ChangeRequest): Promise<Examined> {
  const { groups = [], rules = [], deletedGroups = [], deletedRules = [] } = request;
  const plan = planOf(request, {
    groups: await catalog.groups.named([...groups.map(({ id }) => id), ...deletedGroups]),
    rules: await catalog.rules.named([...rules.map(({ id }) => id), ...deletedRules]),
  });
  const dependents = await catalog.dependentsOf(affectedClaims(plan).map(([claim]) => claim));
  refuseIfAny(review(plan, await catalogAfter(catalog, plan), dependents));
  const standing = await catalog.history.standingAt(catalog.revision);
  const counts = {
    groups: countAfter('groups', standing, plan.groups),
    rules: countAfter('rules', standing, plan.rules),
  };
  return { plan, counts };
}
