import { listed } from '@configurator/shared-kernel';
import { optionReference } from '../option-group/definition.js';
import type { Finding } from './finding.js';
import { deletedIds, droppedOptions, type Plan } from './plan.js';
import type { Prospect } from './prospect.js';
import { singleChoiceClaim } from './references.js';
import { usagesOf, type User } from './usage.js';

/** A claim that a plan would break, with the refusal for when somebody makes it. */
interface Stake extends Finding {
  readonly claim: string;
}

function label(name: string, id: string): string {
  return `${name} (${id})`;
}

export function stakesOf({ groups }: Plan): Stake[] {
  const deleted = groups.deleted.map(({ definition: { id, name } }): Stake => {
    const message = `Group ${label(name, id)} cannot be deleted`;
    return { claim: id, code: 'GROUP_IN_USE', message, ids: { group: id } };
  });
  const dropped = groups.edits.flatMap((edit) =>
    droppedOptions(edit).map((option): Stake => {
      const claim = optionReference(edit.after, option);
      const message = `Option ${label(option.name, claim)} cannot be deleted`;
      const ids = { group: edit.after.id, option: claim };
      return { claim, code: 'OPTION_IN_USE', message, place: [...edit.path, 'options'], ids };
    }),
  );
  const widened = groups.edits
    .filter(({ before, after }) => before?.definition.max === 1 && after.max > 1)
    .map(({ after: { id, name }, path }): Stake => {
      const message = `Group ${label(name, id)} must keep a max of 1, as a table needs`;
      const place = [...path, 'max'];
      return { claim: singleChoiceClaim(id), code: 'GROUP_IN_USE', message, place, ids: { group: id } };
    });
  return [...deleted, ...dropped, ...widened];
}

/** Leaves out the users that the plan deletes or rewrites; what those name afterwards is checked as new. */
function untouched(users: readonly User[], plan: Plan, prospect: Prospect): User[] {
  const rules = new Set([...deletedIds(plan.rules), ...plan.rules.edits.map(({ after }) => after.id)]);
  const groups = new Set([...deletedIds(plan.groups), ...plan.groups.edits.map(({ after }) => after.id)]);
  return users.filter(({ kind, id }) => {
    if (kind !== 'option') return kind === 'product' || !rules.has(id);
    const inPlan = groups.has(id.slice(0, id.indexOf(':')));
    return !inPlan || (prospect.option(id) !== undefined && !plan.requirements.has(id));
  });
}

export function protectionFindings(plan: Plan, prospect: Prospect, users: readonly User[]): Finding[] {
  const stakes = stakesOf(plan);
  const claimants = new Map(stakes.map(({ claim }) => [claim, [] as User[]]));
  for (const user of untouched(users, plan, prospect))
    for (const claim of user.claims) claimants.get(claim)?.push(user);
  return stakes.flatMap(({ claim, ...finding }) => {
    const found = claimants.get(claim) ?? [];
    if (found.length === 0) return [];
    const names = found.map(({ kind, id, name }) => (name ? label(name, id) : `${kind} "${id}"`));
    const message = `${finding.message}: it is used by ${listed(names)}.`;
    return [{ ...finding, message, ids: { ...finding.ids, usedBy: usagesOf(found) } }];
  });
}
