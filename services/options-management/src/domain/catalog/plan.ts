import type { Group, Option, Rule } from '@configurator/contracts';
import { same, uniquenessKey } from '@configurator/shared-kernel';
import { optionReference, optionsById, plainGroup, sameRequirements } from '../option-group/definition.js';
import type { OptionGroup } from '../option-group/option-group.js';
import type { CatalogRule } from '../rule/catalog-rule.js';

export type Path = readonly (string | number)[];

/** Every write to the catalog, from a rename to an import. Its lists have the places that a file's have. */
export interface Proposal {
  /** To create or replace. */
  readonly groups?: readonly Group[];
  readonly rules?: readonly Rule[];
  readonly deletedGroups?: readonly string[];
  readonly deletedRules?: readonly string[];
  /** A position for each of its groups and rules. Otherwise they stay in place, and new ones go last. */
  readonly positions?: Readonly<Record<'groups' | 'rules', readonly number[]>>;
  /** Which part of the proposal the request's body is, if any, so that faults can point into it. */
  readonly body?: Path;
}

export interface Held<Definition> {
  readonly definition: Definition;
  readonly position: number;
}

export interface Edit<Stored extends Held<unknown>> {
  readonly before?: Stored;
  readonly after: Stored['definition'];
  readonly index: number;
  /** Absent for a new one that goes last. */
  readonly position?: number;
  readonly path: Path;
}

/** An id that another one in its scope has taken, give or take letter case. */
export interface Clash {
  readonly id: string;
  readonly taken: string;
  readonly path: Path;
}

export interface Section<Stored extends Held<unknown>> {
  readonly edits: readonly Edit<Stored>[];
  readonly deleted: readonly Stored[];
  readonly clashes: readonly Clash[];
}

export interface PlacedOption {
  readonly option: Option;
  readonly path: Path;
}

/** What a proposal really changes. */
export interface Plan {
  readonly groups: Section<OptionGroup>;
  readonly rules: Section<CatalogRule>;
  /** The options whose requirements are new or changed, by group:option. */
  readonly requirements: ReadonlyMap<string, PlacedOption>;
  readonly body?: Path;
}

export interface Contents {
  readonly groups: readonly OptionGroup[];
  readonly rules: readonly CatalogRule[];
}

export function definitionsIn({ groups, rules }: Contents): { groups: Group[]; rules: Rule[] } {
  return {
    groups: groups.map(({ definition }) => definition),
    rules: rules.map(({ definition }) => definition),
  };
}

export function clashesAmong(things: readonly { id: string }[], path: Path, kept: string[] = []): Clash[] {
  const stored = new Map(kept.map((id) => [uniquenessKey(id), id]));
  const proposed = new Map<string, string>();
  return things.flatMap(({ id }, index) => {
    const key = uniquenessKey(id);
    const taken = proposed.get(key) ?? (stored.get(key) === id ? undefined : stored.get(key));
    if (taken === undefined) proposed.set(key, id);
    return taken === undefined ? [] : [{ id, taken, path: [...path, index, 'id'] }];
  });
}

function sectionOf<Stored extends Held<{ id: string }>>(
  name: string,
  proposed: readonly Stored['definition'][],
  deletedIds: readonly string[],
  namesakes: readonly Stored[],
  positions: readonly number[] = [],
): Section<Stored> {
  const kept = new Map(namesakes.map((stored) => [stored.definition.id, stored]));
  const deleted = deletedIds.flatMap((id) => kept.get(id) ?? []);
  for (const id of deletedIds) kept.delete(id);
  const edits = proposed
    .map((after, index) => {
      const before = kept.get(after.id);
      return { before, after, index, position: positions[index] ?? before?.position, path: [name, index] };
    })
    .filter(
      ({ before, after, position }) => position !== before?.position || !same(before?.definition, after),
    );
  return { edits, deleted, clashes: clashesAmong(proposed, [name], [...kept.keys()]) };
}

function changedRequirements(edits: readonly Edit<OptionGroup>[]): Map<string, PlacedOption> {
  const changed = new Map<string, PlacedOption>();
  for (const { before, after, path } of edits) {
    const earlier = optionsById(before?.definition);
    after.options.forEach((option, index) => {
      const reference = optionReference(after, option);
      if (!changed.has(reference) && !sameRequirements(earlier.get(option.id), option))
        changed.set(reference, { option, path: [...path, 'options', index] });
    });
  }
  return changed;
}

/** `namesakes` are the stored groups and rules whose ids the proposal names, in any letter case. */
export function planOf(proposal: Proposal, namesakes: Contents): Plan {
  const { groups = [], rules = [], deletedGroups = [], deletedRules = [], positions, body } = proposal;
  const groupSection = sectionOf(
    'groups',
    groups.map(plainGroup),
    deletedGroups,
    namesakes.groups,
    positions?.groups,
  );
  return {
    groups: groupSection,
    rules: sectionOf('rules', rules, deletedRules, namesakes.rules, positions?.rules),
    requirements: changedRequirements(groupSection.edits),
    body,
  };
}

export function deletedIds(section: Section<Held<{ id: string }>>): string[] {
  return section.deleted.map(({ definition }) => definition.id);
}

/** The options that an edit drops from its group. */
export function droppedOptions({ before, after }: Edit<OptionGroup>): Option[] {
  const kept = optionsById(after);
  return before?.definition.options.filter(({ id }) => !kept.has(id)) ?? [];
}
