import {
  type Availability,
  differingFields,
  type GroupDefinition,
  type OptionDefinition,
  type OptionIdentity,
  type Path,
  type Reference,
  referenceTo,
  same,
} from '@configurator/shared-kernel';

/** The parts of an option that are edited and versioned apart from each other. */
export const OPTION_PARTS = ['details', 'requirements', 'availability'] as const;
export type OptionPart = (typeof OPTION_PARTS)[number];

const OPTION_FIELDS = {
  id: 'identity',
  name: 'details',
  description: 'details',
  translations: 'details',
  requires: 'requirements',
  excludes: 'requirements',
  retired: 'details',
  properties: 'details',
  quantity: 'details',
  sku: 'details',
  availability: 'availability',
  image: 'details',
  metadata: 'details',
  swatch: 'details',
  note: 'details',
} satisfies Record<keyof OptionDefinition, OptionPart | 'identity'>;

const GROUP_FIELDS = {
  id: 'identity',
  name: 'details',
  description: 'details',
  translations: 'details',
  image: 'details',
  metadata: 'details',
  min: 'details',
  max: 'details',
  options: 'options',
} satisfies Record<keyof GroupDefinition, 'identity' | 'details' | 'options'>;

function fieldsOf<Field extends string>(parts: Record<Field, string>, part?: string): Field[] {
  return (Object.keys(parts) as Field[]).filter((field) => part === undefined || parts[field] === part);
}

export function changedOptionFields(
  before: OptionDefinition,
  after: OptionDefinition,
  part: OptionPart,
): string[] {
  return differingFields(before, after, fieldsOf(OPTION_FIELDS, part));
}

export function changedGroupDetails(before: GroupDefinition, after: GroupDefinition): string[] {
  return differingFields(before, after, fieldsOf(GROUP_FIELDS, 'details'));
}

export const ALWAYS_AVAILABLE: Availability = { inStock: true };

function saysNothing(field: PropertyKey, value: unknown): boolean {
  if (field === 'metadata') return value === undefined || value === null;
  if (field === 'availability' && same(value, ALWAYS_AVAILABLE)) return true;
  return (
    value === undefined ||
    value === false ||
    (typeof value === 'object' && Object.keys(value ?? {}).length === 0)
  );
}

function plain<Definition>(definition: Definition, fields: readonly (keyof Definition)[]): Definition {
  const kept: Partial<Definition> = {};
  for (const field of fields) if (!saysNothing(field, definition[field])) kept[field] = definition[field];
  return kept as Definition;
}

/** The group without fields that say nothing, so that two ways to write it are not taken for a change. */
export function plainGroup(group: GroupDefinition): GroupDefinition {
  const fields = fieldsOf(OPTION_FIELDS);
  return {
    ...plain(group, fieldsOf(GROUP_FIELDS)),
    options: group.options.map((option) => plain(option, fields)),
  };
}

/** Stock is often another system's business, so a definition that is silent on it does not reset it. */
export function keepingAvailability(
  group: GroupDefinition,
  before: GroupDefinition | undefined,
): GroupDefinition {
  if (!before?.options.some(({ availability }) => availability)) return group;
  const earlier = optionsById(before);
  const options = group.options.map((option) => ({
    ...option,
    availability: option.availability ?? earlier.get(option.id)?.availability,
  }));
  return { ...group, options };
}

export function optionsById(group: GroupDefinition | undefined): Map<string, OptionDefinition> {
  return new Map(group?.options.map((option) => [option.id, option]));
}

/** Every option that could meet one of this option's requirements. */
export function requiredBy(option: OptionDefinition | undefined): OptionIdentity[] {
  return option?.requires?.flatMap(({ anyOf }) => anyOf) ?? [];
}

export function optionReferences(
  { requires = [], excludes = [] }: OptionDefinition,
  path: Path = [],
): Reference[] {
  return [
    ...requires.flatMap(({ anyOf }, entry) =>
      anyOf.map((option, member) => referenceTo(option, [...path, 'requires', entry, 'anyOf', member])),
    ),
    ...excludes.map((option, index) => referenceTo(option, [...path, 'excludes', index])),
  ];
}
