import { type Reference, ruleReferences } from '@configurator/contracts/language';
import { type Fault, listed } from '@configurator/shared-kernel';
import { optionReference, requiredBy } from '../option-group/definition.js';
import type { OptionGroup } from '../option-group/option-group.js';
import type { CatalogRule } from '../rule/catalog-rule.js';
import { cyclesFrom } from './cycles.js';
import { faultOf, type Finding } from './finding.js';
import { type Clash, clashesAmong, type Edit, type PlacedOption, type Plan } from './plan.js';
import type { Prospect } from './prospect.js';
import { protectionFindings } from './protection.js';
import { optionReferences, textOf } from './references.js';
import type { User } from './usage.js';

const DUPLICATED = {
  group: 'DUPLICATED_GROUP',
  option: 'DUPLICATED_OPTION',
  rule: 'DUPLICATED_RULE',
} as const;

export function clashFinding(kind: keyof typeof DUPLICATED, { id, taken, path }: Clash): Finding {
  const why = id === taken ? '' : ', and ids must differ in more than letter case';
  const message = `The ${kind} "${taken}" exists already${why}.`;
  return { code: DUPLICATED[kind], message, place: path, ids: { [kind]: id } };
}

function groupFindings({ before, after: group, path }: Edit<OptionGroup>): Finding[] {
  const references = group.options.map((option) => ({ id: optionReference(group, option) }));
  const clashes = clashesAmong(references, [...path, 'options']).map((clash) =>
    clashFinding('option', clash),
  );
  if (group.min <= group.max) return clashes;
  const message = `Group "${group.id}" has a min of ${group.min}, above its max of ${group.max}.`;
  const place = [...path, before?.definition.min === group.min ? 'max' : 'min'];
  return [...clashes, { code: 'INVALID_BOUNDS', message, place, ids: { group: group.id } }];
}

function unknownFindings(
  kind: 'option' | 'rule',
  id: string,
  references: readonly Reference[],
  prospect: Prospect,
): Finding[] {
  return references.flatMap((target): Finding[] => {
    const reference = textOf(target);
    const group = prospect.group(target.group);
    if (group && (target.option === undefined || prospect.option(reference))) return [];
    const lack = group ? `group "${group.id}" has no such option` : `there is no group "${target.group}"`;
    const message = `The ${kind} "${id}" names "${reference}", but ${lack}.`;
    return [{ code: 'UNKNOWN_REFERENCE', message, place: target.path, ids: { [kind]: id, reference } }];
  });
}

function requirementFindings(id: string, { option, path }: PlacedOption, prospect: Prospect): Finding[] {
  const unknown = unknownFindings('option', id, optionReferences(option, path), prospect);
  const itself = option.excludes?.indexOf(id) ?? -1;
  if (itself < 0) return unknown;
  const message = `The option "${id}" cannot exclude itself; retire it instead.`;
  const place = [...path, 'excludes', itself];
  return [...unknown, { code: 'INVALID_REQUIREMENT', message, place, ids: { option: id } }];
}

function ruleFindings({ after: rule, path }: Edit<CatalogRule>, prospect: Prospect): Finding[] {
  // A table's missing column is told once, not again for each option in it.
  const references = ruleReferences(rule, path).filter(
    ({ group, option }) => !rule.table || option === undefined || prospect.group(group),
  );
  const wide = (rule.table?.groups ?? []).flatMap((group, column): Finding[] => {
    const max = prospect.group(group)?.max ?? 1;
    if (max === 1) return [];
    const message = `The table "${rule.id}" needs groups with a max of 1, but "${group}" has ${max}.`;
    const place = [...path, 'table', 'groups', column];
    return [{ code: 'INVALID_TABLE', message, place, ids: { rule: rule.id, group } }];
  });
  return [...unknownFindings('rule', rule.id, references, prospect), ...wide];
}

/** The stored catalog has no cycle, so each one passes through a changed option. It is told from there. */
function cycleFindings({ requirements }: Plan, prospect: Prospect): Finding[] {
  return cyclesFrom(requirements.keys(), (id) => requiredBy(prospect.option(id))).map((ring) => {
    const start = ring.findIndex((id) => requirements.has(id));
    const cycle = [...ring.slice(start), ...ring.slice(0, start + 1)];
    const [option = '', required] = cycle;
    const placed = requirements.get(option);
    const link = placed && optionReferences(placed.option, placed.path).find((to) => textOf(to) === required);
    const message = `Requirements cannot form a cycle: ${listed(cycle, ' → ')}.`;
    return { code: 'REQUIREMENT_CYCLE', message, place: link?.path, ids: { option, cycle } };
  });
}

/**
 * All that is wrong with a plan. `prospect` must know the groups that the plan names and those that its
 * requirements lead to, and `users` must hold everyone with a claim at stake.
 */
export function review(plan: Plan, prospect: Prospect, users: readonly User[]): Fault[] {
  return [
    ...plan.groups.clashes.map((clash) => clashFinding('group', clash)),
    ...plan.groups.edits.flatMap(groupFindings),
    ...plan.rules.clashes.map((clash) => clashFinding('rule', clash)),
    ...protectionFindings(plan, prospect, users),
    ...[...plan.requirements].flatMap(([id, placed]) => requirementFindings(id, placed, prospect)),
    ...cycleFindings(plan, prospect),
    ...plan.rules.edits.flatMap((edit) => ruleFindings(edit, prospect)),
  ].map((finding) => faultOf(finding, plan.body));
}
