import {
  type Fault,
  faultAt,
  type GroupDefinition,
  type OptionDefinition,
  OptionIdentity,
  type Path,
  uniquenessKey,
} from '@configurator/shared-kernel';

const DUPLICATED = {
  group: 'DUPLICATED_GROUP',
  option: 'DUPLICATED_OPTION',
  rule: 'DUPLICATED_RULE',
} as const;

export function duplicateFault(kind: keyof typeof DUPLICATED, id: string, taken: string, path: Path): Fault {
  const why = id === taken ? '' : ', and ids must differ in more than letter case';
  return faultAt([...path, 'id'], DUPLICATED[kind], `The ${kind} "${taken}" exists already${why}.`, {
    [kind]: id,
  });
}

/** Each id that an earlier one has taken, give or take letter case, or that respells one which is `stored`. */
export function duplicateFaults(
  kind: keyof typeof DUPLICATED,
  ids: readonly string[],
  path: Path,
  stored: readonly string[] = [],
): Fault[] {
  const spellings = new Map(stored.map((id) => [uniquenessKey(id), id]));
  const earlier = new Map<string, string>();
  return ids.flatMap((id, index) => {
    const key = uniquenessKey(id);
    const taken = earlier.get(key) ?? (spellings.get(key) === id ? undefined : spellings.get(key));
    if (taken === undefined) earlier.set(key, id);
    return taken === undefined ? [] : [duplicateFault(kind, id, taken, [...path, index])];
  });
}

/** A wrong bound is told at the one that changed since `before`. */
export function groupFaults(group: GroupDefinition, path: Path, before?: GroupDefinition): Fault[] {
  const options = group.options.map(({ id }) => OptionIdentity.of(group.id, id));
  const duplicates = duplicateFaults('option', options, [...path, 'options']);
  const quantities = group.options.flatMap(({ id, quantity }, index) => {
    if (!quantity || quantity.min <= quantity.max) return [];
    const option = OptionIdentity.of(group.id, id);
    const message = `The quantity of "${option}" has a min of ${quantity.min}, above its max of ${quantity.max}.`;
    return [faultAt([...path, 'options', index, 'quantity', 'min'], 'INVALID_BOUNDS', message, { option })];
  });
  if (group.min <= group.max) return [...duplicates, ...quantities];
  const message = `Group "${group.id}" has a min of ${group.min}, above its max of ${group.max}.`;
  const bound = before?.min === group.min ? 'max' : 'min';
  return [
    ...duplicates,
    ...quantities,
    faultAt([...path, bound], 'INVALID_BOUNDS', message, { group: group.id }),
  ];
}

export function optionFaults(id: OptionIdentity, option: OptionDefinition, path: Path): Fault[] {
  const itself = option.excludes?.indexOf(id) ?? -1;
  if (itself < 0) return [];
  const message = `The option "${id}" cannot exclude itself; retire it instead.`;
  return [faultAt([...path, 'excludes', itself], 'INVALID_REQUIREMENT', message, { option: id })];
}
