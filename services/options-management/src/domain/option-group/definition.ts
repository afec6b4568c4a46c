import type { Group, Option } from '@configurator/contracts';
import { differingFields } from '@configurator/shared-kernel';

const WORDING = ['name', 'description', 'translations'] as const;
export const GROUP_DETAILS = [...WORDING, 'min', 'max'] as const;
export const OPTION_DETAILS = [...WORDING, 'retired'] as const;
export const REQUIREMENTS = ['requires', 'excludes'] as const;

type Wording = Pick<Option, (typeof WORDING)[number]>;

function plainWording({ name, description, translations }: Wording): Wording {
  return {
    name,
    ...(description !== undefined && { description }),
    ...(translations && Object.keys(translations).length > 0 && { translations }),
  };
}

function plainOption(option: Option): Option {
  const { id, requires = [], excludes = [], retired } = option;
  return {
    id,
    ...plainWording(option),
    ...(requires.length > 0 && { requires }),
    ...(excludes.length > 0 && { excludes }),
    ...(retired && { retired }),
  };
}

/** The group without fields that say nothing, so that two ways to write it are not taken for a change. */
export function plainGroup(group: Group): Group {
  const { id, min, max, options } = group;
  return { id, ...plainWording(group), min, max, options: options.map(plainOption) };
}

export function optionsById(group: Group | undefined): Map<string, Option> {
  return new Map(group?.options.map((option) => [option.id, option]));
}

export function sameRequirements(before: Option | undefined, after: Option): boolean {
  return before !== undefined && differingFields(before, after, REQUIREMENTS).length === 0;
}

/** Every option that could meet one of this option's requirements, as group:option. */
export function requiredBy(option: Option | undefined): string[] {
  return option?.requires?.flatMap(({ anyOf }) => anyOf) ?? [];
}

export function optionReference(group: Pick<Group, 'id'>, option: Pick<Option, 'id'>): string {
  return `${group.id}:${option.id}`;
}
