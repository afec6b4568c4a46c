import { referenceTo, ruleReferences } from '@configurator/contracts/language';
import { LIMITS, Refusal, refuseIfAny } from '@configurator/shared-kernel';
import { type Held, type Plan, planOf, type Proposal, type Section } from '../domain/catalog/plan.js';
import { Prospect } from '../domain/catalog/prospect.js';
import { stakesOf } from '../domain/catalog/protection.js';
import { optionReferences } from '../domain/catalog/references.js';
import type { Catalog, Standing } from '../domain/catalog/repository.js';
import { review } from '../domain/catalog/review.js';
import { requiredBy } from '../domain/option-group/definition.js';

/** Past this depth of requirements, one read of all groups is cheaper than a query for each further step. */
const MOST_LOOKUPS = 32;

/** Whether it had to ask the store. */
async function lookUp(catalog: Catalog, prospect: Prospect, groupIds: readonly string[]): Promise<boolean> {
  const sought = prospect.unknownAmong(groupIds);
  if (sought.length === 0) return false;
  prospect.learn(await catalog.groups.named(sought), sought);
  return true;
}

/** Looks up just the groups that the plan names, and those that its requirements lead to. */
async function prospectOf(catalog: Catalog, plan: Plan): Promise<Prospect> {
  const prospect = new Prospect(plan);
  const references = [
    ...[...plan.requirements.values()].flatMap(({ option }) => optionReferences(option)),
    ...plan.rules.edits.flatMap(({ after }) => ruleReferences(after)),
  ];
  await lookUp(
    catalog,
    prospect,
    references.map(({ group }) => group),
  );

  const reached = new Set(plan.requirements.keys());
  let frontier = [...reached];
  for (let lookups = 0; frontier.length > 0;) {
    const required = new Set(frontier.flatMap((id) => requiredBy(prospect.option(id))));
    frontier = [...required].filter((id) => !reached.has(id));
    for (const id of frontier) reached.add(id);
    if (
      await lookUp(
        catalog,
        prospect,
        frontier.map((id) => referenceTo(id).group),
      )
    )
      lookups++;
    if (lookups === MOST_LOOKUPS) {
      prospect.learn(await catalog.groups.all());
      break;
    }
  }
  return prospect;
}

function countAfter(
  kind: 'groups' | 'rules',
  standing: Standing,
  section: Section<Held<{ id: string }>>,
): number {
  const count =
    standing[kind] + section.edits.filter(({ before }) => !before).length - section.deleted.length;
  if (count > LIMITS[kind])
    throw new Refusal('LIMIT_EXCEEDED', `A catalog holds at most ${LIMITS[kind]} ${kind}.`);
  return count;
}

export interface Examined {
  readonly plan: Plan;
  /** How many groups and rules the catalog would hold. */
  readonly counts: Omit<Standing, 'stamp'>;
}

/** What a proposal would change, or a refusal with all that is wrong with it. */
export async function examineProposal(catalog: Catalog, proposal: Proposal): Promise<Examined> {
  const { groups = [], rules = [], deletedGroups = [], deletedRules = [] } = proposal;
  const plan = planOf(proposal, {
    groups: await catalog.groups.named([...groups.map(({ id }) => id), ...deletedGroups]),
    rules: await catalog.rules.named([...rules.map(({ id }) => id), ...deletedRules]),
  });
  const users = await catalog.usersOf(stakesOf(plan).map(({ claim }) => claim));
  refuseIfAny(review(plan, await prospectOf(catalog, plan), users));
  const standing = await catalog.history.standingAt(catalog.revision);
  const counts = {
    groups: countAfter('groups', standing, plan.groups),
    rules: countAfter('rules', standing, plan.rules),
  };
  return { plan, counts };
}
