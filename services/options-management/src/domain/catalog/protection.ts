import { type Fault, faultAt, listed, OptionIdentity } from '@configurator/shared-kernel';
import type { CatalogAfterChange } from './catalog-after-change.js';
import { singleChoiceClaim } from './claims.js';
import { type Dependent, usagesOf } from './dependents.js';
import { deletedIds, droppedOptions, type Plan } from './plan.js';
import { retypedProperties } from './retyped-properties.js';

function label(name: string, id: string): string {
  return `${name} (${id})`;
}

/** Each claim that a plan would break, with the fault for when somebody makes it. */
export function affectedClaims({ groups }: Plan): [claim: string, Fault][] {
  const deleted = groups.deleted.map(({ definition: { id, name } }): [string, Fault] => [
    id,
    { code: 'GROUP_IN_USE', message: `Group ${label(name, id)} cannot be deleted`, group: id },
  ]);
  const dropped = groups.writes.flatMap((write) =>
    droppedOptions(write).map(({ id, name }): [string, Fault] => {
      const group = write.after.id;
      const option = OptionIdentity.of(group, id);
      const message = `Option ${label(name, option)} cannot be deleted`;
      return [option, faultAt([...write.path, 'options'], 'OPTION_IN_USE', message, { group, option })];
    }),
  );
  const widened = groups.writes
    .filter(({ before, after }) => before?.definition.max === 1 && after.max > 1)
    .map(({ after: { id, name }, path }): [string, Fault] => {
      const message = `Group ${label(name, id)} must keep a max of 1, as a table or a comparison needs`;
      return [singleChoiceClaim(id), faultAt([...path, 'max'], 'GROUP_IN_USE', message, { group: id })];
    });
  return [...deleted, ...dropped, ...widened, ...groups.writes.flatMap(retypedProperties)];
}

/** Leaves out the dependents that the plan deletes or rewrites; what those name afterwards is checked as new. */
function untouched(dependents: readonly Dependent[], plan: Plan, catalog: CatalogAfterChange): Dependent[] {
  const rules = new Set([...deletedIds(plan.rules), ...plan.rules.writes.map(({ after }) => after.id)]);
  const groups = new Set([...deletedIds(plan.groups), ...plan.groups.writes.map(({ after }) => after.id)]);
  return dependents.filter(({ kind, id }) => {
    if (kind !== 'option') return kind === 'product' || !rules.has(id);
    return !groups.has(OptionIdentity.groupOf(id)) || (catalog.option(id) && !plan.requirements.has(id));
  });
}

export function protectionFaults(
  plan: Plan,
  catalog: CatalogAfterChange,
  dependents: readonly Dependent[],
): Fault[] {
  const affected = affectedClaims(plan);
  const claimants = new Map(affected.map(([claim]) => [claim, [] as Dependent[]]));
  for (const dependent of untouched(dependents, plan, catalog))
    for (const claim of dependent.claims) claimants.get(claim)?.push(dependent);
  return affected.flatMap(([claim, fault]) => {
    const found = claimants.get(claim) ?? [];
    if (found.length === 0) return [];
    const names = found.map((each) =>
      each.kind === 'option' ? label(each.name, each.id) : `${each.kind} "${each.id}"`,
    );
    return [
      { ...fault, message: `${fault.message}: it is used by ${listed(names)}.`, usedBy: usagesOf(found) },
    ];
  });
}
