import {
  type Fault,
  type GroupDefinition,
  type OptionDefinition,
  type OptionGroupIdentity,
  OptionIdentity,
  type Path,
  type Rule,
  same,
} from '@configurator/shared-kernel';
import {
  changedOptionFields,
  keepingAvailability,
  optionsById,
  plainGroup,
} from '../option-group/definition.js';
import { duplicateFaults } from '../option-group/invariants.js';
import type { OptionGroup } from '../option-group/option-group.js';
import type { CatalogRule } from '../rule/catalog-rule.js';

/** Every write to the catalog, from a rename to an import. Its lists have the places that a file's have. */
export interface ChangeRequest {
  /** To create or replace. */
  readonly groups?: readonly GroupDefinition[];
  readonly rules?: readonly Rule[];
  readonly deletedGroups?: readonly OptionGroupIdentity[];
  readonly deletedRules?: readonly string[];
  /** A position for each of its groups and rules. Otherwise they stay in place, and new ones go last. */
  readonly positions?: Readonly<Record<'groups' | 'rules', readonly number[]>>;
  /** An option that has no availability is then always available, rather than left as it is. */
  readonly exact?: boolean;
  /** Which part of the change the caller's body is, if any, so that faults can point into it. */
  readonly body?: Path;
}

export interface Positioned<Definition> {
  readonly definition: Definition;
  readonly position: number;
}

export interface Write<Stored extends Positioned<unknown>> {
  readonly before?: Stored;
  readonly after: Stored['definition'];
  readonly index: number;
  /** Absent for a new one that goes last. */
  readonly position?: number;
  readonly path: Path;
}

export interface Section<Stored extends Positioned<unknown>> {
  readonly writes: readonly Write<Stored>[];
  readonly deleted: readonly Stored[];
  readonly duplicates: readonly Fault[];
}

export interface PlacedOption {
  readonly option: OptionDefinition;
  readonly path: Path;
}

/** What a request really changes. */
export interface Plan {
  readonly groups: Section<OptionGroup>;
  readonly rules: Section<CatalogRule>;
  /** The options whose requirements are new or changed. */
  readonly requirements: ReadonlyMap<OptionIdentity, PlacedOption>;
  readonly body?: Path;
}

export interface Contents {
  readonly groups: readonly OptionGroup[];
  readonly rules: readonly CatalogRule[];
}

export interface Definitions {
  readonly groups: GroupDefinition[];
  readonly rules: Rule[];
}

export function definitionsIn({ groups, rules }: Contents): Definitions {
  return {
    groups: groups.map(({ definition }) => definition),
    rules: rules.map(({ definition }) => definition),
  };
}

function sectionOf<Stored extends Positioned<{ id: string }>>(
  kind: 'group' | 'rule',
  proposed: readonly Stored['definition'][],
  deletedIds: readonly string[],
  namesakes: readonly Stored[],
  positions: readonly number[] = [],
): Section<Stored> {
  const kept = new Map(namesakes.map((stored) => [stored.definition.id, stored]));
  const deleted = deletedIds.flatMap((id) => kept.get(id) ?? []);
  for (const id of deletedIds) kept.delete(id);
  const writes = proposed
    .map((after, index) => {
      const before = kept.get(after.id);
      return {
        before,
        after,
        index,
        position: positions[index] ?? before?.position,
        path: [`${kind}s`, index],
      };
    })
    .filter(
      ({ before, after, position }) => position !== before?.position || !same(before?.definition, after),
    );
  const ids = proposed.map(({ id }) => id);
  return { writes, deleted, duplicates: duplicateFaults(kind, ids, [`${kind}s`], [...kept.keys()]) };
}

function changedRequirements(writes: readonly Write<OptionGroup>[]): Map<OptionIdentity, PlacedOption> {
  const changed = new Map<OptionIdentity, PlacedOption>();
  for (const { before, after, path } of writes) {
    const earlier = optionsById(before?.definition);
    after.options.forEach((option, index) => {
      const id = OptionIdentity.of(after.id, option.id);
      const was = earlier.get(option.id);
      if (!changed.has(id) && (!was || changedOptionFields(was, option, 'requirements').length > 0))
        changed.set(id, { option, path: [...path, 'options', index] });
    });
  }
  return changed;
}

/** `namesakes` are the stored groups and rules whose ids the request names, in any letter case. */
export function planOf(request: ChangeRequest, namesakes: Contents): Plan {
  const { groups = [], rules = [], deletedGroups = [], deletedRules = [], positions, body } = request;
  const stored = new Map(namesakes.groups.map(({ definition }) => [definition.id, definition]));
  const groupSection = sectionOf(
    'group',
    groups.map((group) =>
      plainGroup(request.exact ? group : keepingAvailability(group, stored.get(group.id))),
    ),
    deletedGroups,
    namesakes.groups,
    positions?.groups,
  );
  return {
    groups: groupSection,
    rules: sectionOf('rule', rules, deletedRules, namesakes.rules, positions?.rules),
    requirements: changedRequirements(groupSection.writes),
    body,
  };
}

export function deletedIds<Id>(section: Section<Positioned<{ id: Id }>>): Id[] {
  return section.deleted.map(({ definition }) => definition.id);
}

/** The options that a write drops from its group. */
export function droppedOptions({ before, after }: Write<OptionGroup>): OptionDefinition[] {
  const kept = optionsById(after);
  return before?.definition.options.filter(({ id }) => !kept.has(id)) ?? [];
}
