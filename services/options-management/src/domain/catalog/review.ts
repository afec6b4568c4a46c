import {
  type Fault,
  faultAt,
  listed,
  pointer,
  type Path,
  type Reference,
  ruleReferences,
  TermChecker,
} from '@configurator/shared-kernel';
import { optionReferences, requiredBy } from '../option-group/definition.js';
import { groupFaults, optionFaults } from '../option-group/invariants.js';
import type { CatalogRule } from '../rule/catalog-rule.js';
import type { CatalogAfterChange } from './catalog-after-change.js';
import { cyclesFrom } from './cycles.js';
import type { Dependent } from './dependents.js';
import type { Plan, Write } from './plan.js';
import { protectionFaults } from './protection.js';

function referenceFaults(
  kind: 'option' | 'rule',
  id: string,
  references: readonly Reference[],
  catalog: CatalogAfterChange,
): Fault[] {
  return references.flatMap(({ group, option, path }) => {
    if (option ? catalog.option(option) : catalog.group(group)) return [];
    const reference = option ?? group;
    const lack = catalog.group(group)
      ? `group "${group}" has no such option`
      : `there is no group "${group}"`;
    const message = `The ${kind} "${id}" names "${reference}", but ${lack}.`;
    return [faultAt(path, 'UNKNOWN_REFERENCE', message, { [kind]: id, reference })];
  });
}

function ruleFaults(
  { after: rule, path }: Write<CatalogRule>,
  catalog: CatalogAfterChange,
  terms: TermChecker,
): Fault[] {
  const references = ruleReferences(rule, path);
  if (rule.kind === 'assert') {
    const wrongTerms = terms.expressionFaults(rule.expression, [...path, 'assert']);
    return [
      ...referenceFaults('rule', rule.id, references, catalog),
      ...wrongTerms.map((fault) => ({ ...fault, rule: rule.id })),
    ];
  }
  const wide = rule.table.groups.flatMap((group, column) => {
    const max = catalog.group(group)?.max ?? 1;
    if (max === 1) return [];
    const message = `The table "${rule.id}" needs groups with a max of 1, but "${group}" has ${max}.`;
    return [
      faultAt([...path, 'table', 'groups', column], 'INVALID_TABLE', message, { rule: rule.id, group }),
    ];
  });
  // A missing column is told once, not again for each option in it.
  const told = references.filter(({ group, option }) => !option || catalog.group(group));
  return [...referenceFaults('rule', rule.id, told, catalog), ...wide];
}

/** The stored catalog has no cycle, so each one passes through a changed option. It is told from there. */
function cycleFaults({ requirements }: Plan, catalog: CatalogAfterChange): Fault[] {
  return cyclesFrom(requirements.keys(), (id) => requiredBy(catalog.option(id))).map((ring) => {
    const start = ring.findIndex((id) => requirements.has(id));
    const cycle = [...ring.slice(start), ...ring.slice(0, start + 1)];
    const [option, required] = cycle;
    const placed = option && requirements.get(option);
    const link = placed && optionReferences(placed.option, placed.path).find((to) => to.option === required);
    const message = `Requirements cannot form a cycle: ${listed(cycle, ' → ')}.`;
    return faultAt(link?.path ?? [], 'REQUIREMENT_CYCLE', message, { option, cycle });
  });
}

/** A fault keeps its place only if that is in the part of the change that the caller sent. */
function seenFrom(body: Path | undefined, { code, message, path, ...ids }: Fault): Fault {
  const start = body && pointer(body);
  const inBody = start !== undefined && path !== undefined && `${path}/`.startsWith(`${start}/`);
  return { code, message, ...(inBody && { path: path.slice(start.length) }), ...ids };
}

/**
 * All that is wrong with a plan. `catalog` must know the groups that the plan names and those that its
 * requirements lead to, and `dependents` must hold everyone with an affected claim.
 */
export function review(plan: Plan, catalog: CatalogAfterChange, dependents: readonly Dependent[]): Fault[] {
  const terms = new TermChecker({
    group: (id) => catalog.group(id),
    inputFault: (id) => ({
      code: 'INVALID_TERM',
      message: `The input "${id}" belongs to a product, so only that product's own rules can name it.`,
    }),
  });
  return [
    ...plan.groups.duplicates,
    ...plan.groups.writes.flatMap(({ before, after, path }) => groupFaults(after, path, before?.definition)),
    ...plan.rules.duplicates,
    ...protectionFaults(plan, catalog, dependents),
    ...[...plan.requirements].flatMap(([id, { option, path }]) => [
      ...referenceFaults('option', id, optionReferences(option, path), catalog),
      ...optionFaults(id, option, path),
    ]),
    ...cycleFaults(plan, catalog),
    ...plan.rules.writes.flatMap((write) => ruleFaults(write, catalog, terms)),
  ].map((fault) => seenFrom(plan.body, fault));
}
